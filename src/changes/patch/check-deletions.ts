import { NONE } from '../../catalog/collections/freeze.js';
import { groupBy } from '../../catalog/collections/group-by.js';
import { mapInSlices, type Sliced } from '../../catalog/collections/sliced.js';
import { type Catalog, type Category } from '../../catalog/model.js';
import { indexProductSets, referenceChain } from '../../catalog/product-sets.js';
import { childrenOf } from '../../catalog/tree.js';
import type { WorkingCopy } from '../working-copy.js';
import { holdBack, describeCategory, type Conflict } from './conflict.js';
import { CATEGORY_LAYOUT, diffFields } from './fields.js';
import {
  differencesOf,
  fromOutline,
  derivedOf,
  isDeletion,
  toOutline,
  type Difference,
  type Outline,
  type Patch,
} from './patch.js';

/** Deleting conflicts with what others have put into it, changed in it or come to refer to. */
export function* checkDeletions(working: WorkingCopy, patch: Patch): Sliced<Conflict[]> {
  const { before } = working;
  const deletions = new Map(
    differencesOf(patch)
      .filter(isDeletion)
      .map((each) => [each.id, each]),
  );
  const topOf = (deletion: Difference): Difference => {
    const above = deletions.get((deletion.before as Outline).parentId);
    return above ? topOf(above) : deletion;
  };
  const referrers = referrersOfLostSets(working, patch);
  const name = (id: number) => describeCategory(before, id);

  function obstacleTo({ id, before: seen }: Difference) {
    const category = before.categories.get(id);
    if (!category) return [];
    const known = toOutline(fromOutline(seen as Outline, derivedOf(category, 0), 0));
    if ([...diffFields(known, toOutline(category), CATEGORY_LAYOUT)].some((each) => !each.isOrder))
      return { id, field: [], reason: `${name(id)} has been changed since` };
    const stays = (child: Category) => working.categories.get(child.id)?.parentId === id;
    const child = childrenOf(before, id).find(stays);
    if (child)
      return {
        id: child.id,
        field: ['parentId'],
        reason: `${name(child.id)} has been put into it since`,
      };
    return referrers.get(id) ?? [];
  }

  const conflicts: Conflict[] = [];
  for (const [top, group] of groupBy(deletions.values(), topOf)) {
    const [obstacle] = (yield* mapInSlices(group, obstacleTo)).flat();
    yield;
    if (!obstacle) continue;
    const message = `${describeCategory(before, top.id, top)} cannot be deleted: ${obstacle.reason}.`;
    const ended = referencesEndedBy(group, patch);
    const heldBack = [top, ...group.filter((each) => each !== top), ...ended];
    const override = () => [...deleteAnyway(working, group), ...ended];
    conflicts.push(...holdBack(working, heldBack, message, { override, obstacle }));
  }
  for (const [ownerId, obstacle] of referrers) {
    if (deletions.has(ownerId)) continue;
    const removesSet = ({ field, after }: Difference) =>
      field[0] === 'productSets' && field.length === 2 && !after;
    const removals = (patch.get(ownerId) ?? NONE).filter(removesSet);
    const lostIds = new Set(removals.map(({ field }) => Number(field[1])));
    const message = `A product set of ${name(ownerId)} cannot be deleted: ${obstacle.reason}.`;
    conflicts.push(
      ...holdBack(working, removals, message, {
        override: () => [...removals, ...endReferences(working, lostIds)],
        obstacle,
      }),
    );
  }
  return conflicts;
}

/** By the owner of a set that the patch removes: a reference that still leads to that set. */
function referrersOfLostSets(working: WorkingCopy, patch: Patch) {
  const owners = new Map<number, number>();
  const setsIn = ({ categories }: Catalog | WorkingCopy, id: number) =>
    categories.get(id)?.productSets ?? NONE;
  for (const id of patch.keys())
    for (const { productSetId } of setsIn(working.before, id)) owners.set(productSetId, id);
  for (const id of patch.keys())
    for (const { productSetId } of setsIn(working, id)) owners.delete(productSetId);
  const found = new Map<number, { id: number; field: string[]; reason: string }>();
  if (owners.size === 0) return found;
  for (const [setId, { set, categoryId: id }] of indexProductSets(working.categories)) {
    const ownerId = owners.get(set.referencedProductSetId ?? 0);
    if (ownerId === undefined) continue;
    const reason = `${describeCategory(working.before, id)} has come to refer to the product set ${set.referencedProductSetId} since`;
    found.set(ownerId, { id, field: referenceField(setId), reason });
  }
  return found;
}

const referenceField = (setId: number) => ['productSets', String(setId), 'referencedProductSetId'];

/** The references that the patch ends along with these categories. They stay if the categories do. */
function referencesEndedBy(deletions: readonly Difference[], patch: Patch): Difference[] {
  const endsReference = ({ field, after }: Difference) =>
    field[2] === 'referencedProductSetId' && field[0] === 'productSets' && after === undefined;
  const byTarget = groupBy(differencesOf(patch).filter(endsReference), ({ before }) => before);
  const sets = deletions.flatMap(({ before }) => (before as Outline).productSets);
  const ended = new Set(sets.flatMap(({ productSetId }) => byTarget.get(productSetId) ?? []));
  // The set grows while it is walked, along each chain of references.
  for (const { field } of ended)
    for (const next of byTarget.get(Number(field[1])) ?? NONE) ended.add(next);
  return [...ended];
}

/** Deletes the categories as they are now, with all that stays under them. */
function deleteAnyway(working: WorkingCopy, deletions: readonly Difference[]): Difference[] {
  const { before } = working;
  const doomed = new Set(deletions.flatMap(({ id }) => before.categories.get(id) ?? []));
  // The set grows while it is walked, down to the leaves.
  for (const { id } of doomed) {
    for (const child of childrenOf(before, id))
      if (working.categories.get(child.id)?.parentId === id) doomed.add(child);
  }
  const setIds = [...doomed].flatMap((each) => each.productSets.map((set) => set.productSetId));
  const doomedIds = new Set([...doomed].map(({ id }) => id));
  return [
    ...[...doomed].map((each) => ({ id: each.id, field: [], before: toOutline(each) })),
    ...endReferences(working, new Set(setIds)).filter(({ id }) => !doomedIds.has(id)),
  ];
}

/** Ends the references that lead to these sets, directly or not, as deleting them live would. */
function endReferences(working: WorkingCopy, lostIds: ReadonlySet<number>): Difference[] {
  const index = indexProductSets(working.categories);
  const isLost = (link: { referencedProductSetId?: number }) =>
    lostIds.has(link.referencedProductSetId ?? 0);
  return [...index]
    .filter(([, { set }]) => referenceChain(set, index).some(isLost))
    .map(([setId, { set, categoryId: id }]) => ({
      id,
      field: referenceField(setId),
      before: set.referencedProductSetId,
    }));
}
