import { type GraphQLFieldResolver, isScalarType } from 'graphql';
import { TEXT_FIELDS } from '../catalog/category-texts.js';
import type { PriceRange } from '../products/facets.js';
import type { Filter, FilterInput } from '../products/filter.js';
import type { ProductSort } from '../products/listing.js';
import type { PriceSensitivity } from '../snapshot/price-moves.js';
import type { Reads } from '../snapshot/reads.js';
import type { CategoryInWindow, StorefrontContext } from './context.js';
import type { Resolvers } from './generated/resolvers.js';
import type { ShownPage } from './shown-product.js';

// What each field reads, for the response cache. A field that is not named here is taken to read
// everything: its answers are never stale, but any write drops them.

type FieldsOf<Type extends keyof Resolvers> = keyof NonNullable<Resolvers[Type]>;
type ByType<Value> = { readonly [Type in keyof Resolvers]?: Value };

/** These read the settings and their shop's categories alone. `hideEmpty` notes its own reads. */
const CATEGORIES_ALONE: { readonly [Type in keyof Resolvers]?: readonly FieldsOf<Type>[] } = {
  Query: [
    ...(['roots', 'byId', 'byIds', 'byPath', 'byReferenceKey'] as const),
    ...(['search', 'categories', 'shop', 'shops'] as const),
  ],
  Category: [
    ...TEXT_FIELDS,
    ...(['referenceKey', 'image', 'isHidden', 'isExcludedFromSearch', 'supportedFilter'] as const),
    ...(['property', 'properties', 'shopLevelCustomData', 'countryLevelCustomData'] as const),
    ...(['parent', 'ancestors', 'rootlineIds', 'alternates'] as const),
    ...(['children', 'childrenIds', 'descendants'] as const),
  ],
  Shop: ['shopId', 'shopKey', 'countryCode', 'locale', 'locales', 'currencyCode', 'currencyDigits'],
};

/** The fields of these types read no product but those that the field above them has noted. */
const UNDER_PRODUCT_FIELDS = new Set([
  ...['Product', 'ProductAttribute', 'ProductVariant', 'ProductPage', 'ProductTile'],
  'AttributeFacet',
]);

interface Arguments {
  readonly id: number;
  readonly where?: FilterInput | null;
  readonly includeDescendants?: boolean | null;
  readonly sort?: ProductSort | null;
}

/** It is called with the field's result. */
type Note = (reads: Reads, source: CategoryInWindow, args: Arguments, result: never) => void;

const nothing: Note = () => undefined;
const allProducts: Note = (reads) => reads.allProducts();
const everything: Note = (reads) => reads.version();

/** What prices mean to each part of a filter. A new part does not compile without an entry. */
const FILTER_PRICES: Record<keyof Filter, (prices: PriceSensitivity, value: unknown) => void> = {
  minPrice: (prices, value) => prices.across(Number(value)),
  maxPrice: (prices, value) => prices.across(Number(value)),
  isSale: (prices) => prices.toSale(),
  prices: (prices) => prices.toAll(),
  isNew: () => undefined,
  attributes: () => undefined,
};

function noteMembers(reads: Reads, { node }: CategoryInWindow, args: Arguments): void {
  reads.category('members', node, args.includeDescendants ?? false);
  for (const [part, value] of Object.entries(args.where ?? {})) {
    if (value !== null) FILTER_PRICES[part as keyof Filter](reads.prices, value);
  }
}

/** `rank` is that of a page's last product, where others follow it. */
const SORT_PRICES: Record<ProductSort, (prices: PriceSensitivity, rank: number) => void> = {
  PRICE_ASC: (prices, rank) => prices.upTo(rank),
  PRICE_DESC: (prices, rank) => prices.from(-rank),
  CURATED: () => undefined,
  ID: () => undefined,
  NEWEST: () => undefined,
};

/** No move of a price gives one to a product that has none. */
const NO_RANGE = { min: -Infinity, max: Infinity, productIds: [] };

const PRODUCT_FIELDS: ByType<Readonly<Record<string, Note>>> = {
  Query: {
    product: (reads, _, { id }) => reads.product(id),
    productByReferenceKey: allProducts,
    productCounts: allProducts,
  },
  Category: {
    productCount(reads, source, args) {
      if (args.where) noteMembers(reads, source, args);
      else reads.category('count', source.node, args.includeDescendants ?? false);
    },
    products(reads, source, args, { page }: ShownPage) {
      noteMembers(reads, source, args);
      for (const { id } of page.entries) reads.product(id);
      const rank = page.hasNextPage ? page.end?.rank : undefined;
      SORT_PRICES[args.sort ?? 'CURATED'](reads.prices, rank ?? Infinity);
    },
    filters: noteMembers,
  },
  CategoryFilters: {
    attributes: nothing,
    newCount: nothing,
    saleCount: (reads) => reads.prices.toSale(),
    price(reads, _, __, { min, max, productIds }: PriceRange = NO_RANGE) {
      // While the products at its ends stay, only a price beyond them changes a range.
      for (const id of productIds) reads.product(id);
      reads.prices.upTo(min - 1);
      reads.prices.from(max + 1);
    },
  },
};

type Resolver = GraphQLFieldResolver<CategoryInWindow, StorefrontContext, Arguments>;

/** The same resolvers, which also tell the request's `Reads` what they depend on. */
export function notingReads(resolvers: Resolvers): Resolvers {
  const types = Object.entries(resolvers).map(([name, fields]) => {
    if (isScalarType(fields) || UNDER_PRODUCT_FIELDS.has(name)) return [name, fields];
    const noting = Object.entries(fields as Record<string, Resolver>).map(
      ([field, resolve]) => [field, withNote(name as keyof Resolvers, field, resolve)] as const,
    );
    return [name, Object.fromEntries(noting)];
  });
  return Object.fromEntries(types) as Resolvers;
}

function withNote(type: keyof Resolvers, field: string, resolve: Resolver): Resolver {
  const plain: readonly PropertyKey[] = CATEGORIES_ALONE[type] ?? [];
  if (plain.includes(field)) return resolve;
  const note = PRODUCT_FIELDS[type]?.[field] ?? everything;
  return (source, args, context, info) => {
    const result = resolve(source, args, context, info);
    if (context.view.reads) note(context.view.reads, source, args, result as never);
    return result;
  };
}
