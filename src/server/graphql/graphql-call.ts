import { EMPTY } from '../../catalog/collections/freeze.js';
import type { Limits } from '../../catalog/limits.js';
import { isRecord } from '../../catalog/shapes/values.js';
import { type Failure, header, type Request, searchOf } from '../http/exchange.js';
import { readJsonBody } from '../http/body.js';

/** A request's GraphQL parameters, unchecked: Apollo Server says what is wrong with them. */
export interface GraphQLCall {
  readonly parameters: Readonly<Record<string, unknown>>;
  /** The parsed body of a POST. */
  readonly body?: unknown;
}

/** A call that is well formed and asks nothing of Apollo Server but to run its query. */
export interface PlainCall {
  readonly query: string;
  readonly operationName: string | undefined;
  readonly variables: Readonly<Record<string, unknown>>;
  readonly accept: string;
}

export function readGraphQLCall(request: Request, limits: Limits): GraphQLCall | Failure {
  if (request.method !== 'POST') {
    return { parameters: Object.fromEntries(new URLSearchParams(searchOf(request.url))) };
  }
  const read = readJsonBody(request, limits);
  if ('status' in read) return read;
  const { body } = read;
  return { parameters: isRecord(body) ? body : {}, body };
}

/** Undefined for a persisted query, and for any call that Apollo Server might reject. */
export function asPlainCall(request: Request, call: GraphQLCall): PlainCall | undefined {
  const parameters = request.method === 'POST' ? call.parameters : decodeSearch(request, call);
  const query = parameters?.query;
  const operationName = parameters?.operationName ?? undefined;
  const variables = parameters?.variables ?? EMPTY;
  const extensions = parameters?.extensions ?? EMPTY;
  const isPlain =
    typeof query === 'string' &&
    (operationName === undefined || (typeof operationName === 'string' && operationName !== '')) &&
    isRecord(variables) &&
    isRecord(extensions) &&
    !('persistedQuery' in extensions);
  return isPlain
    ? { query, operationName, variables, accept: header(request, 'accept') }
    : undefined;
}

/** A GET's parameters as a POST would send them, unless one is repeated or malformed. */
function decodeSearch({ method, url }: Request, { parameters }: GraphQLCall) {
  if (method !== 'GET' && method !== 'HEAD') return undefined;
  if (new URLSearchParams(searchOf(url)).size > Object.keys(parameters).length) return undefined;
  const decode = (text: unknown): unknown => (typeof text === 'string' ? JSON.parse(text) : EMPTY);
  try {
    const { query, operationName } = parameters;
    const variables = decode(parameters.variables);
    const extensions = decode(parameters.extensions);
    // Unlike a POST, a GET may not send null.
    return variables && extensions ? { query, operationName, variables, extensions } : undefined;
  } catch {
    return undefined;
  }
}
