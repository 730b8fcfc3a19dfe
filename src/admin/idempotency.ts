import { hash } from 'node:crypto';
import { getArgumentValues, type GraphQLResolveInfo } from 'graphql';
import { collectFields } from 'graphql/execution/collectFields.js';
import type { Idempotency } from '../store/tables/receipts.js';
import type { AdminContext } from './context.js';

const writesByRequest = new WeakMap<GraphQLResolveInfo['variableValues'], string>();

/** One request can hold several mutations, each a write of its own. */
export function idempotencyOf(
  args: object,
  { idempotencyKey: key, answerSlot: slot }: AdminContext,
  info: GraphQLResolveInfo,
): Idempotency | undefined {
  if (!key) return undefined;
  const writes = writesByRequest.get(info.variableValues) ?? writesOf(info);
  writesByRequest.set(info.variableValues, writes);
  const request = JSON.stringify([info.fieldName, args]);
  return { key, writes, step: String(info.path.key), request, slot };
}

/** A hash of the mutations with their aliases and arguments, whatever is selected of them. */
function writesOf(info: GraphQLResolveInfo): string {
  const { schema, fragments, variableValues, parentType, operation } = info;
  const fields = collectFields(
    schema,
    fragments,
    variableValues,
    parentType,
    operation.selectionSet,
  );
  const writes = [...fields].flatMap(([alias, [node]]) => {
    const field = node && parentType.getFields()[node.name.value];
    return field ? [[alias, field.name, getArgumentValues(field, node, variableValues)]] : [];
  });
  return hash('sha256', JSON.stringify(writes));
}
