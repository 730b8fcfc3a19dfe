import {
  catalogOf,
  generateCategories,
  generateProducts,
  withProductSets,
} from '../bench/generate.js';
import { gatewayOn } from './support/gateway.js';

const CATEGORIES = 2000;
const aliases = (count, field) =>
  Array.from({ length: count }, (_, index) => `a${index}: ${field(index)}`).join(' ');

let shop;
let frugalShop;
beforeAll(async () => {
  const products = [...generateProducts(8000, CATEGORIES)];
  const catalog = catalogOf(withProductSets(generateCategories(CATEGORIES)), { products });
  shop = await gatewayOn(catalog);
  // Each evaluation of a filter costs a scan, so this limit shows how many there were.
  frugalShop = await gatewayOn(catalog, { limits: { scans: 2 } });
});

async function expectRefusal(query, limit, variables) {
  const { data, errors } = await shop.query(query, { variables });
  expect(data).toBeUndefined();
  expect(errors).toMatchObject([{ message: expect.stringContaining(`the limit "${limit}"`) }]);
}

test('two filters do not fit where one does', async () => {
  const count = (maxPrice) => `productCount(where: { maxPrice: ${maxPrice} })`;
  const { errors } = await frugalShop.query(`{ byId(id: 2) { ${aliases(2, count)} } }`);
  expect(errors).toMatchObject([{ message: expect.stringContaining('the limit "scans"') }]);
});

test('a menu of 2,000 with counts evaluates its filter once, however often it is written', async () => {
  const counts = `own: productCount(where: { maxPrice: 5000 })
    all: productCount(where: { maxPrice: 5000, attributes: [] }, includeDescendants: true)`;
  const { roots } = await frugalShop.data(
    `{ roots(hideEmpty: true) { ${counts} descendants { ${counts} } } }`,
  );
  expect(roots[0].descendants.length).toBeGreaterThan(CATEGORIES - 10);
  expect(roots[0].all).toBeGreaterThan(1500);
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
])('200 %s with 200 filters are refused', async (_, field) => {
  await expectRefusal(`{ ${aliases(200, (at) => field(`where: { maxPrice: ${at} }`))} }`, 'scans');
});

test('200 aliases of one count are paid for once', async () => {
  const counts = aliases(200, () => 'productCount(includeDescendants: true)');
  const { byIds } = await frugalShop.data(`{ byIds(ids: [${Array(25).fill(1)}]) { ${counts} } }`);
  expect(byIds[24].a199).toBe(byIds[0].a0);
});

test.each([
  'products(includeDescendants: true, sort: PRICE_ASC, first: 1) { totalCount }',
  'filters(includeDescendants: true) { price { min } }',
  'filters(includeDescendants: true) { attributes { name } }',
])('one large category asked for 1,000 times is refused: %s', async (field) => {
  const ids = Array(1000).fill(1);
  await expectRefusal(`query ($ids: [Int!]!) { byIds(ids: $ids) { ${field} } }`, 'scans', { ids });
});

test('the values of facets are paid for even where they are not selected', async () => {
  const facets = aliases(30, () => 'attributes { name }');
  const query = `query ($ids: [Int!]!) { byIds(ids: $ids) { filters(includeDescendants: true) { ${facets} } } }`;
  await expectRefusal(query, 'steps', { ids: Array(100).fill(80) });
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

test('counting all categories agrees with counting each, large or small', async () => {
  const count = 'productCount(includeDescendants: true)';
  const { productCounts, byIds } = await shop.data(`{
    productCounts(includeDescendants: true) { id productCount }
    byIds(ids: [1, 2, 1999]) { id ${count} }
  }`);
  expect(byIds[0].productCount).toBe(8000);
  expect(productCounts).toEqual(expect.arrayContaining(byIds));
});
