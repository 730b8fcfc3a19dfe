import type { Logger } from 'pino';
import { overLimit, RestError } from '../../rest/rest-error.js';
import { readStorefront, STOREFRONT_BASE } from '../../rest/storefront/read-storefront.js';
import type { SnapshotSource } from '../../store/source.js';
import { createStorefrontSchema } from '../../storefront/schema.js';
import { createGraphQLRoute } from '../graphql/graphql-route.js';
import {
  type Answer,
  clip,
  type Failure,
  JSON_TYPE,
  jsonAnswer,
  pathOf,
  searchOf,
} from '../http/exchange.js';
import { toJsonBytes } from '../http/json.js';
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

function fail({ status, message, limit, headers }: Omit<Failure, 'code'>): Answer {
  return { ...jsonAnswer(status, { code: status, message: clip(message) }, headers), limit };
}

const storefrontRestRoute: StorefrontRoute = {
  matches: (path) => path === STOREFRONT_BASE || path.startsWith(`${STOREFRONT_BASE}/`),
  fail,
  answer({ method, url }, view) {
    try {
      const found = readStorefront({ method, path: pathOf(url), search: searchOf(url) }, view);
      const body = toJsonBytes(found, view.budget);
      if (view.budget.refusal) overLimit(view.budget.refusal);
      return { status: 200, headers: { 'content-type': JSON_TYPE }, body, isCacheable: true };
    } catch (error) {
      if (!(error instanceof RestError)) throw error;
      const { status, message, faults, headers } = error;
      return fail({ status, message, limit: faults[0]?.limit, headers });
    }
  },
};
