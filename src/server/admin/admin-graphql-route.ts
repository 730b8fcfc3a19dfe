import type { ApolloServerPlugin } from '@apollo/server';
import type { Logger } from 'pino';
import type { AdminContext } from '../../admin/context.js';
import { createAdminSchema } from '../../admin/schema.js';
import type { Limits } from '../../catalog/limits.js';
import { CREATION_ONLY, creationOnly } from '../../changes/edits/update-category.js';
import { StoreError } from '../../store/drivers/database.js';
import { type AdminRoute, storeFailure } from './admin-side.js';
import { askApollo } from '../graphql/ask-apollo.js';
import { createApollo } from '../graphql/create-apollo.js';
import { createDocumentGuard, limitFailure } from '../graphql/document-guard.js';
import { graphqlFailure } from '../http/exchange.js';
import { readGraphQLCall } from '../graphql/graphql-call.js';

/** Lets a store's failure through unmasked, as a 503 that a client may retry. */
const showStoreFailures = (logger: Logger): ApolloServerPlugin<AdminContext> => ({
  requestDidStart: () =>
    Promise.resolve({
      didEncounterErrors({ errors }) {
        for (const { originalError, extensions } of errors) {
          if (!(originalError instanceof StoreError)) continue;
          logger.error({ err: originalError }, 'The store failed');
          const { code, status } = storeFailure(originalError);
          Object.assign(extensions, { code, http: { status } });
        }
        return Promise.resolve();
      },
    }),
});

const NOT_IN_UPDATE = new RegExp(
  `Field "(${CREATION_ONLY.join('|')})" is not defined by type "CategoryUpdateInput".*`,
);

/** The schema turns these fields down before a resolver could say where they belong. */
const explainCreationOnly: ApolloServerPlugin<AdminContext> = {
  requestDidStart: () =>
    Promise.resolve({
      didEncounterErrors({ errors }) {
        for (const error of errors) {
          error.message = error.message.replace(NOT_IN_UPDATE, (_, field: string) =>
            creationOnly(field),
          );
        }
        return Promise.resolve();
      },
    }),
};

export async function createAdminGraphQLRoute(limits: Limits, logger: Logger): Promise<AdminRoute> {
  const costOf = createDocumentGuard(limits);
  const plugins = [showStoreFailures(logger), explainCreationOnly];
  const apollo = await createApollo({
    schema: createAdminSchema(),
    logger,
    introspection: true,
    plugins,
  });
  return {
    urls: ['/admin/graphql'],
    fail: graphqlFailure,
    close: () => apollo.stop(),
    async answer(request, context) {
      const call = readGraphQLCall(request, limits);
      if ('status' in call) return graphqlFailure(call);
      const { query } = call.parameters;
      const refusal = typeof query === 'string' ? costOf(query).refusal : undefined;
      return refusal
        ? graphqlFailure(limitFailure(refusal))
        : askApollo(apollo, request, call, context);
    },
  };
}
