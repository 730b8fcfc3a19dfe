import type { Logger } from 'pino';
import { RestError } from '../../rest/rest-error.js';
import { readStorefront, STOREFRONT_BASE } from '../../rest/storefront/read-storefront.js';
import type { SnapshotSource } from '../../store/source.js';
import { createStorefrontSchema } from '../../storefront/schema.js';
import { createGraphQLRoute } from '../graphql/graphql-route.js';
import { type Answer, type Failure, jsonAnswer, pathOf, searchOf } from '../http/exchange.js';
import type { StorefrontSettings } from '../settings.js';
import { Storefront, type StorefrontRoute } from './storefront.js';

export async function createStorefront(
  source: SnapshotSource,
  settings: StorefrontSettings,
  logger: Logger,
  schema = createStorefrontSchema(),
) {
  const routes = [await createGraphQLRoute(schema, settings, logger), storefrontRestRoute];
  return new Storefront(source, routes, settings, logger);
}

function fail({ status, message, limit }: Omit<Failure, 'code'>, headers = {}): Answer {
  return { ...jsonAnswer(status, { code: status, message }, headers), limit };
}

const storefrontRestRoute: StorefrontRoute = {
  matches: (path) => path === STOREFRONT_BASE || path.startsWith(`${STOREFRONT_BASE}/`),
  fail,
  answer({ method, url }, view) {
    try {
      const found = readStorefront({ method, path: pathOf(url), search: searchOf(url) }, view);
      return { ...jsonAnswer(200, found), isCacheable: true };
    } catch (error) {
      if (!(error instanceof RestError)) throw error;
      const { status, message, faults, headers } = error;
      return fail({ status, message, limit: faults[0]?.limit }, headers);
    }
  },
};
