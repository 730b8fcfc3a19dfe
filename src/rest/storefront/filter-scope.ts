import { type FilterInput, toFilter } from '../../products/filter.js';
import type { RowSet } from '../../products/row-set.js';
import type { CategoryNode } from '../../snapshot/category-node.js';
import { ProductQuery } from '../../snapshot/product-query.js';
import type { ShopView } from '../../snapshot/shop-view.js';
import { badParameter, idList, parseParameter, truth, wholeNumber } from '../parameters.js';
import { findAttribute, valuesWithIds } from './attribute-ids.js';

/** The products that a call of `/v1/filters` counts. */
export interface FilterScope {
  readonly view: ShopView;
  readonly query: ProductQuery;
  /** Absent when the call is about the whole shop. */
  readonly categories?: readonly CategoryNode[];
  readonly members: RowSet;
}

const FILTER = /^filters(:not)?\[(.*)\]$/is;
const price = wholeNumber();

export function readFilterScope(texts: Record<string, string>, view: ShopView): FilterScope {
  const { tree, budget } = view;
  const where: { -readonly [Part in keyof FilterInput]: FilterInput[Part] } = {};
  const attributes: NonNullable<FilterInput['attributes']>[number][] = [];
  let ids: number[] = [];

  for (const [name, text] of Object.entries(texts)) {
    switch (name.toLowerCase()) {
      case 'filters[category]':
        ids = parseParameter(idList, name, text);
        break;
      case 'filters[minprice]':
        where.minPrice = parseParameter(price, name, text);
        break;
      case 'filters[maxprice]':
        where.maxPrice = parseParameter(price, name, text);
        break;
      case 'filters[sale]':
        where.isSale = parseParameter(truth, name, text);
        break;
      case 'filters[isnew]':
        where.isNew = parseParameter(truth, name, text);
        break;
      case 'includesoldout':
        if (parseParameter(truth, name, text)) unsupported(name);
        break;
      case 'orfiltersoperator':
        return unsupported(name);
      default:
        if (/^filters\b/i.test(name)) attributes.push(readAttribute(name, text, view));
    }
  }

  budget.allows('ids', ids.length, `"filters[category]" has ${ids.length} entries`);
  const query = new ProductQuery(view, toFilter({ ...where, attributes }));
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

/** Ignoring it would give counts that the caller did not ask for. */
function unsupported(name: string): never {
  return badParameter(name, 'Rootline does not support it.');
}
