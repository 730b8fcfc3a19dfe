import { checkCategory, checkReferenceKeys, tooDeep } from '../catalog/check-category.js';
import { groupBy } from '../catalog/collections/group-by.js';
import { inSlices, type Sliced } from '../catalog/collections/sliced.js';
import { checkAgainstConfig } from '../catalog/custom-data.js';
import type { Category, Property } from '../catalog/model.js';
import { under, type CategoryProblem, type Problem } from '../catalog/problem.js';
import { checkProductSets, checkSetIds, indexProductSets } from '../catalog/product-sets.js';
import { checkProperties } from '../catalog/properties.js';
import { childrenOf, rootline } from '../catalog/tree.js';
import type { Change } from './change.js';
import type { WorkingCopy } from './working-copy.js';

/** Checks the rules that only the end result must meet, on the categories that were written. */
export function* checkResult(working: WorkingCopy): Sliced<CategoryProblem[]> {
  const { before, settings, options } = working;
  const written = working.written();
  const found: CategoryProblem[][] = [];
  const withNew = (field: keyof Category) =>
    written.filter((category) => category[field] !== before.categories.get(category.id)?.[field]);

  yield* inSlices(written, (each) => found.push(checkCategory(each, settings, options.limits)));
  yield* inSlices(withNew('parentId'), (category) => {
    const levelsLeft = options.limits.treeLevels - rootline(working, category).length;
    if (reachesDeeperThan(working, category, levelsLeft))
      found.push([tooDeep(category.id, options.limits)]);
  });

  const keyed = new Set(withNew('referenceKey').filter(({ referenceKey }) => referenceKey));
  if (keyed.size > 0) {
    const keys = new Set([...keyed].map(({ referenceKey }) => referenceKey));
    const holders = [...working.categories.values()].filter(
      (each) => keys.has(each.referenceKey) && !keyed.has(each),
    );
    found.push([...checkReferenceKeys([...holders, ...keyed])]);
    yield;
  }

  const withSets = withNew('productSets').filter(({ productSets }) => productSets.length > 0);
  if (withSets.length > 0) found.push([...checkSets(working, withSets)]);
  if (settings.customDataConfigs !== before.customDataConfigs)
    found.push([...checkUnwrittenCustomData(working)]);
  return found.flat();
}

function reachesDeeperThan(working: WorkingCopy, category: Category, levels: number): boolean {
  return (
    levels < 0 ||
    childrenOf(working, category.id).some((child) => reachesDeeperThan(working, child, levels - 1))
  );
}

function* checkSets(working: WorkingCopy, withSets: Category[]): Generator<CategoryProblem> {
  // A set that changes its kind breaks the sets that refer to it.
  const affected = new Set(withSets);
  for (const category of working.categories.values()) {
    if (category.productSets.some((set) => set.referencedProductSetId)) affected.add(category);
  }
  yield* checkSetIds(working.categories.values());
  yield* checkProductSets(affected, indexProductSets(working.categories), working.options.limits);
}

function* checkUnwrittenCustomData(working: WorkingCopy): Generator<CategoryProblem> {
  const config = working.settings.customDataConfigs.shopCategory;
  for (const { id, customData } of working.categories.values()) {
    if (working.writtenBy.has(id)) continue;
    for (const problem of checkAgainstConfig(customData, config))
      yield { ...problem, categoryId: id };
  }
}

/**
 * Attributes each problem of the end result to the last change that sent the value at fault. Where
 * none did, it goes to the last that wrote the category, which the message then names.
 */
export function blame(
  problems: readonly CategoryProblem[],
  working: WorkingCopy,
  changes: readonly Change[],
  categoryIds: readonly (number | null)[],
): Problem[] {
  const latestFirst = [...changes.entries()].reverse();
  const changesAbout = groupBy(latestFirst, ([index]) => categoryIds[index]);
  const lastConfig = changes.findLastIndex(({ type }) => type === 'customDataConfigSet');

  return problems.map((problem) => {
    const { categoryId, code, message } = problem;
    for (const [index, change] of changesAbout.get(categoryId) ?? []) {
      const path = fieldAtFault(problem, change, working);
      if (path) return under([index], { code, path, message });
    }
    const breaksConfig = problem.path[0] === 'customData' && lastConfig >= 0;
    const index = breaksConfig
      ? lastConfig
      : (working.writtenBy.get(categoryId) ?? working.changeIndex);
    const subject = categoryIds[index] === categoryId ? '' : `Category ${categoryId}: `;
    return { code, path: [index], message: subject + message };
  });
}

/** Where this change sent the value that a problem is about; undefined if it did not. */
function fieldAtFault(problem: Problem, change: Change, working: WorkingCopy) {
  const { code, path, message } = problem;
  const [field] = path;
  if (field === 'properties') {
    const causesIt = (sent: readonly Property[]) =>
      [...checkProperties(sent, working.settings.propertyKeys)].some(
        (each) => each.message === message,
      );
    if (change.type === 'categoryPropertySet')
      return causesIt([change]) ? [code === 'NOT_FOUND' ? 'key' : 'value'] : undefined;
    const takesList = change.type === 'categoryCreate' || change.type === 'categoryCountryUpdate';
    return takesList && causesIt(change.properties ?? []) ? path : undefined;
  }
  if (field === 'customData') {
    if (change.type === 'categoryCustomDataSet') return ['value'];
    if (change.type === 'categoryCustomDataDelete') return change.key ? ['key'] : [];
  }
  // Leaving out a required field is a fault of the change that creates the category.
  const isSent = Object.entries(change).some(([name, value]) => name === field && value != null);
  return isSent || change.type === 'categoryCreate' ? path : undefined;
}
