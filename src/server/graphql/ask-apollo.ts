import { type ApolloServer, type BaseContext, HeaderMap } from '@apollo/server';
import { type Answer, header, type Request, searchOf } from '../http/exchange.js';
import type { GraphQLCall } from './graphql-call.js';

/** Hands a request to Apollo Server. It sees only the headers that the response cache keys on. */
export async function askApollo<Context extends BaseContext>(
  apollo: ApolloServer<Context>,
  request: Request,
  { parameters, body }: GraphQLCall,
  context: Context,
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
      search: searchOf(request.url),
      headers,
      body,
    },
    context: () => Promise.resolve(context),
  });
  if (response.body.kind !== 'complete') throw new Error('Incremental delivery is not enabled.');
  return {
    status: response.status ?? 200,
    headers: Object.fromEntries(response.headers),
    body: Buffer.from(response.body.string),
  };
}
