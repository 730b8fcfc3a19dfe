import fc from 'fast-check';
import { applyDelta, deltaBetween } from './delta.js';

// Few keys and leaves, so that two random values have parts in common.
const { value } = fc.letrec((tie) => ({
  value: fc.oneof(
    { maxDepth: 3 },
    fc.constantFrom(null, 0, 1, '', 'a', false),
    fc.array(tie('value'), { maxLength: 5 }),
    fc
      .array(fc.tuple(fc.constantFrom('a', 'b', '7', 'value', '__proto__'), tie('value')))
      .map((entries) => Object.fromEntries(entries)),
  ),
}));

test('a stored delta gives back the very text of its target', () => {
  const property = fc.property(value, value, (source, target) => {
    const stored = JSON.parse(JSON.stringify([deltaBetween(source, target)]))[0] ?? undefined;
    return JSON.stringify(applyDelta(source, stored)) === JSON.stringify(target);
  });
  expect(fc.check(property, { seed: 1, numRuns: 2000 }).counterexample).toBeNull();
});

test('a delta holds what changed, however long the list', () => {
  const list = Array.from({ length: 1000 }, (_, id) => ({ id, price: 5 }));
  expect(deltaBetween(list, JSON.parse(JSON.stringify(list)))).toBeUndefined();
  const moved = [...list.slice(1), list[0]];
  const repriced = list.with(500, { id: 500, price: 6 });
  for (const target of [moved, repriced, list.slice(0, -1), list.toSpliced(9, 0, 'new')]) {
    expect(JSON.stringify(deltaBetween(list, target)).length).toBeLessThan(80);
  }
});
