import { completeCategory } from '../../catalog/category-fields.js';
import { EMPTY, NONE, present } from '../../catalog/collections/freeze.js';
import { groupBy } from '../../catalog/collections/group-by.js';
import { mapInSlices, type Sliced } from '../../catalog/collections/sliced.js';
import {
  ROOT,
  type Catalog,
  type Category,
  type FormerPath,
  type FormerPlace,
} from '../../catalog/model.js';
import { SETTING_NAMES, settingsOf } from '../../catalog/settings.js';
import { placesUntilNow } from '../places.js';
import {
  CATEGORY_LAYOUT,
  diffFields,
  formerPathKey,
  readField,
  SETTINGS_LAYOUT,
  type Field,
  type FieldDifference,
} from './fields.js';
import { movedItems } from './order.js';

/**
 * One field of a category, before and after. An empty `field` creates or deletes the whole of it.
 * Drafts keep these as JSON, so they must go on meaning the same.
 */
export interface Difference extends FieldDifference {
  /** The category, or `ROOT` for the settings and for the order of roots. */
  readonly id: number;
  /** Of a category that is brought back: where it once stood. */
  readonly formerPlaces?: readonly FormerPlace[];
}

/** The difference between two catalogs, by category. It has no products, and nothing derived. */
export type Patch = ReadonlyMap<number, readonly Difference[]>;

export const toPatch = (differences: Iterable<Difference>): Patch =>
  groupBy(differences, ({ id }) => id);

export function differencesOf(patch: Patch): Difference[] {
  const all: Difference[] = [];
  for (const own of patch.values()) for (const difference of own) all.push(difference);
  return all;
}

/** The field of the difference that orders a category's children. */
export const CHILDREN = 'childIds';

export const isCreation = ({ field, after }: Difference) => field.length === 0 && !!after;
export const isDeletion = ({ field, after }: Difference) => field.length === 0 && !after;

/** What is worked out when a patch is applied. */
type Derived = Pick<Category, 'derivedSlugs' | 'suffixedSlugs' | 'placedAt' | 'formerPlaces'>;

/** A category as a patch holds it. A former path with no `until` gets the tick of its application. */
export interface Outline extends Omit<Category, keyof Derived | 'formerPaths'> {
  readonly formerPaths: readonly (Omit<FormerPath, 'until'> & { readonly until?: number })[];
}

export function derivedOf(category: Category | undefined, tick: number): Derived {
  const { derivedSlugs = EMPTY, suffixedSlugs = EMPTY, formerPlaces = NONE } = category ?? {};
  return { derivedSlugs, suffixedSlugs, formerPlaces, placedAt: category?.placedAt ?? tick };
}

const NOTHING_DERIVED = derivedOf(undefined, 0);

/** What was added at `tick` or later is new to a catalog at that tick. */
export function toOutline(category: Category, tick = Infinity): Outline {
  const kept: Record<string, unknown> = {};
  for (const name of Object.keys(category) as (keyof Category)[])
    if (!Object.hasOwn(NOTHING_DERIVED, name)) kept[name] = category[name];
  const latest = new Map<string, FormerPath>();
  for (const former of category.formerPaths) {
    const key = formerPathKey(former);
    if (former.until >= (latest.get(key)?.until ?? 0)) latest.set(key, former);
  }
  kept.formerPaths = [...latest.values()].map(({ until, ...former }) =>
    until < tick ? { ...former, until } : former,
  );
  return kept as unknown as Outline;
}

export function fromOutline(outline: Outline, derived: Derived, tick: number): Category {
  const formerPaths = outline.formerPaths.map((former) => ({ until: tick, ...former }));
  const category = completeCategory({ ...outline, ...derived, formerPaths });
  const { image } = category;
  // An image that has lost its last `alt` text has no `alt`.
  const isBlank = image?.alt && Object.keys(image.alt).length === 0;
  return isBlank ? { ...category, image: present({ ...image, alt: undefined }) } : category;
}

export const layoutFor = (id: number) => (id === ROOT ? SETTINGS_LAYOUT : CATEGORY_LAYOUT);

/** The settings for `ROOT`, and a category's outline otherwise. */
export function subjectIn(catalog: Catalog, id: number, tick?: number): object | undefined {
  if (id === ROOT) return settingsOf(catalog);
  const category = catalog.categories.get(id);
  return category && toOutline(category, tick);
}

export function valueIn(catalog: Catalog, id: number, field: Field): unknown {
  return readField(subjectIn(catalog, id), layoutFor(id), field);
}

/** The ids for which two catalogs may differ, rising. */
export function idsBetween(before: Catalog, after: Catalog): number[] {
  const ids = new Set([
    ...after.categories.idsChangedSince(before.categories),
    ...after.childIds.idsChangedSince(before.childIds),
  ]);
  if (SETTING_NAMES.some((name) => before[name] !== after[name])) ids.add(ROOT);
  return [...ids].sort((a, b) => a - b);
}

/** The patch that leads from one catalog to another. Swap the two for its reverse. */
export function* diffCatalogs(before: Catalog, after: Catalog): Sliced<Patch> {
  const ids = idsBetween(before, after);
  return toPatch((yield* mapInSlices(ids, (id) => diffSubject(before, after, id))).flat());
}

export function diffSubject(before: Catalog, after: Catalog, id: number): Difference[] {
  const { tick } = before.counters;
  const fields = diffFields(subjectIn(before, id), subjectIn(after, id, tick), layoutFor(id));
  const differences = Array.from(fields, (each): Difference => {
    const created = each.field.length === 0 && after.categories.get(id);
    const places = created ? placesUntilNow(after, created) : NONE;
    // A place taken at `tick` or later has been in a draft only, and no shopper has seen it.
    const formerPlaces = places.filter(({ from }) => from < tick);
    return formerPlaces.length > 0 ? { id, ...each, formerPlaces } : { id, ...each };
  });
  const [old = NONE, now = NONE] = [before.childIds.get(id), after.childIds.get(id)];
  if (old !== now && movedItems(old, now).size > 0)
    differences.push({ id, field: [CHILDREN], before: old, after: now, isOrder: true });
  return differences;
}
