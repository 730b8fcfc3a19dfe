import { RestError } from '../../rest/rest-error.js';
import { readStorefront, STOREFRONT_BASE } from '../../rest/storefront/read-storefront.js';
import { type Answer, type Failure, jsonAnswer, pathOf, searchOf } from '../http/exchange.js';
import type { StorefrontRoute } from './storefront.js';

function fail({ status, message, limit }: Omit<Failure, 'code'>, headers = {}): Answer {
  return { ...jsonAnswer(status, { code: status, message }, headers), limit };
}

export const storefrontRestRoute: StorefrontRoute = {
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
