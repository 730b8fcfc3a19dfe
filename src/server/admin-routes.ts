import type { FastifyInstance } from 'fastify';
import { createAdminGraphQLRoute } from './admin-graphql-route.js';
import { addAdminRoute, type AdminSide } from './admin-side.js';

export async function addAdminRoutes(app: FastifyInstance, side: AdminSide): Promise<void> {
  await addAdminRoute(app, await createAdminGraphQLRoute(side.limits, side.logger), side);
}
