import fc from 'fast-check';
import { productId, randomProduct } from '../../../test/support/random-products.js';
import { productShape, toProduct } from '../product-shape.js';
import { ProductMap } from './product-map.js';

const parse = (data) => toProduct(productShape.parse(JSON.parse(JSON.stringify(data))));
const sorted = (ids) => [...ids].sort((a, b) => a - b);
const anyText = fc.string({ unit: fc.nat(0xffff).map((code) => String.fromCharCode(code)) });
const product = fc
  .tuple(randomProduct, anyText, fc.constantFrom(0, 2 ** 19, 2 ** 31 - 201))
  .map(([data, text, shift]) =>
    parse({
      ...data,
      id: data.id + shift,
      name: text.length % 2 ? `a${text}` : { de_DE: `a${text}` },
      attributes: { ...data.attributes, [text]: [text] },
      image: { url: '/a.png', alt: text },
    }),
  );

function edited(map, put, deleted = []) {
  const editor = map.edit();
  for (const each of put) editor.set(each.id, each);
  for (const id of deleted) editor.delete(id);
  return editor.done();
}

test('it behaves as a map does, whatever the texts, also once saved and loaded', () => {
  const write = fc.tuple(fc.array(product, { maxLength: 30, size: 'max' }), fc.array(productId));
  fc.assert(
    fc.property(fc.array(write, { minLength: 3, maxLength: 3 }), (writes) => {
      let [map, model] = [new ProductMap(), new Map()];
      for (const [put, deleted] of writes) {
        const nextModel = new Map([
          ...model,
          ...put.map((each) => [each.id, JSON.stringify(each)]),
        ]);
        for (const id of deleted) nextModel.delete(id);
        const ids = new Set([...model.keys(), ...nextModel.keys()]);
        const changed = [...ids].filter((id) => model.get(id) !== nextModel.get(id));
        const next = edited(map, put, deleted);
        const loaded = ProductMap.fromPieces(next.toPieces());
        expect(next === map).toBe(changed.length === 0);
        for (const each of [next, loaded]) {
          expect(each.size).toBe(nextModel.size);
          expect(sorted(each.idsChangedSince(map))).toEqual(sorted(changed));
          expect(sorted([...each.values()].map(({ id }) => id))).toEqual(sorted(nextModel.keys()));
          for (const id of ids) expect(JSON.stringify(each.get(id))).toBe(nextModel.get(id));
          const key = put[0]?.referenceKey ?? '';
          const holders = [...nextModel.keys()].filter((id) => each.get(id).referenceKey === key);
          expect([...each.withReferenceKey(key)].map(({ id }) => id)).toEqual(sorted(holders));
        }
        [map, model] = [put.length % 2 ? next : loaded, nextModel];
      }
    }),
    { seed: 1, numRuns: 15 },
  );
});

test.each([
  { prices: [{ price: Number.MAX_SAFE_INTEGER, oldPrice: 0 }] },
  { firstLiveAt: '0000-01-01' },
  { firstLiveAt: '9999-12-31' },
  { name: 'x'.repeat(300_000) },
  { master: {} },
  { master: { attributes: {} }, attributes: { empty: [], blank: [''] } },
])('an extreme value comes back as it went in: %#', (fields) => {
  const given = parse({ id: 1, name: 'Tee', ...fields });
  expect(edited(new ProductMap(), [given]).get(1)).toEqual(given);
});

test('values that come and go do not pile up', () => {
  const stamped = (round) => ({
    id: 1,
    name: 'Tee',
    attributes: [
      { name: 'seenAt', values: Array.from({ length: 10_000 }, (_, at) => `${round} ${at}`) },
    ],
  });
  let map = edited(new ProductMap(), [{ id: 2, referenceKey: 'B', name: 'Cap' }]);
  for (let round = 0; round < 12; round++) {
    const next = edited(map, [stamped(round)]);
    expect([...next.idsChangedSince(map)]).toEqual([1]);
    map = next;
  }
  expect(map.terms.size).toBeLessThan(80_000);
  expect(map.get(1)).toEqual(stamped(11));
  expect([...map.withReferenceKey('B')]).toHaveLength(1);
});
