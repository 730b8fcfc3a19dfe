import assert from 'node:assert';
import fc from 'fast-check';
import { pino } from 'pino';
import { allCategories } from '../../src/catalog/tree.js';
import { applyChanges } from '../../src/changes/apply-changes.js';
import { parseChange } from '../../src/changes/change.js';
import { DEFAULT_SETTINGS } from '../../src/server/settings.js';
import { createStorefront } from '../../src/server/storefront/create-storefront.js';
import { Snapshot } from '../../src/snapshot/snapshot.js';
import { createSubgraphSchema } from '../../src/storefront/subgraph.js';
import { draftCalls } from '../drafts/calls.js';
import { anyEdit, withIds } from '../editing/random-changes.js';
import { storeFile } from '../support/admin.js';
import { DE, GB } from '../support/gateway.js';
import { catalogFrom, storeAt } from '../support/store.js';

const HOUR = 3_600_000;
const START = Date.UTC(2030, 0, 1, 12);
const COLORS = ['red', 'blue', 'green'];
const colored = (color) => ({ attributes: [{ name: 'color', include: [color] }] });
const category = (id, parentId, set, rest) => ({
  id,
  parentId,
  name: `Category ${id}`,
  productSets: set ? [{ productSetId: id, ...set }] : [],
  supportedFilterGroups: ['color'],
  ...rest,
});
const product = (id, color, price, variants = 0) => ({
  id,
  referenceKey: `P${id}`,
  name: `Product ${id}`,
  attributes: { color: [color] },
  prices: [{ price, oldPrice: 2000 }],
  firstLiveAt: '2029-12-10',
  variants: COLORS.slice(0, variants).map((each) => ({
    referenceKey: `P${id}-${each}`,
    attributes: { color: [each] },
  })),
});
const SEED = {
  formatVersion: 1,
  shops: [
    {
      key: 'ms',
      countries: [GB, DE],
      categories: [
        category(1, 0),
        category(2, 1, colored('red')),
        category(3, 1, { prices: [{ max: 1000 }] }),
        category(4, 0, colored('green'), { properties: [{ key: 'sale', value: 'Sale' }] }),
        category(5, 0, { isNew: true }),
        category(6, 0, colored('blue')),
      ],
    },
    {
      key: 'other',
      countries: [{ ...GB, id: 9 }],
      categories: [
        category(7, 0, colored('blue')),
        category(8, 0, { referencedProductSetId: 2, prices: [{ min: 1 }] }),
      ],
    },
  ],
  products: [
    product(1, 'red', 1500),
    product(2, 'blue', 1500),
    product(3, 'green', 1500),
    product(4, 'blue', 2500),
  ],
};

const post = (query, shopId = 1) => ({
  method: 'POST',
  url: `/graphql?shopId=${shopId}`,
  headers: { 'content-type': 'application/json' },
  body: Buffer.from(JSON.stringify({ query })),
});
const get = (url) => ({ method: 'GET', url, headers: {}, body: Buffer.alloc(0) });
const on = (id, fields) => post(`{ byId(id: ${id}) { ${fields} } }`, id >= 7 ? 9 : 1);
const LISTING =
  'products(sort: PRICE_ASC) { tiles { price product { name isNew categories { id } } } }';
const MENU = '{ roots { name path children { name } } }';
const STOCKED_MENU = '{ roots(hideEmpty: true) { id children { id } } }';

/** Each reads one thing, so that no other reason to drop it can hide a stale one. */
const REQUESTS = [
  ...[1, 2, 9].flatMap((shopId) => [post(MENU, shopId), post(STOCKED_MENU, shopId)]),
  ...[1, 2, 3, 4, 5, 7, 8].flatMap((id) => [
    on(id, LISTING),
    on(id, 'productCount'),
    on(id, 'productCount(where: { maxPrice: 1000 })'),
    get(`/v1/filters?filters[category]=${id}`),
  ]),
  on(1, 'productCount(includeDescendants: true)'),
  on(1, 'products(includeDescendants: true) { nodes { price } }'),
  on(
    1,
    'filters(includeDescendants: true) { price { min max } attributes { label values { value productCount } } }',
  ),
  on(1, 'children(hideEmpty: true) { id }'),
  on(2, 'alternates { path } properties { name value } shopLevelCustomData'),
  ...['{ shop { version } }', '{ shop { revision } }', '{ shops { shopId currencyCode } }'].map(
    (query) => post(query),
  ),
  ...[1, 5].map((id) => post(`{ product(id: ${id}) { price categories { id } } }`)),
  post('{ productByReferenceKey(key: "P5") { price } }'),
  post('{ productCounts { id productCount } }'),
  post('{ search(term: "a") { id } categories { totalCount } byPath(path: "/old") { id } }'),
  ...['/v1/categories', '/v1/filters', '/v1/filters/color/values'].map(get),
  get('/v1/filters?filters[category]=2&with=category_ids'),
].flatMap((request, index) =>
  index % 5 > 0
    ? request
    : [request, { ...request, headers: { ...request.headers, 'accept-encoding': 'gzip' } }],
);
const ENTITY = post(
  '{ _entities(representations: [{ __typename: "Product", id: 1 }]) { ... on Product { categories { id } } } }',
);

async function storefrontOn(source, cacheMb, clock = () => START, schema = undefined) {
  const settings = { ...DEFAULT_SETTINGS, cacheMb, clock };
  const storefront = await createStorefront(source, settings, pino({ level: 'silent' }), schema);
  return (request) => storefront.handle(storefront.routeFor(request.url), request);
}

/** A catalog that is edited in memory, which is much quicker than a store. */
function openShop() {
  const shop = {
    snapshot: new Snapshot(catalogFrom(SEED), '0'),
    write(type, input) {
      const changes = [parseChange(type, input).value];
      const { catalog, revision } = shop.snapshot;
      const { value } = applyChanges(catalog, changes, { limits: DEFAULT_SETTINGS.limits });
      shop.snapshot = new Snapshot(value.catalog, String(revision + 1), revision + 1);
    },
  };
  return { shop, open: (cacheMb) => storefrontOn(shop, cacheMb) };
}

const productId = fc.integer({ min: 1, max: 5 });
const price = fc.constantFrom(500, 900, 1500, 2500);
const referenceKey = fc
  .tuple(productId, fc.constantFrom('', '', '-red'))
  .map(([id, end]) => `P${id}${end}`);
const offer = fc.oneof(
  fc.record({
    referenceKey,
    prices: fc.tuple(
      fc.record({ price, oldPrice: fc.constant(2000) }, { requiredKeys: ['price'] }),
    ),
  }),
  fc.record({ referenceKey, isAvailable: fc.boolean() }),
);
const anyProduct = fc.tuple(productId, fc.constantFrom(...COLORS), price, fc.constantFrom(0, 0, 2));
const some = fc.record({ category: fc.nat(1000) });
const anyStep = fc.oneof(
  { weight: 8, arbitrary: offer.map((each) => ({ change: { offersUpdate: { offers: [each] } } })) },
  {
    weight: 5,
    arbitrary: anyProduct.map((each) => ({
      change: { productsUpsert: { products: [product(...each)] } },
    })),
  },
  { weight: 1, arbitrary: productId.map((id) => ({ change: { productsDelete: { ids: [id] } } })) },
  {
    weight: 1,
    arbitrary: fc.constantFrom(...COLORS).map((color) => ({
      change: {
        categoryUpdate: { id: 2, productSets: [{ productSetId: 2, ...colored(color) }] },
      },
    })),
  },
  { weight: 6, arbitrary: fc.record({ change: anyEdit }) },
  { weight: 1, arbitrary: fc.record({ change: anyEdit, inDraft: fc.constant(true) }) },
  {
    weight: 1,
    arbitrary: fc.record({ schedule: some, field: fc.constantFrom('liveFrom', 'liveUntil') }),
  },
  { weight: 2, arbitrary: fc.record({ hours: fc.constantFrom(1, 1, 3, 200) }) },
  { weight: 1, arbitrary: fc.record({ back: fc.constantFrom('revert', 'undo') }) },
);

async function take(step, { shop, time }) {
  const { catalog, revision } = shop.store.snapshot;
  const apply = (to, change) =>
    to.attempt('changesApply', withIds([change], allCategories(catalog)));
  if (step.hours) time.now += step.hours * HOUR;
  else if (step.back) await shop.attempt(step.back, Math.max(1, revision - 2));
  else if (step.schedule) {
    const at = new Date(time.now + 2 * HOUR).toISOString();
    await apply(shop, { categoryUpdate: { id: step.schedule, [step.field]: at } });
  } else if (step.inDraft) {
    const draft = await draftCalls(shop).create();
    await apply(draft, step.change);
    await draft.publish();
  } else await apply(shop, step.change);
}

test('through any writes and times, an answer is that of a server with no cache', async () => {
  let outlived = 0;
  const runs = Number(process.env.ROOTLINE_RUNS ?? 3);
  const anyReads = fc.array(fc.boolean(), { minLength: 7, maxLength: 7 });
  const anySteps = fc.array(fc.tuple(anyStep, anyReads), { minLength: 40, maxLength: 40 });
  const opened = { time: { now: START } };
  const clock = () => opened.time.now;
  // Each run has a new store. The storefronts stay, since compiling their queries takes long.
  const source = {
    get snapshot() {
      return opened.shop.store.snapshot;
    },
  };
  const pair = (schema) =>
    Promise.all([64, 0].map((cacheMb) => storefrontOn(source, cacheMb, clock, schema?.())));
  const [plain, subgraph] = [await pair(), await pair(() => createSubgraphSchema('Int'))];
  const property = fc.asyncProperty(anySteps, async (steps) => {
    opened.time.now = START;
    opened.shop = await storeAt(storeFile(), { seed: SEED, now: clock });
    const readIn = new Map();
    for (const [step, reads] of steps) {
      await take(step, opened);
      const { revision } = opened.shop.store.snapshot;
      // Only some are read, so that others fall behind by several writes.
      for (const request of [...REQUESTS, ENTITY].filter((_, index) => reads[index % 7])) {
        const [cached, uncached] = request === ENTITY ? subgraph : plain;
        const reply = cached(request);
        if (!(reply instanceof Promise) && readIn.get(request) !== revision) outlived++;
        readIn.set(request, revision);
        const shown = ({ status, headers, body }) => [
          request.url,
          `${request.body}`,
          status,
          headers.etag,
          `${body}`,
        ];
        assert.deepEqual(shown(await reply), shown(await uncached(request)));
      }
    }
    await opened.shop.close();
  });
  await fc.assert(property, { seed: 1, numRuns: runs, endOnFailure: true });
  expect(outlived).toBeGreaterThan(200 * runs);
});

test('through any prices, a page that shows a few of many products is never stale', async () => {
  const { shop, open } = openShop();
  const many = Array.from({ length: 14 }, (_, n) => product(10 + n, 'blue', 1000 + 100 * n, n % 3));
  shop.write('productsUpsert', { products: many });
  const requests = [
    ...['CURATED', 'PRICE_ASC', 'PRICE_DESC', 'PRICE_ASC, offset: 2', 'PRICE_DESC, offset: 4'].map(
      (sort) =>
        `products(first: 2, sort: ${sort}) { tiles { price oldPrice product { id price } } }`,
    ),
    ...['minPrice: 1200', 'maxPrice: 2200', 'isSale: true'].map(
      (part) => `productCount(where: { ${part} })`,
    ),
    ...['price { min max }', 'saleCount'].map((facet) => `filters { ${facet} }`),
    'filters(where: { maxPrice: 1500 }) { attributes { values { value productCount } } }',
  ].map((fields) => on(6, fields));
  requests.push(
    on(3, 'productCount'),
    on(4, 'filters { attributes { values { productCount } } }'),
    get('/v1/filters?filters[category]=6'),
  );
  const keys = many.flatMap((each) => [each, ...each.variants]).map((each) => each.referenceKey);
  const amount = fc.integer({ min: 8, max: 26 }).map((hundreds) => 100 * hundreds);
  const moves = fc.sample(fc.noBias(fc.tuple(fc.constantFrom(...keys), amount)), {
    seed: 1,
    numRuns: 200,
  });
  const [cached, uncached] = [await open(64), await open(0)];
  const outlived = new Set();
  for (const [step, [referenceKey, price]] of moves.entries()) {
    shop.write('offersUpdate', {
      offers: [{ referenceKey, prices: [{ price, oldPrice: 2000 }] }],
    });
    for (const request of requests.filter((_, index) => (step + index) % 4 > 0)) {
      const reply = cached(request);
      if (!(reply instanceof Promise)) outlived.add(request);
      assert.equal(`${(await reply).body}`, `${(await uncached(request)).body}`);
    }
  }
  expect(requests.slice(0, -1).filter((request) => !outlived.has(request))).toEqual([]);
});

const WATCHED = {
  menu: post(MENU),
  stockedMenu: post(STOCKED_MENU),
  redCount: on(2, 'productCount'),
  redListing: on(2, LISTING),
  redFilters: get('/v1/filters?filters[category]=2'),
  cheapListing: on(3, LISTING),
  otherMenu: post(MENU, 9),
  otherListing: on(7, LISTING),
  version: post('{ shop { version } }'),
};
const offers = (referenceKey, change) => [
  'offersUpdate',
  { offers: [{ referenceKey, ...change }] },
];

test.each([
  ['a price of a green product', offers('P3', { prices: [{ price: 1400, oldPrice: 2000 }] }), ''],
  ['a price of the red one', offers('P1', { prices: [{ price: 1400 }] }), 'redListing redFilters'],
  [
    'a price that meets a price rule',
    offers('P3', { prices: [{ price: 900, oldPrice: 2000 }] }),
    'stockedMenu cheapListing',
  ],
  [
    'the red one selling out',
    offers('P1', { isAvailable: false }),
    'stockedMenu redCount redListing redFilters',
  ],
  [
    'a second red one',
    ['productsUpsert', { products: [product(5, 'red', 1500)] }],
    'redCount redListing redFilters',
  ],
  [
    'a rename in the other shop',
    ['categoryUpdate', { id: 8, name: 'New' }],
    'otherMenu otherListing',
  ],
  [
    'a new order in the other shop',
    ['categoriesReorder', { ids: [8, 7] }],
    'otherMenu otherListing',
  ],
])('%s drops only the answers that it can change', async (_, write, expected) => {
  const { shop, open } = openShop();
  const cached = await open(64);
  for (const request of Object.values(WATCHED)) await cached(request);
  shop.write(...write);
  const dropped = Object.keys(WATCHED).filter((name) => cached(WATCHED[name]) instanceof Promise);
  expect(dropped.join(' ')).toBe(`${expected} version`.trim());
});

test('a menu that has come to rest on a price rule follows the prices from then on', async () => {
  const { shop, open } = openShop();
  const cached = await open(64);
  const roots = post('{ roots(hideEmpty: true) { id } }');
  const firstRoot = async () => JSON.parse((await cached(roots)).body).data.roots[0].id;
  shop.write(...offers('P2', { prices: [{ price: 900 }] }));
  expect(await firstRoot()).toBe(1);
  shop.write(...offers('P1', { isAvailable: false }));
  expect(await firstRoot()).toBe(1);
  shop.write(...offers('P2', { prices: [{ price: 1100 }] }));
  expect(await firstRoot()).toBe(4);
});

test('a listing that is asked for after more changes than are remembered is computed again', async () => {
  const { shop, open } = openShop();
  const cached = await open(64);
  await cached(WATCHED.redListing);
  shop.write(...offers('P1', { prices: [{ price: 1234 }] }));
  await cached(WATCHED.menu);
  for (const name of ['One', 'Two', 'Three']) {
    const products = Array.from({ length: 7000 }, (_, n) => ({ id: 100 + n, name }));
    shop.write('productsUpsert', { products });
    expect(cached(WATCHED.menu)).not.toBeInstanceOf(Promise);
  }
  expect(`${(await cached(WATCHED.redListing)).body}`).toContain('1234');
});
