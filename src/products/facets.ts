import { compareText } from './filter.js';
import type { RowSet } from './row-set.js';
import type { Selection } from './selection.js';

export interface AttributeFacet {
  readonly name: string;
  /** By falling count, then by value. A value that no product has is left out. */
  readonly values: readonly { readonly value: string; readonly productCount: number }[];
}

export interface PriceRange {
  readonly min: number;
  readonly max: number;
}

// Each facet ignores its own part of the filter, so that a shopper can tick a second value.

/** One facet per name, in that order. Left out, `names` is every attribute of the members. */
export function attributeFacets(
  selection: Selection,
  members: RowSet,
  names?: readonly string[],
): AttributeFacet[] {
  if (names?.length === 0) return [];
  const { attributes } = selection.assortment.index.facts;
  const asked = names ?? [...attributes.countValues(members).keys()].sort();
  const underWholeFilter = attributes.countValues(selection.within(members), new Set(asked));
  return asked.map((name) => {
    const group = `attribute:${name}` as const;
    const counts = selection.restricts(group)
      ? attributes.countValues(selection.ignoring(group, members), new Set([name]))
      : underWholeFilter;
    const values = [...(counts.get(name) ?? [])]
      .map(([value, productCount]) => ({ value, productCount }))
      .sort((a, b) => b.productCount - a.productCount || compareText(a.value, b.value));
    return { name, values };
  });
}

/** Undefined when none of the products has a price. */
export function priceRange(selection: Selection, members: RowSet): PriceRange | undefined {
  const { offers } = selection.assortment;
  let min = Infinity;
  let max = -Infinity;
  for (const row of selection.ignoring('price', members).rows()) {
    const price = offers.priceAt(row);
    if (price < min) min = price;
    if (price > max) max = price;
  }
  return min <= max ? { min, max } : undefined;
}
