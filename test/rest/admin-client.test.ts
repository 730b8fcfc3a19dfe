import { serveStore, storeFile } from '../support/admin.js';
import { catalogOf, DE, GB } from '../support/gateway.js';
import { fileWith } from '../support/small-shop.js';
import { read, swaggerClient } from './clients.js';
import { operationsOf, validatorOf } from './openapi.js';

// swagger-client as it is published, on our OpenAPI document. The tests build on each other.

const SHOP = catalogOf(
  [
    { id: 1, name: 'Shoes', productSets: [{ productSetId: 1, includeProductIds: [7] }] },
    {
      id: 2,
      parentId: 1,
      name: 'Boots',
      productSets: [{ productSetId: 10, referencedProductSetId: 1 }],
    },
    {
      id: 3,
      parentId: 1,
      name: 'Clogs',
      productSets: [{ productSetId: 22, referencedProductSetId: 1 }],
    },
    { id: 100, name: 'Coats' },
    { id: 101, name: 'Hats' },
  ],
  { countries: [GB, DE] },
);

let server, client, operations, validate;
const called = new Set();

beforeAll(async () => {
  server = await serveStore(storeFile(), [fileWith(SHOP)]);
  client = await swaggerClient(server);
  const { body: document } = await read(await fetch(`${server.url}/api/admin/v1/openapi.json`));
  operations = operationsOf(document);
  validate = validatorOf(document);
});

/** Calls `apis.<tag>.<name>`, holds both bodies against the document, and gives the answer's. */
async function call(name, parameters, requestBody) {
  const { tags, responses, ...operation } = operations.get(name);
  const args = requestBody === undefined ? [parameters] : [parameters, { requestBody }];
  const { status, body, headers } = await client.apis[tags[0]][name](...args.filter(Boolean));
  if (requestBody !== undefined) expect(validate(operation.requestBody, requestBody)).toEqual([]);
  expect(Object.keys(responses)).toContain(String(status));
  if (status !== 204) expect(validate(responses[status], body)).toEqual([]);
  expect('x-revision' in headers).toBe(operation.method !== 'get');
  called.add(name);
  return body;
}

const ms = { shopKey: 'ms' };
const shoes = { ...ms, shopCategoryId: 1 };
const shoesInDE = { ...shoes, countryCode: 'DE' };
const sale = { shopCategoryPropertyKey: 'sale' };
const NO_SALE = { key: 'sale', value: 'NoSale' };
const LIVE = { isActive: true, isVisible: true };
const create = (category) => call('createShopCategory', ms, category);
const shown = async (path) => (await read(await fetch(`${server.url}/v1/categories${path}`))).body;

describe('the examples of the guide', () => {
  test('property keys', async () => {
    const key = { key: 'sale', isInheritable: true };
    // As printed, the example puts the body among the parameters, and the client sends none.
    await expect(call('createShopCategoryPropertyKey', { requestBody: key })).rejects.toMatchObject(
      {
        status: 400,
        body: { errors: [{ message: expect.stringContaining('second argument') }] },
      },
    );
    expect(await call('createShopCategoryPropertyKey', {}, key)).toEqual({ id: 1, ...key });
    const renamed = { key: 'new', isInheritable: true };
    expect(await call('updateShopCategoryPropertyKey', sale, renamed)).toEqual({
      id: 1,
      ...renamed,
    });
    expect(await call('getShopCategoryPropertyKey', sale)).toEqual({ id: 0, ...key });
    const { entities } = await call('getShopCategoryPropertyKeys');
    expect(entities.map((each) => each.key)).toEqual(['sale', 'new']);
  });

  test('properties', async () => {
    expect(await call('updateOrCreateShopCategoryProperty', shoesInDE, NO_SALE)).toEqual(NO_SALE);
    expect(await call('getShopCategoryProperty', { ...shoesInDE, ...sale })).toEqual(NO_SALE);
    expect((await call('getShopCategoryProperties', shoesInDE)).entities).toEqual([NO_SALE]);
    expect((await shown('/2?shopId=2')).properties).toEqual([{ name: 'sale', value: 'NoSale' }]);
    await call('deleteShopCategoryProperty', { ...shoesInDE, ...sale });
    expect((await call('getShopCategoryProperties', shoesInDE)).entities).toEqual([]);
  });

  test('the most minimal category', async () => {
    const flags = { ...LIVE, isExcludedFromSearch: false };
    const inCountry = { path: '/new-shop-category', ...flags, properties: [], customData: {} };
    expect(await create({ name: { en_EN: 'New shop category' }, ...flags })).toEqual({
      ...{ id: 102, parentId: 0, name: { en_GB: 'New shop category' } },
      ...{ productSets: [], supportedFilterGroups: [], customData: {} },
      countries: [
        { countryCode: 'GB', shopCountryId: 1, ...inCountry },
        { countryCode: 'DE', shopCountryId: 2, ...inCountry },
      ],
    });
  });

  test('a category with a property', async () => {
    const { countries } = await create({
      name: { de_DE: 'New Shop Category' },
      ...LIVE,
      properties: [NO_SALE],
    });
    expect(countries.map(({ properties }) => properties)).toEqual([[NO_SALE], [NO_SALE]]);
  });

  test('a nested category', async () => {
    const apparel = await create({ name: { en_EN: 'Apparel' }, ...LIVE });
    const { id } = await create({
      name: { de_DE: 'New Shop Category' },
      ...LIVE,
      parentId: apparel.id,
    });
    expect((await shown('/apparel/new-shop-category')).id).toBe(id);
  });

  test('a category after its left sibling', async () => {
    const { id } = await create({ name: { en_EN: 'Dresses' }, ...LIVE, leftSiblingId: 100 });
    expect((await shown('')).map((root) => root.id).slice(0, 4)).toEqual([1, 100, id, 101]);
  });

  test('a category with product sets', async () => {
    const productSets = [
      { isNew: true, attributes: [{ name: 'color', include: ['red'] }] },
      { referencedProductSetId: 1, includeProductIds: [1, 2] },
      { excludeProductIds: [4] },
    ];
    const created = await create({
      ...{ parentId: 1, leftSiblingId: 2, name: { en_EN: 'Red Products Category' } },
      ...{ productSets, ...LIVE, properties: [NO_SALE] },
    });
    expect(created.productSets).toEqual(
      productSets.map((set, index) => ({ ...set, productSetId: 23 + index })),
    );
    expect((await shown('/1')).childrenIds).toEqual([2, created.id, 3]);
  });

  test('an update', async () => {
    const { name, countries } = await call('updateShopCategory', shoes, {
      name: { en_EN: 'Sneaker' },
    });
    expect([name, countries[0].path]).toEqual([{ en_GB: 'Sneaker' }, '/sneaker']);
  });

  test('one category, and several', async () => {
    const { countries } = await call('getShopCategory', { ...shoes, with: 'countries' });
    expect(countries.map(({ countryCode }) => countryCode)).toEqual(['GB', 'DE']);
    expect((await call('getShopCategories', ms)).entities).toHaveLength(11);
    const filters = { 'filters[id]': [1, 2, 3, 100], 'filters[parentId]': 0, limit: 1 };
    const { cursor } = await call('getShopCategories', { ...ms, ...filters });
    expect(
      await call('getShopCategories', { ...ms, ...filters, cursor: cursor.next }),
    ).toMatchObject({
      entities: [{ id: 100 }],
      cursor: { next: null },
    });
  });

  test('unlinking', async () => {
    const instruction = { productSetIds: [10, 22], copyConditions: true };
    expect(
      await call('unlinkReferencingProductSets', { ...ms, productSetId: 1 }, instruction),
    ).toEqual({
      productSets: [10, 22].map((productSetId) => ({ productSetId, includeProductIds: [7] })),
    });
  });

  test('a delete', async () => {
    await call('deleteShopCategory', shoes);
    await expect(call('getShopCategory', { ...ms, shopCategoryId: 2 })).rejects.toMatchObject({
      status: 404,
      body: { errors: [{ errorKey: 'NOT_FOUND', context: {} }] },
    });
  });
});

describe('the other operations', () => {
  const coats = { ...ms, shopCategoryId: 100 };

  test('a category in a country', async () => {
    const inDE = { ...coats, countryCode: 'DE' };
    const kept = { seo: { metaTitle: 'Mäntel' }, smartSortingKey: 'a', customSortingKey: 'b' };
    await call('updateOrCreateShopCategoryCountry', inDE, { name: 'Mäntel', ...kept });
    await call('updateOrCreateShopCategoryCountry', inDE, { isVisible: false });
    expect(await call('getShopCategoryCountry', inDE)).toMatchObject({
      ...{ name: 'Mäntel', path: '/maentel', isActive: true, isVisible: false, ...kept },
    });
  });

  test.each([
    ['', 'ForKey', coats],
    ['ForCountry', 'KeyForCountry', { ...coats, countryCode: 'DE' }],
  ])('custom data %s', async (whole, one, at) => {
    const key = { ...at, key: 'a/b c' };
    await call(`createOrUpdateShopCategoryCustomData${whole}`, at, { rank: 1 });
    await call(`createOrUpdateShopCategoryCustomData${one}`, key, { tags: [whole] });
    expect(await call(`getShopCategoryCustomData${one}`, key)).toEqual({ tags: [whole] });
    expect(await call(`getShopCategoryCustomData${whole}`, at)).toEqual({
      rank: 1,
      'a/b c': { tags: [whole] },
    });
    await call(`deleteShopCategoryCustomData${one}`, key);
    expect(await call(`getShopCategoryCustomData${whole}`, at)).toEqual({ rank: 1 });
    await call(`deleteShopCategoryCustomData${whole}`, at);
    expect(await call(`getShopCategoryCustomData${whole}`, at)).toEqual({});
  });

  test('a custom data config', async () => {
    const entity = { entity: 'shopCategory' };
    const config = (defaultValue) => ({
      properties: [{ name: 'rank', type: 'integer', defaultValue }],
    });
    await call('createCustomDataConfig', entity, config(1));
    await call('updateCustomDataConfig', entity, config(2));
    expect(await call('getCustomDataConfig', entity)).toEqual(config(2));
    expect((await create({ name: 'Ranked' })).customData).toEqual({ rank: 2 });
    await call('deleteCustomDataConfig', entity);
    await expect(call('getCustomDataConfig', entity)).rejects.toMatchObject({ status: 404 });
  });

  test('deleting a property key', async () => {
    await call('deleteShopCategoryPropertyKey', { shopCategoryPropertyKey: 'new' });
    expect((await call('getShopCategoryPropertyKeys')).entities).toHaveLength(1);
  });

  test('shops and their countries', async () => {
    const outlet = { shopKey: 'outlet' };
    const inFR = { ...outlet, countryCode: 'FR' };
    await call('createShop', {}, { key: 'outlet', newProductDays: 7 });
    await call('updateShop', outlet, { name: 'Outlet' });
    const shop = { id: 2, key: 'outlet', name: 'Outlet', newProductDays: 7 };
    expect(await call('getShop', outlet)).toEqual(shop);
    expect((await call('getShops')).entities[1]).toEqual(shop);

    const sent = { countryCode: 'FR', defaultLanguageCode: 'fr_FR', categoryTreeId: 2 };
    await call('createShopCountry', outlet, sent);
    await call('updateShopCountry', inFR, { currencyCode: 'EUR' });
    const country = { id: 3, ...sent, supportedLanguageCodes: ['fr_FR'], currencyCode: 'EUR' };
    expect(await call('getShopCountry', inFR)).toEqual(country);
    expect((await call('getShopCountries', outlet)).entities).toEqual([country]);
  });
});

test('every operation of the document has been called', () => {
  expect([...operations.keys()].filter((name) => !called.has(name))).toEqual([]);
});
