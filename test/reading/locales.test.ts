import { catalogOf, DE, gatewayOn, GB } from '../support/gateway.js';
import { SMALL_SHOP } from '../support/small-shop.js';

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
