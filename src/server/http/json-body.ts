import { isUtf8 } from 'node:buffer';
import { isDeeperThan } from '../../catalog/custom-data.js';
import { describeLimit, type Limits } from '../../catalog/limits.js';
import { type Failure, header, type Request } from './exchange.js';

const JSON_CONTENT = /^application\/json\s*(?:$|;)/i;

const badRequest = (status: number, message: string): Failure => ({
  status,
  code: 'BAD_REQUEST',
  message,
});

export function readJsonBody(request: Request, limits: Limits): { body: unknown } | Failure {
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
  return { body };
}
