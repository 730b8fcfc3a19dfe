import { groupBy } from '../../catalog/collections/group-by.js';
import { mapInSlices, type Sliced } from '../../catalog/collections/sliced.js';
import { ROOT, type Catalog } from '../../catalog/model.js';
import { inSameTree } from '../../catalog/tree.js';
import type { Transition } from '../effect.js';
import { movedItems } from './order.js';
import { CHILDREN, diffCatalogs, differencesOf, type Difference } from './patch.js';

/** A patch as people read it: by category, and with a new order told by those that moved. */
export function* listDifferences(transition: Transition): Sliced<Difference[]> {
  const patch = yield* diffCatalogs(transition.before, transition.after);
  const listed = yield* mapInSlices(differencesOf(patch), (difference) => {
    if (difference.field[0] === CHILDREN) return newNeighbours(transition, difference.id);
    if (!difference.isOrder) return difference;
    // A member that is only added somewhere is listed itself.
    const old = new Set(difference.before as string[]);
    const moved = movedItems([...old], difference.after as string[]);
    return [...moved].some((key) => old.has(key)) ? difference : [];
  });
  return listed.flat().sort((a, b) => a.id - b.id);
}

/** The children that have stayed with this parent, and stand elsewhere among their siblings. */
function newNeighbours({ before, after }: Transition, parentId: number): Difference[] {
  const childrenIn = ({ childIds, categories }: Catalog) =>
    (childIds.get(parentId) ?? []).flatMap((id) => categories.get(id) ?? []);
  const trees = groupBy(childrenIn(after), (each) => `${each.shopKey}/${each.categoryTreeId}`);
  return [...trees.values()].flatMap((siblings) => {
    const now = siblings.map(({ id }) => id);
    const old = childrenIn(before)
      .filter((each) => siblings[0] && inSameTree(each, siblings[0]))
      .map(({ id }) => id);
    const leftOf = (ids: number[]) => new Map(ids.map((id, index) => [id, ids[index - 1] ?? ROOT]));
    const [oldLeft, newLeft] = [leftOf(old), leftOf(now)];
    return [...movedItems(old, now)]
      .filter((id) => oldLeft.has(id))
      .map((id) => ({
        id,
        field: ['leftSiblingId'],
        before: oldLeft.get(id),
        after: newLeft.get(id),
      }));
  });
}
