import type { IncomingHttpHeaders } from 'node:http';
import type { Refusal } from '../../snapshot/budget.js';

// HTTP as plain data, so that the same code answers a socket and the library API.

export interface Request {
  readonly method: string;
  /** The path and the query string. */
  readonly url: string;
  readonly headers: IncomingHttpHeaders;
  readonly body: Buffer;
}

/** What a route makes of a request. */
export interface Answer {
  readonly status: number;
  readonly headers: Readonly<Record<string, string>>;
  readonly body: Buffer;
  /** Whether the same request would get the same answer for as long as the version lasts. */
  readonly isCacheable?: boolean;
  /** The limit that refused the request. */
  readonly limit?: string;
}

export const NO_BODY = Buffer.alloc(0);
export const JSON_TYPE = 'application/json; charset=utf-8';

export function jsonAnswer(status: number, value: unknown, headers?: Answer['headers']): Answer {
  return {
    status,
    headers: { 'content-type': JSON_TYPE, ...headers },
    body: Buffer.from(JSON.stringify(value)),
  };
}

/** A request that failed before or outside its route. Each route gives it its own wire format. */
export interface Failure {
  readonly status: number;
  readonly code: string;
  readonly message: string;
  readonly limit?: string;
  readonly headers?: Answer['headers'];
}

export const UNEXPECTED: Failure = {
  status: 500,
  code: 'INTERNAL_SERVER_ERROR',
  message: 'An unexpected error occurred. The server log has the details.',
};

export function limitFailure(refusal: Refusal): Failure {
  return { status: 400, code: 'LIMIT_EXCEEDED', ...refusal };
}

/** A message can quote a client's input. Its end stays, since that is where the reason stands. */
export function clip(message: string, longest = 1000): string {
  if (message.length <= longest) return message;
  return `${message.slice(0, longest / 2)} … ${message.slice(-longest / 2)}`;
}

export function header({ headers }: Pick<Request, 'headers'>, name: string): string {
  const value = headers[name];
  return typeof value === 'string' ? value : '';
}

export function pathOf(url: string): string {
  const end = url.indexOf('?');
  return end < 0 ? url : url.slice(0, end);
}

/** With its question mark, or empty. */
export function searchOf(url: string): string {
  return url.slice(pathOf(url).length);
}
