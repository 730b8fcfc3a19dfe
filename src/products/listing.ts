import type { Product } from '../catalog/model.js';
import { lowerBound } from './bitmap.js';
import type { Offers } from './offers.js';
import { type RowSet, scratchRows } from './row-set.js';
import { NO_DAY, type RowTable } from './row-table.js';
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

/** The first matching row of each product, with the rank of each. */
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
  const { products } = assortment.index;
  const matching = selection.within(members).rows();
  const candidates = rankProducts(matching, assortment, request);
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
      variantPosition: assortment.variantPositionOf(cheapestOf(row, matching, assortment)),
    })),
    totalCount: candidates.rows.length,
    hasNextPage: best.length > first,
    end: page.at(-1),
  };
}

const isNone = Number.isNaN;
const orLast = (rank: number) => (isNone(rank) ? LAST : rank);

/** The rule of `cheapest`, on the rows of the product whose first matching row is `first`. */
function cheapestOf(first: number, matching: Int32Array, { index, offers }: Scope): number {
  const { ids, hasVariants } = index.table;
  if (!hasVariants) return first;
  let cheapest = first;
  for (let at = lowerBound(matching, first) + 1; at < matching.length; at++) {
    const row = matching[at] ?? 0;
    if (ids[row] !== ids[first]) break;
    if (orLast(offers.priceAt(row)) < orLast(offers.priceAt(cheapest))) cheapest = row;
  }
  return cheapest;
}

function firstOfEach(rows: Int32Array, { ids, hasVariants }: RowTable): Int32Array {
  if (!hasVariants) return rows;
  const kept = scratchRows(rows.length);
  let end = 0;
  for (let at = 0, lastId = 0; at < rows.length; at++) {
    const row = rows[at] ?? 0;
    const id = ids[row] ?? 0;
    kept[end] = row;
    end += +(id !== lastId);
    lastId = id;
  }
  return kept.subarray(0, end);
}

/** Reused from call to call, since fresh memory costs more than filling it. */
let rankBuffer = new Float64Array();

function rankProducts(
  matching: Int32Array,
  { index: { table }, offers }: Scope,
  { sort, pinnedIds }: PageRequest,
): Candidates {
  const rows = firstOfEach(matching, table);
  if (rankBuffer.length < rows.length) rankBuffer = new Float64Array(rows.length);
  const ranks = rankBuffer.subarray(0, rows.length).fill(LAST);
  const candidates = { rows, ranks, ids: table.ids };
  if (sort === 'PRICE_ASC') rankByPrice(candidates, matching, offers, 1);
  else if (sort === 'PRICE_DESC') rankByPrice(candidates, matching, offers, -1);
  else if (sort === 'NEWEST') rankByDay(candidates, table.days);
  else if (sort === 'CURATED' && pinnedIds.length > 0) rankByPin(candidates, pinnedIds);
  return candidates;
}

/** A product ranks by the cheapest of its matching variants, in either direction. */
function rankByPrice(
  { rows, ranks }: Candidates,
  matching: Int32Array,
  offers: Offers,
  direction: 1 | -1,
): void {
  for (let at = 0, next = 0; at < rows.length; at++) {
    const nextProduct = at + 1 < rows.length ? (rows[at + 1] ?? 0) : Infinity;
    let lowest = LAST;
    for (; next < matching.length && (matching[next] ?? 0) < nextProduct; next++) {
      const price = offers.priceAt(matching[next] ?? 0);
      if (price < lowest) lowest = price;
    }
    if (lowest !== LAST) ranks[at] = lowest * direction;
  }
}

function rankByDay({ rows, ranks }: Candidates, days: Int32Array): void {
  for (let at = 0; at < rows.length; at++) {
    const day = days[rows[at] ?? 0] ?? NO_DAY;
    if (day !== NO_DAY) ranks[at] = -day;
  }
}

function rankByPin({ rows, ranks, ids }: Candidates, pinnedIds: readonly number[]): void {
  // Reversed, so that an id listed twice keeps its first place.
  const pins = new Map(pinnedIds.map((id, place) => [id, place] as const).reverse());
  for (let at = 0; at < rows.length; at++) ranks[at] = pins.get(ids[rows[at] ?? 0] ?? 0) ?? LAST;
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
