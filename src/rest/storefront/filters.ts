import { z } from 'zod';
import { labelsOf } from '../../catalog/attributes.js';
import { quote } from '../../catalog/problem.js';
import type { AttributeFacet } from '../../products/facets.js';
import { ENTRY_WEIGHT } from '../../snapshot/budget.js';
import type { ShopView } from '../../snapshot/shop-view.js';
import { badParameter, choiceList, listOf, parseParameters } from '../parameters.js';
import { notFound } from '../rest-error.js';
import {
  attributeId,
  findAttribute,
  readFilterScope,
  valueId,
  type FilterScope,
} from './filter-scope.js';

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
      : (findAttribute(view, written) ?? badParameter('including', noSuchFilter(written)));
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
  const name = findAttribute(view, group) ?? notFound(noSuchFilter(group));
  const scope = readFilterScope(texts, view);
  return scope.query
    .attributeFacets(scope.members, [name])
    .flatMap((facet) => attributeFilter(facet, scope).values);
}

/** A filter as SCAYLE sends it. */
export interface FilterJson {
  readonly id: number | null;
  readonly slug: string;
  readonly name: string;
  readonly attributeGroupType: '';
  readonly type: 'attributes' | 'boolean' | 'identifier' | 'range';
  readonly values: readonly object[];
}

interface BuiltInGroup {
  readonly type: FilterJson['type'];
  values(scope: FilterScope): readonly object[];
}

/** A product whose variants differ counts on both sides. */
const yesAndNo = (count: (isSet: boolean) => number) =>
  [false, true].map((name) => ({ name, productCount: count(name) }));

const BUILT_IN = {
  prices: {
    type: 'range',
    values({ query, members }) {
      const range = query.priceRange(members);
      if (!range) return [];
      const { min, max } = range;
      return [{ min, max, productCount: query.countWith(members, 'price', { minPrice: 0 }) }];
    },
  },
  sale: {
    type: 'boolean',
    values: ({ query, members }) =>
      yesAndNo((isSale) => query.countWith(members, 'sale', { isSale })),
  },
  isNew: {
    type: 'boolean',
    values: ({ query, members }) => yesAndNo((isNew) => query.countWith(members, 'new', { isNew })),
  },
  categoryIds: {
    type: 'identifier',
    values: ({ view, query, categories, members }) =>
      view.budget
        .take(query.countAll(false, categories && members))
        .map(({ id, productCount }) => ({ id, productCount })),
  },
} satisfies Record<string, BuiltInGroup>;

type BuiltInName = keyof typeof BUILT_IN;

/** In any case. */
function findBuiltIn(written: string): BuiltInName | undefined {
  const names = Object.keys(BUILT_IN) as BuiltInName[];
  return names.find((name) => name.toLowerCase() === written.toLowerCase());
}

function builtInFilter(name: BuiltInName, scope: FilterScope): FilterJson {
  const group: BuiltInGroup = BUILT_IN[name];
  const values = group.values(scope);
  return { id: null, slug: name, name, attributeGroupType: '', type: group.type, values };
}

function attributeFilter({ name, values }: AttributeFacet, scope: FilterScope): FilterJson {
  const labels = labelsOf(scope.view.snapshot.catalog, name, scope.view.edition.locale);
  return {
    id: attributeId(name),
    slug: name,
    name: labels.label,
    attributeGroupType: '',
    type: 'attributes',
    values: scope.view.budget.take(values, ENTRY_WEIGHT).map(({ value, productCount }) => ({
      id: valueId(name, value),
      name: labels.labelOf(value),
      value,
      productCount,
    })),
  };
}
