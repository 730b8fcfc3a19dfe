import { GraphQLError, parse } from 'graphql';
import { LRUCache } from 'lru-cache';
import type { Limits } from '../../catalog/limits.js';
import type { Refusal } from '../../snapshot/budget.js';
import { checkText } from '../../storefront/check-text.js';
import { type DocumentCost, measureDocument } from '../../storefront/measure-document.js';
import { bytesOfText, CACHE_BYTES } from '../storefront/cache-sizes.js';
import type { Failure } from '../http/exchange.js';

/** Measures each document once, before Apollo Server spends anything on it. */
export function createDocumentGuard(limits: Limits): (query: string) => DocumentCost {
  const costs = new LRUCache<string, DocumentCost>({
    maxSize: CACHE_BYTES.measured,
    sizeCalculation: (_cost, query) => bytesOfText(query),
    memoMethod(query) {
      try {
        const refusal = checkText(query, limits);
        return refusal ? { refusal, objectWeight: 1 } : measureDocument(parse(query), limits);
      } catch (error) {
        // Apollo Server meets the same syntax error, and reports it.
        if (error instanceof GraphQLError) return { objectWeight: 1 };
        throw error;
      }
    },
  });
  return (query) => costs.memo(query);
}

export function limitFailure(refusal: Refusal): Failure {
  return { status: 400, code: 'LIMIT_EXCEEDED', ...refusal };
}
