import { serveStore, storeFile } from '../support/admin.js';
import { gatewayOn } from '../support/gateway.js';
import { fileWith } from '../support/small-shop.js';
import { adminRest, read } from './clients.js';
import { STOCKED_SHOP } from './shop.js';

let server;
beforeAll(async () => (server = await serveStore(storeFile(), [fileWith(STOCKED_SHOP)])));

const get = async (path, init) => read(await fetch(`${server.url}/v1/${path}`, init));
/** Ids, with a node's children in brackets where it has that key. */
const outline = (nodes) =>
  [nodes]
    .flat()
    .map(({ id, children }) => (children ? `${id}[${outline(children)}]` : id))
    .join(' ');

test.each([
  ['categories', '1[2[3[]] 4[] 5[]] 6[7[8[]] 9[] 10[]]'],
  ['categories/?shopId=2', '1[2[3[]] 4[]] 6[7[8[]] 9[] 10[]]'],
  ['categories?depth=1&showHidden=true', '1[] 6[] 11[] 40[] 41[]'],
  ['categories?with=properties', '1 6'],
  ['categories?format=list', '1 2 3 4 5 6 7 8 9 10'],
  ['categories?format=list&depth=2&with=children&ids=7,6', '7 8 6 9 10'],
  ['categories?ids=9,999,3,9&with=', '9 3 9'],
  ['categories?ids=11,12&showHidden=true', '12[]'],
  ['categories?ids=', ''],
  ['categories/1', '1'],
  ['categories/1?with=children', '1[2[3[]] 4[] 5[]]'],
  ['categories/1?with=descendants&depth=2', '1[2[] 4[] 5[]]'],
  ['categories/1?with=descendants&absoluteDepth=2', '1[2[] 4[] 5[]]'],
  ['categories?depth=3&absoluteDepth=1', '1[] 6[]'],
  ['categories/6?showHidden=true', '6'],
  ['categories/2030?showHidden=1', '40'],
  ['categories/WOMEN//Clothing/', '7'],
  ['categories/damen/huete-und-m%75etzen?shopKey=ms&countryCode=DE', '9'],
  ['categories/lookbooks/autumn', '12'],
])('%s gives %s', async (path, expected) => {
  const { status, body } = await get(path);
  expect([status, outline(body)]).toEqual([200, expected]);
});

test('parents lead only up and children only down; properties show unless narrowed', async () => {
  const { body } = await get('categories/7?with=parents,children');
  expect(body.parent).not.toHaveProperty('children');
  expect(body.children[0]).not.toHaveProperty('parent');
  expect((await get('categories/9?with=parents')).body.properties).toHaveLength(2);
  expect((await get('categories/12?with=parents')).body.parent.isHidden).toBe(true);
});

test.each([
  ['categories/999', 404, 'There is no category "999".'],
  ['categories/5?shopId=2', 404, 'no category'],
  ['categories/30', 404, 'no category'],
  ['categories/%E0%A4%A', 404, 'no category'],
  ['products', 404, 'There is no route "/v1/products".'],
  ['filters/color', 404, 'no route'],
  ['filters/__proto__/values', 404, 'There is no filter "__proto__".'],
  [
    'categories?depth=0',
    400,
    'Parameter "depth": Expected a whole number of at least 1, but found the text "0".',
  ],
  ['categories?depth=1.5', 400, '"depth"'],
  ['categories?ids=1,x', 400, 'Parameter "ids": Expected an id, but found the text "x".'],
  ['categories?ids=1&ids=2', 400, 'given twice'],
  ['categories?with=parent', 400, 'Did you mean "parents"?'],
  ['categories?with=properties:name(a', 400, '"with"'],
  ['categories?format=flat', 400, '"tree" or "list"'],
  ['categories?showHidden=yes', 400, 'true or false'],
  ['categories?shopId=9', 400, 'Known: 1 (ms, GB)'],
  ['filters?filters[term]=coat', 400, '"filters[term]"'],
  ['filters?filters:not[sale]=true', 400, '"filters:not[sale]"'],
  ['filters?filters[color][]=1', 400, '"filters[color][]"'],
  ['filters?filters[color]=red', 400, 'Expected an id'],
  ['filters?filters[maxPrice]=9.99', 400, 'a whole number'],
  ['filters?filters[sale]=true&filters[SALE]=false', 400, 'given twice'],
  ['filters?including=colour', 400, 'There is no filter "colour".'],
  [
    'filters/sale/values?includeSoldOut=true',
    400,
    '"includeSoldOut": Rootline does not support it.',
  ],
  ['filters?orFiltersOperator=a,b', 400, '"orFiltersOperator": Rootline does not support it.'],
])('%s is a %d', async (path, code, message) => {
  const { status, body } = await get(path);
  expect([status, body]).toEqual([code, { code, message: expect.stringContaining(message) }]);
});

test.each(['/v1', '/v1/', '/v1?shopId=1'])('%s is a 404 that names the routes', async (path) => {
  const { body } = await read(await fetch(server.url + path));
  expect(body).toEqual({ code: 404, message: expect.stringContaining('/v1/categories') });
});

test('only reading is allowed', async () => {
  const { status, headers } = await get('categories/1', { method: 'DELETE' });
  expect([status, headers.get('allow')]).toEqual([405, 'GET, HEAD']);
  expect(await get('categories/1', { method: 'HEAD' })).toMatchObject({
    status: 200,
    body: undefined,
  });
});

test.each([
  ['filters/CATEGORYIDS/values?FILTERS[ISNEW]=true', [{ id: 4, productCount: 1 }]],
  ['filters/prices/values?filters[category]=4,9,999', [{ min: 500, max: 3000, productCount: 4 }]],
  ['filters/prices/values?filters[category]=999', []],
  ['filters/categoryIds/values?filters[color]=1', []],
  ['filters/categoryIds/values?filters[brim]=1', []],
  [
    'filters/categoryIds/values?filters:not[color]=1&filters[size]=&filters[minPrice]=3000',
    [{ id: 9, productCount: 1 }],
  ],
])('%s gives %j', async (path, values) => {
  expect((await get(path)).body).toEqual(values);
});

test('the ids of attributes and values never change', async () => {
  const [, color] = (await get('filters?filters[category]=9')).body;
  expect([color.id, color.values[0]]).toEqual([
    68308778155148,
    { id: 119147138551520, name: 'blue', value: 'blue', productCount: 1 },
  ]);
});

test.each([
  ['categories?ids=1,2,3,4', 'ids'],
  ['filters?filters[category]=1,2,3,4', 'ids'],
  ['categories?ids=1,1,1', 'objects'],
  ['categories?ids=1,1,1&format=list', 'objects'],
  ['categories?format=list&with=parents', 'objects'],
  ['filters/categoryIds/values', 'scans'],
])('%s is refused whole by the limit %s', async (path, limit) => {
  const limits = { ids: 3, objects: 8, objectsPerCategory: 1, scans: limit === 'scans' ? 1 : 50 };
  const gateway = await gatewayOn(STOCKED_SHOP, { limits });
  const { status, body } = await read(await gateway.fetch(`/v1/${path}`));
  await gateway.close();
  expect([status, body.message]).toEqual([400, expect.stringContaining(`the limit "${limit}"`)]);
});

test('answers have ETags and CORS, and differ by country', async () => {
  const { headers, body } = await get('categories/6', {
    headers: { origin: 'https://shop.example' },
  });
  expect(headers.get('access-control-allow-origin')).toBe('*');
  expect(headers.get('vary')).toContain('X-Shop-Id');
  const again = { 'if-none-match': headers.get('etag') };
  expect((await get('categories/6', { headers: again })).status).toBe(304);
  const german = await get('categories/6', { headers: { ...again, 'x-country-id': '2' } });
  expect([body.name, german.body.name]).toEqual(['Women', 'Damen']);
  expect((await get('categories/6', { method: 'OPTIONS' })).status).toBe(204);
});

test('a write shows at once, though the answer was cached', async () => {
  const rest = adminRest(server);
  expect((await get('categories/women/jewellery')).status).toBe(200);
  await rest('PATCH /shops/ms/categories/10', { name: { en_GB: 'Rings' } });
  expect((await get('categories/women/jewellery')).body.path).toBe('/women/rings');
  await rest('POST /shops/ms/countries/GB/categories/10', { isActive: false });
  expect((await get('categories/women/jewellery')).status).toBe(404);
});

test('the filters of the whole shop name no attribute that only unavailable products have', async () => {
  const gone = { id: 7, name: 'Gone', attributes: { fabric: ['silk'] }, isAvailable: false };
  const gateway = await gatewayOn({ ...STOCKED_SHOP, products: [...STOCKED_SHOP.products, gone] });
  const filters = await (await gateway.fetch('/v1/filters')).json();
  expect(filters.map(({ slug }) => slug)).toEqual(['color', 'size', 'prices', 'sale', 'isNew']);
});
