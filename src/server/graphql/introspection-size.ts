import {
  type FieldNode,
  getNamedType,
  type GraphQLObjectType,
  type GraphQLResolveInfo,
  type GraphQLSchema,
  isObjectType,
  Kind,
  __Schema,
  __Type,
} from 'graphql';

/**
 * The objects at one level of an introspection answer. Their resolvers belong to graphql-js and
 * cannot be metered, so the answer is counted beforehand, each distinct object once.
 */
export interface IntrospectionLevel {
  readonly type: GraphQLObjectType;
  /** How often each object appears. */
  readonly copies: ReadonlyMap<unknown, number>;
  readonly size: number;
}

/** The level under a field, if that is introspection. */
export function introspectionBelow(
  schema: GraphQLSchema,
  node: FieldNode,
  level: IntrospectionLevel | undefined,
): IntrospectionLevel | undefined {
  const name = node.name.value;
  if (name === '__schema') return { type: __Schema, copies: new Map([[schema, 1]]), size: 1 };
  if (name === '__type') {
    const asked = node.arguments?.[0]?.value;
    // A variable may name any type.
    const types =
      asked?.kind === Kind.STRING
        ? [schema.getType(asked.value) ?? []].flat()
        : Object.values(schema.getTypeMap());
    return { type: __Type, copies: new Map(types.map((type) => [type, 1])), size: types.length };
  }

  const field = level?.type.getFields()[name];
  const type = getNamedType(field?.type);
  if (!level || !isObjectType(type)) return undefined;
  const copies = new Map<unknown, number>();
  let size = 0;
  for (const [parent, count] of level.copies) {
    const info = { schema } as GraphQLResolveInfo;
    const result = field?.resolve?.(parent, { includeDeprecated: true }, undefined, info);
    for (const child of [result ?? []].flat()) {
      copies.set(child, (copies.get(child) ?? 0) + count);
      size += count;
    }
  }
  return { type, copies, size };
}
