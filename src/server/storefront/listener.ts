import type { RequestListener, ServerResponse } from 'node:http';
import { performance } from 'node:perf_hooks';
import type { Connections } from '../http/connections.js';
import { NO_BODY } from '../http/exchange.js';
import type { Metrics } from '../metrics.js';
import { bodyTooLarge, readBody } from '../http/body.js';
import type { Reply } from '../http/reply.js';
import type { Storefront } from './storefront.js';

/**
 * Serves the storefront straight from node:http and passes the rest on. A framework's work per
 * request would be a large share of a cached answer's whole cost.
 */
export function storefrontListener(
  storefront: Storefront,
  metrics: Metrics,
  connections: Connections,
  others: RequestListener,
): RequestListener {
  const { limits } = storefront.settings;

  function send(response: ServerResponse, reply: Reply, start: number, isCacheHit: boolean) {
    const { status, headers, body, limit } = reply;
    response.writeHead(status, headers).end(body);
    connections.afterSending(response, body);
    const route = response.req.url?.startsWith('/graphql') ? 'graphql' : 'rest';
    metrics.observe({ route, status, limit, isCacheHit, milliseconds: performance.now() - start });
  }

  return (incoming, response) => {
    if (!incoming.url?.startsWith('/')) incoming.url = toOriginForm(incoming.url ?? '');
    const { method = 'GET', url = '/', headers } = incoming;
    const route = storefront.routeFor(url);
    if (!route) {
      connections.watch(response);
      others(incoming, response);
      return;
    }
    readBody(incoming, limits.bodyBytes, (body) => {
      const start = performance.now();
      const request = { method, url, headers, body: body ?? NO_BODY };
      const reply = body
        ? storefront.handle(route, request)
        : storefront.refuse(route, request, bodyTooLarge(limits, 'bodyBytes'));
      if (reply instanceof Promise) void reply.then((ready) => send(response, ready, start, false));
      else send(response, reply, start, reply.isCacheable === true || reply.status === 304);
    });
  };
}

/** A request may name its scheme and host in its target, as one to a proxy does. */
function toOriginForm(target: string): string {
  return target.replace(/^https?:\/\/[^/?]*\/?/i, '/');
}
