import fc from 'fast-check';
import { catalogOf } from '../../test/support/gateway.js';
import { productModel } from '../../test/support/product-model.js';
import {
  dateOf,
  productId,
  randomCatalog,
  randomFilter,
  randomPrices,
  randomProduct,
  TODAY,
} from '../../test/support/random-products.js';
import { buildCatalog } from '../catalog/document/build-catalog.js';
import { parseDocument } from '../catalog/document/document.js';
import { productShape, toProduct } from '../catalog/product-shape.js';
import { Assortment } from './assortment.js';
import { attributeFacets } from './facets.js';
import { conditionsOf, toFilter } from './filter.js';
import { listProducts } from './listing.js';
import { Selection } from './selection.js';

const build = (data) => buildCatalog(parseDocument(data).document).value;
const open = (catalog, day = TODAY) => new Assortment(catalog, catalog.shops[0], 'DE', day);
const parseProduct = (data) => toProduct(productShape.parse(data));

function edited(catalog, field, edit) {
  const editor = catalog[field].edit();
  edit(editor);
  return { ...catalog, [field]: editor.done() };
}

function idsOf(selection, members, sort = 'ID') {
  const { products } = listProducts(selection, members, { sort, pinnedIds: [], first: 1000 });
  return products.map(({ id }) => id);
}

test('an index patched from version to version agrees with the model, as do the earlier ones', () => {
  const write = fc.oneof(
    fc.record({ repriced: fc.array(fc.tuple(fc.nat(), randomPrices), { maxLength: 8 }) }),
    fc.record({
      put: fc.array(randomProduct, { maxLength: 4 }),
      deleted: fc.array(productId, { maxLength: 4 }),
    }),
  );
  const writes = fc.array(write, { minLength: 3, maxLength: 3 });
  const sort = fc.constantFrom('PRICE_ASC', 'NEWEST');
  fc.assert(
    fc.property(randomCatalog, writes, randomFilter, sort, (data, writes, where, sort) => {
      const check = ({ catalog, products }, day) => {
        const model = productModel({ ...data, products }, 'DE', day);
        const selection = new Selection(open(catalog, day), conditionsOf(toFilter(where)));
        for (const entry of data.shops[0].categories) {
          const members = selection.assortment.membersOf(catalog.categories.get(entry.id));
          expect(idsOf(selection, members, sort)).toEqual(model.listing(entry, where, false, sort));
          expect(attributeFacets(selection, members, entry.supportedFilterGroups)).toEqual(
            model.filters(entry, where, false).attributes,
          );
        }
      };
      const first = { catalog: build(data), products: data.products };
      check(first, TODAY);
      let { catalog, products } = first;
      for (const [age, { repriced = [], put = [], deleted = [] }] of writes.entries()) {
        const byId = new Map(products.map((product) => [product.id, product]));
        const changed = repriced.flatMap(([at, prices]) =>
          products.length > 0 ? { ...products[at % products.length], prices } : [],
        );
        catalog = edited(catalog, 'products', (editor) => {
          for (const product of [...changed, ...put]) {
            editor.set(product.id, parseProduct(product));
            byId.set(product.id, product);
          }
          for (const id of deleted) if (byId.delete(id)) editor.delete(id);
        });
        products = [...byId.values()];
        check({ catalog, products }, TODAY + age);
      }
      check(first, TODAY);
    }),
    { seed: 5, numRuns: 25, endOnFailure: true },
  );
});

describe('a shop of red and blue products', () => {
  const colored = (color) => [{ name: 'color', include: [color] }];
  const catalog = build(
    catalogOf(
      [
        { id: 1, name: 'Red', productSets: [{ productSetId: 1, attributes: colored('red') }] },
        { id: 2, name: 'Off', isActive: false, productSets: [{ referencedProductSetId: 1 }] },
      ],
      {
        products: [1, 2, 3, 4].map((id) => ({
          id,
          name: 'Tee',
          attributes: { color: [id % 2 ? 'red' : 'blue'], fit: ['slim'] },
          prices: [{ price: 10, oldPrice: id * 5 }],
        })),
      },
    ),
  );
  const membersOf = (version, id) => open(version).membersOf(version.categories.get(id));
  const listed = (version, id) => idsOf(new Selection(open(version)), membersOf(version, id));

  test('a set is evaluated once for all that refer to it, active or not', () => {
    expect(listed(catalog, 2)).toEqual([1, 3]);
    expect(membersOf(catalog, 2)).toBe(membersOf(catalog, 1));
  });

  test('a rename and a change of price evaluate no set again', () => {
    const members = membersOf(catalog, 1);
    const renamed = edited(catalog, 'categories', (editor) =>
      editor.set(1, { ...editor.get(1), name: { en_GB: 'Crimson' } }),
    );
    const repriced = edited(renamed, 'products', (editor) =>
      editor.set(3, { ...editor.get(3), prices: [{ price: 1 }] }),
    );
    expect(open(renamed).index).toBe(open(catalog).index);
    expect(membersOf(renamed, 1)).toBe(members);
    expect(membersOf(repriced, 1)).toBe(members);
    expect(
      [1, 2, 3, 4].map((id) => open(repriced).offers.priceAt(open(repriced).index.firstRowOf(id))),
    ).toEqual([10, 10, 1, 10]);
  });

  test.each([
    ['firstLiveAt', dateOf(TODAY)],
    ['isNew', true],
  ])('a product becomes new when only its %s changes', (field, value) => {
    expect(idsOf(new Selection(open(catalog)), open(catalog).newRows)).toEqual([]);
    const next = edited(catalog, 'products', (editor) =>
      editor.set(3, { ...editor.get(3), [field]: value }),
    );
    expect(idsOf(new Selection(open(next)), open(next).newRows)).toEqual([3]);
  });

  test("a product enters a set when only its master's attributes change", () => {
    expect(listed(catalog, 1)).toEqual([1, 3]);
    const master = { attributes: [{ name: 'color', values: ['red'] }] };
    const next = edited(catalog, 'products', (editor) =>
      editor.set(2, { ...editor.get(2), master }),
    );
    expect(listed(next, 1)).toEqual([1, 2, 3]);
  });

  test('with no days of being new, not even a launch to come is new', () => {
    const next = edited(catalog, 'products', (editor) =>
      editor.set(3, { ...editor.get(3), firstLiveAt: dateOf(TODAY + 5) }),
    );
    const assortment = open({ ...next, shops: [{ ...next.shops[0], newProductDays: 0 }] });
    expect(new Selection(assortment).count(assortment.newRows)).toBe(0);
  });

  test('a price past 32 bits is forgotten when it falls', () => {
    let next = catalog;
    for (const price of [2 ** 40, 5]) {
      next = edited(next, 'products', (editor) =>
        editor.set(3, { ...editor.get(3), prices: [{ price }] }),
      );
      const selection = new Selection(open(next), conditionsOf({ minPrice: 1000 }));
      expect(idsOf(selection, open(next).allProducts)).toEqual(price > 1000 ? [3] : []);
    }
  });

  test('a reference follows its target, while the earlier version stays as it was', () => {
    const productSets = [{ productSetId: 1, attributes: colored('blue') }];
    expect(listed(catalog, 2)).toEqual([1, 3]);
    const next = edited(catalog, 'categories', (editor) =>
      editor.set(1, { ...editor.get(1), productSets }),
    );
    expect(listed(next, 2)).toEqual([2, 4]);
    expect(listed(catalog, 2)).toEqual([1, 3]);
  });

  test('sets that are not saved can refer to saved ones', () => {
    const assortment = open(catalog);
    const sets = [{ referencedProductSetId: 1 }, { includeProductIds: [4] }];
    const members = assortment.membersOfSets(sets, 'Sale');
    expect(idsOf(new Selection(assortment), members)).toEqual([3, 4]);
  });

  test('facets cover every attribute when none is named', () => {
    const assortment = open(catalog);
    const selection = new Selection(assortment, conditionsOf({ attributes: colored('red') }));
    expect(attributeFacets(selection, assortment.allProducts)).toEqual([
      { name: 'color', values: ['blue', 'red'].map((value) => ({ value, productCount: 2 })) },
      { name: 'fit', values: [{ value: 'slim', productCount: 2 }] },
    ]);
  });
});

test('a chain of 20,000 references is followed', () => {
  const productSets = Array.from({ length: 20_000 }, (_, index) =>
    index === 0
      ? { productSetId: 1, includeProductIds: [7] }
      : { productSetId: index + 1, referencedProductSetId: index },
  ).reverse();
  const products = [{ id: 7, name: 'Tee' }];
  const catalog = build(catalogOf([{ id: 1, name: 'Tees', productSets }], { products }));
  expect(open(catalog).membersOf(catalog.categories.get(1)).size).toBe(1);
});
