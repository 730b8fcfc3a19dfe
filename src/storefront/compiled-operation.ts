import {
  type DocumentNode,
  type ExecutionResult,
  getDirectiveValues,
  getNamedType,
  getOperationAST,
  getVariableValues,
  GraphQLIncludeDirective,
  type GraphQLSchema,
  GraphQLSkipDirective,
  isLeafType,
  Kind,
  type OperationDefinitionNode,
  parse,
  print,
  type SelectionNode,
  separateOperations,
  typeFromAST,
  type VariableDefinitionNode,
  visit,
} from 'graphql';
import { type CompiledQuery, compileQuery, isCompiledQuery } from 'graphql-jit';
import type { StorefrontContext } from './context.js';

export type Variables = Readonly<Record<string, unknown>>;

/** Some 200 fields. Compiling as much blocks the server for about 50 ms. */
const MAX_BYTES = 2_000_000;
/** An object's fields become one function, and V8 can take a second to optimize a very long one. */
const MAX_FIELDS_PER_OBJECT = 60;
/** Each variable of a `@skip` or `@include` doubles the functions that may be compiled. */
const MAX_CONDITIONS = 4;

const COMPILER_OPTIONS = {
  // Apollo Server reports every error, from a run of its own.
  disablingCapturingStackErrors: true,
  // Every resolver returns a value of its field's type; the catalog's were checked on loading.
  disableLeafSerialization: true,
};

/**
 * A valid query as functions made by graphql-jit. Wherever graphql-jit is known to differ from
 * graphql-js, this class either does that step with graphql-js or declines the query.
 */
export class CompiledOperation {
  readonly #variants = new Map<number, CompiledQuery | ExecutionResult>();
  /** Whether the compiler's own coercion, which is much faster, is exact for its variables. */
  readonly #hasPlainVariables: boolean;

  /** Undefined for an operation that is better left to graphql-js. */
  static of(schema: GraphQLSchema, query: string, name?: string): CompiledOperation | undefined {
    const whole = parse(query, { noLocation: true });
    const operation = getOperationAST(whole, name);
    const document = separateOperations(whole)[operation?.name?.value ?? ''];
    if (!operation || !document || hasNameThatBreaksJit(document)) return undefined;
    const variantBytes = compiledSize(document, operation, MAX_BYTES);
    const conditions = conditionVariables(document);
    if (variantBytes > MAX_BYTES || conditions.length > MAX_CONDITIONS) return undefined;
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

  /** Undefined when the variables are invalid, or graphql-jit might misread them. */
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
      const settled = applyConditions(this.document, variables);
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
function hasNameThatBreaksJit(document: DocumentNode): boolean {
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

// Measured on the heap, and rounded up. The time to compile is in proportion.
const BYTES_PER_SELECTION = 7000;
const BYTES_PER_VARIABLE = 40_000;
/** The code of each field spells out its path many times, and that of a variable its name. */
const BYTES_PER_PATH_LEVEL = 500;
const BYTES_PER_PATH_CHARACTER = 20;
const BYTES_PER_VARIABLE_CHARACTER = 500;
const BYTES_PER_ARGUMENT_CHARACTER = 30;

/**
 * Estimates the bytes of an operation once graphql-jit has compiled it. The compiler walks a
 * fragment each time it is spread, even twice in one place. That can be exponential, so the
 * estimate stops once it is past `most`.
 */
function compiledSize(
  { definitions }: DocumentNode,
  { selectionSet, variableDefinitions = [] }: OperationDefinitionNode,
  most: number,
): number {
  const fragments = definitions.filter((each) => each.kind === Kind.FRAGMENT_DEFINITION);
  let bytes = 0;
  for (const variable of variableDefinitions) {
    bytes += BYTES_PER_VARIABLE + print(variable).length * BYTES_PER_VARIABLE_CHARACTER;
  }
  const pending = [{ selections: selectionSet.selections, pathBytes: 0, object: { fields: 0 } }];
  for (const level of pending) {
    for (const selection of level.selections) {
      let { pathBytes, object } = level;
      if (selection.kind === Kind.FIELD) {
        object.fields++;
        if (pathBytes > 0 && object.fields > MAX_FIELDS_PER_OBJECT) return Infinity;
        object = { fields: 0 };
        const key = selection.alias ?? selection.name;
        pathBytes += BYTES_PER_PATH_LEVEL + key.value.length * BYTES_PER_PATH_CHARACTER;
        for (const argument of selection.arguments ?? []) {
          bytes += print(argument).length * BYTES_PER_ARGUMENT_CHARACTER;
        }
      }
      bytes += BYTES_PER_SELECTION + pathBytes;
      if (bytes > most) return bytes;
      const holder =
        selection.kind === Kind.FRAGMENT_SPREAD
          ? fragments.find(({ name }) => name.value === selection.name.value)
          : selection;
      pending.push({ selections: holder?.selectionSet?.selections ?? [], pathBytes, object });
    }
  }
  return bytes;
}

/** The names of the variables that a directive depends on. */
function conditionVariables(document: DocumentNode): string[] {
  const names = new Set<string>();
  visit(document, {
    Directive(directive) {
      for (const { value } of directive.arguments ?? []) {
        if (value.kind === Kind.VARIABLE) names.add(value.name.value);
      }
    },
  });
  return [...names];
}

/** Applies `@skip` and `@include` and removes them, because graphql-jit gets some of them wrong. */
function applyConditions(
  document: DocumentNode,
  variables: Readonly<Record<string, unknown>>,
): DocumentNode {
  const settle = (selection: SelectionNode) =>
    getDirectiveValues(GraphQLSkipDirective, selection, variables)?.if === true ||
    getDirectiveValues(GraphQLIncludeDirective, selection, variables)?.if === false
      ? null
      : { ...selection, directives: [] };
  return visit(document, { Field: settle, FragmentSpread: settle, InlineFragment: settle });
}
