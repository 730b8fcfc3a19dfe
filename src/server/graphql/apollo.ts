import { randomUUID } from 'node:crypto';
import { ApolloServer, type ApolloServerPlugin, type BaseContext, HeaderMap } from '@apollo/server';
import { unwrapResolverError } from '@apollo/server/errors';
import {
  ApolloServerPluginCacheControlDisabled,
  ApolloServerPluginInlineTraceDisabled,
  ApolloServerPluginLandingPageDisabled,
  ApolloServerPluginSchemaReportingDisabled,
  ApolloServerPluginUsageReportingDisabled,
} from '@apollo/server/plugin/disabled';
import { ApolloServerPluginLandingPageLocalDefault } from '@apollo/server/plugin/landingPage/default';
import {
  type DocumentNode,
  GraphQLError,
  type GraphQLFormattedError,
  type GraphQLSchema,
} from 'graphql';
import { LRUCache } from 'lru-cache';
import type { Logger } from 'pino';
import type { Budget } from '../../snapshot/budget.js';
import { type Answer, clip, header, NO_BODY, type Request, UNEXPECTED } from '../http/exchange.js';
import { toJsonBytes } from '../http/json.js';
import { bytesOfText, CACHE_BYTES } from '../settings.js';
import type { GraphQLCall } from './graphql-call.js';

/** A parsed document keeps every token, which Apollo's own estimate of its size leaves out. */
const BYTES_PER_PARSED_CHARACTER = 150;

/** Each error in a document or its variables scans the document, and may print a variable. */
const MOST_REQUEST_ERRORS = 10;

/** Apollo Server wants a result as one string, of any size. It gets a ticket for the result. */
const resultsByTicket = new Map<string, object>();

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
    validationOptions: { maxErrors: MOST_REQUEST_ERRORS },
    executionOptions: { maxCoercionErrors: MOST_REQUEST_ERRORS },
    stringifyResult(result) {
      const ticket = randomUUID();
      resultsByTicket.set(ticket, result);
      return ticket;
    },
    formatError: (formatted, error) => formatError(formatted, error, logger),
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

function formatError(formatted: GraphQLFormattedError, error: unknown, logger: Logger) {
  const { path, extensions } = formatted;
  const message = clip(formatted.message);
  if (extensions?.code !== UNEXPECTED.code) return { ...formatted, message };
  // graphql-js gives some of a client's mistakes no code. Logged, they could fill a disk.
  const cause = unwrapResolverError(error);
  const isOfGraphQL = cause instanceof GraphQLError && !cause.originalError;
  if (isOfGraphQL && (!path || message.startsWith('Argument "'))) {
    return { ...formatted, message, extensions: { code: 'BAD_USER_INPUT' } };
  }
  logger.error({ err: cause, path }, 'A GraphQL request failed');
  return { ...formatted, message: UNEXPECTED.message, extensions: { code: UNEXPECTED.code } };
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

/**
 * Hands a request to Apollo Server, which sees only the headers that the response cache keys on.
 * The answer is void if the budget has a refusal afterwards.
 */
export async function askApollo<Context extends BaseContext>(
  apollo: ApolloServer<Context>,
  request: Request,
  { parameters, body, search }: GraphQLCall,
  context: Context,
  budget: Budget,
): Promise<Answer> {
  const headers = new HeaderMap();
  const accept = header(request, 'accept');
  // A query in the address bar deserves its answer, where Apollo would open Sandbox.
  const isFromAddressBar =
    accept.includes('text/html') && ('query' in parameters || 'extensions' in parameters);
  if (accept && !isFromAddressBar) headers.set('accept', accept);
  if (request.method === 'POST') headers.set('content-type', 'application/json');

  const response = await apollo.executeHTTPGraphQLRequest({
    httpGraphQLRequest: {
      method: request.method === 'HEAD' ? 'GET' : request.method,
      search: search?.toString() ?? '',
      headers,
      body,
    },
    context: () => Promise.resolve(context),
  });
  if (response.body.kind !== 'complete') throw new Error('Incremental delivery is not enabled.');
  const text = response.body.string;
  const result = resultsByTicket.get(text);
  resultsByTicket.delete(text);
  return {
    status: response.status ?? 200,
    headers: Object.fromEntries(response.headers),
    body: result ? toGraphQLBody(result, budget) : Buffer.from(text),
  };
}

/** It ends with a line break, as Apollo Server's own bodies do. */
export function toGraphQLBody(result: object, budget: Budget): Buffer {
  return budget.refusal ? NO_BODY : toJsonBytes(result, budget, '\n');
}
