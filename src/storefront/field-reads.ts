import { type GraphQLFieldResolver, isScalarType } from 'graphql';
import { TEXT_FIELDS } from '../catalog/category-texts.js';
import type { Reads } from '../snapshot/reads.js';
import type { CategoryInWindow, StorefrontContext } from './context.js';
import type { Resolvers } from './generated/resolvers.js';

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
  ...['CategoryFilters', 'AttributeFacet'],
]);

interface Arguments {
  readonly id: number;
  readonly where?: unknown;
  readonly includeDescendants?: boolean | null;
}
type Note = (reads: Reads, source: CategoryInWindow, args: Arguments) => void;

const members: Note = (reads, { node }, { includeDescendants }) =>
  reads.category('members', node, includeDescendants ?? false);
const allProducts: Note = (reads) => reads.allProducts();
const everything: Note = (reads) => reads.version();

const PRODUCT_FIELDS: ByType<Readonly<Record<string, Note>>> = {
  Query: {
    product: (reads, _, { id }) => reads.product(id),
    productByReferenceKey: allProducts,
    productCounts: allProducts,
  },
  Category: {
    products: members,
    filters: members,
    productCount: (reads, { node }, { where, includeDescendants }) =>
      reads.category(where ? 'members' : 'count', node, includeDescendants ?? false),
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
    if (context.view.reads) note(context.view.reads, source, args);
    return resolve(source, args, context, info);
  };
}
