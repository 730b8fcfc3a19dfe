import type { Limits } from '../catalog/limits.js';
import { isRecord } from '../catalog/value-shapes.js';
import { type Failure, type Request, searchOf } from './exchange.js';
import { readJsonBody } from './json-body.js';

/** A request's GraphQL parameters, unchecked: Apollo Server says what is wrong with them. */
export interface GraphQLCall {
  readonly parameters: Readonly<Record<string, unknown>>;
  /** The parsed body of a POST. */
  readonly body?: unknown;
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
