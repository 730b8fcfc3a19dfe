import { z } from 'zod';
import { quote } from '../../catalog/problem.js';
import { ENTRY_WEIGHT } from '../../snapshot/budget.js';
import type { ShopView } from '../../snapshot/shop-view.js';
import { badParameter, choiceList, listOf, parseParameters } from '../parameters.js';
import { notFound } from '../rest-error.js';
import { findAttribute } from './attribute-ids.js';
import {
  attributeFilter,
  builtInFilter,
  type BuiltInName,
  type FilterJson,
  findBuiltIn,
} from './filter-groups.js';
import { readFilterScope } from './filter-scope.js';

const listQuery = z.object({
  with: choiceList(['values', 'category_ids']).optional(),
  including: listOf(String).optional(),
});

const noSuchFilter = (name: string) => `There is no filter ${quote(name)}.`;

/** The categories' supported filters, or every attribute of the shop; then the built-in ones. */
export function listFilters(texts: Record<string, string>, view: ShopView): FilterJson[] {
  const { with: asked, including = [] } = parseParameters(listQuery, texts);
  const builtIn = new Set<BuiltInName>(['prices', 'sale', 'isNew']);
  if (asked?.includes('category_ids')) builtIn.add('categoryIds');
  const added = including.flatMap((written) => {
    const name = findBuiltIn(written);
    if (name) builtIn.add(name);
    return name
      ? []
      : (findAttribute(view.tree, written) ?? badParameter('including', noSuchFilter(written)));
  });

  const scope = readFilterScope(texts, view);
  const { query, categories, members } = scope;
  const supported = categories?.flatMap(({ category }) => category.supportedFilterGroups);
  const names = supported && [...new Set([...supported, ...added])];
  // A recording from SCAYLE may list a built-in filter among the supported ones.
  const facets = query
    .attributeFacets(members, names)
    .filter(({ name, values }) => values.length > 0 || !findBuiltIn(name));
  return [
    ...view.budget.take(facets, ENTRY_WEIGHT).map((facet) => attributeFilter(facet, scope)),
    ...[...builtIn].map((name) => builtInFilter(name, scope)),
  ];
}

export function listFilterValues(group: string, texts: Record<string, string>, view: ShopView) {
  const builtIn = findBuiltIn(group);
  if (builtIn) return builtInFilter(builtIn, readFilterScope(texts, view)).values;
  const name = findAttribute(view.tree, group) ?? notFound(noSuchFilter(group));
  const scope = readFilterScope(texts, view);
  return scope.query
    .attributeFacets(scope.members, [name])
    .flatMap((facet) => attributeFilter(facet, scope).values);
}
