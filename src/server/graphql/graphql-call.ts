import Negotiator from 'negotiator';
import { EMPTY } from '../../catalog/collections/freeze.js';
import type { Limits } from '../../catalog/limits.js';
import { isRecord } from '../../catalog/shapes/values.js';
import { checkNesting, readJsonBody } from '../http/body.js';
import {
  type Answer,
  type Failure,
  header,
  JSON_TYPE,
  jsonAnswer,
  type Request,
  searchOf,
} from '../http/exchange.js';

/** A request's GraphQL parameters, unchecked: Apollo Server says what is wrong with them. */
export interface GraphQLCall {
  readonly parameters: Readonly<Record<string, unknown>>;
  /** The parsed body of a POST. */
  readonly body?: unknown;
  /** The query string of any other method. */
  readonly search?: URLSearchParams;
}

/** A call that is well formed and asks nothing of Apollo Server but to run its query. */
export interface PlainCall {
  readonly query: string;
  readonly operationName: string | undefined;
  readonly variables: Readonly<Record<string, unknown>>;
  readonly accept: string;
}

export function readGraphQLCall(request: Request, limits: Limits): GraphQLCall | Failure {
  if (request.method !== 'POST') return readSearch(request, limits);
  const read = readJsonBody(request, limits);
  if ('status' in read) return read;
  const { body } = read;
  return { parameters: isRecord(body) ? body : {}, body };
}

/** Gives the parameters as a POST would send them. Malformed JSON stays text. */
function readSearch({ url }: Request, limits: Limits): GraphQLCall | Failure {
  const search = new URLSearchParams(searchOf(url));
  if (search.getAll('operationName').join() === '') search.delete('operationName');
  const parameters: Record<string, unknown> = Object.fromEntries(search);
  for (const name of ['variables', 'extensions']) {
    const text = search.get(name);
    // Unlike a POST, a GET may not send null.
    if (text !== null) parameters[name] = parseJson(text) ?? text;
  }
  return checkNesting(parameters, limits) ?? { parameters, search };
}

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

/** Undefined for a persisted query, and for any call that Apollo Server might reject. */
export function asPlainCall(request: Request, call: GraphQLCall): PlainCall | undefined {
  const { parameters, search } = call;
  const isGet = request.method === 'GET' || request.method === 'HEAD';
  const hasRepeats = search && search.size > Object.keys(parameters).length;
  if (search && (!isGet || hasRepeats)) return undefined;
  const query = parameters.query;
  const operationName = parameters.operationName ?? undefined;
  const variables = parameters.variables ?? EMPTY;
  const extensions = parameters.extensions ?? EMPTY;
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

const GRAPHQL_TYPE = 'application/graphql-response+json; charset=utf-8';

/** In the media type that the client prefers: under plain JSON, it may not read a 4xx's body. */
export function graphqlFailure(failure: Failure, request: Pick<Request, 'headers'>): Answer {
  const { status, code, message, limit } = failure;
  const type = new Negotiator(request).mediaType([JSON_TYPE, GRAPHQL_TYPE]) ?? JSON_TYPE;
  const errors = [{ message, extensions: { code, limit } }];
  return { ...jsonAnswer(status, { errors }, { ...failure.headers, 'content-type': type }), limit };
}
