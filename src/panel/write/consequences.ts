import type {
  EffectOnExistingFragment,
  LocatedFragment,
  VersionFragment,
} from '../api/generated/operations.js';
import { counted, countryName, formatNumber, shownPath, shownSentence } from '../ui/wording.js';

type CountryEffect = EffectOnExistingFragment['countries'][number] & {
  created?: LocatedFragment[];
};

interface Forecast {
  readonly effect?:
    (Omit<EffectOnExistingFragment, 'countries'> & { countries: CountryEffect[] }) | null;
  readonly discarded?: readonly VersionFragment[];
}

interface Line {
  readonly categoryId?: number;
  readonly text: string;
}

/** One kind of thing that a write would do, with each case of it. */
export interface Consequence {
  readonly headline: string;
  readonly lines: readonly Line[];
  /** It is put to the user even when it concerns only the category being edited. */
  readonly isGrave?: boolean;
}

/** A dry run in words, the gravest first. */
export function consequencesOf({ effect, discarded = [] }: Forecast): Consequence[] {
  const countries = effect?.countries ?? [];
  const inAll = (list: 'created' | 'deleted' | 'newTwins') =>
    distinct(
      countries.flatMap((country) => located(country[list] ?? [])),
      (line) => line.categoryId,
    );
  const paths = countries.flatMap(({ pathChanges }) =>
    topFirst(pathChanges, ({ before }) => before).map(({ id, before, after }) => ({
      categoryId: id,
      text: `${shownPath(before)} → ${shownPath(after)}`,
    })),
  );
  return [
    ...consequence(
      discarded.map(({ summary, author }) => ({ text: `${shownSentence(summary)} (${author})` })),
      'change is taken back',
      'changes are taken back',
    ),
    ...grave(consequence(inAll('deleted'), 'category is deleted', 'categories are deleted')),
    ...grave(
      consequence(
        inAll('newTwins'),
        'category gets the same name as one beside it',
        'categories get the same name as one beside them',
      ),
    ),
    ...consequence(inAll('created'), 'category is added', 'categories are added'),
    ...countries.flatMap(statusChanges),
    ...consequence(
      distinct(paths, (line) => line.text),
      'path changes; the old one keeps working',
      'paths change; the old ones keep working',
    ),
    ...consequence(
      (effect?.lostReferences ?? []).map(({ productSet: { category } }) => ({
        categoryId: category.id,
        text: shownPath(category.countries[0]?.path ?? ''),
      })),
      'rule or list stops following another',
      'rules or lists stop following another',
    ),
    ...countries.flatMap(productChanges),
  ].sort((a, b) => Number(b.isGrave ?? false) - Number(a.isGrave ?? false));
}

/** Whether a write that is about the category `id` should ask first. */
export function needsReview(consequences: readonly Consequence[], id: number | undefined) {
  return consequences.some(
    ({ isGrave, lines }) =>
      isGrave ?? lines.some(({ categoryId }) => categoryId !== undefined && categoryId !== id),
  );
}

function statusChanges(country: CountryEffect): Consequence[] {
  const { countryCode, activated, deactivated, timedOut } = country;
  const become = (categories: LocatedFragment[], status: string, reason = '') => {
    const how = `${status} in ${countryName(countryCode)}${reason}`;
    return consequence(located(categories), `category becomes ${how}`, `categories become ${how}`);
  };
  return [
    ...grave(become(deactivated, 'inactive')),
    ...grave(become(timedOut, 'offline', ', because of the live times')),
    ...become(activated, 'active'),
  ];
}

function productChanges({ countryCode, productCounts, created = [], deleted }: CountryEffect) {
  const told = new Set([...created, ...deleted].map(({ id }) => id));
  const lines = productCounts
    .filter(({ category }) => !told.has(category.id))
    .map(({ category, before, after }) => ({
      categoryId: category.id,
      text: `${shownPath(category.path)}: ${formatNumber(before)} → ${counted(after, 'product')}`,
    }));
  const where = `in ${countryName(countryCode)}`;
  return consequence(lines, `product count changes ${where}`, `product counts change ${where}`);
}

function consequence(lines: readonly Line[], one: string, many: string): Consequence[] {
  return lines.length > 0 ? [{ headline: counted(lines.length, one, many), lines }] : [];
}

function grave(consequences: Consequence[]): Consequence[] {
  return consequences.map((each) => ({ ...each, isGrave: true }));
}

/** Only a list's first lines are shown, and a department says more than a leaf of it. */
function topFirst<Item>(items: readonly Item[], pathOf: (item: Item) => string): Item[] {
  const byDepth = Map.groupBy(items, (item) => pathOf(item).split('/').length);
  return [...byDepth].sort(([a], [b]) => a - b).flatMap(([, level]) => level);
}

function located(categories: readonly LocatedFragment[]): Line[] {
  return topFirst(categories, ({ path }) => path).map(({ id, path }) => ({
    categoryId: id,
    text: shownPath(path),
  }));
}

/** Drops duplicates, keeping the first line of each. */
function distinct(lines: readonly Line[], identityOf: (line: Line) => unknown): Line[] {
  return [...Map.groupBy(lines, identityOf).values()].flatMap((same) => same.slice(0, 1));
}
