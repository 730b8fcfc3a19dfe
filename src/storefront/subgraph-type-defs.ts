import {
  concatAST,
  type DocumentNode,
  Kind,
  type NameNode,
  parse,
  specifiedScalarTypes,
  visit,
} from 'graphql';
import { storefrontTypeDefs } from './schema.js';

/** The type of `id` in the shop's own `Product`. */
export type ProductKey = 'ID' | 'Int';

// The shop's own subgraphs may have any of our names, so all get a prefix but those that were
// released without one. Nothing is ever added to these lists.
const words = (text: string) => new Set(text.split(/\s+/));
const PLAIN_TYPES = words(
  'Query Category CategoryProperty CategoryAlternate CategoryProductCount CategoryFilters',
);
const PLAIN_FIELDS: Partial<Record<string, ReadonlySet<string>>> = {
  Query: words('roots byId byPath byIds byReferenceKey'),
  Category: words(`id referenceKey parentId name slug path description depth rootlineIds childrenIds
    isHidden isExcludedFromSearch supportedFilter properties property shopLevelCustomData
    countryLevelCustomData parent ancestors children descendants alternates productCount products
    filters`),
};

export function subgraphTypeName(name: string): string {
  const isBuiltIn = specifiedScalarTypes.some((scalar) => scalar.name === name);
  return isBuiltIn || PLAIN_TYPES.has(name) ? name : `Rootline${name}`;
}

export function subgraphFieldName(type: string, name: string): string {
  if (PLAIN_FIELDS[type]?.has(name) ?? true) return name;
  return `rootline${name.charAt(0).toUpperCase()}${name.slice(1)}`;
}

const federation = (productKey: ProductKey) => `
  extend schema @link(url: "https://specs.apollo.dev/federation/v2.3", import: ["@key"])

  extend type Category @key(fields: "id")

  type Product @key(fields: "id") {
    id: ${productKey}!
    "The categories that list it, in tree order. Empty when Rootline does not know or offer it."
    categories(
      "Shows hidden categories too."
      includeHidden: Boolean = false
    ): [Category!]!
  }

  extend type ${subgraphTypeName('Product')} {
    "The shop's own product with this id. Null when the shop's subgraph has none."
    product: Product
  }
`;

export function subgraphTypeDefs(productKey: ProductKey): DocumentNode {
  const named = <Node extends { name: NameNode }>(node: Node, value: string): Node => ({
    ...node,
    name: { ...node.name, value },
  });
  const renameType = {
    leave: <Node extends { name: NameNode }>(node: Node) =>
      named(node, subgraphTypeName(node.name.value)),
  };
  const ours = visit(parse(storefrontTypeDefs(), { noLocation: true }), {
    [Kind.NAMED_TYPE]: renameType,
    [Kind.SCALAR_TYPE_DEFINITION]: renameType,
    [Kind.ENUM_TYPE_DEFINITION]: renameType,
    [Kind.INPUT_OBJECT_TYPE_DEFINITION]: renameType,
    [Kind.OBJECT_TYPE_DEFINITION]: {
      leave: (type) => ({
        ...renameType.leave(type),
        fields: type.fields?.map((field) =>
          named(field, subgraphFieldName(type.name.value, field.name.value)),
        ),
      }),
    },
  });
  return concatAST([parse(federation(productKey)), ours]);
}
