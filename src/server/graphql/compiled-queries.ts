import type { GraphQLSchema } from 'graphql';
import { LRUCache } from 'lru-cache';
import type { ShopView } from '../../snapshot/shop-view.js';
import { CompiledOperation } from '../../storefront/compiled-operation.js';
import { StorefrontContext } from '../../storefront/context.js';
import type { Answer } from '../http/exchange.js';
import { bytesOfText, CACHE_BYTES } from '../settings.js';
import { toGraphQLBody } from './apollo.js';
import type { PlainCall } from './graphql-call.js';

type Headers = Answer['headers'];

/**
 * The fast path: compiles an operation that Apollo Server has already answered without errors. A new
 * operation or a failed run gives undefined, so only Apollo Server validates and reports errors.
 */
export class CompiledQueries {
  /** Operations that Apollo Server has answered, and that have not come again yet. */
  readonly #seenOnce = new LRUCache<string, true>({
    maxSize: CACHE_BYTES.seenOnce,
    sizeCalculation: (_, key) => bytesOfText(key),
  });
  /** False for an operation that stays with graphql-js. */
  readonly #operations = new LRUCache<string, CompiledOperation | false>({
    maxSize: CACHE_BYTES.compiled,
    sizeCalculation: (operation, key) => bytesOfText(key) + (operation ? operation.bytes : 0),
  });
  /** The response headers that Apollo Server chose for each `Accept`. */
  readonly #headers = new LRUCache<string, Headers>({ max: 100 });

  constructor(private readonly schema: GraphQLSchema) {}

  /** Records a call that Apollo Server answered with no error. */
  learn(call: PlainCall, { headers }: Answer): void {
    this.#headers.set(call.accept, headers);
    const key = keyOf(call);
    if (!this.#operations.has(key)) this.#seenOnce.set(key, true);
  }

  async answer(call: PlainCall, view: ShopView): Promise<Answer | undefined> {
    const headers = this.#headers.get(call.accept);
    const operation = headers && this.#operationFor(call);
    if (!operation) return undefined;
    const result = await operation.execute(call.variables, new StorefrontContext(view));
    if (!result || result.errors) return undefined;
    const body = toGraphQLBody(result, view.budget);
    return body.length > 0 ? { status: 200, headers, body, isCacheable: true } : undefined;
  }

  #operationFor(call: PlainCall): CompiledOperation | false | undefined {
    const key = keyOf(call);
    let operation = this.#operations.get(key);
    if (operation === undefined && this.#seenOnce.delete(key)) {
      operation = CompiledOperation.of(this.schema, call.query, call.operationName) ?? false;
      this.#operations.set(key, operation);
    }
    return operation;
  }
}

/** The length keeps the key unambiguous, since either text could hold any separator. */
function keyOf({ query, operationName = '' }: PlainCall): string {
  return `${operationName.length}:${operationName}${query}`;
}
