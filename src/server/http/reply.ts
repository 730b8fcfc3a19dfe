import { hash } from 'node:crypto';
import type { StorefrontSettings } from '../settings.js';
import { type Answer, header, NO_BODY, type Request } from './exchange.js';

/** An answer with all its headers, ready to be cached and sent any number of times. */
export type Reply = Answer;

type Headers = Record<string, string>;

const VARY =
  'Accept, Accept-Encoding, X-Shop-Id, X-Country-Id, X-Locale, X-Min-Revision, X-Preview';
const PREFLIGHT_SECONDS = '86400';

/** Adds the headers that are the same for every client. */
export function toReply(answer: Answer, settings: StorefrontSettings): Reply {
  const { status, body, isCacheable, limit } = answer;
  // One object is filled in place: on Node 20, spreading costs more than running a small query.
  const headers: Headers = Object.assign({}, answer.headers);
  if (status !== 204) headers['content-length'] = String(body.length);
  setCacheControl(headers, answer, settings);
  setSharedCors(headers, settings);
  if (isCacheable) setEtag(headers, body);
  return { status, headers, body, isCacheable, limit };
}

/** Applies what differs between uses of one cached reply, which holds for `msLeft` more. */
export function forClient(
  reply: Reply,
  request: Request,
  settings: StorefrontSettings,
  msLeft = Infinity,
): Reply {
  const timely = msLeft < settings.maxAge * 1000 ? expiringIn(reply, msLeft) : reply;
  return allowOrigin(
    isNotModified(timely, request) ? notModified(timely) : timely,
    request,
    settings,
  );
}

/** No cache downstream may keep a reply past the moment at which a category comes or goes. */
function expiringIn(reply: Reply, ms: number): Reply {
  if (!reply.isCacheable) return reply;
  const control = `public, max-age=${Math.max(0, Math.floor(ms / 1000))}`;
  return { ...reply, headers: { ...reply.headers, 'cache-control': control } };
}

/** For a preview, which no cache may keep and no `ETag` may stand for. */
export function toPrivateReply(answer: Answer, settings: StorefrontSettings): Reply {
  const reply = toReply({ ...answer, isCacheable: false }, settings);
  return { ...reply, headers: { ...reply.headers, 'cache-control': 'private, no-store' } };
}

function setCacheControl(headers: Headers, answer: Answer, { maxAge }: StorefrontSettings): void {
  headers['cache-control'] = answer.isCacheable ? `public, max-age=${maxAge}` : 'no-store';
  headers.vary = VARY;
}

/**
 * A hash of the body, so that replicas agree and a write to other categories keeps the tag valid.
 * It is weak, so that one tag serves every encoding.
 */
function setEtag(headers: Headers, body: Buffer): void {
  headers.etag = `W/"${hash('sha1', body, 'base64url')}"`;
}

function isNotModified({ headers: { etag } }: Reply, { method, headers }: Request): boolean {
  const tags = headers['if-none-match'];
  if (!tags || !etag || method === 'POST') return false;
  return tags === '*' || tags.includes(etag.slice('W/'.length));
}

function notModified(reply: Reply): Reply {
  const headers = Object.entries(reply.headers).filter(([name]) => !name.startsWith('content-'));
  return { status: 304, headers: Object.fromEntries(headers), body: NO_BODY };
}

/** With no list of origins, nothing depends on `Origin`, so a CDN keeps one copy for all. */
function setSharedCors(headers: Headers, { corsOrigins }: StorefrontSettings): void {
  if (corsOrigins.length > 0) headers.vary = `${VARY}, Origin`;
  else headers['access-control-allow-origin'] = '*';
  headers['access-control-expose-headers'] = 'ETag';
}

function allowOrigin(reply: Reply, request: Request, { corsOrigins }: StorefrontSettings): Reply {
  const { origin } = request.headers;
  if (!origin || !corsOrigins.includes(origin)) return reply;
  return { ...reply, headers: { ...reply.headers, 'access-control-allow-origin': origin } };
}

export function preflight(request: Request): Answer {
  const headers = {
    'access-control-allow-methods': 'GET, HEAD, POST',
    'access-control-allow-headers': header(request, 'access-control-request-headers') || '*',
    'access-control-max-age': PREFLIGHT_SECONDS,
  };
  return { status: 204, headers, body: NO_BODY };
}
