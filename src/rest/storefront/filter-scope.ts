import { z } from 'zod';
import { toFilter } from '../../products/filter.js';
import type { RowSet } from '../../products/row-set.js';
import type { CategoryNode } from '../../snapshot/category-node.js';
import { ProductQuery } from '../../snapshot/product-query.js';
import type { ShopView } from '../../snapshot/shop-view.js';
import {
  badParameter,
  distinctParameters,
  idList,
  parseParameter,
  parseParameters,
  trueOrFalse,
  wholeNumber,
} from '../parameters.js';
import { findAttribute, valuesWithIds } from './attribute-ids.js';

/** The products that a call of `/v1/filters` counts. */
export interface FilterScope {
  readonly view: ShopView;
  readonly query: ProductQuery;
  /** Absent when the call is about the whole shop. */
  readonly categories?: readonly CategoryNode[];
  readonly members: RowSet;
}

const UNSUPPORTED = 'Rootline does not support it.';
const FILTER = /^filters(:not)?\[(.*)\]$/is;

const scopeQuery = z.object({
  'filters[category]': idList.optional(),
  'filters[minPrice]': wholeNumber().optional(),
  'filters[maxPrice]': wholeNumber().optional(),
  'filters[sale]': trueOrFalse.optional(),
  'filters[isNew]': trueOrFalse.optional(),
  // Ignoring these would give counts that the caller did not ask for.
  includeSoldOut: trueOrFalse.refine((isAsked) => !isAsked, UNSUPPORTED).optional(),
  orFiltersOperator: z.never(UNSUPPORTED).optional(),
});
const NAMES = new Map(Object.keys(scopeQuery.shape).map((name) => [name.toLowerCase(), name]));

/** Parameters may be written in any case. Any other filter is an attribute's. */
export function readFilterScope(texts: Record<string, string>, view: ShopView): FilterScope {
  const { tree, budget } = view;
  const entries = Object.entries(texts).map(
    ([name, text]) => [NAMES.get(name.toLowerCase()) ?? name, text] as const,
  );
  const asked = parseParameters(scopeQuery, distinctParameters(entries));
  const ids = asked['filters[category]'] ?? [];
  const filter = toFilter({
    minPrice: asked['filters[minPrice]'],
    maxPrice: asked['filters[maxPrice]'],
    isSale: asked['filters[sale]'],
    isNew: asked['filters[isNew]'],
    attributes: entries
      .filter(([name]) => /^filters\b/i.test(name) && !NAMES.has(name.toLowerCase()))
      .map(([name, text]) => readAttribute(name, text, view)),
  });

  budget.allows('ids', ids.length, `"filters[category]" has ${ids.length} entries`);
  const query = new ProductQuery(view, filter);
  if (ids.length === 0) return { view, query, members: query.products.assortment.allProducts };
  const categories = [...new Set(ids)].flatMap((id) => tree.byId(id) ?? []);
  return { view, query, categories, members: query.membersOf(categories, false) };
}

function readAttribute(parameter: string, text: string, { tree }: ShopView) {
  const [, isNegated, written] = FILTER.exec(parameter) ?? [];
  const name =
    (written === undefined ? undefined : findAttribute(tree, written)) ??
    badParameter(parameter, 'Rootline has no such filter, and the catalog no such attribute.');
  const values = valuesWithIds(tree, name, parseParameter(idList, parameter, text));
  return isNegated ? { name, exclude: values } : { name, include: values };
}
