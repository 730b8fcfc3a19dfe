import fc from 'fast-check';
import { toJsonBytes } from './json.js';

const ANY_SIZE = { allowsBytes: () => true };
const expectSame = (value) =>
  expect(toJsonBytes(value, ANY_SIZE).equals(Buffer.from(JSON.stringify(value)))).toBe(true);

test('any value has the bytes of JSON.stringify', () => {
  const codeUnits = fc.array(fc.nat(0xffff)).map((codes) => String.fromCharCode(...codes));
  const values = [
    codeUnits,
    fc.string(),
    fc.double(),
    fc.integer(),
    fc.boolean(),
    fc.date(),
    fc.constantFrom(null, undefined),
  ];
  fc.assert(fc.property(fc.array(fc.anything({ key: codeUnits, values })), expectSame), {
    seed: 1,
    numRuns: 300,
  });
});

test.each([1, 200, 201, 87_000, 300_000])(
  'texts of %i characters, over several chunks',
  (length) => {
    const texts = ['a', '茶', '\u0001', '"'].map((character) => character.repeat(length));
    expectSame(Array.from({ length: Math.ceil(60_000 / length) + 1 }, () => texts));
  },
);

test('it stops at the limit, and the next value is whole', () => {
  const sizes = [];
  const limit = { allowsBytes: (bytes) => sizes.push(bytes) && bytes < 1e6 };
  expect(toJsonBytes(Array(1e6).fill('x'.repeat(4000)), limit)).toHaveLength(0);
  expect(sizes.at(-1)).toBeLessThan(1.3e6);
  expectSame({ next: true });
});
