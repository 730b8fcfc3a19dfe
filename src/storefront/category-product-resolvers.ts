import { readCursor, writeCursor } from '../products/cursor.js';
import { ENTRY_WEIGHT } from '../snapshot/budget.js';
import { badUserInput, pageSize } from './arguments.js';
import type {
  CategoryFiltersResolvers,
  CategoryResolvers,
  ProductPageResolvers,
} from './generated/resolvers.js';

const DEFAULT_PAGE_SIZE = 24;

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
    // Released cursors depend on this text.
    const listing = `${edition.country.id} ${node.id} ${sort} ${+includeDescendants} ${query.fingerprint}`;
    const after = args.after == null ? undefined : readCursor(args.after, listing);
    if (args.after != null && !after && !budget.refusal) {
      throw badUserInput(
        '"after" is not a cursor of this listing. Send an "endCursor" with the category, country, filter and sort that gave it.',
      );
    }
    const { products, totalCount, hasNextPage, end } = query.list(
      query.membersOf([node], includeDescendants),
      { sort, first, after, pinnedIds: node.category.pinnedProductIds },
    );
    const pageInfo = { hasNextPage, endCursor: end && writeCursor(end, listing) };
    return { nodes: products, totalCount, pageInfo };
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
  saleCount: ({ query, members }) => query.saleCount(members),
  newCount: ({ query, members }) => query.newCount(members),
};

export const productPageResolvers: ProductPageResolvers = {
  nodes: ({ nodes }, _, { view }) => view.budget.take(nodes),
};
