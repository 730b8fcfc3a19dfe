// The management examples of SCAYLE's guide to shop categories, in its order, as admin GraphQL.
import { changesPlan } from '../../src/store/plans.js';
import { catalogOf } from '../support/gateway.js';
import { IN_GERMANY, openShop, outline, PRODUCTS, withSets } from './shop.js';

const SHOWN = { isActive: true, isVisible: true };
const NO_SALE = { key: 'sale', value: 'NoSale' };
const keysOf = async (shop) =>
  (await shop.data('{ propertyKeys { key isInheritable } }')).propertyKeys;

describe('status and visibility', () => {
  const set = (shop, id, fields) =>
    shop.write('categoryCountryUpdate', { id, countryCode: 'GB', ...fields });
  async function idsWith(shop, flag, countryCode = 'GB') {
    const { tree } = await shop.data(
      `{ tree(shopKey: "ms", countryCode: "${countryCode}") { id ${flag} } }`,
    );
    return tree.filter((each) => each[flag]).map(({ id }) => id);
  }

  test('deactivating reaches the children, and activating the parents, in one country', async () => {
    const shop = await openShop(outline('A > B > C', 'A > D', 'E'));
    await set(shop, 1, { isActive: false });
    expect(await idsWith(shop, 'isActive')).toEqual([5]);
    expect(await idsWith(shop, 'isActive', 'DE')).toEqual([1, 2, 3, 4, 5]);
    await set(shop, 2, { isActive: true });
    expect(await idsWith(shop, 'isActive')).toEqual([1, 2, 5]);
    await set(shop, 1, { isActive: true, withDescendants: true });
    expect(await idsWith(shop, 'isActive')).toEqual([1, 2, 3, 4, 5]);
  });

  test('hiding and excluding from search are not inherited', async () => {
    const shop = await openShop(outline('Tea > Tea pots'));
    await set(shop, 1, { isExcludedFromSearch: true });
    expect((await shop.read('{ search(term: "tea") { id } }')).search).toEqual([{ id: 2 }]);
    await set(shop, 1, { isVisible: false });
    expect(await idsWith(shop, 'isVisible')).toEqual([2]);
  });
});

describe('property keys', () => {
  test('add one, and retrieve all', async () => {
    const shop = await openShop();
    await shop.write('propertyKeyCreate', { key: 'sale', isInheritable: true });
    await shop.write('propertyKeyCreate', { key: 'banner' });
    expect(await keysOf(shop)).toEqual([
      { key: 'sale', isInheritable: true },
      { key: 'banner', isInheritable: false },
    ]);
    expect(await shop.refusal('propertyKeyCreate', { key: 'sale' })).toBe(
      'ALREADY_EXISTS at input.key',
    );
  });

  test('update or delete one, but only while it is unused', async () => {
    const shop = await openShop();
    await shop.write('propertyKeyCreate', { key: 'sale', isInheritable: true });
    await shop.write('propertyKeyUpdate', { key: 'sale', newKey: 'new', isInheritable: true });
    expect((await keysOf(shop)).map(({ key }) => key)).toEqual(['sale', 'new']);

    const use = { id: 1, countryCode: 'DE', key: 'new' };
    await shop.write('categoryPropertySet', { ...use, value: '' });
    expect(await shop.refusal('propertyKeyUpdate', { key: 'new', isInheritable: false })).toBe(
      'IN_USE at input.key',
    );
    expect(await shop.refusal('propertyKeyDelete', { key: 'new' })).toBe('IN_USE at input.key');
    await shop.write('categoryPropertyDelete', use);
    await shop.write('propertyKeyDelete', { key: 'new' });
    await shop.write('propertyKeyDelete', { key: 'sale' });
    expect(await keysOf(shop)).toEqual([{ key: 'sale', isInheritable: true }]);
  });
});

test('add, update, retrieve and delete a property in one country', async () => {
  const shop = await openShop();
  const address = { id: 1, countryCode: 'DE', key: 'sale' };
  const propertiesOf = async (id, country = 'DE') =>
    (
      await shop.stored(
        id,
        `country(countryCode: "${country}") { properties { key value inheritedFrom { id } } }`,
      )
    ).country.properties;

  await shop.write('categoryPropertySet', { ...address, value: 'Sale' });
  await shop.write('categoryPropertySet', { ...address, value: 'NoSale' });
  expect(await propertiesOf(1)).toEqual([{ ...NO_SALE, inheritedFrom: null }]);
  expect(await propertiesOf(3)).toEqual([{ ...NO_SALE, inheritedFrom: { id: 1 } }]);
  expect(await propertiesOf(1, 'GB')).toEqual([]);
  await shop.write('categoryPropertyDelete', address);
  expect(await propertiesOf(1)).toEqual([]);
});

describe('the shared tree', () => {
  test('a country has its own name, and so its own path', async () => {
    const shop = await openShop();
    await shop.write('categoryCountryUpdate', { id: 1, countryCode: 'DE', name: 'Männer' });
    expect(await shop.shown(4, 'path', IN_GERMANY)).toEqual({ path: '/maenner/maentel' });
    expect(await shop.shown(4, 'path', `${IN_GERMANY}&locale=en_GB`)).toEqual({
      path: '/men/coats',
    });
  });

  test('a new country shows nothing until it is configured', async () => {
    const shop = await openShop();
    const austria = { shopKey: 'ms', countryCode: 'AT' };
    const roots = async () => (await shop.read('{ roots { path } }', '?countryCode=AT')).roots;
    await shop.write('shopCountryCreate', { ...austria, defaultLanguageCode: 'de_AT' });
    expect(await roots()).toEqual([]);
    await shop.write('shopCountryCopyConfig', { ...austria, fromCountryCode: 'DE' });
    expect(await roots()).toEqual([{ path: '/herren' }, { path: '/damen' }]);
    expect(await shop.shown(1, 'childrenIds', '?countryCode=AT')).toEqual({ childrenIds: [2, 4] });
  });

  test("a country's own name is copied within its language only", async () => {
    const shop = await openShop();
    const copyTo = (countryCode) =>
      shop.write('shopCountryCopyConfig', { shopKey: 'ms', countryCode, fromCountryCode: 'DE' });
    await shop.write('changesApply', [
      { shopCountryCreate: { shopKey: 'ms', countryCode: 'AT', defaultLanguageCode: 'de_AT' } },
      { categoryCountryUpdate: { id: 1, countryCode: 'DE', name: 'Männer' } },
      { categoryCountryUpdate: { id: 1, countryCode: 'GB', name: 'Gents' } },
    ]);
    await copyTo('AT');
    await copyTo('GB');
    const { countries } = await shop.stored(1, 'countries { name }');
    expect(countries.map(({ name }) => name)).toEqual(['Gents', 'Männer', 'Männer']);
    // Category 30 is in the Swiss tree, which a copy within the shared one leaves alone.
    expect(Object.keys(shop.store.snapshot.catalog.categories.get(30).countries)).toEqual(['CH']);
  });

  test('a country with another categoryTreeId has a tree of its own', async () => {
    const shop = await openShop();
    await shop.write('shopCountryCreate', {
      shopKey: 'ms',
      countryCode: 'NL',
      defaultLanguageCode: 'nl_NL',
      categoryTreeId: 7,
    });
    expect(
      await shop.create(
        { name: 'Fietsen', categoryTreeId: 7 },
        'name countries { countryCode path }',
      ),
    ).toEqual({
      name: { nl_NL: 'Fietsen' },
      countries: [{ countryCode: 'NL', path: '/fietsen' }],
    });
    expect((await shop.read('{ roots { id } }', '?countryCode=NL')).roots).toEqual([{ id: 31 }]);
  });
});

describe('creating a category', () => {
  test('in the most minimal way', async () => {
    const shop = await openShop();
    const flags = { ...SHOWN, isExcludedFromSearch: false };
    const fields =
      'parentId countries { countryCode path isActive isVisible isExcludedFromSearch }';
    expect(await shop.create({ name: { en_EN: 'New shop category' }, ...flags }, fields)).toEqual({
      parentId: 0,
      countries: ['GB', 'DE'].map((countryCode) => ({
        countryCode,
        path: '/new-shop-category',
        ...flags,
      })),
    });
  });

  test('with a property, which every country gets', async () => {
    const shop = await openShop();
    const input = { name: { de_DE: 'New Shop Category' }, ...SHOWN, properties: [NO_SALE] };
    expect((await shop.create(input, 'countries { properties { key value } }')).countries).toEqual([
      { properties: [NO_SALE] },
      { properties: [NO_SALE] },
    ]);
  });

  test('nested', async () => {
    const shop = await openShop();
    const apparel = await shop.create({ name: { en_EN: 'Apparel' }, ...SHOWN });
    const { id } = await shop.create({
      name: { de_DE: 'New Shop Category' },
      ...SHOWN,
      parentId: apparel.id,
    });
    expect(await shop.shown(id, 'path')).toEqual({ path: '/apparel/new-shop-category' });
  });

  test('after a left sibling, which implies the parent', async () => {
    const children = [100, 101].map((id) => ({ id, parentId: 1, name: `Child ${id}` }));
    const shop = await openShop(catalogOf([{ id: 1, name: 'Women' }, ...children]));
    await shop.create({ name: { en_EN: 'Dresses' }, ...SHOWN, leftSiblingId: 100 });
    expect(await shop.shown(1, 'childrenIds')).toEqual({ childrenIds: [100, 102, 101] });
  });

  test('with product sets', async () => {
    const parent = {
      id: 1,
      name: 'All',
      productSets: [{ productSetId: 1, includeProductIds: [4, 6] }],
    };
    const shop = await openShop(
      catalogOf([parent, { id: 2, parentId: 1, name: 'First' }], { products: PRODUCTS }),
    );
    const { id } = await shop.create({
      parentId: 1,
      leftSiblingId: 2,
      name: { en_EN: 'Red Products Category' },
      productSets: [
        { isNew: true, attributes: [{ name: 'color', include: ['red'] }] },
        { referencedProductSetId: 1, includeProductIds: [1, 2] },
        { excludeProductIds: [4] },
      ],
      ...SHOWN,
      properties: [NO_SALE],
    });
    // New and red: 3 and 5. Included: 1, 2, 4 and 6. Then 4 is excluded, and 5 and 6 are reduced.
    expect(await shop.productIds(id)).toEqual([1, 2, 3]);
  });

  test('with the defaults of the custom data config, unless it brings custom data', async () => {
    const shop = await openShop();
    const properties = [{ name: 'layout', type: 'string', defaultValue: 'grid' }];
    await shop.write('customDataConfigSet', { properties });
    expect(await shop.create({ name: 'A' }, 'customData')).toEqual({
      customData: { layout: 'grid' },
    });
    expect(await shop.create({ name: 'B', customData: {} }, 'customData')).toEqual({
      customData: {},
    });
  });

  test('with supported filters', async () => {
    const shop = await openShop();
    const { id } = await shop.create({
      name: 'A',
      supportedFilterGroups: ['size', 'color', 'size'],
    });
    expect(await shop.shown(id, 'supportedFilter')).toEqual({ supportedFilter: ['size', 'color'] });
  });
});

describe('updating a category', () => {
  test('a new name gives a new path', async () => {
    const shop = await openShop();
    await shop.write('categoryUpdate', { id: 1, name: { en_EN: 'Sneaker' } });
    expect(await shop.stored(1, 'name')).toEqual({ name: { en_GB: 'Sneaker', de_DE: 'Herren' } });
    expect(await shop.shown(3, 'path')).toEqual({ path: '/sneaker/clothing/shirts' });
  });

  test.each([
    ['isActive', false],
    ['isVisible', false],
    ['properties', []],
  ])('%s is for creation only', async (field, value) => {
    const shop = await openShop();
    await expect(shop.write('categoryUpdate', { id: 1, [field]: value })).rejects.toThrow(
      'is not defined',
    );
    // Where no schema stands in front, as in REST.
    const plan = changesPlan([{ type: 'categoryUpdate', id: 1, [field]: value }]);
    expect((await shop.store.write(plan, { author: 'tester' })).problems).toMatchObject([
      { path: [0, field], message: expect.stringContaining('categoryCountryUpdate') },
    ]);
  });

  test('a reference that is not sent again is removed', async () => {
    const shop = await openShop(
      withSets({ includeProductIds: [1] }, { referencedProductSetId: 1 }),
    );
    await shop.write('categoryUpdate', { id: 2, name: 'Renamed' });
    expect(await shop.productIds(2)).toEqual([1]);
    await shop.write('categoryUpdate', {
      id: 2,
      productSets: [{ productSetId: 2, includeProductIds: [2] }],
    });
    expect(await shop.productIds(2)).toEqual([2]);
  });

  test.each(['includeProductIds', 'excludeProductIds'])('%s takes 10,000 ids', async (list) => {
    const shop = await openShop();
    const input = (length) => ({
      id: 1,
      productSets: [{ [list]: Array.from({ length }, (_, index) => index + 1) }],
    });
    await shop.write('categoryUpdate', input(10_000));
    expect(await shop.refusal('categoryUpdate', input(10_001))).toBe(
      `LIMIT_EXCEEDED at input.productSets.0.${list}`,
    );
  });
});

test('get a category, with its countries and custom data', async () => {
  const shop = await openShop();
  await shop.write('categoryCustomDataSet', { id: 5, value: { rank: 1 } });
  await shop.write('categoryCustomDataSet', { id: 5, countryCode: 'DE', key: 'rank', value: 2 });
  expect(await shop.stored(5, 'customData countries { path isActive customData }')).toEqual({
    customData: { rank: 1 },
    countries: [
      { path: '/men/watches', isActive: true, customData: {} },
      { path: '/herren/uhren', isActive: false, customData: { rank: 2 } },
    ],
  });
  expect(await shop.stored(99, 'id')).toBeNull();
});

test('get multiple categories, with filters and paging', async () => {
  const shop = await openShop();
  const query = (args) =>
    `{ categories(shopKey: "ms", ${args}) { nodes { id } pageInfo { hasNextPage endCursor } } }`;
  const page = async (args) => (await shop.data(query(args))).categories;
  const ids = async (args) => (await page(args)).nodes.map(({ id }) => id);

  expect(await ids('filter: { ids: [8, 3, 99] }')).toEqual([3, 8]);
  expect(await ids('filter: { minId: 10, maxId: 12 }')).toEqual([10, 11, 12]);
  expect(await ids('filter: { parentId: 6, minId: 8 }')).toEqual([9, 10]);
  expect(await ids('filter: { parentId: 0 }')).toEqual([1, 6, 11, 30]);
  const { pageInfo } = await page('first: 11');
  expect(pageInfo.hasNextPage).toBe(true);
  expect(await page(`first: 2, after: "${pageInfo.endCursor}"`)).toMatchObject({
    nodes: [{ id: 12 }, { id: 30 }],
    pageInfo: { hasNextPage: false },
  });
  expect((await shop.ask(query('first: 1001'))).errors[0].extensions.code).toBe('LIMIT_EXCEEDED');
});

describe('references to a product set', () => {
  const CHAIN = withSets(
    { includeProductIds: [1] },
    { referencedProductSetId: 1, includeProductIds: [2] },
    { referencedProductSetId: 2, includeProductIds: [3] },
    { referencedProductSetId: 1 },
  );
  const productsOf = (shop) => Promise.all([2, 3, 4].map(shop.productIds));

  test('deleting its category removes the direct and the indirect ones, and copies nothing', async () => {
    const shop = await openShop(CHAIN);
    await shop.write('categoryDelete', { id: 1 });
    expect(await productsOf(shop)).toEqual([[2], [3], []]);
  });

  test.each([
    [true, [[1, 2], [1, 2, 3], [1]]],
    [false, [[2], [2, 3], []]],
  ])('unlinking with copyConditions: %s', async (copyConditions, products) => {
    const shop = await openShop(CHAIN);
    const referrers = async () =>
      (await shop.data('{ productSet(productSetId: 1) { referencedBy { productSetId } } }'))
        .productSet.referencedBy;
    expect(await referrers()).toEqual([{ productSetId: 2 }, { productSetId: 4 }]);
    await shop.write('productSetUnlink', {
      productSetId: 1,
      productSetIds: [2, 4],
      copyConditions,
    });
    expect(await referrers()).toEqual([]);
    expect(await productsOf(shop)).toEqual(products);
  });
});
