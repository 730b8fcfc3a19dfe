import type { GraphQLSchema } from 'graphql';
import { LRUCache } from 'lru-cache';
import type { ShopView } from '../../snapshot/shop-view.js';
import { CompiledOperation } from '../../storefront/compiled-operation.js';
import { StorefrontContext } from '../../storefront/context.js';
import { bytesOfText, CACHE_BYTES } from '../storefront/cache-sizes.js';
import type { Answer } from '../http/exchange.js';
import type { PlainCall } from './graphql-call.js';
import { toUtf8 } from '../http/to-utf8.js';

type Headers = Answer['headers'];

/**
 * Answers what Apollo Server has answered well before, without it. Whatever is new or goes wrong
 * gets no answer here, so that Apollo Server alone validates documents and words errors.
 */
export class CompiledQueries {
  /** Operations that Apollo Server has answered, and that have not come again yet. */
  readonly #met = new LRUCache<string, true>({
    maxSize: CACHE_BYTES.metOnce,
    sizeCalculation: (_, key) => bytesOfText(key),
  });
  /** False for an operation that stays with graphql-js. */
  readonly #operations = new LRUCache<string, CompiledOperation | false>({
    maxSize: CACHE_BYTES.compiled,
    sizeCalculation: (operation, key) => bytesOfText(key) + (operation ? operation.bytes : 0),
  });
  /** What Apollo Server has replied to each `Accept`. */
  readonly #headers = new LRUCache<string, Headers>({ max: 100 });

  constructor(private readonly schema: GraphQLSchema) {}

  /** Takes note of a call that Apollo Server answered with no error. */
  learn(call: PlainCall, { headers }: Answer): void {
    this.#headers.set(call.accept, headers);
    const key = keyOf(call);
    if (!this.#operations.has(key)) this.#met.set(key, true);
  }

  async answer(call: PlainCall, view: ShopView): Promise<Answer | undefined> {
    const headers = this.#headers.get(call.accept);
    const operation = headers && this.#operationFor(call);
    if (!operation) return undefined;
    const result = await operation.execute(call.variables, new StorefrontContext(view));
    if (!result || result.errors || view.budget.refusal) return undefined;
    // Apollo Server ends a body with a line break too.
    const body = toUtf8(`${JSON.stringify(result)}\n`);
    return { status: 200, headers, body, isCacheable: true };
  }

  #operationFor(call: PlainCall): CompiledOperation | false | undefined {
    const key = keyOf(call);
    let operation = this.#operations.get(key);
    if (operation === undefined && this.#met.delete(key)) {
      operation = CompiledOperation.of(this.schema, call.query, call.operationName) ?? false;
      this.#operations.set(key, operation);
    }
    return operation;
  }
}

/** Both texts are the client's, so only a length can tell where the first one ends. */
function keyOf({ query, operationName = '' }: PlainCall): string {
  return `${operationName.length}:${operationName}${query}`;
}
