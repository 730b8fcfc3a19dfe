import { hash } from 'node:crypto';
import { type Answer, header, NO_BODY, type Request } from './exchange.js';
import type { StorefrontSettings } from '../settings.js';

/** An answer with all its headers, ready to be sent any number of times. */
export interface Reply extends Answer {
  readonly etag?: string;
}

const VARY = 'Accept, Accept-Encoding, X-Shop-Id, X-Country-Id, X-Locale, X-Min-Revision';
const PREFLIGHT_SECONDS = '86400';

/** Spreading objects here would cost more than running a small query, on Node 20. */
export function toReply(answer: Answer, { maxAge, corsOrigins }: StorefrontSettings): Reply {
  const { status, body, isCacheable, limit } = answer;
  const headers: Record<string, string> = Object.assign({}, answer.headers);
  headers['content-length'] = String(body.length);
  headers['cache-control'] = isCacheable ? `public, max-age=${maxAge}` : 'no-store';
  headers.vary = corsOrigins.length > 0 ? `${VARY}, Origin` : VARY;
  if (corsOrigins.length === 0) headers['access-control-allow-origin'] = '*';
  // From the body, so that replicas agree and a write to other categories keeps it valid.
  // Weak, so that one tag serves every encoding.
  const etag = isCacheable ? `W/"${hash('sha1', body, 'base64url')}"` : undefined;
  if (etag) headers.etag = etag;
  return { status, headers, body, isCacheable, limit, etag };
}

export function preflight(request: Request): Answer {
  const headers = {
    'access-control-allow-methods': 'GET, HEAD, POST',
    'access-control-allow-headers': header(request, 'access-control-request-headers') || '*',
    'access-control-max-age': PREFLIGHT_SECONDS,
  };
  return { status: 204, headers, body: NO_BODY };
}

/** What differs between clients that share one cached reply. */
export function personalize(
  reply: Reply,
  request: Request,
  { corsOrigins }: StorefrontSettings,
): Reply {
  let result = reply;
  const { origin, 'if-none-match': tags } = request.headers;
  if (
    tags &&
    reply.etag &&
    request.method !== 'POST' &&
    (tags === '*' || tags.includes(reply.etag.slice(2)))
  ) {
    const headers = Object.entries(reply.headers).filter(([name]) => !name.startsWith('content-'));
    result = { status: 304, headers: Object.fromEntries(headers), body: NO_BODY };
  }
  if (origin && (corsOrigins.length === 0 || corsOrigins.includes(origin))) {
    const cors = {
      'access-control-allow-origin': corsOrigins.length === 0 ? '*' : origin,
      'access-control-expose-headers': 'ETag',
    };
    result = { ...result, headers: { ...result.headers, ...cors } };
  }
  return result;
}
