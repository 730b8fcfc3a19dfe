import { createStorefront } from '../../src/server/storefront/create-storefront.js';
import { DEFAULT_SETTINGS } from '../../src/server/settings.js';
import { createGateway, loadCatalog } from '../../src/index.js';
import { storeFile } from '../support/admin.js';
import { catalogOf, gatewayOn } from '../support/gateway.js';
import { errorsOf, expectRoundTrips, imported } from '../support/importing.js';
import { storeAt } from '../support/store.js';

// Germany changes to summer time between these two, so they are 23 hours apart.
const [FROM, UNTIL] = ['2027-03-27T12:00:00+01:00', '2027-03-28T12:00:00+02:00'];
const HOUR = 3_600_000;
const [START, END] = [Date.parse(FROM), Date.parse(FROM) + 23 * HOUR];
const holding = (id) => [{ includeProductIds: [id] }];
const SHOP = catalogOf(
  [
    { id: 1, name: 'Women', productSets: [{ referencedProductSetId: 9 }] },
    {
      ...{ id: 2, parentId: 1, name: 'Secret sale', referenceKey: 'secret', formerPaths: ['/old'] },
      ...{ liveFrom: FROM, liveUntil: UNTIL },
      countries: [{ countryCode: 'DE', liveUntil: '2027-03-29T00:00:00Z' }],
      productSets: [{ productSetId: 9, includeProductIds: [1] }],
    },
    { id: 3, parentId: 2, name: 'Secret shoes', productSets: holding(2), formerPaths: ['/older'] },
  ],
  {
    products: [
      { id: 1, name: 'Hat' },
      { id: 2, name: 'Boot' },
    ],
  },
);

let now = START;
let gateway;
beforeAll(async () => {
  gateway = await gatewayOn(SHOP, { clock: () => new Date(now) });
});
afterAll(() => gateway.close());

const isShownAt = async (time, shopId = 1) => {
  now = time;
  return (await gateway.data('{ byId(id: 3) { id } }', { shopId })).byId !== null;
};

test("the first instant is in, the second is out, and a country's own wins", async () => {
  const shown = [];
  for (const time of [START - 1, START, END - 1, END]) shown.push(await isShownAt(time));
  expect(shown).toEqual([false, true, true, false]);
  expect([await isShownAt(START - 1, 2), await isShownAt(END, 2)]).toEqual([false, true]);
});

const QUERIES = [
  '{ roots { children { name } } }',
  '{ roots { descendants { name } } }',
  '{ byIds(ids: [3]) { name } }',
  '{ byPath(path: "/women/secret-sale/secret-shoes") { name } }',
  '{ byPath(path: "/old") { name } }',
  '{ byPath(path: "/older") { name } }',
  '{ byReferenceKey(key: "secret") { name } }',
  '{ search(term: "secret") { name } }',
  '{ search(term: "secert", loose: true) { name } }',
  '{ categories { nodes { name } } }',
  '{ product(id: 2) { categories(includeHidden: true) { name } } }',
];
const ADDRESSES = [
  '/v1/categories?depth=3',
  '/v1/categories/3',
  '/v1/categories/women/secret-sale',
];

test.each([
  ...QUERIES.map((query) => [query, async () => JSON.stringify(await gateway.data(query))]),
  ...ADDRESSES.map((url) => [url, async () => (await gateway.fetch(url)).text()]),
])('%s shows it only in its time, though answers are cached', async (_, read) => {
  const shown = [];
  for (now of [START, START - 1, START, END]) shown.push((await read()).includes('Secret'));
  expect(shown).toEqual([true, false, true, false]);
});

test('counts, alternates and the version follow, and its sets can always be referred to', async () => {
  const query = `{ shop { version } byId(id: 1) { childrenIds own: productCount all: productCount(includeDescendants: true) } }`;
  const answers = [];
  for (now of [START - 1, START]) answers.push(await gateway.data(query));
  expect(answers.map(({ byId }) => byId)).toEqual([
    { childrenIds: [], own: 1, all: 1 },
    { childrenIds: [2], own: 1, all: 2 },
  ]);
  expect(answers[0].shop.version).not.toBe(answers[1].shop.version);
  now = END;
  const { byId } = await gateway.data('{ byId(id: 2) { alternates { countryCode } } }', {
    shopId: 2,
  });
  expect(byId.alternates).toEqual([{ countryCode: 'DE' }, { countryCode: 'DE' }]);
});

test('no max-age reaches past the next moment, and an edit of the times holds at once', async () => {
  const shop = await storeAt(storeFile(), { seed: SHOP });
  const settings = { ...DEFAULT_SETTINGS, maxAge: 600, clock: () => now };
  const storefront = await createStorefront(shop.store, settings, console);
  const url = '/v1/categories';
  const maxAgeAt = async (time) => {
    now = time;
    const request = { method: 'GET', url, headers: {}, body: Buffer.alloc(0) };
    const { headers } = await storefront.handle(storefront.routeFor(url), request);
    return headers['cache-control'].replace('public, max-age=', '');
  };
  const ages = [];
  for (const before of [HOUR, 90_500, 10, 0]) ages.push(await maxAgeAt(START - before));
  expect(ages).toEqual(['600', '90', '0', '600']);

  const select = 'category { liveFrom liveUntil country(countryCode: "GB") { liveFrom } }';
  await shop.write('categoryCountryUpdate', {
    id: 2,
    countryCode: 'GB',
    liveFrom: '2027-03-27T12:01:00+01:00',
  });
  const { category } = await shop.write('categoryUpdate', { id: 2, liveFrom: null }, { select });
  expect(category).toEqual({
    liveFrom: null,
    liveUntil: '2027-03-28T10:00:00.000Z',
    country: { liveFrom: '2027-03-27T11:01:00.000Z' },
  });
  expect(await maxAgeAt(START)).toBe('60');
  await storefront.close();
});

test.each([
  [{ liveFrom: '2027-03-27T12:00:00' }, 'a time with an offset'],
  [{ liveFrom: '2027-03-27' }, 'a time with an offset'],
  [{ liveFrom: UNTIL, liveUntil: FROM }, 'would never be live: liveUntil must be later'],
  [{ liveFrom: UNTIL, countries: [{ countryCode: 'DE', liveUntil: FROM }] }, 'never be live in DE'],
])('%j is refused', async (times, message) => {
  const errors = await errorsOf(catalogOf([{ id: 1, name: 'A', ...times }]));
  expect(errors).toEqual([expect.stringContaining(message)]);
});

test('the times survive both exports', async () => {
  await expectRoundTrips(await imported(SHOP));
});

test('a clock that gives no time is refused', async () => {
  const catalog = await loadCatalog(SHOP);
  await expect(createGateway(catalog, { clock: () => 'soon' })).rejects.toThrow('"clock"');
});
