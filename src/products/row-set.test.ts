import fc from 'fast-check';
import { RowSet } from './row-set.js';

const CAPACITY = 4099;
const ascending = (rows) => [...new Set(rows)].sort((a, b) => a - b);
const row = fc.oneof(fc.nat(40), fc.nat(CAPACITY - 1));
const rows = fc
  .constantFrom(0, 5, 100, 600)
  .chain((maxLength) => fc.array(row, { maxLength, size: 'max' }))
  .map(ascending);
const setOf = (list) => RowSet.ofSorted(Int32Array.from(list), CAPACITY);

test('lists and bitmaps, in any mix, behave as sets do', () => {
  fc.assert(
    fc.property(rows, rows, rows, fc.boolean(), (a, b, c, isForced) => {
      const [left, third] = [setOf(a), setOf(c)];
      const right = isForced ? setOf(b).asBitmap() : setOf(b);
      const holds = (set, expected) =>
        expect([set.size, set.rows().join()]).toEqual([expected.length, expected.join()]);
      const shared = a.filter((each) => b.includes(each));
      holds(left.and(right), shared);
      holds(right.and(left), shared);
      holds(
        left.without(right),
        a.filter((each) => !b.includes(each)),
      );
      holds(RowSet.union([left, right, third]), ascending([...a, ...b, ...c]));
      holds(
        left.andAny([right, third]),
        a.filter((each) => b.includes(each) || c.includes(each)),
      );
      expect(left.countIn(right)).toBe(shared.length);
      expect(a.filter((each) => right.has(each))).toEqual(shared);
    }),
    { seed: 1, numRuns: 400 },
  );
});
