import { catalogOf, gatewayOn } from './support/gateway.js';

const PAGE = `query ($id: Int = 1, $sort: ProductSort = PRICE_ASC, $where: ProductFilter, $deep: Boolean, $first: Int = 1, $after: String) {
  byId(id: $id) { products(sort: $sort, where: $where, includeDescendants: $deep, first: $first, after: $after) {
    nodes { id } pageInfo { hasNextPage endCursor }
  } }
}`;

function shopWith(ids) {
  const productSets = [{ includeProductIds: ids }];
  const categories = [1, 2].map((id) => ({ id, name: `Category ${id}`, productSets }));
  const products = ids.map((id) => ({ id, name: 'Tee', prices: [{ price: 2 ** 40 }] }));
  return gatewayOn(catalogOf(categories, { products }));
}
const page = async (gateway, variables) => (await gateway.data(PAGE, { variables })).byId.products;

let shop;
let cursor;
beforeAll(async () => {
  shop = await shopWith([30, 10, 20]);
  cursor = (await page(shop, {})).pageInfo.endCursor;
});

test('products at one price, paged one at a time, each come once', async () => {
  const second = await page(shop, { after: cursor });
  const third = await page(shop, { after: second.pageInfo.endCursor });
  expect(second).toMatchObject({ nodes: [{ id: 20 }], pageInfo: { hasNextPage: true } });
  expect(third).toMatchObject({ nodes: [{ id: 30 }], pageInfo: { hasNextPage: false } });
});

test('a cursor works on another replica and version, where its product is gone', async () => {
  const later = await shopWith([5, 6, 15, 30]);
  expect((await page(later, { after: cursor, first: 5 })).nodes).toEqual([{ id: 15 }, { id: 30 }]);
});

test('a released cursor keeps its meaning', async () => {
  expect((await page(shop, { after: 'QnAAAAAAAAAAAAAKRs4hGEM2gEbM' })).nodes).toEqual([{ id: 20 }]);
});

test('a cursor works with the same filter written another way', async () => {
  const where = { maxPrice: null, attributes: [{ name: 'color', include: [] }] };
  expect((await page(shop, { after: cursor, where })).nodes).toEqual([{ id: 20 }]);
});

test.each([
  ['another sort', () => ({ sort: 'PRICE_DESC' })],
  ['another category', () => ({ id: 2 })],
  ['another filter', () => ({ where: { minPrice: 1 } })],
  ['another scope', () => ({ deep: true })],
  ['another country', () => ({ shopId: 2 })],
  ['a changed character', () => ({ after: `${cursor.slice(0, 14)}_${cursor.slice(15)}` })],
  ['a lost end', () => ({ after: cursor.slice(0, -1) })],
  ['something added', () => ({ after: `${cursor}!` })],
  ['no text', () => ({ after: '' })],
])('a cursor with %s is bad input', async (_, change) => {
  const { shopId, ...changed } = change();
  const { errors } = await shop.query(PAGE, { variables: { after: cursor, ...changed }, shopId });
  expect(errors).toMatchObject([
    { message: expect.stringContaining('"after"'), extensions: { code: 'BAD_USER_INPUT' } },
  ]);
});

test('a page size out of range is refused', async () => {
  const errorOf = async (first) => (await shop.query(PAGE, { variables: { first } })).errors[0];
  expect((await errorOf(-1)).extensions.code).toBe('BAD_USER_INPUT');
  expect((await errorOf(1001)).message).toContain('"pageSize" is 1000');
});
