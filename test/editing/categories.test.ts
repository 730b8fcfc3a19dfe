import { catalogOf } from '../support/gateway.js';
import { IN_GERMANY, openShop, outline, PRODUCTS, withSets } from './shop.js';

const pathFound = async (shop, path, search) =>
  (await shop.read(`{ byPath(path: "${path}") { path } }`, search)).byPath?.path;

describe('position', () => {
  test('a category goes after its left sibling, or first', async () => {
    const shop = await openShop(outline('A', 'B', 'C'));
    const order = async () =>
      (await shop.read('{ roots { name } }')).roots.map(({ name }) => name).join('');
    await shop.write('categoryMove', { id: 3, leftSiblingId: 1 });
    expect(await order()).toBe('ACB');
    await shop.write('categoryMove', { id: 1, leftSiblingId: 2 });
    expect(await order()).toBe('CBA');
    await shop.write('categoryUpdate', { id: 2, leftSiblingId: null });
    expect(await order()).toBe('BCA');
    await shop.write('categoryUpdate', { id: 2, name: 'D' });
    expect(await order()).toBe('DCA');
    await shop.write('categoriesReorder', { ids: [1, 2, 3] });
    expect(await order()).toBe('ADC');
  });

  test('of two moves at one moment that would form a cycle, one is refused', async () => {
    const shop = await openShop(outline('A', 'B'));
    const results = await Promise.all([
      shop.attempt('categoryMove', { id: 1, parentId: 2 }),
      shop.attempt('categoryMove', { id: 2, parentId: 1 }),
    ]);
    expect(results.map(({ errors }) => errors[0]?.code)).toEqual([undefined, 'CYCLE']);
    expect(await shop.shown(1, 'path')).toEqual({ path: '/b/a' });
  });

  test('a move changes both rolled-up counts, and the version', async () => {
    const child = { id: 3, parentId: 1, name: 'C', productSets: [{ includeProductIds: [1, 2] }] };
    const shop = await openShop(
      catalogOf([{ id: 1, name: 'A' }, { id: 2, name: 'B' }, child], { products: PRODUCTS }),
    );
    const query = '{ shop { version } roots { productCount(includeDescendants: true) } }';
    const before = await shop.read(query);
    await shop.write('categoryMove', { id: 3, parentId: 2 });
    const after = await shop.read(query);
    expect([before, after].map(({ roots }) => roots.map((root) => root.productCount))).toEqual([
      [2, 0],
      [0, 2],
    ]);
    expect(after.shop.version).not.toBe(before.shop.version);
  });
});

describe('status', () => {
  const activeIn = async (shop, id) =>
    (await shop.stored(id, 'countries { isActive }')).countries.map((each) => each.isActive);

  test('a cached answer ends with the write that deactivates its category', async () => {
    const shop = await openShop(outline('Outlet'));
    expect(await pathFound(shop, '/outlet')).toBe('/outlet');
    await shop.write('categoryCountryUpdate', { id: 1, countryCode: 'GB', isActive: false });
    expect(await pathFound(shop, '/outlet')).toBeUndefined();
  });

  test('under a parent that is inactive in one country', async () => {
    const shop = await openShop();
    const plain = await shop.create({ name: 'Straps', parentId: 5 });
    expect(await activeIn(shop, plain.id)).toEqual([true, false]);
    await shop.write('categoryMove', { id: 2, parentId: 5 });
    expect(await activeIn(shop, 3)).toEqual([true, false]);
    await shop.create({ name: 'Clocks', parentId: 5, isActive: true });
    expect([await activeIn(shop, 5), await activeIn(shop, 2)]).toEqual([
      [true, true],
      [true, false],
    ]);
  });
});

describe('paths', () => {
  test('a move beside a twin leaves the resident its path, and the suffix then stays', async () => {
    const shop = await openShop(outline('Bikes > Parts', 'Cars > Parts'));
    await shop.write('categoryMove', { id: 2, parentId: 3, leftSiblingId: 0 });
    expect((await shop.shown(3, 'children { id path }')).children).toEqual([
      { id: 2, path: '/cars/parts-2' },
      { id: 4, path: '/cars/parts' },
    ]);
    await shop.write('categoryDelete', { id: 4 });
    expect(await shop.shown(2, 'path')).toEqual({ path: '/cars/parts-2' });
  });

  test('a moved subtree has its new paths at once, and its former ones, in every locale', async () => {
    const shop = await openShop();
    await shop.write('categoryMove', { id: 7, parentId: 4 });
    for (const [search, former, path] of [
      ['', '/women/clothing/shirts', '/men/coats/clothing/shirts'],
      [`${IN_GERMANY}&locale=en_GB`, '/women/clothing/shirts', '/men/coats/clothing/shirts'],
      [IN_GERMANY, '/damen/kleidung/blusen', '/herren/maentel/kleidung/blusen'],
    ]) {
      expect(await pathFound(shop, path, search)).toBe(path);
      expect(await pathFound(shop, former, search)).toBe(path);
    }
  });

  test('renaming in a circle makes no loop, and stores nothing on the children', async () => {
    const shop = await openShop(outline('TV > OLED'));
    const child = shop.store.snapshot.catalog.categories.get(2);
    for (const name of ['TVs', 'Screens', 'TV'])
      await shop.write('categoryUpdate', { id: 1, name });
    for (const path of ['/tv/oled', '/tvs/oled', '/screens/oled']) {
      expect(await pathFound(shop, path)).toBe('/tv/oled');
    }
    expect(shop.store.snapshot.catalog.categories.get(2)).toBe(child);
    expect(
      (await shop.stored(2, 'countries { formerPaths { path } }')).countries[0].formerPaths,
    ).toEqual([{ path: '/screens/oled' }, { path: '/tvs/oled' }]);
  });

  test('a live path beats a former one, and a later former one an earlier', async () => {
    const shop = await openShop(outline('Sale', 'Deals'));
    await shop.write('categoryUpdate', { id: 1, name: 'Outlet' });
    await shop.write('categoryUpdate', { id: 2, name: 'Sale' });
    expect(shop.byPath('/sale').id).toBe(2);
    await shop.write('categoryUpdate', { id: 2, name: 'Offers' });
    expect(await pathFound(shop, '/sale')).toBe('/offers');
  });

  test('a former path outlives the category that it led through', async () => {
    const shop = await openShop(outline('Old > Tents > Poles'));
    await shop.write('categoryMove', { id: 2, parentId: 0 });
    await shop.write('categoryDelete', { id: 1 });
    expect(await pathFound(shop, '/old/tents/poles')).toBe('/tents/poles');
  });

  test('a given slug holds in its locale until null takes it away', async () => {
    const shop = await openShop();
    const paths = async () =>
      (await shop.stored(4, 'countries { path }')).countries.map(({ path }) => path);
    await shop.write('categoryUpdate', { id: 4, slug: { de_DE: 'jacken' } });
    expect(await paths()).toEqual(['/men/coats', '/herren/jacken']);
    await shop.write('categoryUpdate', { id: 4, slug: { de_DE: null }, name: { de_DE: null } });
    expect(await paths()).toEqual(['/men/coats', '/herren/coats']);
  });

  test('a path given by hand holds where it was given, until it is removed', async () => {
    const shop = await openShop();
    await shop.write('categoryFormerPathAdd', {
      id: 4,
      path: '/Shop/Coats.html',
      countryCode: 'DE',
    });
    expect(await pathFound(shop, '/shop/coats.html', IN_GERMANY)).toBe('/herren/maentel');
    expect(await pathFound(shop, '/shop/coats.html')).toBeUndefined();
    await shop.write('categoryFormerPathDelete', { id: 4, path: 'shop/coats.html/' });
    expect(await pathFound(shop, '/shop/coats.html', IN_GERMANY)).toBeUndefined();
  });

  test('one path can be given to a category in two countries', async () => {
    const shop = await openShop();
    for (const countryCode of ['DE', 'GB'])
      await shop.write('categoryFormerPathAdd', { id: 4, path: '/old', countryCode });
    expect(await pathFound(shop, '/old', IN_GERMANY)).toBe('/herren/maentel');
    expect(await pathFound(shop, '/old')).toBe('/men/coats');
  });

  test("a country's new default language keeps the paths of the old one", async () => {
    const shop = await openShop();
    const germany = { shopKey: 'ms', countryCode: 'DE' };
    await shop.write('categoryCountryUpdate', { id: 1, countryCode: 'DE', name: 'Jungs' });
    await shop.write('shopCountryUpdate', { ...germany, defaultLanguageCode: 'en_GB' });
    expect(await pathFound(shop, '/jungs/maentel', `${IN_GERMANY}&locale=de`)).toBe(
      '/herren/maentel',
    );
  });
});

describe('deleting', () => {
  test('takes the subtree, by id, path and former path, and its ids never return', async () => {
    const shop = await openShop(outline('Games > Kites > Lines'));
    await shop.write('categoryUpdate', { id: 1, name: 'Toys' });
    await shop.write('categoryDelete', { id: 1 });
    expect(await shop.read('{ byIds(ids: [1, 2, 3]) { id } }')).toEqual({
      byIds: [null, null, null],
    });
    for (const path of ['/toys', '/toys/kites/lines', '/games/kites']) {
      expect(await pathFound(shop, path)).toBeUndefined();
    }
    expect(await shop.create({ name: 'Toys' })).toEqual({ id: 4 });
  });

  test('can lead the paths to an heir, and on to its heir within one write', async () => {
    const shop = await openShop(outline('Games > Kites', 'Toys', 'Kids'));
    await shop.write('changesApply', [
      { categoryFormerPathAdd: { id: 2, path: '/wind' } },
      { categoryDelete: { id: 1, redirectToId: 3 } },
      { categoryDelete: { id: 3, redirectToId: 4 } },
    ]);
    for (const path of ['/games', '/games/kites', '/wind', '/toys']) {
      expect(await pathFound(shop, path)).toBe('/kids');
    }
  });
});

describe('properties and custom data', () => {
  test.each(['banner', '__proto__', 'constructor'])(
    'deleting an override of %s brings the inherited value back',
    async (key) => {
      const shop = await openShop(outline('Parent > Child'));
      const value = async () => (await shop.shown(2, `property(name: "${key}")`)).property;
      await shop.write('propertyKeyCreate', { key, isInheritable: true });
      await shop.write('categoryPropertySet', { id: 1, countryCode: 'GB', key, value: 'x' });
      await shop.write('categoryPropertySet', { id: 2, countryCode: 'GB', key, value: 'y' });
      expect(await value()).toBe('y');
      await shop.write('categoryPropertyDelete', { id: 2, countryCode: 'GB', key });
      expect(await value()).toBe('x');
    },
  );

  test('a changed key keeps its place, and `sale` stays inheritable while it is used', async () => {
    const shop = await openShop();
    await shop.write('changesApply', [
      { propertyKeyCreate: { key: 'first' } },
      { propertyKeyCreate: { key: 'second' } },
      { propertyKeyUpdate: { key: 'first', newKey: 'renamed' } },
      { categoryPropertySet: { id: 1, countryCode: 'GB', key: 'sale', value: 'Sale' } },
    ]);
    const { propertyKeys } = await shop.data('{ propertyKeys { key } }');
    expect(propertyKeys.map(({ key }) => key)).toEqual(['sale', 'renamed', 'second']);
    expect(await shop.refusal('propertyKeyCreate', { key: 'sale', isInheritable: false })).toBe(
      'IN_USE at input.key',
    );
  });

  test('a member of custom data is set and deleted alone, whatever its name', async () => {
    const shop = await openShop();
    const data = async () =>
      JSON.stringify((await shop.shown(1, 'shopLevelCustomData')).shopLevelCustomData);
    await shop.write('categoryCustomDataSet', { id: 1, key: 'a', value: null });
    await shop.write('categoryCustomDataSet', { id: 1, key: '__proto__', value: { b: 1 } });
    expect(await data()).toBe('{"a":null,"__proto__":{"b":1}}');
    await shop.write('categoryCustomDataDelete', { id: 1, key: 'a' });
    expect(await data()).toBe('{"__proto__":{"b":1}}');
    await shop.write('categoryCustomDataDelete', { id: 1 });
    expect(await data()).toBe('{}');
  });

  test('a config, a value or a delete that would leave a category invalid is refused', async () => {
    const shop = await openShop(outline('A'));
    const config = { properties: [{ name: 'rank', type: 'integer', rules: { required: true } }] };
    expect((await shop.attempt('customDataConfigSet', config)).errors).toEqual([
      {
        code: 'INVALID',
        field: ['input'],
        message: 'Category 1: The custom data "rank" is required.',
      },
    ]);
    const rank = { id: 1, key: 'rank' };
    await shop.write('changesApply', [
      { customDataConfigSet: config },
      { categoryCustomDataSet: { ...rank, value: 1 } },
    ]);
    expect(await shop.refusal('categoryCustomDataSet', { ...rank, value: 1.5 })).toBe(
      'INVALID at input.value',
    );
    expect(await shop.refusal('categoryCustomDataDelete', rank)).toBe('INVALID at input.key');
    expect(await shop.refusal('categoryCreate', { shopKey: 'ms', name: 'B' })).toBe(
      'INVALID at input.customData.rank',
    );
    await shop.write('customDataConfigDelete', {});
    await shop.write('categoryCustomDataDelete', rank);
  });

  test('a refusal lists 100 errors, and counts the rest', async () => {
    const shop = await openShop(outline(...Array.from({ length: 130 }, (_, index) => `C${index}`)));
    const properties = [{ name: 'rank', type: 'integer', rules: { required: true } }];
    const { errors } = await shop.attempt('customDataConfigSet', { properties });
    expect([errors.length, errors.at(-1).message]).toEqual([101, '… and 30 more.']);
  });
});

describe('products and their sets', () => {
  const RED = { attributes: [{ name: 'color', include: ['red'] }] };

  test('a batch of products shows in the listing, behind the pinned ones', async () => {
    const shop = await openShop(withSets(RED));
    await shop.write('categoryUpdate', { id: 1, pinnedProductIds: [7, 2, 5] });
    expect(await shop.productIds(1)).toEqual([5, 1, 3]);
    const products = [
      { id: 7, name: 'Seven', attributes: { color: ['red'] } },
      { id: 1, name: 'Plain now' },
    ];
    await shop.write('productsUpsert', { products });
    await shop.write('productsDelete', { ids: [3, 99] });
    expect(await shop.productIds(1)).toEqual([7, 5]);
    expect((await shop.write('productsUpsert', { products })).revision).toBe(4);
  });

  test('copied criteria keep narrowing, through a whole chain', async () => {
    const shop = await openShop(
      withSets(RED, { referencedProductSetId: 1, isNew: true }, { referencedProductSetId: 2 }),
    );
    await shop.write('changesApply', [
      { productSetUnlink: { productSetId: 2, productSetIds: [3], copyConditions: true } },
      { categoryDelete: { id: 1 } },
    ]);
    expect([await shop.productIds(2), await shop.productIds(3)]).toEqual([
      [3, 4, 5, 6],
      [3, 5],
    ]);
  });

  test('an unlink is refused where a list would pass its limit, or its source has changed', async () => {
    const sets = withSets(
      { includeProductIds: [1, 2] },
      { referencedProductSetId: 1, includeProductIds: [3, 4] },
    );
    const shop = await openShop(sets, { limits: { productSetIds: 3 } });
    const unlink = { productSetId: 1, productSetIds: [2], copyConditions: true };
    expect(await shop.refusal('productSetUnlink', unlink)).toBe('LIMIT_EXCEEDED at input');
    await shop.write('categoryUpdate', {
      id: 1,
      productSets: [{ productSetId: 1, includeProductIds: [1] }],
    });
    expect(await shop.refusal('productSetUnlink', unlink, { expectedRevision: 1 })).toBe(
      'STALE_REVISION at expectedRevision',
    );
  });

  test("a set's id cannot be sent twice", async () => {
    const shop = await openShop(withSets(RED));
    const productSets = [{ productSetId: 1 }, { productSetId: 1 }];
    expect(await shop.refusal('categoryUpdate', { id: 1, productSets })).toBe(
      'NOT_FOUND at input.productSets.1.productSetId',
    );
  });

  test('a set that would break those that refer to it is refused', async () => {
    const shop = await openShop(withSets(RED, { referencedProductSetId: 1, isNew: true }));
    const replaced = (set) =>
      shop.refusal('categoryUpdate', { id: 1, productSets: [{ productSetId: 1, ...set }] });
    expect(await replaced({ includeProductIds: [1] })).toBe('INVALID at input');
    expect(await replaced({ referencedProductSetId: 2 })).toContain(
      'CYCLE at input.productSets.0.referencedProductSetId',
    );
  });
});

describe('the rules allow', () => {
  test('one reference key in two trees, and a name of 500 characters of any kind', async () => {
    const shop = await openShop();
    const input = { id: 30, referenceKey: 'W-SHIRTS', name: '🎿'.repeat(500) };
    expect((await shop.write('categoryUpdate', input)).revision).toBe(2);
  });

  test('a text for a whole language, beside one for a locale of it', async () => {
    const shop = await openShop();
    await shop.write('categoryUpdate', { id: 4, name: { de_DE: 'Jacken', de: 'Oberteile' } });
    expect(await shop.shown(4, 'name', IN_GERMANY)).toEqual({ name: 'Jacken' });
  });

  test('null as custom data, unless the member is required', async () => {
    const shop = await openShop(outline('A'));
    const config = (required) => ({
      properties: [{ name: 'rank', type: 'integer', rules: { required } }],
    });
    await shop.write('customDataConfigSet', config(false));
    await shop.write('categoryUpdate', { id: 1, customData: { rank: null } });
    expect(await shop.refusal('customDataConfigSet', config(true))).toBe('INVALID at input');
  });
});

describe('a list of changes', () => {
  test('builds a shop from nothing, as one version', async () => {
    const shop = await openShop(null);
    const shopKey = 'new';
    const { revision, categories } = await shop.write(
      'changesApply',
      [
        { shopCreate: { key: shopKey } },
        { shopCountryCreate: { shopKey, countryCode: 'FR', defaultLanguageCode: 'fr-fr' } },
        { categoryCreate: { shopKey, name: 'Thés', referenceKey: 'tea' } },
        {
          categoryCreate: {
            shopKey,
            name: 'Verts & blancs',
            parentReferenceKey: 'tea',
            referenceKey: 'green',
          },
        },
        { categoryCreate: { shopKey, name: 'Sencha', parentReferenceKey: 'green' } },
        { shopUpdate: { key: shopKey, name: 'Maison' } },
      ],
      { select: 'categories { id }' },
    );
    expect([revision, categories]).toEqual([
      1,
      [null, null, { id: 1 }, { id: 2 }, { id: 3 }, null],
    ]);
    expect(await shop.shown(3, 'path')).toEqual({ path: '/thes/verts-et-blancs/sencha' });
    expect((await shop.data('{ shops { name newProductDays } }')).shops).toEqual([
      { name: 'Maison', newProductDays: 28 },
    ]);
  });

  test('can swap two slugs', async () => {
    const shop = await openShop(outline('A', 'B'));
    await shop.write('changesApply', [
      { categoryUpdate: { id: 1, slug: 'b' } },
      { categoryUpdate: { id: 2, slug: 'a' } },
    ]);
    expect([shop.byPath('/a').id, shop.byPath('/b').id]).toEqual([2, 1]);
  });

  test('is refused whole, at the change that sent the value at fault', async () => {
    const shop = await openShop();
    const property = { id: 4, countryCode: 'GB', value: 'Sale' };
    const changes = [
      { categoryUpdate: { id: 4, slug: 'watches' } },
      { categoryPropertySet: { ...property, key: 'sael' } },
      { categoryPropertySet: { ...property, key: 'sale' } },
      { categoryUpdate: { id: 4, description: 'Warm' } },
    ];
    expect(await shop.refusal('changesApply', changes)).toBe(
      'SLUG_TAKEN at changes.0.categoryUpdate.slug.en_GB, NOT_FOUND at changes.1.categoryPropertySet.key',
    );
  });
});

test('bad input is refused with a code and its place, and changes nothing', async () => {
  const shop = await openShop(undefined, { limits: { treeLevels: 3 } });
  await shop.write('categoryUpdate', { id: 7, slug: 'clothing' });
  const fresh = { shopKey: 'ms', name: 'New' };
  const austria = { shopKey: 'ms', countryCode: 'AT', defaultLanguageCode: 'de_AT' };
  const cases = [
    ['categoryCreate', { ...fresh, shopKey: 'mx' }, 'NOT_FOUND at input.shopKey'],
    ['categoryCreate', { ...fresh, name: ' ' }, 'INVALID at input.name'],
    ['categoryCreate', { ...fresh, name: {} }, 'INVALID at input.name'],
    ['categoryCreate', { ...fresh, name: { german: 'Neu' } }, 'INVALID at input.name.german'],
    [
      'categoryCreate',
      { ...fresh, name: { de_DE: 'x'.repeat(501) } },
      'LIMIT_EXCEEDED at input.name.de_DE',
    ],
    ['categoryCreate', { ...fresh, slug: 'a/b' }, 'INVALID at input.slug'],
    ['categoryCreate', { ...fresh, slug: { en_GB: 'MEN' } }, 'SLUG_TAKEN at input.slug.en_GB'],
    ['categoryCreate', { ...fresh, parentId: 99 }, 'NOT_FOUND at input.parentId'],
    ['categoryCreate', { ...fresh, parentId: 3 }, 'LIMIT_EXCEEDED at input.parentId'],
    [
      'categoryCreate',
      { ...fresh, parentId: 1, leftSiblingId: 7 },
      'INVALID at input.leftSiblingId',
    ],
    ['categoryCreate', { ...fresh, categoryTreeId: 9 }, 'NOT_FOUND at input.categoryTreeId'],
    ['categoryCreate', { ...fresh, parentId: 1, categoryTreeId: 2 }, 'INVALID at input.parentId'],
    [
      'categoryCreate',
      { ...fresh, referenceKey: 'W-SHIRTS' },
      'ALREADY_EXISTS at input.referenceKey',
    ],
    [
      'categoryCreate',
      { ...fresh, parentReferenceKey: 'none' },
      'NOT_FOUND at input.parentReferenceKey',
    ],
    [
      'categoryCreate',
      { ...fresh, properties: [{ key: 'no', value: '' }] },
      'NOT_FOUND at input.properties',
    ],
    [
      'categoryCreate',
      { ...fresh, productSets: [{ isNew: true, includeProductIds: [1] }] },
      'INVALID at input.productSets.0',
    ],
    [
      'categoryCreate',
      { ...fresh, productSets: [{ referencedProductSetId: 9 }] },
      'NOT_FOUND at input.productSets.0.referencedProductSetId',
    ],
    [
      'categoryUpdate',
      { id: 1, productSets: [{ productSetId: 9 }] },
      'NOT_FOUND at input.productSets.0.productSetId',
    ],
    ['categoryUpdate', { id: 1, name: { en_GB: null, de_DE: null } }, 'INVALID at input.name'],
    ['categoryUpdate', { id: -1 }, 'INVALID at input.id'],
    ['categoryMove', { id: 1, parentId: 1 }, 'CYCLE at input.parentId'],
    ['categoryMove', { id: 1, parentId: 3 }, 'CYCLE at input.parentId'],
    ['categoryMove', { id: 1, leftSiblingId: 3 }, 'CYCLE at input.leftSiblingId'],
    ['categoryMove', { id: 1, leftSiblingId: 1 }, 'INVALID at input.leftSiblingId'],
    ['categoryMove', { id: 1, parentId: 30 }, 'INVALID at input.parentId'],
    ['categoryMove', { id: 1, parentId: 6 }, 'LIMIT_EXCEEDED at input.parentId'],
    ['categoryMove', { id: 7, parentId: 1 }, 'SLUG_TAKEN at input'],
    ['categoriesReorder', { ids: [2, 4] }, 'INVALID at input.ids'],
    ['categoriesReorder', { ids: [2, 4, 4] }, 'INVALID at input.ids'],
    ['categoryDelete', { id: 1, redirectToId: 3 }, 'INVALID at input.redirectToId'],
    ['categoryDelete', { id: 1, redirectToId: 30 }, 'INVALID at input.redirectToId'],
    ['categoryCountryUpdate', { id: 1, countryCode: 'CH' }, 'NOT_FOUND at input.countryCode'],
    [
      'categoryPropertySet',
      { id: 1, countryCode: 'GB', key: 'sale', value: 'yes' },
      'INVALID at input.value',
    ],
    ['categoryPropertyDelete', { id: 1, countryCode: 'GB', key: 'sale' }, 'NOT_FOUND at input.key'],
    ['categoryCustomDataSet', { id: 1, value: [1] }, 'INVALID at input.value'],
    ['categoryCustomDataSet', { id: 1, key: 'a' }, 'INVALID at input.value'],
    ['categoryFormerPathAdd', { id: 1, path: '/' }, 'INVALID at input.path'],
    ['categoryFormerPathAdd', { id: 1, path: '/a', locale: 'ja' }, 'NOT_FOUND at input.locale'],
    ['categoryFormerPathDelete', { id: 1, path: '/men' }, 'NOT_FOUND at input.path'],
    ['productSetUnlink', { productSetId: 9, productSetIds: [] }, 'NOT_FOUND at input.productSetId'],
    ['shopCreate', { key: 'ms' }, 'ALREADY_EXISTS at input.key'],
    ['shopCountryCreate', { ...austria, countryCode: 'UK' }, 'INVALID at input.countryCode'],
    ['shopCountryUpdate', austria, 'NOT_FOUND at input.countryCode'],
    [
      'shopCountryCopyConfig',
      { shopKey: 'ms', countryCode: 'CH', fromCountryCode: 'DE' },
      'INVALID at input.fromCountryCode',
    ],
    ['productsUpsert', { products: [PRODUCTS[0], PRODUCTS[0]] }, 'INVALID at input.products.1.id'],
    [
      'productsUpsert',
      { products: [{ id: 1, name: 'A', prices: [{ price: -1 }] }] },
      'INVALID at input.products.0.prices.0.price',
    ],
    ['revert', 9, 'NOT_FOUND at revision'],
    ['revert', 0, 'NOT_FOUND at revision'],
  ];
  const refusals = [];
  for (const [mutation, input] of cases)
    refusals.push([mutation, input, await shop.refusal(mutation, input)]);
  expect(refusals).toEqual(cases);
});
