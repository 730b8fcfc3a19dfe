import { ApolloServer, type ApolloServerPlugin, type BaseContext } from '@apollo/server';
import { unwrapResolverError } from '@apollo/server/errors';
import {
  ApolloServerPluginCacheControlDisabled,
  ApolloServerPluginInlineTraceDisabled,
  ApolloServerPluginLandingPageDisabled,
  ApolloServerPluginSchemaReportingDisabled,
  ApolloServerPluginUsageReportingDisabled,
} from '@apollo/server/plugin/disabled';
import { ApolloServerPluginLandingPageLocalDefault } from '@apollo/server/plugin/landingPage/default';
import type { DocumentNode, GraphQLSchema } from 'graphql';
import { LRUCache } from 'lru-cache';
import type { Logger } from 'pino';
import { bytesOfText, CACHE_BYTES } from '../storefront/cache-sizes.js';
import { UNEXPECTED } from '../http/exchange.js';

/** A parsed document keeps every token, which Apollo's own estimate of its size leaves out. */
const BYTES_PER_PARSED_CHARACTER = 150;

export interface ApolloOptions<Context extends BaseContext> {
  readonly schema: GraphQLSchema;
  readonly logger: Logger;
  readonly introspection: boolean;
  /** The query that Sandbox opens on. Without one there is no Sandbox. */
  readonly sandboxQuery?: string;
  readonly plugins?: readonly ApolloServerPlugin<Context>[];
}

/** A started Apollo Server that reports to nobody, and that `NODE_ENV` does not change. */
export async function createApollo<Context extends BaseContext>(options: ApolloOptions<Context>) {
  const { schema, logger, introspection, sandboxQuery, plugins = [] } = options;
  const apollo = new ApolloServer<Context>({
    schema,
    logger,
    introspection,
    nodeEnv: 'production',
    // The storefront is read-only, and the admin side takes no cookies.
    csrfPrevention: false,
    stopOnTerminationSignals: false,
    includeStacktraceInErrorResponses: false,
    documentStore: boundedStore<DocumentNode>(
      CACHE_BYTES.parsed,
      ({ loc }) => (loc?.end ?? 0) * BYTES_PER_PARSED_CHARACTER,
    ),
    persistedQueries: { cache: boundedStore<string>(CACHE_BYTES.persisted, bytesOfText) },
    formatError(formatted, error) {
      if (formatted.extensions?.code !== UNEXPECTED.code) return formatted;
      logger.error(
        { err: unwrapResolverError(error), path: formatted.path },
        'A GraphQL request failed',
      );
      return { ...formatted, message: UNEXPECTED.message, extensions: { code: UNEXPECTED.code } };
    },
    plugins: [
      ApolloServerPluginCacheControlDisabled(),
      ApolloServerPluginInlineTraceDisabled(),
      ApolloServerPluginSchemaReportingDisabled(),
      ApolloServerPluginUsageReportingDisabled(),
      sandboxQuery === undefined
        ? ApolloServerPluginLandingPageDisabled()
        : ApolloServerPluginLandingPageLocalDefault({
            document: sandboxQuery,
            embed: { runTelemetry: false },
          }),
      ...plugins,
    ],
  });
  await apollo.start();
  return apollo;
}

const BYTES_PER_ENTRY = 500;

function boundedStore<Value extends object | string>(
  maxSize: number,
  sizeOf: (value: Value) => number,
) {
  const cache = new LRUCache<string, Value>({
    maxSize,
    sizeCalculation: (value) => sizeOf(value) + BYTES_PER_ENTRY,
  });
  return {
    get: (key: string) => Promise.resolve(cache.get(key)),
    set: (key: string, value: Value) => Promise.resolve(void cache.set(key, value)),
    delete: (key: string) => Promise.resolve(cache.delete(key)),
  };
}
