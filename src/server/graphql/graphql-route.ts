import type { ApolloServerPlugin } from '@apollo/server';
import type { GraphQLSchema } from 'graphql';
import type { Logger } from 'pino';
import { Budget } from '../../snapshot/budget.js';
import type { ShopView } from '../../snapshot/shop-view.js';
import { StorefrontContext } from '../../storefront/context.js';
import { askApollo } from './ask-apollo.js';
import { CompiledQueries } from './compiled-queries.js';
import { createApollo } from './create-apollo.js';
import { createDocumentGuard, limitFailure } from './document-guard.js';
import { type Answer, graphqlFailure, type Request } from '../http/exchange.js';
import { asPlainCall, type GraphQLCall, readGraphQLCall } from './graphql-call.js';
import type { StorefrontSettings } from '../settings.js';
import type { StorefrontRoute } from '../storefront/storefront.js';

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
  const costOf = createDocumentGuard(limits);
  const repeatable = new WeakSet<ShopView>();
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
          if (!errors && !metrics.persistedQueryRegister) repeatable.add(contextValue.view);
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

  async function interpret(request: Request, call: GraphQLCall, view: ShopView): Promise<Answer> {
    const answer = await askApollo(apollo, request, call, new StorefrontContext(view));
    if (view.budget.refusal) return graphqlFailure(limitFailure(view.budget.refusal));
    return { ...answer, isCacheable: answer.status === 200 && repeatable.has(view) };
  }

  return {
    matches: (path) => path === '/graphql',
    fail: graphqlFailure,
    close: () => apollo.stop(),
    async answer(request, view) {
      const call = readGraphQLCall(request, limits);
      if ('status' in call) return graphqlFailure(call);
      const { query } = call.parameters;
      const cost = typeof query === 'string' ? costOf(query) : undefined;
      if (cost?.refusal) return graphqlFailure(limitFailure(cost.refusal));
      const plain = asPlainCall(request, call);
      if (!plain || !cost) return interpret(request, call, view);

      view.budget.objectWeight = cost.objectWeight;
      const quick = await compiled.answer(plain, view);
      if (quick) return quick;
      // A compiled run that failed has spent from the budget.
      const budget = new Budget(limits, view.tree);
      const answer = await interpret(request, call, { ...view, budget });
      if (answer.isCacheable) compiled.learn(plain, answer);
      return answer;
    },
  };
}
