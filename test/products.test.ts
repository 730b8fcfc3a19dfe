import { jest } from '@jest/globals';
import { loadCatalog } from '../src/index.js';
import { catalogOf, gatewayOn } from './support/gateway.js';

const having = (name, ...include) => ({ name, include });
const holding = (...includeProductIds) => [{ includeProductIds }];
const plain = (...ids) => ids.map((id) => ({ id, name: `Product ${id}` }));
const shopOf = (categories, products, options) =>
  gatewayOn(catalogOf(categories, { products }), options);
const idsOf = (list) => list.map(({ id }) => id);

async function countsOf(gateway, args = '', options = {}) {
  const data = await gateway.data(`{ productCounts${args} { id productCount } }`, options);
  return Object.fromEntries(data.productCounts.map(({ id, productCount }) => [id, productCount]));
}

afterEach(() => jest.restoreAllMocks());

describe('a shirt shop', () => {
  const shirtsFor = (gender) => [having('gender', gender), having('type', 'shirt')];
  const tee = (id, color, rest) => ({
    id,
    name: { en_GB: `Tee ${id}`, de_DE: `Hemd ${id}` },
    attributes: { gender: ['women'], type: ['shirt'], color },
    ...rest,
  });
  let shop;
  beforeAll(async () => {
    shop = await shopOf(
      [
        { id: 3, name: 'His', productSets: [{ productSetId: 1, attributes: shirtsFor('men') }] },
        {
          id: 8,
          name: 'Hers',
          pinnedProductIds: [105, 103],
          productSets: [
            { productSetId: 2, attributes: shirtsFor('women') },
            { includeProductIds: [101, 999] },
            { excludeProductIds: [104] },
          ],
        },
        {
          id: 9,
          name: 'Sale',
          properties: [{ key: 'sale', value: 'Sale' }],
          productSets: [{ referencedProductSetId: 2 }],
        },
        { id: 10, name: 'New', productSets: [{ referencedProductSetId: 2, isNew: true }] },
      ],
      [
        {
          id: 101,
          name: 'Oxford',
          attributes: { color: ['white'] },
          master: { attributes: { gender: ['men'], type: ['shirt'], color: ['blue', 'white'] } },
          prices: [{ price: 2500 }],
        },
        tee(102, ['red'], {
          prices: [
            { price: 900, oldPrice: 1500 },
            { countryCode: 'DE', price: 1100 },
          ],
        }),
        tee(103, ['red', 'white'], { prices: [{ price: 1000 }], isNew: true }),
        tee(104, ['blue'], { prices: [{ countryCode: 'GB', price: 700, oldPrice: 1400 }] }),
        tee(105, ['green'], { prices: [{ price: 800 }], isAvailable: false }),
      ],
    );
  });

  test('counts follow the filter and the country', async () => {
    expect(await countsOf(shop)).toEqual({ 3: 1, 8: 3, 9: 2, 10: 1 });
    expect(await countsOf(shop, '(where: { maxPrice: 1000 })')).toEqual({ 8: 2, 9: 2, 10: 1 });
    expect(await countsOf(shop, '', { shopId: 2 })).toEqual({ 3: 1, 8: 3, 10: 1 });
  });

  test('pinned products come first, and null arguments mean the defaults', async () => {
    const { byId } = await shop.data(`{ byId(id: 8) {
      products(where: null, sort: null, first: null, after: null, includeDescendants: null) { nodes { id } }
    } }`);
    expect(idsOf(byId.products.nodes)).toEqual([103, 101, 102]);
  });

  test("a product has its country's price, and is null where it is not offered", async () => {
    const query = `{ a: product(id: 102) { name price oldPrice isSale } b: product(id: 104) { id }
      c: product(id: 105) { id } d: product(id: -1) { id } }`;
    expect(await shop.data(query)).toEqual({
      a: { name: 'Tee 102', price: 900, oldPrice: 1500, isSale: true },
      b: { id: 104 },
      c: null,
      d: null,
    });
    expect(await shop.data(query, { shopId: 2 })).toMatchObject({
      a: { name: 'Hemd 102', price: 1100, oldPrice: null, isSale: false },
      b: null,
    });
  });

  test("a product's attributes include its master's, each value once", async () => {
    const { product } = await shop.data(
      '{ product(id: 101) { attributes(names: ["type", "color"]) { name values } } }',
    );
    expect(product.attributes).toEqual([
      { name: 'color', values: ['white', 'blue'] },
      { name: 'type', values: ['shirt'] },
    ]);
  });

  test('a page of no products still has the total', async () => {
    const { byId } = await shop.data(
      '{ byId(id: 8) { products(first: 0) { totalCount pageInfo { hasNextPage endCursor } } } }',
    );
    expect(byId.products).toEqual({
      totalCount: 3,
      pageInfo: { hasNextPage: true, endCursor: null },
    });
  });
});

describe('a tree with empty, hidden and inactive parts', () => {
  let shop;
  beforeAll(async () => {
    shop = await shopOf(
      [
        { id: 1, name: 'Sport' },
        { id: 2, parentId: 1, name: 'Run', productSets: holding(1, 2) },
        { id: 3, parentId: 1, name: 'Swim', productSets: holding(2) },
        { id: 4, parentId: 1, name: 'Draft', isActive: false, productSets: holding(2, 3) },
        { id: 5, name: 'Misc', productSets: [{}] },
        { id: 6, parentId: 5, name: 'Campaign', isVisible: false, productSets: holding(2) },
        { id: 7, parentId: 6, name: 'Gifts', productSets: holding(3) },
        { id: 8, parentId: 1, name: 'Ski' },
      ],
      plain(1, 2, 3),
    );
  });

  test('a product in two children counts once, and hidden subtrees not at all', async () => {
    expect(await countsOf(shop, '(includeDescendants: true)')).toEqual({ 1: 2, 2: 2, 3: 1, 7: 1 });
  });

  test('hideEmpty keeps a parent whose child has products, in every list', async () => {
    const { roots, byPath } = await shop.data(`{
      roots(hideEmpty: true) { id childrenIds children { id } descendants { id } }
      byPath(path: "/misc", hideEmpty: true) { id }
    }`);
    const below = [{ id: 2 }, { id: 3 }];
    expect(roots).toEqual([{ id: 1, childrenIds: [2, 3], children: below, descendants: below }]);
    expect(byPath).toEqual({ id: 5 });
  });

  test("a product's categories never include an inactive one, and hidden ones on request", async () => {
    const { product } = await shop.data(
      '{ product(id: 2) { categories { id } all: categories(includeHidden: true) { id } } }',
    );
    expect([idsOf(product.categories), idsOf(product.all)]).toEqual([
      [2, 3],
      [2, 3, 6],
    ]);
  });
});

test('a facet ignores its own selection, and obeys the others', async () => {
  const products = [
    ['red', 'S'],
    ['red', 'M'],
    ['blue', 'S'],
  ].map(([color, size], index) => ({
    id: index + 1,
    name: 'Tee',
    attributes: { color: [color], size: [size] },
  }));
  const tees = { id: 1, name: 'Tees', supportedFilterGroups: ['color', 'size'] };
  const shop = await shopOf([{ ...tees, productSets: holding(1, 2, 3) }], products);
  const { byId } = await shop.data(
    `query ($where: ProductFilter) { byId(id: 1) {
      productCount(where: $where) filters(where: $where) { attributes { values { value productCount } } }
    } }`,
    { variables: { where: { attributes: [having('color', 'red')] } } },
  );
  expect(byId.productCount).toBe(2);
  expect(
    byId.filters.attributes.map(({ values }) => values.map((v) => `${v.value} ${v.productCount}`)),
  ).toEqual([
    ['red 2', 'blue 1'],
    ['M 1', 'S 1'],
  ]);
});

test.each(['__proto__', 'constructor'])('an attribute named %s is ordinary text', async (name) => {
  const shop = await shopOf(
    [
      {
        id: 1,
        name: 'Odd',
        supportedFilterGroups: [name],
        productSets: [{ attributes: [having(name, name)] }],
      },
    ],
    [{ id: 1, name: 'Odd', attributes: { [name]: [name] } }, ...plain(2)],
  );
  const { byId } = await shop.data(`{ byId(id: 1) {
    products { nodes { attributes { name values } } } filters { attributes { values { value } } }
  } }`);
  expect(byId.products.nodes).toEqual([{ attributes: [{ name, values: [name] }] }]);
  expect(byId.filters.attributes).toEqual([{ values: [{ value: name }] }]);
});

test('a product stops being new at midnight UTC, though the answer was cached', async () => {
  const shop = await shopOf(
    [{ id: 1, name: 'New', productSets: [{ isNew: true }] }],
    [{ id: 1, name: 'Tee', firstLiveAt: '2030-03-01' }],
  );
  const askAt = (time) => {
    jest.spyOn(Date, 'now').mockReturnValue(Date.parse(time));
    return shop.data('{ roots(hideEmpty: true) { productCount } product(id: 1) { isNew } }');
  };
  const whileNew = { roots: [{ productCount: 1 }], product: { isNew: true } };
  expect(await askAt('2030-03-28T00:00:00Z')).toEqual(whileNew);
  expect(await askAt('2030-03-28T23:59:59Z')).toEqual(whileNew);
  expect(await askAt('2030-03-29T00:00:00Z')).toEqual({ roots: [], product: { isNew: false } });
});

test.each([
  ['mixed kinds', { includeProductIds: [1], isNew: true }, /mixes included ids and criteria/],
  ['a cycle', { productSetId: 1, referencedProductSetId: 1 }, /cycle/],
  ['an unknown target', { referencedProductSetId: 9 }, /does not exist/],
  ['too many ids', holding(...Array.from({ length: 10_001 }, (_, at) => at + 1))[0], /10001 ids/],
])('a set with %s is refused with its place', async (_, set, message) => {
  const loading = loadCatalog(catalogOf([{ id: 1, name: 'Tees', productSets: [set] }]));
  await expect(loading).rejects.toThrow(message);
  await expect(loading).rejects.toThrow('categories[0].productSets[0]');
});
