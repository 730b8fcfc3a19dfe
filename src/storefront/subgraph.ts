import { buildSubgraphSchema } from '@apollo/subgraph';
import {
  GraphQLID,
  GraphQLInt,
  type GraphQLSchema,
  GraphQLScalarType,
  isScalarType,
  Kind,
} from 'graphql';
import { isRecord } from '../catalog/shapes/values.js';
import { Window } from '../snapshot/window.js';
import { badUserInput } from './arguments.js';
import { CategoryInWindow, type StorefrontContext } from './context.js';
import { productCategories } from './product-resolvers.js';
import { storefrontResolvers } from './schema.js';
import {
  type ProductKey,
  subgraphFieldName,
  subgraphTypeDefs,
  subgraphTypeName,
} from './subgraph-type-defs.js';

/** The library's type for resolvers, which it does not export. */
type ResolverMap = Extract<
  Parameters<typeof buildSubgraphSchema>[0],
  { typeDefs: unknown }
>['resolvers'];

interface Reference {
  readonly id?: unknown;
}

/** A key that is not a valid id gives 0, which matches no category or product. */
function idOf({ id }: Reference): number {
  const text = typeof id === 'number' || typeof id === 'string' ? String(id) : '';
  return /^[1-9]\d{0,9}$/.test(text) ? Number(text) : 0;
}

function resolveCategory(
  reference: Reference,
  { view }: StorefrontContext,
): CategoryInWindow | null {
  const node = view.tree.byId(idOf(reference));
  return node && !node.isHidden ? new CategoryInWindow(node, new Window(node.depth)) : null;
}

/** The storefront as a Federation 2 subgraph, with the same resolvers under its names. */
export function createSubgraphSchema(productKey: ProductKey): GraphQLSchema {
  const renamed = Object.entries(storefrontResolvers).map(([type, resolvers]) => {
    const name = subgraphTypeName(type);
    if (isScalarType(resolvers))
      return [name, new GraphQLScalarType({ ...resolvers.toConfig(), name })] as const;
    const fields = Object.entries(resolvers).map(
      ([field, resolve]) => [subgraphFieldName(type, field), resolve] as const,
    );
    return [name, Object.fromEntries(fields)] as const;
  });
  const entities: Record<string, object> = {
    Category: { __resolveReference: resolveCategory },
    [subgraphTypeName('Product')]: { product: ({ id }: Reference) => ({ id }) },
    Product: {
      // The router's value may be of another type, and a compiled query takes it as it is.
      id: ({ id }: Reference) => (productKey === 'ID' ? GraphQLID : GraphQLInt).serialize(id),
      categories: (
        reference: Reference,
        args: { includeHidden?: boolean | null },
        context: StorefrontContext,
      ) => {
        context.view.reads?.product(idOf(reference));
        return productCategories(idOf(reference), args.includeHidden, context);
      },
    },
  };
  const schema = buildSubgraphSchema([
    {
      typeDefs: subgraphTypeDefs(productKey),
      resolvers: Object.fromEntries(renamed) as ResolverMap,
    },
    { typeDefs: { kind: Kind.DOCUMENT, definitions: [] }, resolvers: entities as ResolverMap },
  ]);
  limitEntities(schema);
  return schema;
}

/** The library makes a promise for each. */
const STEPS_PER_ENTITY = 12;

/** One `_entities` call is a batch like `byIds`, and has its limit. */
function limitEntities(schema: GraphQLSchema): void {
  const field = schema.getQueryType()?.getFields()._entities;
  const resolve = field?.resolve;
  if (!resolve) throw new Error('The subgraph has no _entities field.');
  field.resolve = (
    root,
    args: { representations: readonly unknown[] },
    context: StorefrontContext,
    info,
  ) => {
    const { budget } = context.view;
    const { length } = args.representations;
    budget.allows('ids', length, `"representations" has ${length} entries`);
    const isPaid = budget.spendSteps(length * STEPS_PER_ENTITY);
    const representations = isPaid ? budget.take(args.representations) : [];
    if (!representations.every(isEntityReference)) {
      throw badUserInput(
        'Each representation needs an id, and the __typename "Category" or "Product".',
      );
    }
    return resolve(root, { representations }, context, info);
  };
}

function isEntityReference(value: unknown): boolean {
  return (
    isRecord(value) &&
    'id' in value &&
    (value.__typename === 'Category' || value.__typename === 'Product')
  );
}
