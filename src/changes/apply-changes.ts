import { finishNow, type Sliced } from '../catalog/collections/sliced.js';
import { defaultLocaleOf } from '../catalog/edition.js';
import type { Catalog } from '../catalog/model.js';
import { quote, under } from '../catalog/problem.js';
import type { Parsed } from '../catalog/shapes/parse-shape.js';
import { pickText } from '../catalog/text/locale.js';
import { findShop } from '../catalog/tree.js';
import { type Change, definitionOf } from './change.js';
import { blame, checkResult } from './check-result.js';
import { dropLostReferences } from './edits/product-sets.js';
import { finish, type Outcome } from './finish.js';
import { reanchorFormerPlaces, settlePaths } from './places.js';
import { type ApplyOptions, Refused, WorkingCopy } from './working-copy.js';

export interface Applied extends Outcome {
  /** For each change, the category that it is about, or null. */
  readonly categoryIds: readonly (number | null)[];
}

/**
 * The next catalog, or why there is none. It is pure: `catalog` stays as it is. A problem's path
 * starts with the index of its change.
 */
export function applyChanges(
  catalog: Catalog,
  changes: readonly Change[],
  options: ApplyOptions,
): Parsed<Applied> {
  return finishNow(applyChangesInSlices(catalog, changes, options));
}

export function* applyChangesInSlices(
  catalog: Catalog,
  changes: readonly Change[],
  options: ApplyOptions,
): Sliced<Parsed<Applied>> {
  const working = new WorkingCopy(catalog, options);
  const categoryIds: (number | null)[] = [];
  try {
    for (const [index, change] of changes.entries()) {
      working.changeIndex = index;
      const result = definitionOf(change).apply(working, change);
      categoryIds.push(typeof result === 'number' ? result : null);
      if (typeof result === 'object') yield* result;
      yield;
    }
  } catch (error) {
    if (error instanceof Refused)
      return { ok: false, problems: [under([working.changeIndex], error.problem)] };
    throw error;
  }

  // Slugs and references are settled once, so that one list can swap two slugs or refer forward.
  const found = yield* settlePaths(working);
  if (changes.some(({ type }) => type === 'categoryDelete' || type === 'categoryMerge'))
    yield* reanchorFormerPlaces(working, true);
  if (changes.some(canDeleteSets)) dropLostReferences(working);
  const problems = [...found, ...(yield* checkResult(working))];
  return problems.length > 0
    ? { ok: false, problems: blame(problems, working, changes, categoryIds) }
    : { ok: true, value: { ...(yield* finish(working)), categoryIds } };
}

function canDeleteSets(change: Change): boolean {
  return (
    change.type === 'categoryDelete' ||
    (change.type === 'categoryUpdate' && change.productSets != null)
  );
}

const MOST_DESCRIBED = 3;

/** One line for the history, such as `Renamed "Shoes" to "Footwear"`. */
export function describeChanges(
  changes: readonly Change[],
  before: Catalog,
  applied: Applied,
): string {
  const lines = changes.slice(0, MOST_DESCRIBED).map((change, index) => {
    const id = applied.categoryIds[index] ?? 0;
    const newName = nameIn(applied.catalog, id);
    const name = nameIn(before, id) ?? newName ?? `category ${id}`;
    return definitionOf(change).describe(change, name, newName ?? name);
  });
  if (changes.length > MOST_DESCRIBED) lines.push(`and ${changes.length - MOST_DESCRIBED} more`);
  return lines.join('; ');
}

export function defaultNameIn(catalog: Catalog, id: number): string | undefined {
  const category = catalog.categories.get(id);
  const shop = category && findShop(catalog.shops, category.shopKey);
  return shop && pickText(category.name, [defaultLocaleOf(shop, category.categoryTreeId)]);
}

function nameIn(catalog: Catalog, id: number): string | undefined {
  const name = defaultNameIn(catalog, id);
  return name && quote(name);
}
