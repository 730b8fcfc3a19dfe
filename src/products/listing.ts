import type { Product } from '../catalog/model.js';
import type { Assortment } from './assortment.js';
import type { RowSet } from './row-set.js';
import type { Selection } from './selection.js';

export type ProductSort = 'CURATED' | 'ID' | 'PRICE_ASC' | 'PRICE_DESC' | 'NEWEST';

/** A place in an order: by rank, then by id. It names no row, so it outlives a version. */
export interface Position {
  readonly rank: number;
  readonly id: number;
}

export interface PageRequest {
  readonly sort: ProductSort;
  readonly pinnedIds: readonly number[];
  readonly first: number;
  readonly after?: Position;
}

export interface ProductPage {
  readonly products: readonly Product[];
  readonly totalCount: number;
  readonly hasNextPage: boolean;
  /** Of the last product; undefined for an empty page. */
  readonly end?: Position;
}

/** The rank of a product that has no pin, price or date. */
const LAST = Number.MAX_VALUE;
const isNone = Number.isNaN;

/** One pass over the members, which sorts no more of them than about two pages. */
export function listProducts(
  selection: Selection,
  members: RowSet,
  request: PageRequest,
): ProductPage {
  const { rows } = selection.assortment.index;
  const matching = selection.within(members);
  const rankOf = ranking(selection.assortment, request);
  const { first, after = { rank: -Infinity, id: 0 } } = request;
  const wanted = first + 1;
  const best: (Position & { row: number })[] = [];
  const trim = () => best.sort((a, b) => a.rank - b.rank || a.id - b.id).splice(wanted);
  let cutoff = Infinity;
  for (const row of matching.rows()) {
    const rank = rankOf(row);
    // Ids ascend, so a later product loses a tie with the cutoff.
    if (rank >= cutoff || rank < after.rank) continue;
    const id = rows.ids[row] ?? 0;
    if (rank === after.rank && id <= after.id) continue;
    best.push({ rank, id, row });
    if (best.length < 2 * wanted) continue;
    trim();
    cutoff = best.at(-1)?.rank ?? cutoff;
  }
  trim();
  const page = best.slice(0, first);
  return {
    products: page.map(({ row }) => rows.productAt(row)),
    totalCount: matching.size,
    hasNextPage: best.length > first,
    end: page.at(-1),
  };
}

function ranking({ index, offers }: Assortment, request: PageRequest): (row: number) => number {
  const by = (valueAt: (row: number) => number, direction: 1 | -1) => (row: number) => {
    const value = valueAt(row);
    return isNone(value) ? LAST : value * direction;
  };
  switch (request.sort) {
    case 'ID':
      return () => LAST;
    case 'PRICE_ASC':
      return by((row) => offers.priceAt(row), 1);
    case 'PRICE_DESC':
      return by((row) => offers.priceAt(row), -1);
    case 'NEWEST':
      return by((row) => index.facts.launches.days[row] ?? NaN, -1);
    case 'CURATED': {
      // Reversed, so that an id listed twice keeps its first place.
      const pins = new Map(request.pinnedIds.map((id, place) => [id, place] as const).reverse());
      return pins.size === 0 ? () => LAST : (row) => pins.get(index.rows.ids[row] ?? 0) ?? LAST;
    }
  }
}
