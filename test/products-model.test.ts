import assert from 'node:assert';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { jest } from '@jest/globals';
import fc from 'fast-check';
import { execute, parse } from 'graphql';
import { DEFAULT_LIMITS } from '../src/catalog/limits.js';
import { applyChanges } from '../src/changes/apply-changes.js';
import { parseChange } from '../src/changes/change.js';
import { selectEdition } from '../src/snapshot/select-edition.js';
import { openShopView, prepareProducts } from '../src/snapshot/shop-view.js';
import { Snapshot } from '../src/snapshot/snapshot.js';
import { StorefrontContext } from '../src/storefront/context.js';
import { createStorefrontSchema } from '../src/storefront/schema.js';
import { catalogOf, DE, gatewayOn, GB } from './support/gateway.js';
import { productModel, withOffers } from './support/product-model.js';
import {
  dateOf,
  productId,
  randomCatalog,
  randomFilter,
  randomOffer,
  randomProduct,
  TODAY,
} from './support/random-products.js';
import { catalogFrom } from './support/store.js';

const OVERVIEW = `query ($where: ProductFilter, $deep: Boolean, $ids: [Int!]!, $product: Int!) {
  productCounts(where: $where, includeDescendants: $deep) { id productCount }
  roots(hideEmpty: true) { id }
  byIds(ids: $ids, hideEmpty: true) {
    childrenIds
    productCount(where: $where, includeDescendants: $deep)
    filters(where: $where, includeDescendants: $deep) {
      attributes { name values { value productCount } } price { min max } saleCount newCount
    }
  }
  product(id: $product) { price isSale isNew variants { referenceKey } categories { id } }
}`;
const PAGE = `query ($id: Int!, $where: ProductFilter, $deep: Boolean, $sort: ProductSort, $first: Int, $after: String, $offset: Int) {
  byId(id: $id, includeHidden: true) {
    products(where: $where, includeDescendants: $deep, sort: $sort, first: $first, after: $after, offset: $offset) {
      nodes { id } tiles { product { id } variant { referenceKey } price oldPrice }
      totalCount pageInfo { hasNextPage endCursor }
    }
  }
}`;

const question = fc.record({
  country: fc.constantFrom(GB, DE),
  where: fc.oneof({ arbitrary: randomFilter, weight: 3 }, fc.constant({})),
  deep: fc.boolean(),
  sort: fc.constantFrom('CURATED', 'ID', 'PRICE_ASC', 'PRICE_DESC', 'NEWEST'),
  pages: fc.integer({ min: 1, max: 5 }),
  product: productId,
});

async function checkOverview(ask, model, { where, deep, product }) {
  const count = (category) => model.count(category, where, deep);
  const ids = model.visible.map(({ id }) => id);
  expect(await ask(OVERVIEW, { where, deep, ids, product })).toEqual({
    productCounts: model.visible
      .map((category) => ({ id: category.id, productCount: count(category) }))
      .filter(({ productCount }) => productCount > 0),
    roots: model.stockedChildren(0).map(({ id }) => ({ id })),
    byIds: model.visible.map((category) => ({
      childrenIds: model.stockedChildren(category.id).map(({ id }) => id),
      productCount: count(category),
      filters: model.filters(category, where, deep),
    })),
    product: model.product(product),
  });
}

/** Pages through the longest listing, and returns its length. */
async function checkListing(ask, model, { where, deep, sort, pages }) {
  const [longest] = model.active
    .map((category) => ({ category, count: model.count(category, where, deep) }))
    .sort((a, b) => b.count - a.count);
  if (!longest) return 0;
  const { id } = longest.category;
  const tiles = model.tiles(longest.category, where, deep, sort);
  const ids = tiles.map(({ product }) => product.id);
  const first = Math.ceil(ids.length / pages) || 1;
  for (let start = 0, after; start === 0 || start < ids.length; start += first) {
    const { products } = (await ask(PAGE, { id, where, deep, sort, first, after })).byId;
    assert.deepStrictEqual(products, {
      nodes: ids.slice(start, start + first).map((each) => ({ id: each })),
      tiles: tiles.slice(start, start + first),
      totalCount: ids.length,
      pageInfo: { ...products.pageInfo, hasNextPage: start + first < ids.length },
    });
    const numbered = await ask(PAGE, { id, where, deep, sort, first, offset: start });
    assert.deepStrictEqual(numbered.byId.products, products);
    after = products.pageInfo.endCursor;
  }
  return ids.length;
}

test('counts, listings, tiles, facets and categories agree with a variant-by-variant model', async () => {
  jest.spyOn(Date, 'now').mockReturnValue(Date.parse(dateOf(TODAY)));
  let listed = 0;
  const questions = fc.array(question, { minLength: 4, maxLength: 4 });
  await fc.assert(
    fc.asyncProperty(randomCatalog, questions, async (catalog, asked) => {
      const gateway = await gatewayOn(catalog);
      for (const each of asked) {
        const model = productModel(catalog, each.country.countryCode, TODAY);
        const ask = (query, variables) =>
          gateway.data(query, { variables, shopId: each.country.id });
        await checkOverview(ask, model, each);
        listed += await checkListing(ask, model, each);
      }
      await gateway.close();
    }),
    { seed: 3, numRuns: 15, endOnFailure: true },
  );
  // Agreeing on empty listings would prove little.
  expect(listed).toBeGreaterThan(100);
});

const schema = createStorefrontSchema();
const documents = { [OVERVIEW]: parse(OVERVIEW), [PAGE]: parse(PAGE) };
const limits = { ...DEFAULT_LIMITS, scans: 1000 };
const plain = (data) => JSON.parse(JSON.stringify(data));

/** A version is its snapshot, and beside it the data that the model reads. */
const firstVersion = (data) => ({ snapshot: new Snapshot(catalogFrom(data), 'first'), data });

function askerOf({ snapshot }, countryCode) {
  const edition = selectEdition(snapshot.catalog.shops, { countryCode });
  return async (source, variableValues) => {
    const contextValue = new StorefrontContext(openShopView(snapshot, edition, TODAY, limits));
    const result = await execute({
      schema,
      document: documents[source],
      variableValues,
      contextValue,
    });
    expect(result.errors ?? contextValue.view.budget.refusal).toBeUndefined();
    return plain(result.data);
  };
}

async function checkVersion(version, each) {
  const { countryCode } = each.country;
  const model = productModel(version.data, countryCode, TODAY);
  await checkOverview(askerOf(version, countryCode), model, each);
  return checkListing(askerOf(version, countryCode), model, each);
}

function afterFeed({ snapshot, data }, feed) {
  const { offers = [], put = [], ids = [] } = plain(feed);
  const changes = [
    parseChange('offersUpdate', { offers }).value,
    parseChange('productsUpsert', { products: put }).value,
    parseChange('productsDelete', { ids }).value,
  ];
  const { catalog } = applyChanges(snapshot.catalog, changes, { limits }).value;
  const byId = new Map(
    [...withOffers(data.products, offers), ...put].map((each) => [each.id, each]),
  );
  for (const id of ids) byId.delete(id);
  return {
    snapshot: new Snapshot(catalog, 'next'),
    data: { ...data, products: [...byId.values()] },
  };
}

const randomFeed = fc.oneof(
  fc.record({ offers: fc.array(randomOffer, { minLength: 40, maxLength: 60 }) }),
  fc.record({
    put: fc.uniqueArray(randomProduct, { maxLength: 12, size: 'max', selector: ({ id }) => id }),
    ids: fc.array(productId, { maxLength: 6 }),
  }),
);

test('they agree after each of a run of feeds, as do earlier versions and dry runs', async () => {
  const step = fc.record({
    feed: randomFeed,
    question,
    isDryRun: fc.boolean(),
    isPrepared: fc.boolean(),
  });
  let listed = 0;
  await fc.assert(
    fc.asyncProperty(
      randomCatalog,
      fc.array(step, { minLength: 5, maxLength: 5 }),
      async (data, steps) => {
        const first = firstVersion(data);
        let version = first;
        for (const { feed, question, isDryRun, isPrepared } of steps) {
          await checkVersion(version, { ...question, pages: 1 });
          const next = afterFeed(version, feed);
          if (isPrepared) await prepareProducts(next.snapshot);
          listed += await checkVersion(next, { ...question, pages: 2 });
          if (!isDryRun) version = next;
        }
        await checkVersion(first, steps[0].question);
      },
    ),
    { seed: 7, numRuns: Number(process.env.ROOTLINE_RUNS ?? 10), endOnFailure: true },
  );
  expect(listed).toBeGreaterThan(100);
});

test.each([true, false])(
  'they agree on a category of thousands, before and after it is in demand (variants: %s)',
  async (hasVariants) => {
    const kinds = fc.sample(randomProduct, { seed: 1, numRuns: 401 });
    const productAt = (id, kind, shelf) => ({
      ...kinds[kind % kinds.length],
      id,
      referenceKey: `P${id}`,
      master: { attributes: { shelf: [shelf] } },
      ...(!hasVariants && { variants: undefined }),
    });
    const products = Array.from({ length: hasVariants ? 2600 : 5200 }, (_, at) =>
      productAt(at + 1, at, at % 9 < 4 ? 'here' : 'elsewhere'),
    );
    const having = (name, value) => ({ name, include: [value] });
    const category = {
      id: 1,
      name: 'Here',
      supportedFilterGroups: ['color', 'size', 'brand'],
      productSets: [{ productSetId: 1, attributes: [having('shelf', 'here')] }],
    };
    const check = async (version, where, sort = 'PRICE_DESC') => {
      const asked = { country: DE, where, deep: false, sort, pages: 2, product: 1 };
      expect(await checkVersion(version, asked)).toBeGreaterThan(20);
    };
    const [red, small] = [having('color', 'red'), having('size', 'S')];
    const first = firstVersion(plain(catalogOf([category], { products })));
    await check(first, { maxPrice: 4, attributes: [red] });
    await check(first, { maxPrice: 5, attributes: [red] });
    for (let use = 0; use < 32; use++) await askerOf(first, 'DE')(PAGE, { id: 1, first: 1 });
    // The copy is made in slices, between turns of the event loop.
    for (let turn = 0; turn < 10; turn++) await nextTurn();
    await check(first, { minPrice: 5, attributes: [red] });
    const put = Array.from({ length: 40 }, (_, at) => productAt(at + 1, at + 50, 'here'));
    await check(afterFeed(first, { put }), { isNew: true, attributes: [small] }, 'NEWEST');
    await check(first, { isSale: true });
    const keys = Array.from({ length: 60 }, (_, at) => `P${at * 9 + 1}`);
    let version = first;
    for (const change of [
      { prices: [{ countryCode: 'DE', price: 7, oldPrice: 8 }] },
      { isAvailable: false },
    ]) {
      await check(version, { minPrice: 5, attributes: [red] });
      version = afterFeed(version, {
        offers: keys.map((referenceKey) => ({ referenceKey, ...change })),
      });
    }
    await check(version, { minPrice: 5, attributes: [red] });
  },
);
