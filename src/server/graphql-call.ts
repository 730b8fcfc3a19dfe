import { isUtf8 } from 'node:buffer';
import { isDeeperThan } from '../catalog/custom-data.js';
import { describeLimit, type Limits } from '../catalog/limits.js';
import { isRecord } from '../catalog/value-shapes.js';
import { type Failure, header, type Request, searchOf } from './exchange.js';

/** A request's GraphQL parameters, unchecked: Apollo Server says what is wrong with them. */
export interface GraphQLCall {
  readonly parameters: Readonly<Record<string, unknown>>;
  /** The parsed body of a POST. */
  readonly body?: unknown;
}

const JSON_CONTENT = /^application\/json\s*(?:$|;)/i;

const badRequest = (status: number, message: string): Failure => ({
  status,
  code: 'BAD_REQUEST',
  message,
});

export function readGraphQLCall(request: Request, limits: Limits): GraphQLCall | Failure {
  if (request.method !== 'POST') {
    return { parameters: Object.fromEntries(new URLSearchParams(searchOf(request.url))) };
  }
  if (!JSON_CONTENT.test(header(request, 'content-type'))) {
    return badRequest(415, 'Send the body as JSON, with "Content-Type: application/json".');
  }
  if (!isUtf8(request.body)) return badRequest(400, 'The body is not UTF-8.');
  let body: unknown;
  try {
    body = JSON.parse(request.body.toString());
  } catch {
    return badRequest(400, 'The body is not valid JSON.');
  }
  if (isDeeperThan(body, limits.nesting + limits.customDataNesting)) {
    const message = `The body is nested too deeply: ${describeLimit(limits, 'nesting')}.`;
    return { status: 400, code: 'LIMIT_EXCEEDED', limit: 'nesting', message };
  }
  return { parameters: isRecord(body) ? body : {}, body };
}
