import { checkCategory, checkReferenceKeys, tooDeep } from '../catalog/check-category.js';
import { checkProductSets } from '../catalog/check-product-sets.js';
import { checkAgainstConfig } from '../catalog/custom-data.js';
import type { Category } from '../catalog/model.js';
import type { CategoryProblem } from '../catalog/problem.js';
import { indexProductSets } from '../catalog/product-sets.js';
import { childrenOf, rootline } from '../catalog/tree.js';
import type { Draft } from './draft.js';
import { writtenCategories } from './settle-paths.js';

/** Checks the rules that only the end result must meet, on the categories that were written. */
export function* checkDraft(draft: Draft): Generator<CategoryProblem> {
  const { before, settings, options } = draft;
  const written = writtenCategories(draft);
  const withNew = (field: keyof Category) =>
    written.filter((category) => category[field] !== before.categories.get(category.id)?.[field]);

  for (const category of written) yield* checkCategory(category, settings, options.limits);
  for (const category of withNew('parentId')) {
    const levelsLeft = options.limits.treeLevels - rootline(draft, category).length;
    if (reachesDeeperThan(draft, category, levelsLeft)) yield tooDeep(category.id, options.limits);
  }

  const keyed = new Set(withNew('referenceKey').filter(({ referenceKey }) => referenceKey));
  if (keyed.size > 0) {
    const keys = new Set([...keyed].map(({ referenceKey }) => referenceKey));
    const holders = [...draft.categories.values()].filter(
      (each) => keys.has(each.referenceKey) && !keyed.has(each),
    );
    yield* checkReferenceKeys([...holders, ...keyed]);
  }

  const withSets = withNew('productSets').filter(({ productSets }) => productSets.length > 0);
  if (withSets.length > 0) yield* checkSets(draft, withSets);
  if (settings.customDataConfigs !== before.customDataConfigs)
    yield* checkUnwrittenCustomData(draft);
}

function reachesDeeperThan(draft: Draft, category: Category, levels: number): boolean {
  return (
    levels < 0 ||
    childrenOf(draft, category.id).some((child) => reachesDeeperThan(draft, child, levels - 1))
  );
}

function* checkSets(draft: Draft, withSets: readonly Category[]): Generator<CategoryProblem> {
  // A set that changes its kind breaks the sets that refer to it.
  const affected = new Set(withSets);
  const owners = new Map<number, number>();
  for (const category of draft.categories.values()) {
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
  yield* checkProductSets(affected, indexProductSets(draft.categories), draft.options.limits);
}

function* checkUnwrittenCustomData(draft: Draft): Generator<CategoryProblem> {
  for (const { id, customData } of draft.categories.values()) {
    if (draft.writtenBy.has(id)) continue;
    for (const problem of checkAgainstConfig(
      customData,
      draft.settings.customDataConfigs.shopCategory,
    )) {
      yield { ...problem, categoryId: id };
    }
  }
}
