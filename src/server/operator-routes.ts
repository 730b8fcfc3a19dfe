import type { FastifyInstance } from 'fastify';
import type { Metrics } from './metrics.js';

/** Readiness ignores the store: a replica that has lost it still serves its last version. */
export function addOperatorRoutes(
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
      metrics.observe({
        route: 'admin',
        status: reply.statusCode,
        milliseconds: reply.elapsedTime,
      });
    }
    done();
  });
}
