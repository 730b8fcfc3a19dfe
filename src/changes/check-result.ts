import { checkCategory, checkReferenceKeys, tooDeep } from '../catalog/check-category.js';
import { checkProductSets } from '../catalog/check-product-sets.js';
import { checkAgainstConfig } from '../catalog/custom-data.js';
import type { Category } from '../catalog/model.js';
import type { CategoryProblem } from '../catalog/problem.js';
import { indexProductSets } from '../catalog/product-sets.js';
import { childrenOf, rootline } from '../catalog/tree.js';
import type { WorkingCopy } from './working-copy.js';
import { writtenCategories } from './settle-paths.js';

/** Checks the rules that only the end result must meet, on the categories that were written. */
export function* checkResult(working: WorkingCopy): Generator<CategoryProblem> {
  const { before, settings, options } = working;
  const written = writtenCategories(working);
  const withNew = (field: keyof Category) =>
    written.filter((category) => category[field] !== before.categories.get(category.id)?.[field]);

  for (const category of written) yield* checkCategory(category, settings, options.limits);
  for (const category of withNew('parentId')) {
    const levelsLeft = options.limits.treeLevels - rootline(working, category).length;
    if (reachesDeeperThan(working, category, levelsLeft))
      yield tooDeep(category.id, options.limits);
  }

  const keyed = new Set(withNew('referenceKey').filter(({ referenceKey }) => referenceKey));
  if (keyed.size > 0) {
    const keys = new Set([...keyed].map(({ referenceKey }) => referenceKey));
    const holders = [...working.categories.values()].filter(
      (each) => keys.has(each.referenceKey) && !keyed.has(each),
    );
    yield* checkReferenceKeys([...holders, ...keyed]);
  }

  const withSets = withNew('productSets').filter(({ productSets }) => productSets.length > 0);
  if (withSets.length > 0) yield* checkSets(working, withSets);
  if (settings.customDataConfigs !== before.customDataConfigs)
    yield* checkUnwrittenCustomData(working);
}

function reachesDeeperThan(working: WorkingCopy, category: Category, levels: number): boolean {
  return (
    levels < 0 ||
    childrenOf(working, category.id).some((child) => reachesDeeperThan(working, child, levels - 1))
  );
}

function* checkSets(
  working: WorkingCopy,
  withSets: readonly Category[],
): Generator<CategoryProblem> {
  // A set that changes its kind breaks the sets that refer to it.
  const affected = new Set(withSets);
  const owners = new Map<number, number>();
  for (const category of working.categories.values()) {
    for (const [
      position,
      { productSetId, referencedProductSetId },
    ] of category.productSets.entries()) {
      if (referencedProductSetId) affected.add(category);
      const owner = owners.get(productSetId);
      owners.set(productSetId, category.id);
      if (owner === undefined) continue;
      const message = `Categories ${owner} and ${category.id} both have the product set ${productSetId}.`;
      yield {
        categoryId: category.id,
        code: 'ALREADY_EXISTS',
        path: ['productSets', position],
        message,
      };
    }
  }
  yield* checkProductSets(affected, indexProductSets(working.categories), working.options.limits);
}

function* checkUnwrittenCustomData(working: WorkingCopy): Generator<CategoryProblem> {
  for (const { id, customData } of working.categories.values()) {
    if (working.writtenBy.has(id)) continue;
    for (const problem of checkAgainstConfig(
      customData,
      working.settings.customDataConfigs.shopCategory,
    )) {
      yield { ...problem, categoryId: id };
    }
  }
}
