import { z } from 'zod';
import * as value from '../../catalog/shapes/values.js';
import { childrenOf, inSameTree, rootline } from '../../catalog/tree.js';
import { defineChange } from '../define-change.js';
import { refuse } from '../working-copy.js';
import { categoryDelete, categoryMove } from './position.js';

export const categoryMerge = defineChange({
  shape: z.strictObject({ id: value.id, targetId: value.id }),
  describe: ({ id }, name) => `Merged category ${id} into ${name}`,
  apply(working, { id, targetId }) {
    const source = working.category(id, 'id');
    const target = working.category(targetId, 'targetId');
    if (!inSameTree(source, target)) {
      refuse('INVALID', ['targetId'], `Category ${targetId} is in another shop or tree.`);
    }
    if (rootline(working, target).includes(source)) {
      const message = `Category ${id} cannot be merged into itself or one of its descendants.`;
      refuse('CYCLE', ['targetId'], message);
    }
    for (const child of childrenOf(working, id)) {
      categoryMove.apply(working, { id: child.id, parentId: targetId });
    }
    // The sets keep their ids, so whatever refers to them follows.
    working.update(targetId, {
      productSets: [...target.productSets, ...source.productSets],
      pinnedProductIds: [...new Set([...target.pinnedProductIds, ...source.pinnedProductIds])],
    });
    categoryDelete.apply(working, { id, redirectToId: targetId });
    return targetId;
  },
});
