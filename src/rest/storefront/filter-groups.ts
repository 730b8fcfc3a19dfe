import type { AttributeFacet } from '../../products/facets.js';
import { ENTRY_WEIGHT } from '../../snapshot/budget.js';
import { attributeId, valueId } from './attribute-ids.js';
import type { FilterScope } from './filter-scope.js';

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

const yesAndNo = (yes: number, all: number) => [
  { name: false, productCount: all - yes },
  { name: true, productCount: yes },
];

const BUILT_IN = {
  prices: {
    type: 'range',
    values({ query, members }) {
      const range = query.priceRange(members);
      if (!range) return [];
      const priced = query.products.assortment.offers.pricedFrom(range.min, range.max);
      return [{ ...range, productCount: query.matching(members, 'price').countIn(priced) }];
    },
  },
  sale: {
    type: 'boolean',
    values: ({ query, members }) =>
      yesAndNo(query.saleCount(members), query.matching(members, 'sale').size),
  },
  isNew: {
    type: 'boolean',
    values: ({ query, members }) =>
      yesAndNo(query.newCount(members), query.matching(members, 'new').size),
  },
  categoryIds: {
    type: 'identifier',
    values: ({ view, query, categories, members }) =>
      view.budget
        .take(query.countAll(false, categories && members))
        .map(({ id, productCount }) => ({ id, productCount })),
  },
} satisfies Record<string, BuiltInGroup>;

export type BuiltInName = keyof typeof BUILT_IN;

/** In any case. */
export function findBuiltIn(written: string): BuiltInName | undefined {
  const names = Object.keys(BUILT_IN) as BuiltInName[];
  return names.find((name) => name.toLowerCase() === written.toLowerCase());
}

export function builtInFilter(name: BuiltInName, scope: FilterScope): FilterJson {
  const group: BuiltInGroup = BUILT_IN[name];
  const values = group.values(scope);
  return { id: null, slug: name, name, attributeGroupType: '', type: group.type, values };
}

export function attributeFilter({ name, values }: AttributeFacet, scope: FilterScope): FilterJson {
  return {
    id: attributeId(name),
    slug: name,
    name,
    attributeGroupType: '',
    type: 'attributes',
    values: scope.view.budget.take(values, ENTRY_WEIGHT).map(({ value, productCount }) => ({
      id: valueId(name, value),
      name: value,
      value,
      productCount,
    })),
  };
}
