import { compareText } from './filter.js';
import type { RowSet } from './row-set.js';
import type { Scope, Selection } from './selection.js';

export interface AttributeFacet {
  readonly name: string;
  /** By falling count, then by value. A value that no product has is left out. */
  readonly values: readonly { readonly value: string; readonly productCount: number }[];
}

export interface PriceRange {
  readonly min: number;
  readonly max: number;
  /** A product that has the one, and a product that has the other. */
  readonly productIds: readonly number[];
}

/** For more attributes, one pass over all the values of each row is quicker than a pass each. */
const MOST_COUNTED_SINGLY = 8;

// Each facet ignores its own part of the filter, so that a shopper can tick a second value.

/** One facet per name, in that order. Left out, `names` is every attribute of the members. */
export function attributeFacets(
  selection: Selection,
  members: RowSet,
  names?: readonly string[],
): AttributeFacet[] {
  const { attributes, live } = selection.assortment.index;
  const asked = names ?? [...attributes.countAll(members.and(live)).keys()].sort();
  const atOnce =
    asked.length > MOST_COUNTED_SINGLY ? attributes.countAll(selection.within(members)) : undefined;
  const count = (rows: RowSet, name: string) =>
    atOnce && !selection.restricts(`attribute:${name}`)
      ? (atOnce.get(name) ?? [])
      : attributes.count(rows, name);
  return asked.map((name) => ({
    name,
    values: selection.remember(`attribute:${name}`, members, (rows) =>
      Array.from(count(rows, name), ([value, productCount]) => ({ value, productCount })).sort(
        (a, b) => b.productCount - a.productCount || compareText(a.value, b.value),
      ),
    ),
  }));
}

/** It spans the matching variants. Undefined when none of them has a price. */
export function priceRange(selection: Selection, members: RowSet): PriceRange | undefined {
  const range = selection.remember('price', members, (rows) =>
    rangeOf(rows.rows(), selection.assortment),
  );
  return range.min <= range.max ? range : undefined;
}

function rangeOf(rows: Int32Array, { offers, index }: Scope): PriceRange {
  const { lowestRow, highestRow } = offers.extremes(rows);
  if (lowestRow < 0) return { min: Infinity, max: -Infinity, productIds: [] };
  return {
    min: offers.priceAt(lowestRow),
    max: offers.priceAt(highestRow),
    productIds: [lowestRow, highestRow].map((row) => index.table.ids[row] ?? 0),
  };
}
