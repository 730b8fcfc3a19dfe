import { jest } from '@jest/globals';
import fc from 'fast-check';
import { DE, gatewayOn, GB } from './support/gateway.js';
import { productModel } from './support/product-model.js';
import {
  dateOf,
  productId,
  randomCatalog,
  randomFilter,
  TODAY,
} from './support/random-products.js';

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
  product(id: $product) { price isSale isNew categories { id } }
}`;
const PAGE = `query ($id: Int!, $where: ProductFilter, $deep: Boolean, $sort: ProductSort, $first: Int, $after: String) {
  byId(id: $id, includeHidden: true) {
    products(where: $where, includeDescendants: $deep, sort: $sort, first: $first, after: $after) {
      nodes { id } totalCount pageInfo { hasNextPage endCursor }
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
  const count = (category) => model.matching(category, where, deep).length;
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
    .map((category) => ({ id: category.id, ids: model.listing(category, where, deep, sort) }))
    .sort((a, b) => b.ids.length - a.ids.length);
  if (!longest) return 0;
  const { id, ids } = longest;
  const first = Math.ceil(ids.length / pages) || 1;
  for (let start = 0, after; start === 0 || start < ids.length; start += first) {
    const { products } = (await ask(PAGE, { id, where, deep, sort, first, after })).byId;
    expect(products).toMatchObject({
      nodes: ids.slice(start, start + first).map((each) => ({ id: each })),
      totalCount: ids.length,
      pageInfo: { hasNextPage: start + first < ids.length },
    });
    after = products.pageInfo.endCursor;
  }
  return ids.length;
}

test('counts, listings, facets and categories agree with a product-by-product model', async () => {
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
    { seed: 3, numRuns: 40, endOnFailure: true },
  );
  // Agreeing on empty listings would prove little.
  expect(listed).toBeGreaterThan(400);
});
