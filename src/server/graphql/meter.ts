import {
  type ASTNode,
  defaultFieldResolver,
  type FieldNode,
  getArgumentValues,
  getNamedType,
  getNullableType,
  GraphQLError,
  type GraphQLField,
  type GraphQLFieldResolver,
  type GraphQLObjectType,
  type GraphQLResolveInfo,
  type GraphQLSchema,
  isAbstractType,
  isIntrospectionType,
  isLeafType,
  isListType,
  isNonNullType,
  isObjectType,
  Kind,
  type ValueNode,
} from 'graphql';
import { collectSubfields } from 'graphql/execution/collectFields.js';
import { NONE } from '../../catalog/collections/freeze.js';
import type { Budget } from '../../snapshot/budget.js';
import { clip } from '../http/exchange.js';

/** What graphql-js takes for each, measured against one plain field. */
const STEPS = {
  object: 3,
  fieldOfWideObject: 2,
  resolverCall: 1,
  promise: 16,
  leafInList: 1 / 3,
  /** graphql-js coerces a literal anew for each object. */
  literal: 1 / 2,
  argumentValue: 1 / 8,
  argumentCharacter: 1 / 64,
  error: 100,
  /** An error finds its line by scanning the document from the start. */
  errorPerDocumentCharacter: 1 / 8,
};

/** More fields than any type has, so only aliases reach it. */
const WIDE_OBJECT = 40;
const KEY_CHARACTERS_PER_STEP = 24;

/** A compiled query may finish a list this short after a refusal. */
const SHORT_LIST = 256;

/** It has a path, so graphql-js passes it on as it is. The refusal then replaces the answer. */
export const STOP = new GraphQLError('Refused.', {
  path: [],
  extensions: { code: 'LIMIT_EXCEEDED' },
});

/** What one object costs under a field's selection, before any of its resolvers runs. */
interface ObjectCost {
  readonly steps: number;
  /** The fields that will fail without reaching their resolver, and one of their messages. */
  readonly errors: number;
  readonly message: string;
}

const costsBySelection = new WeakMap<readonly FieldNode[], ObjectCost>();
let promisesSeen = 0;

/**
 * Makes every field of the schema pay from the request's budget: for its arguments before it
 * runs, and for its result before that is completed. After a refusal no resolver runs. A plain
 * property is paid for with its object, so a compiled query still reads it without a call.
 */
export function meterSchema(schema: GraphQLSchema, budgetOf: (context: never) => Budget): void {
  for (const type of Object.values(schema.getTypeMap())) {
    if (!isObjectType(type) || isIntrospectionType(type)) continue;
    for (const field of Object.values(type.getFields())) {
      if (!field.resolve && field.args.length === 0 && isLeafType(getNullableType(field.type))) {
        continue;
      }
      // A write's input is bounded by the body, and read once.
      const paysForArguments = field.args.length > 0 && type !== schema.getMutationType();
      field.resolve = metered(field, paysForArguments, budgetOf as (context: unknown) => Budget);
    }
  }
}

function metered(
  field: GraphQLField<unknown, unknown>,
  paysForArguments: boolean,
  budgetOf: (context: unknown) => Budget,
): GraphQLFieldResolver<unknown, unknown> {
  const resolve = field.resolve ?? defaultFieldResolver;
  const nullable = getNullableType(field.type);
  const isList = isListType(nullable);
  const hasRequiredItems = isList && isNonNullType(nullable.ofType);
  const isRequired = isNonNullType(field.type);
  const holdsLeaves = isLeafType(getNamedType(field.type));

  function stop() {
    if (isList) return NONE;
    if (isRequired) throw STOP;
    return null;
  }

  function pay(result: unknown, budget: Budget, info: GraphQLResolveInfo): unknown {
    if (result == null || (holdsLeaves && !isList)) return result;
    if (!isList) return payForObjects(1, budget, info) ? result : stop();
    const items = Array.isArray(result) ? result : [...(result as Iterable<unknown>)];
    if (items.length === 0) return items;
    if (holdsLeaves) return budget.spendSteps(items.length * STEPS.leafInList) ? items : NONE;
    if (!payForObjects(items.length, budget, info)) return NONE;
    // Only a compiled query's document has no locations.
    if (hasRequiredItems && info.operation.loc) return withoutLostPromises(items, budget);
    return items.length > SHORT_LIST ? untilRefused(items, budget) : items;
  }

  return (source, args, context, info) => {
    const budget = budgetOf(context);
    const steps = STEPS.resolverCall + (paysForArguments ? stepsToRead(args) : 0);
    if (!info.path.prev) budget.checkTime();
    if (!budget.spendSteps(steps)) return stop();
    let result: unknown;
    try {
      result = resolve(source, args, context, info);
    } catch (error) {
      return fail(error, budget, info);
    }
    if (!isThenable(result)) return pay(result, budget, info);
    promisesSeen++;
    budget.spendSteps(STEPS.promise);
    return result.then(
      (value) => pay(value, budget, info),
      (error: unknown) => fail(error, budget, info),
    );
  };
}

function payForObjects(count: number, budget: Budget, info: GraphQLResolveInfo): boolean {
  let cost = costsBySelection.get(info.fieldNodes);
  if (!cost) {
    cost = costOfSelection(info);
    costsBySelection.set(info.fieldNodes, cost);
  }
  if (cost.errors > 0) payForErrors(count * cost.errors, cost.message, budget, info);
  return budget.spendSteps(count * cost.steps);
}

function fail(error: unknown, budget: Budget, info: GraphQLResolveInfo): never {
  payForErrors(1, messageOf(error), budget, info);
  throw budget.refusal && error instanceof GraphQLError ? STOP : error;
}

function payForErrors(count: number, message: string, budget: Budget, info: GraphQLResolveInfo) {
  budget.spendErrors(count, message);
  budget.spendSteps(count * stepsOfError(info.operation));
}

/** `node` is any part of the document. */
export function stepsOfError({ loc }: ASTNode): number {
  return STEPS.error + (loc?.source.body.length ?? 0) * STEPS.errorPerDocumentCharacter;
}

/** Any other error's message is for the log alone. */
function messageOf(error: unknown): string {
  return error instanceof GraphQLError ? clip(error.message, 300) : 'An unexpected error occurred.';
}

/** An interface or a union costs as much as its dearest type. */
function costOfSelection(info: GraphQLResolveInfo): ObjectCost {
  const named = getNamedType(info.returnType);
  const types = isAbstractType(named) ? info.schema.getPossibleTypes(named) : [named];
  return types
    .filter(isObjectType)
    .map((type) => costOfObject(type, info))
    .reduce((a, b) => ({
      steps: Math.max(a.steps, b.steps),
      errors: Math.max(a.errors, b.errors),
      message: a.message || b.message,
    }));
}

function costOfObject(type: GraphQLObjectType, info: GraphQLResolveInfo): ObjectCost {
  const { schema, fragments, variableValues, fieldNodes } = info;
  const cost = { steps: STEPS.object, errors: 0, message: '' };
  // A variable that is null where null is not allowed fails inside graphql-js, for each object.
  const attempt = <T>(step: () => T) => {
    try {
      return step();
    } catch (error) {
      cost.errors++;
      cost.message = messageOf(error);
      return undefined;
    }
  };
  const hasNull = Object.values(variableValues).includes(null);
  const fields = attempt(() =>
    collectSubfields(schema, fragments, variableValues, type, fieldNodes),
  );
  const perField = (fields?.size ?? 0) > WIDE_OBJECT ? STEPS.fieldOfWideObject : 1;
  for (const [key, [node]] of fields ?? []) {
    cost.steps += perField + Math.floor(key.length / KEY_CHARACTERS_PER_STEP);
    const field = node && type.getFields()[node.name.value];
    if (!field || !node.arguments?.length) continue;
    for (const { value } of node.arguments) cost.steps += countValues(value) * STEPS.literal;
    if (hasNull && info.operation.loc)
      attempt(() => getArgumentValues(field, node, variableValues));
  }
  return cost;
}

function countValues(node: ValueNode): number {
  if (node.kind === Kind.LIST) return node.values.reduce((sum, each) => sum + countValues(each), 1);
  if (node.kind !== Kind.OBJECT) return 1;
  return node.fields.reduce((sum, { value }) => sum + countValues(value), 4);
}

/** One variable can put a long text or list into many fields, and each has to read it. */
function stepsToRead(value: unknown): number {
  if (typeof value === 'string')
    return STEPS.argumentValue + value.length * STEPS.argumentCharacter;
  if (typeof value !== 'object' || value === null) return STEPS.argumentValue;
  let steps = STEPS.argumentValue;
  for (const part of Array.isArray(value) ? value : Object.values(value))
    steps += stepsToRead(part);
  return steps;
}

function* untilRefused(items: readonly unknown[], budget: Budget) {
  for (const item of items) {
    if (budget.refusal) return;
    yield item;
  }
}

/**
 * When a required item throws, graphql-js 16 abandons the promises of the items before it. If one
 * of those is then rejected, Node ends the process. So once an item has made a promise, each later
 * one is handed over as a thenable, which completes at once but turns a throw into a rejection.
 */
function* withoutLostPromises(items: readonly unknown[], budget: Budget) {
  const promisesBefore = promisesSeen;
  const list = { hasFailed: false };
  for (const item of items) {
    if (budget.refusal || list.hasFailed) return;
    const then = (complete: (item: unknown) => unknown) =>
      new Promise((resolve) => {
        list.hasFailed = true;
        resolve(complete(item));
        list.hasFailed = false;
      });
    yield promisesSeen === promisesBefore || isThenable(item) ? item : { then };
  }
}

function isThenable(value: unknown): value is PromiseLike<unknown> {
  return typeof (value as Partial<PromiseLike<unknown>> | null | undefined)?.then === 'function';
}
