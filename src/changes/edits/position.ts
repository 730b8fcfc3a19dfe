import { z } from 'zod';
import { NONE } from '../../catalog/collections/freeze.js';
import { editionsOfTree } from '../../catalog/edition.js';
import { pathsOverTime } from '../../catalog/former-paths.js';
import { type Category, type FormerPath, ROOT } from '../../catalog/model.js';
import * as value from '../../catalog/shapes/values.js';
import * as tree from '../../catalog/tree.js';
import { defineChange } from '../define-change.js';
import { type WorkingCopy, refuse } from '../working-copy.js';
import { followParentStatus } from './status.js';

export const positionShape = z.strictObject({
  parentId: value.idOrZero.nullish(),
  leftSiblingId: value.idOrZero.nullish(),
});
type Position = z.output<typeof positionShape>;

/** The parent that a position names, or implies through its left sibling. */
export function parentIdOf(working: WorkingCopy, { parentId, leftSiblingId }: Position) {
  const named = parentId === null ? ROOT : parentId;
  if (named) working.category(named, 'parentId');
  if (!leftSiblingId) return named;
  const implied = working.category(leftSiblingId, 'leftSiblingId').parentId;
  if (named === undefined || named === implied) return implied;
  const message = `Category ${leftSiblingId} has the parent ${implied}, not ${named}.`;
  return refuse('INVALID', ['leftSiblingId'], message);
}

export function checkSameTree(working: WorkingCopy, address: tree.SiblingAddress, at: Position) {
  const field = at.leftSiblingId ? 'leftSiblingId' : 'parentId';
  const neighbour = working.categories.get(at.leftSiblingId || address.parentId);
  if (neighbour && !tree.inSameTree(neighbour, address))
    refuse('INVALID', [field], `Category ${neighbour.id} is in another shop or tree.`);
}

/** After `leftSiblingId`; first when that is 0 or null; last when it is absent. */
export function attach(working: WorkingCopy, category: Category, { leftSiblingId }: Position) {
  const { id, parentId } = category;
  const ids = working.editChildIds(parentId);
  if (leftSiblingId === undefined) ids.push(id);
  else ids.splice(leftSiblingId ? ids.lastIndexOf(leftSiblingId) + 1 : 0, 0, id);
}

function detach(working: WorkingCopy, { id, parentId }: Category): void {
  const ids = working.editChildIds(parentId);
  ids.splice(ids.indexOf(id), 1);
}

export const categoryMove = defineChange({
  shape: z.strictObject({ id: value.id, ...positionShape.shape }),
  describe: (_, name) => `Moved ${name}`,
  apply(working, change) {
    const { id } = change;
    const category = working.category(id, 'id');
    if (change.leftSiblingId === id)
      refuse('INVALID', ['leftSiblingId'], 'A category cannot follow itself.');
    const moved = { ...category, parentId: parentIdOf(working, change) ?? category.parentId };
    if (moved.parentId === category.parentId && change.leftSiblingId === undefined) return id;
    checkSameTree(working, moved, change);
    const parentIdAfter = (each: number) => (each === id ? moved : working.category(each)).parentId;
    if (tree.cycleAbove(id, parentIdAfter).length > 0) {
      const message = `Category ${id} cannot go under itself or one of its descendants.`;
      refuse('CYCLE', [change.parentId ? 'parentId' : 'leftSiblingId'], message);
    }
    detach(working, category);
    attach(working, moved, change);
    working.put(moved);
    working.repositioned.add(id);
    followParentStatus(working, moved);
    return id;
  },
});

export const categoriesReorder = defineChange({
  shape: z.strictObject({ ids: z.array(value.id).min(1) }),
  describe: ({ ids }) => `Reordered ${ids.length} categories`,
  apply(working, { ids }) {
    const [first] = ids.map((id, index) => working.category(id, 'ids', index));
    if (!first) return;
    const siblings = tree.siblingsAt(working, first).map(({ id }) => id);
    const wanted = new Set(ids);
    if (ids.length !== siblings.length || !siblings.every((id) => wanted.has(id))) {
      const message = `List each of the ${siblings.length} siblings of category ${first.id} once, itself included.`;
      refuse('INVALID', ['ids'], message);
    }
    // The roots of other trees share this list, and keep their slots.
    const list = working.editChildIds(first.parentId);
    const slots = list.flatMap((id, slot) => (wanted.has(id) ? [slot] : []));
    ids.forEach((id, index) => {
      if (siblings[index] !== id) working.repositioned.add(id);
      list[slots[index] ?? 0] = id;
    });
  },
});

export const categoryDelete = defineChange({
  shape: z.strictObject({ id: value.id, redirectToId: value.id.nullish() }),
  describe: (_, name) => `Deleted ${name}`,
  apply(working, { id, redirectToId }) {
    const category = working.category(id, 'id');
    const deleted = tree.subtrees(working, [category]);
    if (redirectToId) {
      const heir = working.category(redirectToId, 'redirectToId');
      if (deleted.includes(heir) || !tree.inSameTree(heir, category)) {
        const message = `Category ${heir.id} is deleted too, or is in another tree.`;
        refuse('INVALID', ['redirectToId'], message);
      }
      const paths = deleted.flatMap((each) => [...pathsSoFar(working, each), ...each.formerPaths]);
      working.update(heir.id, { formerPaths: [...heir.formerPaths, ...paths] });
    }
    detach(working, category);
    for (const each of deleted) {
      working.categories.delete(each.id);
      working.editChildIds(each.id).length = 0;
    }
    return id;
  },
});

/** The paths that the category has had before this write, each with the tick at which it ended. */
function pathsSoFar(working: WorkingCopy, { id }: Category): FormerPath[] {
  const { tick } = working;
  const before = working.options.live ?? working.before;
  const category = before.categories.get(id);
  const shop = before.shops.find(({ key }) => key === category?.shopKey);
  if (!category || !shop) return [];
  return editionsOfTree(shop, category.categoryTreeId).flatMap((edition) =>
    pathsOverTime(before, { ...category, formerPaths: NONE }, edition).map(({ path, until }) => ({
      path,
      countryCode: edition.country.countryCode,
      locale: edition.locale,
      until: Math.min(until, tick),
    })),
  );
}
