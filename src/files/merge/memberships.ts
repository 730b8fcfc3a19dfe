import { NONE, present } from '../../catalog/collections/freeze.js';
import type { ProductSet } from '../../catalog/model.js';
import type { Proposal } from './proposal.js';

/** Which products a file lists in which categories. */
export interface Membership {
  readonly byCategory: ReadonlyMap<number, ReadonlySet<number>>;
  /** For a replacing import: the products that are to be listed nowhere else. */
  readonly exclusiveIds: ReadonlySet<number>;
}

/** The sets with the file's products in their include lists, split where one would pass its limit. */
export function withMembers(
  proposal: Proposal,
  sets: readonly ProductSet[],
  categoryId: number,
  { byCategory, exclusiveIds }: Membership,
): readonly ProductSet[] {
  const members = byCategory.get(categoryId);
  if (!members && exclusiveIds.size === 0) return sets;
  const most = proposal.options.limits.productSetIds;
  const listed = new Set(sets.flatMap((set) => set.includeProductIds ?? NONE));
  const missing = [...(members ?? NONE)].filter((id) => !listed.has(id));
  let added = 0;
  const take = (room: number) => missing.slice(added, (added += Math.max(0, room)));

  const merged = sets.map((set): ProductSet => {
    if (!set.includeProductIds) return set;
    const kept = set.includeProductIds.filter((id) => !exclusiveIds.has(id) || members?.has(id));
    const ids = [...kept, ...take(most - kept.length)];
    return present({ ...set, includeProductIds: ids.length > 0 ? ids : undefined });
  });
  while (added < missing.length) {
    const includeProductIds = take(Math.max(1, most));
    merged.push({ productSetId: proposal.nextProductSetId++, includeProductIds });
  }
  return merged;
}
