import { priceIn } from '../catalog/products/variants.js';
import { readCursor, writeCursor } from '../products/cursor.js';
import { ENTRY_WEIGHT } from '../snapshot/budget.js';
import { atLeast, badUserInput, pageSize } from './arguments.js';
import type {
  CategoryFiltersResolvers,
  CategoryResolvers,
  ProductPageResolvers,
} from './generated/resolvers.js';
import { productsOf } from './shown-product.js';

const DEFAULT_PAGE_SIZE = 24;
const STEPS_PER_CURSOR = 8;

export const categoryProductResolvers: CategoryResolvers = {
  productCount: ({ node }, { where, includeDescendants }, { products }, info) =>
    products.counts.load({
      query: products.query(where, info),
      node,
      includeDescendants: includeDescendants ?? false,
    }),

  products({ node }, args, context, info) {
    const { budget, edition } = context.view;
    const query = context.products.query(args.where, info);
    const includeDescendants = args.includeDescendants ?? false;
    const sort = args.sort ?? 'CURATED';
    const first = pageSize(args.first ?? DEFAULT_PAGE_SIZE, context);
    const offset = atLeast(0, 'offset', args.offset ?? 0);
    if (args.offset != null && args.after != null)
      throw badUserInput('Send "offset" or "after", not both.');
    // Released cursors depend on this text.
    const listing = () =>
      `${edition.country.id} ${node.id} ${sort} ${+includeDescendants} ${query.fingerprint}`;
    const after = args.after == null ? undefined : readCursor(args.after, listing());
    if (args.after != null && !after && !budget.refusal) {
      throw badUserInput(
        '"after" is not a cursor of this listing. Send an "endCursor" with the category, country, filter and sort that gave it.',
      );
    }
    const page = query.list(query.membersOf([node], includeDescendants), {
      sort,
      first,
      after,
      offset,
      pinnedIds: node.category.pinnedProductIds,
    });
    return { page, totalCount: page.totalCount, listing };
  },

  filters({ node }, { where, includeDescendants }, { products }, info) {
    const query = products.query(where, info);
    const members = query.membersOf([node], includeDescendants ?? false);
    return { query, members, names: node.category.supportedFilterGroups };
  },
};

export const categoryFiltersResolvers: CategoryFiltersResolvers = {
  attributes: ({ query, members, names }, _, { view: { budget } }) =>
    budget
      .take(query.attributeFacets(members, names), ENTRY_WEIGHT)
      .map((facet) => ({ ...facet, filter: query.filter })),
  price: ({ query, members }) => query.priceRange(members),
  saleCount: ({ query, members }) => query.countWith(members, 'sale', { isSale: true }),
  newCount: ({ query, members }) => query.countWith(members, 'new', { isNew: true }),
};

export const productPageResolvers: ProductPageResolvers = {
  pageInfo({ page: { hasNextPage, end }, listing }, _, { view }) {
    view.budget.spendSteps(STEPS_PER_CURSOR);
    return { hasNextPage, endCursor: end && writeCursor(end, listing()) };
  },

  nodes: (source, _, { view }) => view.budget.take(productsOf(source, view)),

  tiles: (source, _, { view }) =>
    view.budget.take(productsOf(source, view)).map((product, at) => {
      const { stored } = product;
      const variant = stored.variants?.[source.page.entries[at]?.variantPosition ?? 0];
      return {
        product,
        variant,
        price: priceIn(stored, variant ?? stored, view.edition.country.countryCode),
      };
    }),
};
