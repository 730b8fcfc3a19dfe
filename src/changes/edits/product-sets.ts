import { z } from 'zod';
import { localesOfTree, type MergeContext } from '../../catalog/category-fields.js';
import { NONE, present } from '../../catalog/collections/freeze.js';
import { appendTo } from '../../catalog/collections/group-by.js';
import type { Category, ProductSet } from '../../catalog/model.js';
import {
  combineConditions,
  indexProductSets,
  type OwnedProductSet,
  productSetsOf,
  referenceChain,
  toProductSet,
} from '../../catalog/product-sets.js';
import type { ProductSetInput } from '../../catalog/shapes/parts.js';
import * as value from '../../catalog/shapes/values.js';
import type { SiblingAddress } from '../../catalog/tree.js';
import { defineChange } from '../define-change.js';
import { type WorkingCopy, refuse } from '../working-copy.js';

/** How sent content merges into a category of this tree. */
export function mergeContextOf(working: WorkingCopy, tree: SiblingAddress): MergeContext {
  const { locale, servedLocales } = localesOfTree(working.shop(tree.shopKey), tree.categoryTreeId);
  return {
    locale,
    servedLocales: working.options.isImport ? NONE : servedLocales,
    toProductSets: (current, sent) => replaceProductSets(working, current, sent),
  };
}

/** The sets that were sent. One keeps its id by naming it; the others get new ids. */
function replaceProductSets(
  working: WorkingCopy,
  current: readonly ProductSet[],
  sent: readonly ProductSetInput[],
): readonly ProductSet[] {
  const unclaimed = new Set(current.map(({ productSetId }) => productSetId));
  sent.forEach(({ productSetId: id }, index) => {
    if (id == null) return;
    if (!unclaimed.has(id) && !working.options.isImport) {
      const message = `The category has no product set ${id}, or it is sent twice. Leave the id out for a new set.`;
      refuse('NOT_FOUND', ['productSets', index, 'productSetId'], message);
    }
    unclaimed.delete(id);
    working.allocate('productSet', id);
  });
  if (sent.length === 0) return NONE;
  // Clients that were written before there were price rules would otherwise erase them.
  const kept = new Map(
    working.options.isImport ? [] : current.map((set) => [set.productSetId, set.prices]),
  );
  return sent.map((input) => {
    const listsIds =
      Boolean(input.includeProductIds?.length) || Boolean(input.excludeProductIds?.length);
    const { prices = listsIds ? undefined : kept.get(input.productSetId ?? 0) } = input;
    return toProductSet({ ...input, prices }, working.allocate('productSet', input.productSetId));
  });
}

export const productSetUnlink = defineChange({
  shape: z.strictObject({
    productSetId: value.id,
    productSetIds: z.array(value.id),
    copyConditions: value.flag,
  }),
  describe: ({ productSetId }) => `Unlinked product set ${productSetId}`,
  apply(working, change) {
    const index = indexProductSets(working.categories);
    const target =
      index.get(change.productSetId) ??
      refuse('NOT_FOUND', ['productSetId'], `There is no product set ${change.productSetId}.`);
    const copied = change.copyConditions ? referenceChain(target.set, index) : [];
    change.productSetIds.forEach((id, position) => {
      const path = ['productSetIds', position];
      const owned = index.get(id) ?? refuse('NOT_FOUND', path, `There is no product set ${id}.`);
      if (owned.set.referencedProductSetId !== change.productSetId)
        refuse('INVALID', path, `Product set ${id} does not refer to set ${change.productSetId}.`);
      replaceSet(working, owned, {
        productSetId: id,
        ...combineConditions([owned.set, ...copied]),
      });
    });
    return target.categoryId;
  },
});

const hasReference = ({ productSets }: Category) =>
  productSets.some((set) => set.referencedProductSetId !== undefined);

/**
 * Removes the references that led, directly or not, to a set that this write deleted. One that
 * the write itself made stays, to be refused as unknown.
 */
export function dropLostReferences(working: WorkingCopy): void {
  if (working.before.categories.valuesWhere(hasReference).length === 0) return;
  const earlier = productSetsOf(working.before.categories);
  const index = indexProductSets(working.categories);
  const referrers = new Map<number, OwnedProductSet[]>();
  for (const [id, owned] of index) {
    const target = owned.set.referencedProductSetId;
    if (target === undefined || earlier.get(id)?.set.referencedProductSetId !== target) continue;
    appendTo(referrers, target, owned);
  }
  // The list grows while it is walked, which follows each chain of references to its end.
  const lost = [...referrers.keys()].filter((id) => !index.has(id));
  for (const id of lost) {
    for (const owned of referrers.get(id) ?? []) {
      replaceSet(working, owned, present({ ...owned.set, referencedProductSetId: undefined }));
      lost.push(owned.set.productSetId);
    }
  }
}

function replaceSet(working: WorkingCopy, { categoryId }: OwnedProductSet, next: ProductSet): void {
  const { productSets } = working.category(categoryId);
  working.update(categoryId, {
    productSets: productSets.map((set) => (set.productSetId === next.productSetId ? next : set)),
  });
}
