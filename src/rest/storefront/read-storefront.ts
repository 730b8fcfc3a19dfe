import { quote } from '../../catalog/problem.js';
import type { ShopView } from '../../snapshot/shop-view.js';
import { decodeSegment, readQuery } from '../parameters.js';
import { notFound, overLimit, wrongMethod } from '../rest-error.js';
import { listCategories, showCategory } from './categories.js';
import { listFilters, listFilterValues } from './filters.js';

export const STOREFRONT_BASE = '/v1';

const METHODS = ['GET', 'HEAD'];

export interface StorefrontCall {
  readonly method: string;
  readonly path: string;
  readonly search: string;
}

/** The answer to a call of SCAYLE's Storefront API, as data. Throws a `RestError`. */
export function readStorefront({ method, path, search }: StorefrontCall, view: ShopView): unknown {
  const [resource, ...rest] = path.slice(STOREFRONT_BASE.length).split('/').filter(Boolean);
  const read =
    readerOf(resource, rest) ??
    notFound(`There is no route ${quote(path)}. Rootline serves /v1/categories and /v1/filters.`);
  if (!METHODS.includes(method)) wrongMethod(method, METHODS);
  const answer = read(readQuery(search), view);
  return view.budget.refusal ? overLimit(view.budget.refusal) : answer;
}

type Reader = (query: Record<string, string>, view: ShopView) => unknown;

function readerOf(resource: string | undefined, rest: readonly string[]): Reader | undefined {
  const [group, values, ...more] = rest;
  if (resource === 'categories') {
    return rest.length === 0
      ? listCategories
      : (query, view) => showCategory(rest.join('/'), query, view);
  }
  if (resource !== 'filters') return undefined;
  if (group === undefined) return listFilters;
  return values === 'values' && more.length === 0
    ? (query, view) => listFilterValues(decodeSegment(group), query, view)
    : undefined;
}
