import type { IncomingMessage, RequestListener } from 'node:http';
import { describeLimit, type Limits } from '../catalog/limits.js';
import { type Failure, NO_BODY } from './exchange.js';
import type { Metrics } from './metrics.js';
import type { Reply } from './reply.js';
import type { Storefront } from './storefront.js';

export function bodyTooLarge(limits: Limits, limit: 'bodyBytes' | 'adminBodyBytes'): Failure {
  const message = `The body is too large: ${describeLimit(limits, limit)}.`;
  return { status: 413, code: 'LIMIT_EXCEEDED', limit, message };
}

/**
 * Serves the storefront straight from node:http and passes the rest on. A framework's work per
 * request would be a large share of a cached answer's whole cost.
 */
export function storefrontListener(
  storefront: Storefront,
  metrics: Metrics,
  others: RequestListener,
): RequestListener {
  const { limits } = storefront.settings;
  return (incoming, response) => {
    const { method = 'GET', url = '/', headers } = incoming;
    const route = storefront.routeFor(url);
    if (!route) {
      others(incoming, response);
      return;
    }
    readBody(incoming, limits.bodyBytes, (body) => {
      const start = performance.now();
      const send = ({ status, headers, body, limit }: Reply, isCacheHit: boolean) => {
        response.writeHead(status, headers).end(body);
        const label = url.startsWith('/graphql') ? 'graphql' : 'rest';
        metrics.observe({
          route: label,
          status,
          limit,
          isCacheHit,
          milliseconds: performance.now() - start,
        });
      };
      const request = { method, url, headers, body: body ?? NO_BODY };
      const reply = body
        ? storefront.handle(route, request)
        : storefront.refuse(route, request, bodyTooLarge(limits, 'bodyBytes'));
      if ('status' in reply) send(reply, reply.isCacheable === true || reply.status === 304);
      else void reply.then((ready) => send(ready, false));
    });
  };
}

/** Calls back with no body as soon as it is known to be too large, and discards the rest. */
function readBody(incoming: IncomingMessage, most: number, done: (body?: Buffer) => void): void {
  if (incoming.method !== 'POST') {
    done(NO_BODY);
    return;
  }
  if (Number(incoming.headers['content-length']) > most) {
    done();
    return;
  }
  const chunks: Buffer[] = [];
  let length = 0;
  incoming.on('data', (chunk: Buffer) => {
    if (length > most) return;
    length += chunk.length;
    if (length > most) done();
    else chunks.push(chunk);
  });
  incoming.on('end', () => {
    if (length <= most) done(chunks.length === 1 ? chunks[0] : Buffer.concat(chunks));
  });
}
