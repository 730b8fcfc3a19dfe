import type { FastifyInstance } from 'fastify';

/** What a browser opens. */
export function addPageRoutes(app: FastifyInstance): Promise<void> {
  app.get('/', (_request, reply) => reply.redirect('/graphql'));
  return Promise.resolve();
}
