import type { ForecastFragment, LocatedFragment } from '../api/generated/operations.js';
import { counted, countryName, formatNumber } from '../ui/wording.js';

type Effect = NonNullable<ForecastFragment['effect']>;
type CountryEffect = Effect['countries'][number];

interface Line {
  readonly categoryId?: number;
  readonly text: string;
}

/** One kind of thing that a write would do, with each case of it. */
export interface Consequence {
  readonly headline: string;
  readonly lines: readonly Line[];
}

/** A dry run in words, the gravest first. */
export function consequencesOf({ effect, discarded }: ForecastFragment): Consequence[] {
  const countries = effect?.countries ?? [];
  const inAll = (list: 'created' | 'deleted') =>
    distinct(
      countries.flatMap((country) => country[list].map(located)),
      (line) => line.categoryId,
    );
  const paths = countries.flatMap(({ pathChanges }) =>
    pathChanges.map(({ id, before, after }) => ({ categoryId: id, text: `${before} → ${after}` })),
  );
  return [
    ...consequence(
      discarded.map(({ summary, author }) => ({ text: `${summary} (${author})` })),
      'change is taken back',
      'changes are taken back',
    ),
    ...consequence(inAll('deleted'), 'category is deleted', 'categories are deleted'),
    ...consequence(inAll('created'), 'category is added', 'categories are added'),
    ...countries.flatMap(statusChanges),
    ...consequence(
      distinct(paths, (line) => line.text),
      'path changes; the old one keeps working',
      'paths change; the old ones keep working',
    ),
    ...consequence(
      (effect?.lostReferences ?? []).map(({ productSet: { productSetId, category } }) => ({
        categoryId: category.id,
        text: `Set ${productSetId} of ${category.countries[0]?.path}`,
      })),
      'product set loses its reference',
      'product sets lose their references',
    ),
    ...countries.flatMap(productChanges),
  ];
}

export function reachesBeyond(consequences: readonly Consequence[], id: number | undefined) {
  return consequences.some(({ lines }) =>
    lines.some(({ categoryId }) => categoryId !== undefined && categoryId !== id),
  );
}

function statusChanges({ countryCode, activated, deactivated }: CountryEffect): Consequence[] {
  const become = (categories: LocatedFragment[], status: string) => {
    const how = `${status} in ${countryName(countryCode)}`;
    return consequence(
      categories.map(located),
      `category becomes ${how}`,
      `categories become ${how}`,
    );
  };
  return [...become(deactivated, 'inactive'), ...become(activated, 'active')];
}

function productChanges({ countryCode, productCounts, created, deleted }: CountryEffect) {
  const told = new Set([...created, ...deleted].map(({ id }) => id));
  const lines = productCounts
    .filter(({ category }) => !told.has(category.id))
    .map(({ category, before, after }) => ({
      categoryId: category.id,
      text: `${category.path}: ${formatNumber(before)} → ${counted(after, 'product')}`,
    }));
  const where = `in ${countryName(countryCode)}`;
  return consequence(lines, `product count changes ${where}`, `product counts change ${where}`);
}

function consequence(lines: readonly Line[], one: string, many: string): Consequence[] {
  return lines.length > 0 ? [{ headline: counted(lines.length, one, many), lines }] : [];
}

function located({ id, path }: LocatedFragment): Line {
  return { categoryId: id, text: path };
}

/** Drops duplicates, keeping the first line of each. */
function distinct(lines: readonly Line[], identityOf: (line: Line) => unknown): Line[] {
  const seen = new Set();
  return lines.filter((line) => !seen.has(identityOf(line)) && seen.add(identityOf(line)));
}
