import { catalogOf, DE, gatewayOn, GB } from '../support/gateway.js';
import { storeFile } from '../support/admin.js';
import { SMALL_SHOP } from '../support/small-shop.js';
import { catalogFrom, storeAt } from '../support/store.js';

describe('choosing a country and locale', () => {
  let gateway;
  beforeAll(async () => (gateway = await gatewayOn(SMALL_SHOP)));
  const ask = (search, headers = {}) =>
    gateway.fetch(`/graphql?query={shop{countryCode locale}}&${search}`, { headers });

  test.each([
    ['', {}, 'GB', 'en_GB'],
    ['shopId=2', {}, 'DE', 'de_DE'],
    ['', { 'x-shop-id': '2', 'x-locale': 'en-gb' }, 'DE', 'en_GB'],
    ['shopId=3&locale=fr-CH', { 'x-shop-id': '2', 'x-locale': 'de' }, 'CH', 'fr_CH'],
    ['shopKey=ms&countryCode=ch', { 'x-shop-id': '2' }, 'CH', 'de_CH'],
    ['shopId=3&locale=fr_FR', {}, 'CH', 'fr_CH'],
    ['shopId=2&locale=en_EN', {}, 'DE', 'en_GB'],
    ['shopId=2', { 'accept-language': 'en-GB' }, 'DE', 'de_DE'],
  ])('?%s with %j is %s in %s', async (search, headers, countryCode, locale) => {
    const { data } = await (await ask(search, headers)).json();
    expect(data.shop).toEqual({ countryCode, locale });
  });

  test.each([
    ['shopId=9', 'No shop country has shopId "9". Known: 1 (ms, GB), 2 (ms, DE), 3 (ms, CH).'],
    ['shopId=2&locale=fr', 'DE has no locale "fr". Known: de_DE, en_GB.'],
    ['locale=nonsense', 'GB has no locale "nonsense". Known: en_GB.'],
  ])('?%s is a 400 that lists the known ones', async (search, message) => {
    const response = await ask(search);
    expect(response.status).toBe(400);
    expect((await response.json()).errors).toMatchObject([{ message }]);
  });

  test('shops lists every country in its default locale', async () => {
    expect((await gateway.data('{ shops { shopId locale locales currencyCode } }')).shops).toEqual([
      { shopId: 1, locale: 'en_GB', locales: ['en_GB'], currencyCode: null },
      { shopId: 2, locale: 'de_DE', locales: ['de_DE', 'en_GB'], currencyCode: null },
      { shopId: 3, locale: 'de_CH', locales: ['de_CH', 'fr_CH'], currencyCode: 'CHF' },
    ]);
  });

  test('a country with a tree of its own sees nothing of the shared one', async () => {
    const query = '{ roots { path } byId(id: 1) { id } byReferenceKey(key: "W-SHIRTS") { id } }';
    expect(await gateway.data(query, { shopId: 3, locale: 'fr' })).toEqual({
      roots: [{ path: '/ski-et-neige' }],
      byId: null,
      byReferenceKey: null,
    });
    expect(await gateway.data('{ byId(id: 30) { id } }')).toEqual({ byId: null });
  });

  test('alternates gives the path in every country and locale that shows it', async () => {
    const { byIds } = await gateway.data(
      '{ byIds(ids: [4, 5]) { alternates { shopId countryCode locale path } } }',
    );
    expect(byIds.map(({ alternates }) => alternates.map(Object.values))).toEqual([
      [
        [1, 'GB', 'en_GB', '/men/coats'],
        [2, 'DE', 'de_DE', '/herren/maentel'],
        [2, 'DE', 'en_GB', '/men/coats'],
      ],
      [[1, 'GB', 'en_GB', '/men/watches']],
    ]);
  });
});

describe('a name', () => {
  const countries = [GB, { ...DE, supportedLanguageCodes: ['de_DE', 'pl_PL'] }];
  async function shown(category, locale, fields = 'name path') {
    const gateway = await gatewayOn(catalogOf([{ id: 1, ...category }], { countries }));
    return (await gateway.data(`{ byId(id: 1) { ${fields} } }`, { shopId: 2, locale })).byId;
  }

  test.each([
    ['the exact locale', { pl: 'Other', pl_PL: 'Right' }],
    ['the same language', { de_DE: 'Other', pl_UA: 'Right' }],
    ["the country's language", { en_GB: 'Other', de_AT: 'Right' }],
    ["the first country's language", { it_IT: 'Other', en_GB: 'Right' }],
    ['the first given', { it_IT: 'Right', fr_FR: 'Other' }],
  ])('and a description fall back to %s', async (_, texts) => {
    expect(await shown({ name: texts, description: texts }, 'pl', 'name description')).toEqual({
      name: 'Right',
      description: 'Right',
    });
  });

  test("of the country's own is shown in its default language alone", async () => {
    const category = {
      name: { de_DE: 'Frauen' },
      countries: [{ countryCode: 'DE', name: 'Für sie' }],
    };
    expect(await shown(category, 'de')).toEqual({ name: 'Für sie', path: '/fuer-sie' });
    expect(await shown(category, 'pl')).toEqual({ name: 'Frauen', path: '/frauen' });
  });

  test("gives its slug by its own language's rules, not the request's", async () => {
    expect((await shown({ name: { de_DE: 'Hüte & Co' } }, 'pl')).path).toBe('/huete-und-co');
  });

  test('takes a given slug only in the locale that it was given for', async () => {
    const category = { name: { en_GB: 'Bags', pl_PL: 'Torby' }, slug: { en_GB: 'luggage' } };
    expect((await shown(category, 'de')).path).toBe('/luggage');
    expect((await shown(category, 'pl')).path).toBe('/torby');
  });

  test('that is a plain string is kept exactly as written', async () => {
    expect((await shown({ name: ' <b>e\u0301</b> ' }, 'de')).name).toBe(' <b>e\u0301</b> ');
  });
});

describe('where the first release gave other slugs', () => {
  const countries = [
    { id: 1, countryCode: 'HK', defaultLanguageCode: 'zh_HK' },
    {
      id: 2,
      countryCode: 'SG',
      defaultLanguageCode: 'zh_CN',
      supportedLanguageCodes: ['zh_CN', 'zh_TW'],
    },
  ];
  const categories = [
    { id: 1, name: { zh_CN: '电脑', zh_TW: '電腦' } },
    { id: 2, parentId: 1, name: '1️⃣ Deals' },
    { id: 3, parentId: 1, name: '1 Deals' },
    { id: 4, parentId: 1, name: '1️⃣ Deals' },
    { id: 5, name: { zh_CN: '鞋', zh_TW: '靴' }, slug: { zh_CN: 'xie' } },
    { id: 6, name: { zh_CN: '土豆', zh_TW: '馬鈴薯' } },
    { id: 7, name: { zh_CN: '花生', zh_TW: '土豆' } },
  ];
  /** For each category in Hong Kong, its path then and now. */
  const PATHS = [
    ['/电脑', '/電腦'],
    ['/电脑/1️⃣-deals', '/電腦/1-deals-2'],
    ['/电脑/1-deals', '/電腦/1-deals'],
    ['/电脑/1️⃣-deals-4', '/電腦/1-deals-4'],
    ['/xie', '/靴'],
    ['/土豆', '/馬鈴薯'],
    ['/花生', '/土豆-7'],
  ];

  test('from a file, each old path finds its category', async () => {
    const gateway = await gatewayOn(catalogOf(categories, { countries }));
    const query = 'query ($path: [String!]!) { byPath(path: $path) { id path } }';
    const find = async (path, options?) =>
      (await gateway.data(query, { variables: { path }, ...options })).byPath;
    for (const [index, [then, now]] of PATHS.entries()) {
      expect(await find(then)).toEqual({ id: index + 1, path: now });
    }
    expect(await find('/电脑', { shopId: 2, locale: 'zh_HK' })).toEqual({ id: 1, path: '/電腦' });
    expect(await find('/电脑/2️⃣-deals')).toBeNull();
  });

  test('a path in the other script finds a category that has gone live since', async () => {
    const timed = [{ ...categories[0], liveFrom: '2020-01-01T00:00:00Z' }];
    const gateway = await gatewayOn(catalogOf(timed, { countries }));
    const options = { shopId: 2, locale: 'zh_HK' };
    const { byPath } = await gateway.data('{ byPath(path: "/电脑") { path } }', options);
    expect(byPath).toEqual({ path: '/電腦' });
  });

  test('a store keeps each slug until its rename', async () => {
    const catalog = catalogFrom(catalogOf(categories, { countries: countries.slice(0, 1) }));
    const records = catalog.categories.edit();
    for (const category of catalog.categories.values()) {
      const slugOf = (name) => name.toLowerCase().replace(' ', '-');
      const slugs = Object.entries(category.name).map(([locale, name]) => [locale, slugOf(name)]);
      const suffixedSlugs = category.id === 4 ? { 'HK/zh_HK': '1️⃣-deals-4' } : {};
      records.set(category.id, {
        ...category,
        derivedSlugs: Object.fromEntries(slugs),
        suffixedSlugs,
      });
    }
    const value = { catalog: { ...catalog, categories: records.done() }, changedIds: [] };
    const older = await storeAt(storeFile());
    const plan = () => ({ ok: true, value: { ...value, categoryIds: [], summary: '' } });
    await older.store.write(plan, { author: 'the first release' });

    const shop = await storeAt(older.location);
    await shop.write('changesApply', [
      ...categories.map(({ id }) => ({ categoryUpdate: { id, description: { zh_HK: '新' } } })),
      { shopCountryCreate: { shopKey: 'ms', countryCode: 'MO', defaultLanguageCode: 'zh_MO' } },
    ]);
    for (const [index, [path]] of PATHS.entries()) {
      expect(shop.byPath(path)).toEqual({ id: index + 1, path });
    }
    await shop.write('changesApply', [
      { categoryUpdate: { id: 1, name: { zh_CN: '计算机', zh_TW: '電腦產品' } } },
      { categoryUpdate: { id: 2, name: { zh_HK: '2️⃣ Deals' } } },
    ]);
    expect(shop.byPath('/电脑/1️⃣-deals')).toEqual({ id: 2, path: '/電腦產品/2-deals' });
  });

  test('of two texts that are sent, a locale takes the one in its script', async () => {
    const shop = await storeAt(storeFile(), {
      seed: catalogOf([], { countries: countries.slice(0, 1) }),
    });
    await shop.write('categoryCreate', { shopKey: 'ms', name: { zh_TW: '電腦', zh_CN: '电脑' } });
    expect(shop.byPath('/電腦')).toEqual({ id: 1, path: '/電腦' });
  });
});
