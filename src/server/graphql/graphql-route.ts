import type { ApolloServerPlugin } from '@apollo/server';
import type { GraphQLSchema } from 'graphql';
import { LRUCache } from 'lru-cache';
import type { Logger } from 'pino';
import type { ShopView } from '../../snapshot/shop-view.js';
import { CompiledOperation } from '../../storefront/compiled-operation.js';
import { StorefrontContext } from '../../storefront/context.js';
import { type Answer, limitFailure, type Request } from '../http/exchange.js';
import { bytesOfText, CACHE_BYTES, type StorefrontSettings } from '../settings.js';
import type { StorefrontRoute } from '../storefront/storefront.js';
import { askApollo, createApollo, toGraphQLBody } from './apollo.js';
import { createDocumentGuard } from './document-limits.js';
import { meterSchema } from './meter.js';
import {
  asPlainCall,
  graphqlFailure,
  type GraphQLCall,
  type PlainCall,
  readGraphQLCall,
} from './graphql-call.js';

/** It names no category, so it works on any shop's file. */
const SANDBOX_QUERY = `query Menu {
  shop {
    countryCode
    locale
  }
  roots {
    id
    name
    path
    children {
      id
      name
      path
    }
  }
}
`;

export async function createGraphQLRoute(
  schema: GraphQLSchema,
  { limits, introspection, sandbox }: StorefrontSettings,
  logger: Logger,
): Promise<StorefrontRoute> {
  meterSchema(schema, ({ view }: StorefrontContext) => view.budget);
  const costOf = createDocumentGuard(schema, limits);
  const cacheableViews = new WeakSet<ShopView>();
  const observer: ApolloServerPlugin<StorefrontContext> = {
    requestDidStart: () =>
      Promise.resolve({
        // Only here is the text of a persisted query known.
        didResolveSource({ source, contextValue }) {
          contextValue.view.budget.objectWeight = costOf(source).objectWeight;
          return Promise.resolve();
        },
        willSendResponse({ errors, metrics, contextValue }) {
          // A registration must reach Apollo Server each time: it may have forgotten the query.
          if (!errors && !metrics.persistedQueryRegister) cacheableViews.add(contextValue.view);
          return Promise.resolve();
        },
      }),
  };
  const sandboxQuery = sandbox ? SANDBOX_QUERY : undefined;
  const apollo = await createApollo({
    schema,
    logger,
    introspection,
    sandboxQuery,
    plugins: [observer],
  });

  const compiled = new CompiledQueries(schema);

  async function answerWithApollo(
    request: Request,
    call: GraphQLCall,
    view: ShopView,
  ): Promise<Answer> {
    const answer = await askApollo(apollo, request, call, new StorefrontContext(view), view.budget);
    if (view.budget.refusal) return graphqlFailure(limitFailure(view.budget.refusal), request);
    return { ...answer, isCacheable: answer.status === 200 && cacheableViews.has(view) };
  }

  return {
    matches: (path) => path === '/graphql',
    fail: graphqlFailure,
    close: () => apollo.stop(),
    async answer(request, view) {
      const call = readGraphQLCall(request, limits);
      if ('status' in call) return graphqlFailure(call, request);
      const { query } = call.parameters;
      const cost = typeof query === 'string' ? costOf(query) : undefined;
      if (cost?.refusal) return graphqlFailure(limitFailure(cost.refusal), request);
      const plain = asPlainCall(request, call);
      if (!plain || !cost) return answerWithApollo(request, call, view);

      view.budget.objectWeight = cost.objectWeight;
      const compiledAnswer = await compiled.answer(plain, view);
      if (compiledAnswer) return compiledAnswer;
      // Another run would take as long again. Any other refusal may depend on the executor's order.
      const { refusal } = view.budget;
      if (refusal?.limit === 'cpuMilliseconds')
        return graphqlFailure(limitFailure(refusal), request);
      // A compiled run that failed has spent from the budget.
      const budget = view.budget.renewed();
      const answer = await answerWithApollo(request, call, { ...view, budget });
      if (answer.isCacheable) compiled.learn(plain, answer);
      return answer;
    },
  };
}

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
