import {
  type DocumentNode,
  type FieldNode,
  type FragmentDefinitionNode,
  GraphQLError,
  type GraphQLSchema,
  Kind,
  Lexer,
  parse,
  type SelectionSetNode,
  Source,
  TokenKind,
} from 'graphql';
import { LRUCache } from 'lru-cache';
import { appendTo } from '../../catalog/collections/group-by.js';
import type { Limits } from '../../catalog/limits.js';
import { type Refusal, refusal } from '../../snapshot/budget.js';
import { bytesOfText, CACHE_BYTES } from '../settings.js';
import { introspectionBelow, type IntrospectionLevel } from './introspection-size.js';

/** Measures each document once, before Apollo Server spends anything on it. */
export function createDocumentGuard(
  schema: GraphQLSchema,
  limits: Limits,
): (query: string) => DocumentCost {
  const costs = new LRUCache<string, DocumentCost>({
    maxSize: CACHE_BYTES.measured,
    sizeCalculation: (_cost, query) => bytesOfText(query),
    memoMethod(query) {
      try {
        const refusal = checkText(query, limits);
        return refusal
          ? { refusal, objectWeight: 1 }
          : measureDocument(parse(query), schema, limits);
      } catch (error) {
        // Apollo Server meets the same syntax error, and reports it.
        if (error instanceof GraphQLError) return { objectWeight: 1 };
        throw error;
      }
    },
  });
  return (query) => costs.memo(query);
}

const OPENING = new Set([TokenKind.BRACE_L, TokenKind.BRACKET_L]);
const CLOSING = new Set([TokenKind.BRACE_R, TokenKind.BRACKET_R]);

/** Runs before the parser, which recurses as deep as the brackets go. Throws a syntax error. */
function checkText(query: string, limits: Limits): Refusal | undefined {
  const lexer = new Lexer(new Source(query));
  let tokens = 0;
  let nesting = 0;
  for (let token = lexer.advance(); token.kind !== TokenKind.EOF; token = lexer.advance()) {
    tokens++;
    if (tokens > limits.tokens) return refusal(limits, 'tokens', 'The document is too long');
    if (CLOSING.has(token.kind)) nesting--;
    if (OPENING.has(token.kind)) nesting++;
    if (nesting > limits.nesting) return refusal(limits, 'nesting', TOO_MUCH.nesting);
  }
  return undefined;
}

/** An object with more fields than this counts as several. */
const FIELDS_PER_OBJECT = 25;
/** An alias is written out once per object, so a longer one counts as several fields. */
const CHARACTERS_PER_KEY = 40;
/** Comparing arguments prints them, which costs about one field per this many characters. */
const CHARACTERS_PER_FIELD = 2;
const CHARACTERS_PER_VARIABLE = 8;
/** In introspection, where every field has a resolver. */
const STEPS_PER_OBJECT = 3;
const STEPS_PER_FIELD = 2;

const TOO_MUCH = {
  tokens: 'The document is too long once its fragments are spread',
  nesting: 'The document is nested too deeply',
  aliases: 'The document has too many aliases',
  directives: 'The document has too many directives',
  mergeWork: 'The document repeats fields or fragments too often',
  objects: 'The answer would be too large',
  steps: 'The request would take too much work',
} as const;
type Measure = keyof typeof TOO_MUCH;

export interface DocumentCost {
  readonly refusal?: Refusal;
  readonly objectWeight: number;
}

/**
 * Measures a document with its fragments spread. It runs before validation, whose check of
 * repeated fields is quadratic, so it must tolerate unknown fields and fragment cycles.
 */
function measureDocument(
  document: DocumentNode,
  schema: GraphQLSchema,
  limits: Limits,
): DocumentCost {
  const walk = new DocumentWalk(document, schema, limits);
  for (const definition of document.definitions) {
    if (definition.kind === Kind.OPERATION_DEFINITION) walk.definition(definition);
  }
  for (const definition of document.definitions) {
    if (definition.kind === Kind.FRAGMENT_DEFINITION && !walk.spread.has(definition)) {
      walk.definition(definition);
    }
  }
  return { refusal: walk.refusal, objectWeight: walk.objectWeight };
}

class DocumentWalk {
  refusal: Refusal | undefined;
  objectWeight = 1;
  readonly spread = new Set<FragmentDefinitionNode>();
  readonly #fragments = new Map<string, FragmentDefinitionNode>();
  #definitions = 0;
  readonly #totals = { tokens: 0, aliases: 0, directives: 0, mergeWork: 0, objects: 0, steps: 0 };

  constructor(
    document: DocumentNode,
    private readonly schema: GraphQLSchema,
    private readonly limits: Limits,
  ) {
    for (const each of document.definitions) {
      if (each.kind === Kind.FRAGMENT_DEFINITION) this.#fragments.set(each.name.value, each);
    }
  }

  definition({
    directives,
    selectionSet,
  }: Pick<FragmentDefinitionNode, 'directives' | 'selectionSet'>) {
    this.#definitions++;
    this.#add('directives', directives?.length ?? 0);
    this.#level([selectionSet], 1);
  }

  #level(
    sets: readonly SelectionSetNode[],
    depth: number,
    introspection?: IntrospectionLevel,
  ): void {
    if (!this.#within('nesting', depth)) return;
    const groups = this.#collect(sets);
    const weight = weightOf(groups.keys());
    if (depth > 1) this.objectWeight = Math.max(this.objectWeight, weight);
    const copies = introspection?.size ?? 0;
    this.#add('objects', copies * weight);
    this.#add('steps', copies * (STEPS_PER_OBJECT + groups.size * STEPS_PER_FIELD));
    for (const fields of groups.values()) {
      const size = fields.reduce(
        (sum, field) => sum + 1 + argumentLength(field) / CHARACTERS_PER_FIELD,
        0,
      );
      this.#add('mergeWork', (fields.length - 1) * size);
      const below = fields.flatMap((field) => field.selectionSet ?? []);
      const [first] = fields;
      if (!first || below.length === 0 || this.refusal) continue;
      this.#level(below, depth + 1, introspectionBelow(this.schema, first, introspection));
    }
  }

  /** The fields of one level by response name, as execution would merge them. */
  #collect(sets: readonly SelectionSetNode[]): Map<string, FieldNode[]> {
    const groups = new Map<string, FieldNode[]>();
    const spreadHere = new Set<string>();
    const pending = [...sets];
    for (const { selections } of pending) {
      if (!this.#add('tokens', selections.length)) break;
      for (const selection of selections) {
        this.#add('directives', selection.directives?.length ?? 0);
        if (selection.kind === Kind.FIELD) {
          if (selection.alias) this.#add('aliases', 1);
          // Validation checks a fragment's variables again for each operation that spreads it.
          if (this.#definitions > 1)
            this.#add('mergeWork', argumentLength(selection) / CHARACTERS_PER_VARIABLE);
          const key = (selection.alias ?? selection.name).value;
          appendTo(groups, key, selection);
        } else if (selection.kind === Kind.INLINE_FRAGMENT) {
          pending.push(selection.selectionSet);
        } else if (!spreadHere.has(selection.name.value)) {
          // Validation compares each fragment of a level with every other.
          this.#add('mergeWork', spreadHere.size);
          spreadHere.add(selection.name.value);
          const fragment = this.#fragments.get(selection.name.value);
          if (!fragment) continue;
          if (!this.spread.has(fragment)) this.#add('directives', fragment.directives?.length ?? 0);
          this.spread.add(fragment);
          pending.push(fragment.selectionSet);
        }
      }
    }
    return groups;
  }

  #add(measure: Exclude<Measure, 'nesting'>, amount: number): boolean {
    this.#totals[measure] += amount;
    return this.#within(measure, this.#totals[measure]);
  }

  #within(measure: Measure, total: number): boolean {
    if (total > this.limits[measure])
      this.refusal ??= refusal(this.limits, measure, TOO_MUCH[measure]);
    return !this.refusal;
  }
}

function weightOf(keys: Iterable<string>): number {
  let fields = 0;
  for (const key of keys) fields += Math.ceil(key.length / CHARACTERS_PER_KEY);
  return Math.ceil(fields / FIELDS_PER_OBJECT);
}

function argumentLength(field: FieldNode): number {
  return (field.arguments?.at(-1)?.loc?.end ?? 0) - (field.arguments?.[0]?.loc?.start ?? 0);
}
