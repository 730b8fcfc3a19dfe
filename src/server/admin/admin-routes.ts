import type { FastifyInstance, FastifyReply } from 'fastify';
import { openApiDocument } from '../../rest/admin/openapi.js';
import { OPENAPI_PATH } from '../../rest/admin/routes.js';
import { createAdminGraphQLRoute } from './admin-graphql-route.js';
import { addAdminRoute, type AdminSide, send } from './admin-side.js';
import { JSON_TYPE } from '../http/exchange.js';
import { adminRestRoute } from './rest-admin-route.js';

export async function addAdminRoutes(app: FastifyInstance, side: AdminSide): Promise<void> {
  await addAdminRoute(app, await createAdminGraphQLRoute(side.limits, side.logger), side);
  await addAdminRoute(app, adminRestRoute, side);
  // With no token: a client reads it to learn how to send one, and it says nothing of the catalog.
  let document: string | undefined;
  app.get(OPENAPI_PATH, (_request, reply) =>
    reply.type(JSON_TYPE).send((document ??= JSON.stringify(openApiDocument()))),
  );
}

/** Fastify refuses it before any route is known. Only the REST routes take text in their paths. */
export function refuseBadUrl(reply: FastifyReply): void {
  const message = 'The path is not valid percent-encoding.';
  send(reply, adminRestRoute.fail({ status: 400, code: 'BAD_REQUEST', message }));
}
