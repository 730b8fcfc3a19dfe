import { ROOT, type Category } from '../../catalog/model.js';
import { cycleAbove, inSameTree, siblingsAt, type SiblingAddress } from '../../catalog/tree.js';
import type { ChangeOf } from '../change.js';
import { refuse, type WorkingCopy } from '../working-copy.js';
import { followParentStatus } from './status.js';

export interface Position {
  readonly parentId?: number | null;
  readonly leftSiblingId?: number | null;
}

/** The parent that a position names, or implies through its left sibling. */
export function parentIdOf(
  working: WorkingCopy,
  { parentId, leftSiblingId }: Position,
): number | undefined {
  const named = parentId === null ? ROOT : parentId;
  if (named) working.category(named, 'parentId');
  if (!leftSiblingId) return named;
  const implied = working.category(leftSiblingId, 'leftSiblingId').parentId;
  if (named === undefined || named === implied) return implied;
  const message = `Category ${leftSiblingId} has the parent ${implied}, not ${named}.`;
  return refuse('INVALID', ['leftSiblingId'], message);
}

export function checkSameTree(
  working: WorkingCopy,
  address: SiblingAddress,
  { leftSiblingId }: Position,
): void {
  const [field, id] = leftSiblingId
    ? ['leftSiblingId', leftSiblingId]
    : ['parentId', address.parentId];
  const neighbour = working.categories.get(id);
  if (neighbour && !inSameTree(neighbour, address)) {
    refuse('INVALID', [field], `Category ${id} is in another shop or tree.`);
  }
}

/** After `leftSiblingId`; first when that is 0 or null; last when it is absent. */
export function attach(
  working: WorkingCopy,
  { id, parentId }: Category,
  { leftSiblingId }: Position,
): void {
  const ids = working.editChildIds(parentId);
  if (leftSiblingId === undefined) ids.push(id);
  else ids.splice(leftSiblingId ? ids.lastIndexOf(leftSiblingId) + 1 : 0, 0, id);
}

export function detach(working: WorkingCopy, { id, parentId }: Category): void {
  const ids = working.editChildIds(parentId);
  ids.splice(ids.indexOf(id), 1);
}

export function moveCategory(
  working: WorkingCopy,
  change: Position & { readonly id: number },
): number {
  const category = working.category(change.id, 'id');
  const { id } = category;
  if (change.leftSiblingId === id)
    refuse('INVALID', ['leftSiblingId'], 'A category cannot follow itself.');
  const moved = { ...category, parentId: parentIdOf(working, change) ?? category.parentId };
  if (moved.parentId === category.parentId && change.leftSiblingId === undefined) return id;
  checkSameTree(working, moved, change);
  const parentIdAfter = (each: number) => (each === id ? moved : working.category(each)).parentId;
  if (cycleAbove(id, parentIdAfter).length > 0) {
    refuse(
      'CYCLE',
      [change.parentId ? 'parentId' : 'leftSiblingId'],
      `Category ${id} cannot go under itself or one of its descendants.`,
    );
  }
  detach(working, category);
  attach(working, moved, change);
  working.put(moved);
  working.repositioned.add(id);
  followParentStatus(working, moved);
  return id;
}

export function reorderCategories(
  working: WorkingCopy,
  { ids }: ChangeOf<'categoriesReorder'>,
): undefined {
  const [first] = ids.map((id, index) => working.category(id, 'ids', index));
  if (!first) return;
  const siblings = siblingsAt(working, first).map(({ id }) => id);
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
}
