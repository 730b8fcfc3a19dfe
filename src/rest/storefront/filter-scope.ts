import { hash } from 'node:crypto';
import { z } from 'zod';
import { toFilter } from '../../products/filter.js';
import { productIndexOf } from '../../products/product-index.js';
import type { RowSet } from '../../products/row-set.js';
import type { CategoryNode } from '../../snapshot/category-node.js';
import { ProductQuery } from '../../snapshot/product-query.js';
import type { ShopView } from '../../snapshot/shop-view.js';
import type { Tree } from '../../snapshot/tree.js';
import {
  badParameter,
  distinctParameters,
  idList,
  parseParameter,
  parseParameters,
  trueOrFalse,
  wholeNumber,
} from '../parameters.js';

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
  if (ids.length === 0) {
    view.reads?.allProducts();
    const { unfiltered, assortment } = query.products;
    return { view, query, members: unfiltered.within(assortment.allProducts) };
  }
  const categories = [...new Set(ids)].flatMap((id) => tree.byId(id) ?? []);
  for (const node of categories) view.reads?.category('members', node);
  view.reads?.prices.toAll();
  return { view, query, categories, members: query.membersOf(categories, false) };
}

function readAttribute(parameter: string, text: string, view: ShopView) {
  const [, isNegated, written] = FILTER.exec(parameter) ?? [];
  const name =
    (written === undefined ? undefined : findAttribute(view, written)) ??
    badParameter(parameter, 'Rootline has no such filter, and the catalog no such attribute.');
  const values = valuesWithIds(view, name, parseParameter(idList, parameter, text));
  return isNegated ? { name, exclude: values } : { name, include: values };
}

/**
 * SCAYLE names attributes and their values by number, where a catalog has text. A hash is the same
 * on every replica and after every restart, and 48 bits keep it exact in JSON.
 */
function idOf(...texts: string[]): number {
  // Shoppers' bookmarks hold these numbers, so this must never change.
  return Number.parseInt(hash('sha1', JSON.stringify(texts)).slice(0, 12), 16);
}

export const attributeId = (name: string) => idOf(name);
export const valueId = (name: string, value: string) => idOf(name, value);

/** By attribute name. An attribute's values are numbered when a filter first names one. */
type Numbering = Map<string, ReadonlyMap<number, string> | undefined>;

/** By the live rows, which outlast a change of prices or stock. */
const numberings = new WeakMap<RowSet, Numbering>();
const namesByTree = new WeakMap<
  Tree,
  { numbering: Numbering; names: ReadonlyMap<string, string> }
>();

function numberingOf({ snapshot }: ShopView) {
  const index = productIndexOf(snapshot.catalog.products);
  let numbering = numberings.get(index.live);
  if (!numbering) {
    const names = [...index.attributes.countAll(index.live).keys()];
    numberings.set(index.live, (numbering = new Map(names.map((name) => [name, undefined]))));
  }
  return { index, numbering };
}

/** Of the attributes that a product has or a category supports: by name, in any case, or by id. */
export function findAttribute(view: ShopView, written: string): string | undefined {
  // Whether a name is known can turn on any product.
  view.reads?.allProducts();
  const { tree } = view;
  const { numbering } = numberingOf(view);
  const latest = namesByTree.get(tree);
  let known = latest?.numbering === numbering ? latest.names : undefined;
  if (!known) {
    const supported = tree.all.flatMap(({ category }) => category.supportedFilterGroups);
    const names = [...new Set([...numbering.keys(), ...supported])].sort();
    // A later entry wins, so an exact name beats one in another case.
    known = new Map([
      ...names.map((name) => [name.toLowerCase(), name] as const),
      ...names.map((name) => [String(attributeId(name)), name] as const),
      ...names.map((name) => [name, name] as const),
    ]);
    namesByTree.set(tree, { numbering, names: known });
  }
  return known.get(written) ?? known.get(written.toLowerCase());
}

/** An id that names no value, as after its last product has gone, gives a text that none has. */
function valuesWithIds(view: ShopView, name: string, ids: readonly number[]): string[] {
  const { index, numbering } = numberingOf(view);
  let values = numbering.get(name);
  if (!values) {
    const counts = index.attributes.count(index.live, name);
    values = new Map(Array.from(counts, ([value]) => [valueId(name, value), value]));
    if (numbering.has(name)) numbering.set(name, values);
  }
  let unused = '';
  while (values.has(valueId(name, unused))) unused += '?';
  return ids.map((id) => values.get(id) ?? unused);
}
