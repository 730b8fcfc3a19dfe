import { jest } from '@jest/globals';
import {
  catalogOf,
  generateCategories,
  generateProducts,
  withProductSets,
} from '../bench/generate.js';
import { Offers } from '../src/products/offers.js';
import { Rows } from '../src/products/rows.js';
import { Selection } from '../src/products/selection.js';
import { gatewayOn } from './support/gateway.js';

const CATEGORIES = 2000;
const aliases = (count, field) =>
  Array.from({ length: count }, (_, index) => `a${index}: ${field(index)}`).join(' ');

let shop;
beforeAll(async () => {
  const products = [...generateProducts(8000, CATEGORIES)];
  shop = await gatewayOn(catalogOf(withProductSets(generateCategories(CATEGORIES)), { products }));
});
afterEach(() => jest.restoreAllMocks());

async function expectRefusal(query, limit, variables) {
  const { data, errors } = await shop.query(query, { variables });
  expect(data).toBeUndefined();
  expect(errors).toMatchObject([{ message: expect.stringContaining(`the limit "${limit}"`) }]);
}

test('the index is built by the first request that needs it, once', async () => {
  const built = jest.spyOn(Rows, 'of');
  await shop.data('{ roots { name children { name } } }');
  expect(built).not.toHaveBeenCalled();
  await shop.data('{ roots { productCount } }');
  await shop.data('{ byId(id: 2) { productCount } }');
  expect(built).toHaveBeenCalledTimes(1);
});

test('a menu of 2,000 with counts evaluates its filter once, however often it is written', async () => {
  const scanned = jest.spyOn(Offers.prototype, 'pricedFrom');
  const counts = `own: productCount(where: { maxPrice: 5000 })
    all: productCount(where: { maxPrice: 5000, attributes: [] }, includeDescendants: true)`;
  const { roots } = await shop.data(
    `{ roots(hideEmpty: true) { ${counts} descendants { ${counts} } } }`,
  );
  expect(roots[0].descendants.length).toBeGreaterThan(CATEGORIES - 10);
  expect(roots[0].all).toBeGreaterThan(1500);
  expect(scanned).toHaveBeenCalledTimes(1);
});

test('a page of the largest category, with every facet chosen, is answered', async () => {
  const attributes = [
    { name: 'color', include: ['red', 'blue'] },
    { name: 'size', include: ['M'] },
    { name: 'brand', exclude: ['brand-1'] },
  ];
  const { byId } = await shop.data(
    `query ($where: ProductFilter) { byId(id: 1) {
      children { productCount(where: $where, includeDescendants: true) }
      products(where: $where, includeDescendants: true, sort: NEWEST, first: 100) { nodes { categories { id } } }
      filters(where: $where, includeDescendants: true) {
        attributes { values { value } } price { min } saleCount newCount
      }
    } }`,
    { variables: { where: { attributes, minPrice: 1000, isSale: true } } },
  );
  expect(byId.products.nodes).toHaveLength(100);
  expect(byId.filters.attributes[0].values).toHaveLength(12);
});

test.each([
  ['counts', (where) => `byId(id: 1) { productCount(${where}) }`],
  ['all counts', (where) => `productCounts(${where}) { id }`],
  ['listings', (where) => `byId(id: 1) { products(${where}) { totalCount } }`],
  ['facets', (where) => `byId(id: 1) { filters(${where}) { saleCount } }`],
])('200 %s with 200 filters are refused before most are evaluated', async (_, field) => {
  const scanned = jest.spyOn(Offers.prototype, 'pricedFrom');
  await expectRefusal(`{ ${aliases(200, (at) => field(`where: { maxPrice: ${at} }`))} }`, 'scans');
  expect(scanned.mock.calls.length).toBeLessThanOrEqual(50);
});

test('200 aliases of one count are counted once', async () => {
  const counted = jest.spyOn(Selection.prototype, 'count');
  const { byId } = await shop.data(`{ byId(id: 1) { ${aliases(200, () => 'productCount')} } }`);
  expect(byId.a199).toBe(byId.a0);
  expect(counted).toHaveBeenCalledTimes(1);
});

test.each([
  'products(includeDescendants: true, sort: PRICE_ASC, first: 1) { totalCount }',
  'filters(includeDescendants: true) { price { min } }',
  'filters(includeDescendants: true) { attributes { name } }',
])('one large category asked for 1,000 times is refused: %s', async (field) => {
  const ids = Array(1000).fill(1);
  await expectRefusal(`query ($ids: [Int!]!) { byIds(ids: $ids) { ${field} } }`, 'scans', { ids });
});

test('a filter of thousands of conditions is refused', async () => {
  const attributes = Array(4000).fill({ name: 'color', exclude: ['red'] });
  const query = 'query ($where: ProductFilter) { productCounts(where: $where) { id } }';
  await expectRefusal(query, 'scans', { where: { attributes } });
});

test('going round from products to categories and back is refused', async () => {
  const round = (inner) => `products(first: 50) { nodes { categories { ${inner} } } }`;
  await expectRefusal(`{ byId(id: 2) { ${round(round(round(round('id'))))} } }`, 'scans');
});
