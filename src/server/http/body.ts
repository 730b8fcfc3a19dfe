import { isUtf8 } from 'node:buffer';
import type { IncomingMessage } from 'node:http';
import { isDeeperThan } from '../../catalog/custom-data.js';
import { describeLimit, type Limits } from '../../catalog/limits.js';
import { refusal } from '../../snapshot/budget.js';
import { type Failure, header, limitFailure, NO_BODY, type Request } from './exchange.js';

type Done = (body?: Buffer) => void;

/** Calls back with no body as soon as it is known to be too large, and discards the rest. */
export function readBody(incoming: IncomingMessage, maxBytes: number, done: Done): void {
  if (incoming.method !== 'POST') {
    done(NO_BODY);
    return;
  }
  const announced = Number(incoming.headers['content-length']);
  if (announced > maxBytes) {
    done();
    return;
  }
  // A body mostly arrives with its headers. Reading it at once avoids the stream's events.
  process.nextTick(() => {
    if (announced > 0 && incoming.readableLength === announced) done(incoming.read() as Buffer);
    else readChunks(incoming, maxBytes, done);
  });
}

function readChunks(incoming: IncomingMessage, maxBytes: number, done: Done): void {
  const chunks: Buffer[] = [];
  let length = 0;
  incoming.on('data', (chunk: Buffer) => {
    if (length > maxBytes) return;
    length += chunk.length;
    if (length > maxBytes) done();
    else chunks.push(chunk);
  });
  incoming.on('end', () => {
    if (length <= maxBytes) done(Buffer.concat(chunks));
  });
}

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
  if (!isUtf8(request.body)) return unreadable(request, 'The body is not UTF-8.');
  let body: unknown;
  try {
    body = JSON.parse(request.body.toString());
  } catch {
    return unreadable(request, 'The body is not valid JSON.');
  }
  return checkNesting(body, limits) ?? { body };
}

/** `Content-Encoding` counts only here, since some clients name their charset in it. */
function unreadable(request: Request, message: string): Failure {
  if (/^(?:identity|utf-?8)?$/i.test(header(request, 'content-encoding')))
    return badRequest(400, message);
  const failure = badRequest(415, 'Send the body uncompressed, with no "Content-Encoding".');
  return { ...failure, headers: { 'accept-encoding': 'identity' } };
}

export function checkNesting(value: unknown, limits: Limits): Failure | undefined {
  if (!isDeeperThan(value, limits.nesting + limits.customDataNesting)) return undefined;
  return limitFailure(refusal(limits, 'nesting', 'The body is nested too deeply'));
}

export function bodyTooLarge(limits: Limits, limit: 'bodyBytes' | 'adminBodyBytes'): Failure {
  const message = `The body is too large: ${describeLimit(limits, limit)}.`;
  return { status: 413, code: 'LIMIT_EXCEEDED', limit, message };
}
