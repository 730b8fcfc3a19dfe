import type { ApolloServerPlugin } from '@apollo/server';
import type { GraphQLSchema } from 'graphql';
import type { Logger } from 'pino';
import type { ShopView } from '../../snapshot/shop-view.js';
import { StorefrontContext } from '../../storefront/context.js';
import { type Answer, limitFailure, type Request } from '../http/exchange.js';
import type { StorefrontSettings } from '../settings.js';
import type { StorefrontRoute } from '../storefront/storefront.js';
import { askApollo, createApollo } from './apollo.js';
import { CompiledQueries } from './compiled-queries.js';
import { createDocumentGuard } from './document-limits.js';
import { meterSchema } from './meter.js';
import { meterNullVariables } from './null-variables.js';
import { asPlainCall, graphqlFailure, type GraphQLCall, readGraphQLCall } from './graphql-call.js';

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
  const budgetOf = ({ view }: StorefrontContext) => view.budget;
  meterSchema(schema, budgetOf);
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
    plugins: [observer, meterNullVariables(budgetOf)],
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
