import type { ApolloServerPlugin } from '@apollo/server';
import type { GraphQLSchema } from 'graphql';
import type { Logger } from 'pino';
import type { ShopView } from '../snapshot/shop-view.js';
import { StorefrontContext } from '../storefront/context.js';
import { askApollo } from './ask-apollo.js';
import { createApollo } from './create-apollo.js';
import { createDocumentGuard, limitFailure } from './document-guard.js';
import { graphqlFailure } from './exchange.js';
import { readGraphQLCall } from './graphql-call.js';
import type { StorefrontSettings } from './settings.js';
import type { StorefrontRoute } from './storefront.js';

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

  return {
    matches: (path) => path === '/graphql',
    fail: graphqlFailure,
    close: () => apollo.stop(),
    async answer(request, view) {
      const call = readGraphQLCall(request, limits);
      if ('status' in call) return graphqlFailure(call);
      const { query } = call.parameters;
      const early = typeof query === 'string' ? costOf(query).refusal : undefined;
      if (early) return graphqlFailure(limitFailure(early));

      const answer = await askApollo(apollo, request, call, new StorefrontContext(view));
      if (view.budget.refusal) return graphqlFailure(limitFailure(view.budget.refusal));
      return { ...answer, isCacheable: answer.status === 200 && repeatable.has(view) };
    },
  };
}
