import { LRUCache } from 'lru-cache';
import { RowSet } from './row-set.js';

// Results about large categories, kept for later requests. A shopper changes one facet at a time, so
// the next filter has all its other parts in common with this one. A key names every object that its
// result was worked out from, so it serves any version that still has those, as after a price feed.

/** For fewer members than this, looking a result up is no quicker than working it out. */
const FEWEST_MEMBERS = 500;

const results = new LRUCache<string, object>({
  maxSize: 16 * 2 ** 20,
  sizeCalculation(result, key) {
    const listBytes = Array.isArray(result) ? 50 * result.length : 0;
    return 200 + 2 * key.length + (result instanceof RowSet ? 4 * result.steps : listBytes);
  },
});

const numbers = new WeakMap<object, number>();
let lastNumber = 0;

/** Names an immutable object in a key, without keeping it alive. */
export function numberOf(input: object): number {
  const known = numbers.get(input);
  if (known) return known;
  lastNumber++;
  numbers.set(input, lastNumber);
  return lastNumber;
}

export function remember<Result extends object>(
  members: RowSet,
  keyOf: () => string,
  make: () => Result,
): Result {
  if (members.size < FEWEST_MEMBERS) return make();
  const key = `${numberOf(members)} ${keyOf()}`;
  const known = results.get(key) as Result | undefined;
  const result = known ?? make();
  if (!known) results.set(key, result);
  return result;
}
