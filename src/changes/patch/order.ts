import { appendTo } from '../../catalog/collections/group-by.js';

/**
 * The fewest items of `after` that must be put in their place to get it from `before`: the new
 * ones, and those outside the longest run that has kept its order.
 */
export function movedItems<Item>(before: readonly Item[], after: readonly Item[]): Set<Item> {
  interface Run {
    readonly last: Item;
    readonly rank: number;
    readonly rest: Run | undefined;
  }
  const ranks = new Map(before.map((item, rank) => [item, rank]));
  // Patience sorting: for each length, the rising run that ends on the lowest rank.
  const runs: Run[] = [];
  for (const item of after) {
    const rank = ranks.get(item);
    if (rank === undefined) continue;
    let [low, high] = [0, runs.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if ((runs[middle]?.rank ?? 0) < rank) low = middle + 1;
      else high = middle;
    }
    runs[low] = { last: item, rank, rest: runs[low - 1] };
  }
  const moved = new Set(after);
  for (let run = runs.at(-1); run; run = run.rest) moved.delete(run.last);
  return moved;
}

/**
 * Repeats on `present` what happened between `before` and `after`. Each moved item follows the
 * nearest earlier one that is still there, so a new order never conflicts.
 */
export function reorder<Item>(
  present: readonly Item[],
  before: readonly Item[],
  after: readonly Item[],
): Item[] {
  const moved = movedItems(before, after);
  const isPresent = new Set(present);
  const followers = new Map<Item | undefined, Item[]>();
  let leader: Item | undefined;
  for (const item of after.filter((each) => isPresent.has(each))) {
    if (moved.has(item)) appendTo(followers, leader, item);
    else leader = item;
  }
  const staying = present.filter((item) => !moved.has(item));
  return [
    ...(followers.get(undefined) ?? []),
    ...staying.flatMap((item) => [item, ...(followers.get(item) ?? [])]),
  ];
}
