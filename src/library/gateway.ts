import { type DocumentNode, type GraphQLFormattedError, print } from 'graphql';
import { destination, type Logger, pino } from 'pino';
import type { Limits } from '../catalog/limits.js';
import { quote } from '../catalog/problem.js';
import { isRecord } from '../catalog/shapes/values.js';
import { createStorefront } from '../server/storefront/create-storefront.js';
import { DEFAULT_SETTINGS } from '../server/settings.js';
import type { Storefront } from '../server/storefront/storefront.js';
import { bodyTooLarge } from '../server/http/body.js';
import { type Answer, NO_BODY, type Request as PlainRequest } from '../server/http/exchange.js';
import { prepareProducts } from '../snapshot/shop-view.js';
import { fixedSource, type SnapshotSource } from '../store/source.js';
import { withLimits } from './limit-overrides.js';
import { type Catalog, snapshotOf } from './load-catalog.js';

export interface GatewayOptions {
  readonly limits?: Partial<Limits>;
  /** Where `fetch` is mounted, such as `/api/categories`. That path itself answers GraphQL too. */
  readonly basePath?: string;
  /** Stands in for the present, which decides live times and which products are new. For tests. */
  readonly clock?: () => Date | number;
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

/** Serves a catalog, or follows the store at a file's path or a `postgres://` address. */
export async function createGateway(
  catalog: Catalog | { readonly store: string },
  options: GatewayOptions = {},
): Promise<Gateway> {
  const settings = {
    ...DEFAULT_SETTINGS,
    limits: withLimits(options.limits),
    clock: readClock(options.clock),
  };
  const logger = pino({ level: 'error' }, destination({ fd: 2, sync: true }));
  const basePath = readBasePath(options.basePath);
  const source = await openSource(catalog, settings.limits, logger);
  const storefront = await closingOnFailure(source, createStorefront(source, settings, logger));
  const gatewayFetch: typeof fetch = async (input, init) =>
    respond(
      storefront,
      basePath,
      new Request(typeof input === 'string' ? new URL(input, ORIGIN) : input, init),
    );

  return {
    fetch: gatewayFetch,
    async close() {
      await storefront.close();
      await source.close();
    },
    async query<Data>(
      document: string | DocumentNode,
      { shopId, locale, ...rest }: QueryOptions = {},
    ) {
      const query = typeof document === 'string' ? document : print(document);
      // Without `fetch`: a `Request` and a `Response` cost more than most queries.
      const reply = await exchange(storefront, {
        method: 'POST',
        url: '/graphql',
        headers: {
          'content-type': 'application/json',
          'x-shop-id': String(shopId ?? '').trim(),
          'x-locale': locale?.trim(),
        },
        body: Buffer.from(JSON.stringify({ query, ...rest })),
      });
      return JSON.parse(reply.body.toString()) as QueryResult<Data>;
    },
  };
}

function readClock(clock: GatewayOptions['clock']): () => number {
  if (!clock) return DEFAULT_SETTINGS.clock;
  if (typeof clock !== 'function' || !Number.isFinite(Number(clock()))) {
    throw new TypeError('Expected "clock" to be a function that returns a Date, or milliseconds.');
  }
  return () => Number(clock());
}

/** Encoded as a request's path is, and with no slash at its end. */
function readBasePath(path = '/'): string {
  if (!/^\/(?!\/)[^?#\\]*$/.test(path)) {
    throw new RangeError(`Expected a basePath such as "/api/categories", but got ${quote(path)}.`);
  }
  return new URL(path, ORIGIN).pathname.replace(/\/+$/, '');
}

async function openSource(from: unknown, limits: Limits, logger: Logger): Promise<SnapshotSource> {
  if (!isRecord(from) || !('store' in from)) return fixedSource(snapshotOf(from as Catalog));
  if (typeof from.store !== 'string') {
    throw new TypeError('Expected "store" to be the path of a file, or a postgres:// address.');
  }
  const { openStore } = await import('../store/open-store.js');
  // A gateway cannot write, so a store that it created would be a mistyped path served as empty.
  const store = await openStore(from.store, { limits, mustExist: true, isServing: true });
  await closingOnFailure(store, prepareProducts(store.snapshot));
  store.startFollowing(logger);
  return store;
}

/** A store that is left open would keep the caller's process alive. */
async function closingOnFailure<T>(source: SnapshotSource, work: Promise<T>): Promise<T> {
  try {
    return await work;
  } catch (error) {
    await source.close();
    throw error;
  }
}

/** The path as the storefront's routes know it; empty when it is outside the base. */
function below(basePath: string, path: string): string {
  if (basePath && (path === basePath || path === `${basePath}/`)) return '/graphql';
  return path.startsWith(`${basePath}/`) ? path.slice(basePath.length) : '';
}

async function respond(
  storefront: Storefront,
  basePath: string,
  incoming: Request,
): Promise<Response> {
  const { pathname, search } = new URL(incoming.url);
  const { status, headers, body } = await exchange(storefront, {
    method: incoming.method,
    url: below(basePath, pathname) + search,
    // A `Response` made by hand does not decompress its body.
    headers: { ...Object.fromEntries(incoming.headers), 'accept-encoding': '' },
    body: await readBody(incoming, storefront.settings.limits.bodyBytes),
  });
  const hasBody = body.length > 0 && incoming.method !== 'HEAD';
  return new Response(hasBody ? new Uint8Array(body) : null, { status, headers });
}

function exchange(storefront: Storefront, request: PlainRequest): Answer | Promise<Answer> {
  const route = storefront.routeFor(request.url);
  if (!route) return { status: 404, headers: {}, body: NO_BODY };
  const { limits } = storefront.settings;
  return request.body.length > limits.bodyBytes
    ? storefront.refuse(route, request, bodyTooLarge(limits, 'bodyBytes'))
    : storefront.handle(route, request);
}

/** Stops as soon as it proves too large: a mounted gateway takes requests from anyone. */
async function readBody({ body }: Request, maxBytes: number): Promise<Buffer> {
  const chunks: Uint8Array[] = [];
  let length = 0;
  for await (const chunk of (body ?? []) as AsyncIterable<Uint8Array>) {
    chunks.push(chunk);
    length += chunk.length;
    if (length > maxBytes) break;
  }
  return Buffer.concat(chunks);
}
