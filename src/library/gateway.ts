import { type DocumentNode, type GraphQLFormattedError, print } from 'graphql';
import { destination, pino } from 'pino';
import type { Limits } from '../catalog/limits.js';
import { createStorefront } from '../server/storefront/create-storefront.js';
import { DEFAULT_SETTINGS } from '../server/settings.js';
import type { Storefront } from '../server/storefront/storefront.js';
import { bodyTooLarge } from '../server/http/body.js';
import { fixedSource } from '../store/source.js';
import { withLimits } from './limit-overrides.js';
import { type Catalog, snapshotOf } from './load-catalog.js';

export interface GatewayOptions {
  readonly limits?: Partial<Limits>;
}

export interface QueryOptions {
  readonly variables?: Readonly<Record<string, unknown>>;
  readonly operationName?: string;
  readonly shopId?: number;
  readonly locale?: string;
}

export interface QueryResult<Data> {
  readonly data?: Data | null;
  readonly errors?: readonly GraphQLFormattedError[];
}

/** The storefront, in process and with no port. It answers as `rootline serve` does. */
export interface Gateway {
  query<Data = Record<string, unknown>>(
    document: string | DocumentNode,
    options?: QueryOptions,
  ): Promise<QueryResult<Data>>;
  /** Stands in for the global `fetch`, as in Apollo Client's `HttpLink`. The host is ignored. */
  readonly fetch: typeof fetch;
  close(): Promise<void>;
}

const ORIGIN = 'http://rootline.invalid';

export async function createGateway(
  catalog: Catalog,
  options: GatewayOptions = {},
): Promise<Gateway> {
  const settings = { ...DEFAULT_SETTINGS, limits: withLimits(options.limits) };
  const logger = pino({ level: 'error' }, destination({ fd: 2, sync: true }));
  const storefront = await createStorefront(fixedSource(snapshotOf(catalog)), settings, logger);
  const gatewayFetch: typeof fetch = async (input, init) =>
    respond(
      storefront,
      new Request(typeof input === 'string' ? new URL(input, ORIGIN) : input, init),
    );

  return {
    fetch: gatewayFetch,
    close: () => storefront.close(),
    async query<Data>(
      document: string | DocumentNode,
      { shopId, locale, ...rest }: QueryOptions = {},
    ) {
      const response = await gatewayFetch('/graphql', {
        method: 'POST',
        headers: {
          'content-type': 'application/json',
          'x-shop-id': String(shopId ?? ''),
          'x-locale': locale ?? '',
        },
        body: JSON.stringify({
          query: typeof document === 'string' ? document : print(document),
          ...rest,
        }),
      });
      // Parsed here, not by the response: under Jest its objects would be of another realm.
      return JSON.parse(await response.text()) as QueryResult<Data>;
    },
  };
}

async function respond(storefront: Storefront, incoming: Request): Promise<Response> {
  const { pathname, search } = new URL(incoming.url);
  const route = storefront.routeFor(pathname);
  if (!route) return new Response(null, { status: 404 });
  const request = {
    method: incoming.method,
    url: pathname + search,
    // A `Response` made by hand does not decompress its body.
    headers: { ...Object.fromEntries(incoming.headers), 'accept-encoding': '' },
    body: Buffer.from(await incoming.arrayBuffer()),
  };
  const { limits } = storefront.settings;
  const { status, headers, body } =
    request.body.length > limits.bodyBytes
      ? storefront.refuse(route, request, bodyTooLarge(limits, 'bodyBytes'))
      : await storefront.handle(route, request);
  const hasBody = body.length > 0 && incoming.method !== 'HEAD';
  return new Response(hasBody ? new Uint8Array(body) : null, { status, headers });
}
