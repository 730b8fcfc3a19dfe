import type { Product } from '../catalog/model.js';
import type { RowSet } from './row-set.js';
import { NO_DAY } from './row-table.js';
import type { Scope, Selection } from './selection.js';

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
  /** How many products to pass over, where there is no `after`. */
  readonly offset?: number;
}

export interface ProductPage {
  /** Each product, with the position of the cheapest of its variants that match. */
  readonly entries: readonly { readonly id: number; readonly variantPosition: number }[];
  /** Decoded on each use. */
  readonly products: readonly Product[];
  readonly totalCount: number;
  readonly hasNextPage: boolean;
  /** Of the last product; undefined for an empty page. */
  readonly end?: Position;
}

/** The rank of a product that has no pin, price or date. */
const LAST = Number.MAX_VALUE;

/** One row for each product, with the rank of each. */
interface Candidates {
  readonly rows: Int32Array;
  readonly ranks: Float64Array;
  readonly ids: Int32Array;
}

/** A few passes over the members, which sort no more of them than about two pages. */
export function listProducts(
  selection: Selection,
  members: RowSet,
  request: PageRequest,
): ProductPage {
  const { assortment } = selection;
  const { table, products } = assortment.index;
  const rows = cheapestOfEach(selection.within(members).rows(), assortment);
  const candidates = { rows, ranks: ranksOf(rows, assortment, request), ids: table.ids };
  const { first, offset = 0 } = request;
  const after = offset > 0 ? positionAt(candidates, offset - 1) : request.after;
  const best = firstAfter(candidates, first + 1, after ?? { rank: -Infinity, id: 0 });
  const page = best.slice(0, first);
  return {
    get products() {
      return page.flatMap(({ id }) => products.get(id) ?? []);
    },
    entries: page.map(({ id, row }) => ({
      id,
      variantPosition: assortment.variantPositionOf(row),
    })),
    totalCount: rows.length,
    hasNextPage: best.length > first,
    end: page.at(-1),
  };
}

/** The rule of `cheapest`, on rows. */
function cheapestOfEach(rows: Int32Array, { index, offers }: Scope): Int32Array {
  const { ids, hasVariants } = index.table;
  if (!hasVariants) return rows;
  const kept = new Int32Array(rows.length);
  let end = 0;
  let lastId = 0;
  let lowest = 0;
  for (let at = 0; at < rows.length; at++) {
    const row = rows[at] ?? 0;
    const id = ids[row] ?? 0;
    const price = orLast(offers.priceAt(row));
    if (id !== lastId) end++;
    else if (price >= lowest) continue;
    kept[end - 1] = row;
    lowest = price;
    lastId = id;
  }
  return kept.subarray(0, end);
}

const isNone = Number.isNaN;
const orLast = (rank: number) => (isNone(rank) ? LAST : rank);

/** Reused from call to call, since fresh memory costs more than filling it. */
let rankBuffer = new Float64Array();

function ranksOf(rows: Int32Array, { index, offers }: Scope, { sort, pinnedIds }: PageRequest) {
  if (rankBuffer.length < rows.length) rankBuffer = new Float64Array(rows.length);
  const ranks = rankBuffer.subarray(0, rows.length).fill(LAST);
  const { days, ids } = index.table;
  if (sort === 'PRICE_ASC' || sort === 'PRICE_DESC') {
    const direction = sort === 'PRICE_ASC' ? 1 : -1;
    for (let at = 0; at < rows.length; at++)
      ranks[at] = orLast(offers.priceAt(rows[at] ?? 0) * direction);
  } else if (sort === 'NEWEST') {
    for (let at = 0; at < rows.length; at++) {
      const day = days[rows[at] ?? 0] ?? NO_DAY;
      if (day !== NO_DAY) ranks[at] = -day;
    }
  } else if (sort === 'CURATED' && pinnedIds.length > 0) {
    // Reversed, so that an id listed twice keeps its first place.
    const pins = new Map(pinnedIds.map((id, place) => [id, place] as const).reverse());
    for (let at = 0; at < rows.length; at++) ranks[at] = pins.get(ids[rows[at] ?? 0] ?? 0) ?? LAST;
  }
  return ranks;
}

function firstAfter({ rows, ranks, ids }: Candidates, wanted: number, after: Position) {
  const best: (Position & { row: number })[] = [];
  const trim = () => best.sort((a, b) => a.rank - b.rank || a.id - b.id).splice(wanted);
  const { rank: afterRank, id: afterId } = after;
  // What does not come before the last of the best so far cannot be wanted.
  let cutoffRank = Infinity;
  let cutoffId = 0;
  for (let at = 0; at < rows.length; at++) {
    const rank = ranks[at] ?? LAST;
    if (rank > cutoffRank || rank < afterRank) continue;
    const row = rows[at] ?? 0;
    const id = ids[row] ?? 0;
    if ((rank === cutoffRank && id > cutoffId) || (rank === afterRank && id <= afterId)) continue;
    best.push({ rank, id, row });
    if (best.length < 2 * wanted) continue;
    trim();
    cutoffRank = best.at(-1)?.rank ?? cutoffRank;
    cutoffId = best.at(-1)?.id ?? cutoffId;
  }
  trim();
  return best;
}

/** The position of the product with `place` others before it, found without sorting them. */
function positionAt({ rows, ranks, ids }: Candidates, place: number): Position {
  if (place >= rows.length) return { rank: Infinity, id: 0 };
  const rank = nthSmallest(ranks.slice(), place);
  const tiedIds = new Float64Array(rows.length);
  let tied = 0;
  let before = 0;
  for (let at = 0; at < rows.length; at++) {
    if ((ranks[at] ?? LAST) < rank) before++;
    else if (ranks[at] === rank) tiedIds[tied++] = ids[rows[at] ?? 0] ?? 0;
  }
  return { rank, id: nthSmallest(tiedIds.subarray(0, tied), place - before) };
}

/** Hoare's selection, counting from 0. It reorders the values. Random pivots suit any order. */
function nthSmallest(values: Float64Array, place: number): number {
  for (let low = 0, high = values.length - 1; low < high;) {
    const pivot = values[low + Math.floor(Math.random() * (high - low + 1))] ?? 0;
    let left = low;
    let right = high;
    while (left <= right) {
      while ((values[left] ?? pivot) < pivot) left++;
      while ((values[right] ?? pivot) > pivot) right--;
      if (left > right) break;
      const moved = values[left] ?? 0;
      values[left++] = values[right] ?? 0;
      values[right--] = moved;
    }
    if (place > right) low = left;
    if (place < left) high = right;
  }
  return values[place] ?? 0;
}
