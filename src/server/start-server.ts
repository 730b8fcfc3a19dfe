import { createServer } from 'node:http';
import { createServer as createSecureServer } from 'node:https';
import { type AddressInfo, Server as NetServer } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';
import Fastify, { type FastifyBaseLogger, type FastifyInstance } from 'fastify';
import type { Logger } from 'pino';
import type { SnapshotSource } from '../store/source.js';
import type { ProductKey } from '../storefront/subgraph-type-defs.js';
import { addAdminRoutes, refuseBadUrl } from './admin/admin-routes.js';
import { type AdminToken, createAuthenticator } from './admin/admin-tokens.js';
import { Connections } from './http/connections.js';
import { Metrics } from './metrics.js';
import { addPageRoutes } from './page-routes.js';
import { DEFAULT_KEEP_ALIVE_SECONDS, type StorefrontSettings } from './settings.js';
import { createStorefront } from './storefront/create-storefront.js';
import { storefrontListener } from './storefront/listener.js';

export interface ServerOptions extends StorefrontSettings {
  readonly host: string;
  readonly port: number;
  /** Gives a load balancer time to see `/readyz` fail before connections are refused. */
  readonly drainSeconds?: number;
  readonly keepAliveSeconds?: number;
  readonly tls?: { readonly cert: Buffer; readonly key: Buffer };
  readonly subgraph?: boolean;
  readonly productKey: ProductKey;
  /** With none, the admin side is off. */
  readonly tokens: readonly AdminToken[];
}

export interface RunningServer {
  /** With no trailing slash. */
  readonly url: string;
  /** Finishes the requests under way, and takes no more. */
  close(): Promise<void>;
}

const REQUEST_TIMEOUT_MS = 120_000;
const LONGEST_STOP_MS = 25_000;

export async function startServer(
  source: SnapshotSource,
  options: ServerOptions,
  logger: Logger,
): Promise<RunningServer> {
  // Federation's libraries take long to load, and most servers do without them.
  const subgraph = options.subgraph ? await import('../storefront/subgraph.js') : undefined;
  const schema = subgraph?.createSubgraphSchema(options.productKey);
  const storefront = await createStorefront(source, options, logger, schema);
  const metrics = new Metrics(source);
  const connections = new Connections(options.limits);
  // Fastify logs every request at "info"; only "debug" should show that.
  const level = logger.level === 'info' ? 'warn' : logger.level;
  const loggerInstance: FastifyBaseLogger = logger.child({}, { level });
  const app = Fastify({
    loggerInstance,
    forceCloseConnections: 'idle',
    // Both would otherwise answer in Fastify's own error shape.
    return503OnClosing: false,
    frameworkErrors: (_error, _request, reply) => refuseBadUrl(reply),
    serverFactory(others) {
      const settings = {
        ...options.tls,
        keepAliveTimeout: (options.keepAliveSeconds ?? DEFAULT_KEEP_ALIVE_SECONDS) * 1000,
        requestTimeout: REQUEST_TIMEOUT_MS,
      };
      const listener = connections.oneAtATime(
        storefrontListener(storefront, metrics, connections, others),
      );
      return options.tls
        ? createSecureServer(settings, listener)
        : createServer(settings, listener);
    },
  });
  app.addHook('onClose', () => storefront.close());
  let isDraining = false;
  addOperatorRoutes(app, metrics, () => isDraining);
  await addPageRoutes(app);

  const authenticate = createAuthenticator(options.tokens);
  await addAdminRoutes(app, { source, authenticate, limits: options.limits, logger });

  try {
    await app.listen({ host: options.host, port: options.port });
  } catch (error) {
    await app.close();
    throw error;
  }
  const { port } = app.server.address() as AddressInfo;
  const host = options.host.includes(':') ? `[${options.host}]` : options.host;
  return {
    url: `${options.tls ? 'https' : 'http'}://${host}:${port}`,
    async close() {
      isDraining = true;
      // A client that is told to hang up sends no request into a connection that is closing.
      app.server.prependListener('request', (_, response) => (response.shouldKeepAlive = false));
      await sleep((options.drainSeconds ?? 0) * 1000);
      await stop(app, connections);
    },
  };
}

async function stop(app: FastifyInstance, connections: Connections): Promise<void> {
  const { server } = app;
  // A connection that is busy now would stay open after its answer, waiting for another request.
  const sweep = setInterval(() => {
    if (!connections.hasUnsentAnswers) server.closeIdleConnections();
  }, 20);
  const deadline = setTimeout(() => server.closeAllConnections(), LONGEST_STOP_MS);
  // This only stops listening. The `close` of node:http also cuts off answers that are being sent.
  await new Promise((resolve) => NetServer.prototype.close.call(server, resolve));
  await app.close();
  clearInterval(sweep);
  clearTimeout(deadline);
}

/** Readiness ignores the store: a replica that has lost it still serves its last version. */
function addOperatorRoutes(
  app: FastifyInstance,
  metrics: Metrics,
  isDraining: () => boolean,
): void {
  app.get('/healthz', () => ({ status: 'ok' }));
  app.get('/readyz', (_request, reply) =>
    isDraining() ? reply.code(503).send({ status: 'draining' }) : { status: 'ready' },
  );
  app.get('/metrics', async (_request, reply) =>
    reply.type(metrics.registry.contentType).send(await metrics.registry.metrics()),
  );
  app.addHook('onResponse', (request, reply, done) => {
    if (/^\/(?:admin\/graphql|api\/admin)/.test(request.routeOptions.url ?? '')) {
      const { statusCode: status, elapsedTime: milliseconds } = reply;
      metrics.observe({ route: 'admin', status, milliseconds });
    }
    done();
  });
}
