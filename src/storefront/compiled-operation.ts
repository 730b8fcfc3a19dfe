import {
  type DocumentNode,
  type ExecutionResult,
  getNamedType,
  getOperationAST,
  getVariableValues,
  type GraphQLSchema,
  isLeafType,
  parse,
  separateOperations,
  typeFromAST,
  type VariableDefinitionNode,
  visit,
} from 'graphql';
import { type CompiledQuery, compileQuery, isCompiledQuery } from 'graphql-jit';
import { compiledSize } from './compiled-size.js';
import { conditionVariables, settleConditions } from './conditions.js';
import type { StorefrontContext } from './context.js';

export type Variables = Readonly<Record<string, unknown>>;

/** Some 200 fields. Compiling as much blocks the server for about 50 ms. */
const MOST_BYTES = 2_000_000;
/** Each variable of a `@skip` or `@include` doubles the functions that may be compiled. */
const MOST_CONDITIONS = 4;

const COMPILER_OPTIONS = {
  // Apollo Server reports every error, from a run of its own.
  disablingCapturingStackErrors: true,
  // Every resolver returns a value of its field's type; the catalog's were checked on loading.
  disableLeafSerialization: true,
};

/**
 * A valid query as functions made by graphql-jit. This class keeps from the compiler everything
 * that it would answer differently from graphql-js.
 */
export class CompiledOperation {
  readonly #variants = new Map<number, CompiledQuery | ExecutionResult>();
  /** Whether the compiler's own coercion, which is much faster, is exact for its variables. */
  readonly #hasPlainVariables: boolean;

  /** Nothing for an operation that is better left to graphql-js. */
  static of(schema: GraphQLSchema, query: string, name?: string): CompiledOperation | undefined {
    const whole = parse(query, { noLocation: true });
    const operation = getOperationAST(whole, name);
    const document = separateOperations(whole)[operation?.name?.value ?? ''];
    if (!operation || !document || hasTroublesomeName(document)) return undefined;
    const variantBytes = compiledSize(document, operation, MOST_BYTES);
    const conditions = conditionVariables(document);
    if (variantBytes > MOST_BYTES || conditions.length > MOST_CONDITIONS) return undefined;
    const bytes = variantBytes * 2 ** conditions.length;
    const definitions = operation.variableDefinitions ?? [];
    return new CompiledOperation(schema, document, definitions, conditions, bytes);
  }

  /** @param bytes The memory that it may come to hold. */
  private constructor(
    private readonly schema: GraphQLSchema,
    private readonly document: DocumentNode,
    private readonly definitions: readonly VariableDefinitionNode[],
    private readonly conditions: readonly string[],
    readonly bytes: number,
  ) {
    this.#hasPlainVariables =
      conditions.length === 0 &&
      definitions.every(
        ({ type, defaultValue }) =>
          !defaultValue && isLeafType(getNamedType(typeFromAST(schema, type))),
      );
  }

  /** Nothing when the variables are wrong, or may be. */
  execute(inputs: Variables, context: StorefrontContext) {
    const variables = this.#hasPlainVariables ? inputs : this.#coerce(inputs);
    const variant = variables && this.#variantFor(variables);
    return variant && isCompiledQuery(variant)
      ? variant.query(undefined, context, variables)
      : undefined;
  }

  /** By graphql-js, since the compiler's own coercion takes a list for an input object. */
  #coerce(inputs: Variables): Variables | undefined {
    const { coerced } = getVariableValues(this.schema, this.definitions, inputs, { maxErrors: 1 });
    // A variable with a default may stand where null is not allowed, which the compiler overlooks.
    const hasNullForDefault = this.definitions.some(
      ({ variable, defaultValue }) => defaultValue && coerced?.[variable.name.value] === null,
    );
    return hasNullForDefault ? undefined : coerced;
  }

  #variantFor(variables: Variables) {
    const key = this.conditions.reduce((bits, name) => bits * 2 + Number(variables[name]), 0);
    let variant = this.#variants.get(key);
    if (!variant) {
      const settled = settleConditions(this.document, variables);
      variant = compileQuery(this.schema, settled, undefined, COMPILER_OPTIONS);
      this.#variants.set(key, variant);
    }
    return variant;
  }
}

/**
 * The compiler names a field by its path joined with underscores, so it confuses `b_a` with
 * `a { b }`. It also keeps results and variables in objects that have a prototype.
 */
function hasTroublesomeName(document: DocumentNode): boolean {
  const found = new Set<string>();
  visit(document, {
    Field({ alias }) {
      if (alias?.value.includes('_')) found.add(alias.value);
    },
    Variable({ name }) {
      if (name.value in Object.prototype) found.add(name.value);
    },
  });
  return found.size > 0;
}
