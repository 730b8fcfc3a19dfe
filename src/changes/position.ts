import { type Category, ROOT } from '../catalog/model.js';
import { inSameTree, rootline, type SiblingAddress, siblingsAt } from '../catalog/tree.js';
import type { ChangeOf } from './change.js';
import { type Draft, refuse } from './draft.js';
import { followParentStatus } from './status.js';

export interface Position {
  readonly parentId?: number | null;
  readonly leftSiblingId?: number | null;
}

/** The parent that a position names, or implies through its left sibling. */
export function parentIdOf(
  draft: Draft,
  { parentId, leftSiblingId }: Position,
): number | undefined {
  const named = parentId === null ? ROOT : parentId;
  if (named) draft.category(named, 'parentId');
  if (!leftSiblingId) return named;
  const implied = draft.category(leftSiblingId, 'leftSiblingId').parentId;
  if (named === undefined || named === implied) return implied;
  const message = `Category ${leftSiblingId} has the parent ${implied}, not ${named}.`;
  return refuse('INVALID', ['leftSiblingId'], message);
}

export function checkSameTree(
  draft: Draft,
  address: SiblingAddress,
  { leftSiblingId }: Position,
): void {
  const [field, id] = leftSiblingId
    ? ['leftSiblingId', leftSiblingId]
    : ['parentId', address.parentId];
  const neighbour = draft.categories.get(id);
  if (neighbour && !inSameTree(neighbour, address)) {
    refuse('INVALID', [field], `Category ${id} is in another shop or tree.`);
  }
}

/** After `leftSiblingId`; first when that is 0 or null; last when it is absent. */
export function attach(
  draft: Draft,
  { id, parentId }: Category,
  { leftSiblingId }: Position,
): void {
  const ids = draft.editChildIds(parentId);
  if (leftSiblingId === undefined) ids.push(id);
  else ids.splice(leftSiblingId ? ids.lastIndexOf(leftSiblingId) + 1 : 0, 0, id);
}

export function detach(draft: Draft, { id, parentId }: Category): void {
  const ids = draft.editChildIds(parentId);
  ids.splice(ids.indexOf(id), 1);
}

export function moveCategory(draft: Draft, change: Position & { readonly id: number }): number {
  const category = draft.category(change.id, 'id');
  const { id } = category;
  if (change.leftSiblingId === id)
    refuse('INVALID', ['leftSiblingId'], 'A category cannot follow itself.');
  const moved = { ...category, parentId: parentIdOf(draft, change) ?? category.parentId };
  if (moved.parentId === category.parentId && change.leftSiblingId === undefined) return id;
  checkSameTree(draft, moved, change);
  const parent = draft.categories.get(moved.parentId);
  if (parent && rootline(draft, parent).includes(category)) {
    refuse(
      'CYCLE',
      [change.parentId ? 'parentId' : 'leftSiblingId'],
      `Category ${id} cannot go under itself or one of its descendants.`,
    );
  }
  detach(draft, category);
  attach(draft, moved, change);
  draft.put(moved);
  draft.repositioned.add(id);
  followParentStatus(draft, moved);
  return id;
}

export function reorderCategories(draft: Draft, { ids }: ChangeOf<'categoriesReorder'>): undefined {
  const [first] = ids.map((id, index) => draft.category(id, 'ids', index));
  if (!first) return;
  const siblings = siblingsAt(draft, first).map(({ id }) => id);
  const wanted = new Set(ids);
  if (ids.length !== siblings.length || !siblings.every((id) => wanted.has(id))) {
    const message = `List each of the ${siblings.length} siblings of category ${first.id} once, itself included.`;
    refuse('INVALID', ['ids'], message);
  }
  // The roots of other trees share this list, and keep their slots.
  const list = draft.editChildIds(first.parentId);
  const slots = list.flatMap((id, slot) => (wanted.has(id) ? [slot] : []));
  ids.forEach((id, index) => {
    if (siblings[index] !== id) draft.repositioned.add(id);
    list[slots[index] ?? 0] = id;
  });
}
