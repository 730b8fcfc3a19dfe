import type { Logger } from 'pino';
import type { SnapshotSource } from '../../store/source.js';
import { createStorefrontSchema } from '../../storefront/schema.js';
import { createGraphQLRoute } from '../graphql/graphql-route.js';
import { storefrontRestRoute } from './rest-storefront-route.js';
import type { StorefrontSettings } from '../settings.js';
import { Storefront } from './storefront.js';

export async function createStorefront(
  source: SnapshotSource,
  settings: StorefrontSettings,
  logger: Logger,
  schema = createStorefrontSchema(),
) {
  const routes = [await createGraphQLRoute(schema, settings, logger), storefrontRestRoute];
  return new Storefront(source, routes, settings, logger);
}
