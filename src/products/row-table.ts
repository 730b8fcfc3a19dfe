import { LRUCache } from 'lru-cache';
import { NONE } from '../catalog/collections/freeze.js';
import { NumberLists, withRoom } from '../catalog/collections/number-lists.js';
import type { Terms } from '../catalog/collections/terms.js';
import type { ProductFacts } from '../catalog/model.js';
import { addRow, countBits, emptyBitmap, hasRow, sortDistinct } from './bitmap.js';
import { RowSet } from './row-set.js';

/** In `days`, for a product with no date. It is below every day. */
export const NO_DAY = -(2 ** 30);

/** The earliest launch day that is still new. The day of the launch is the first of the days. */
export function firstNewDay(day: number, newProductDays: number): number {
  return newProductDays > 0 ? day - newProductDays + 1 : Infinity;
}

/**
 * One row for each variant, with all about it but its prices and stock, as columns. The rows of a
 * product are adjacent.
 *
 * Rows are added and never changed, so all versions of a catalog share one table. A product whose
 * attributes change gets new rows, and each version knows which rows are live in it. A set of rows
 * thus holds in every version, and is evaluated again only when a new row may belong to it.
 */
export class RowTable {
  size = 0;
  /** Whether any product has several rows. */
  hasVariants = false;
  ids: Int32Array = new Int32Array();
  /** When the product went live, in whole UTC days since 1970. */
  days: Int32Array = new Int32Array();
  /** The terms of row `n` are `termItems` from `termStarts[n]` up to `termStarts[n + 1]`. */
  termStarts: Int32Array = new Int32Array(1);
  termItems: Int32Array = new Int32Array();
  /** In a table that holds copies: where each row stands in the table that it came from. */
  sourceRows: Int32Array = new Int32Array();
  #markedNew: Int32Array = new Int32Array();
  /** A bitmap of each product's last row. */
  #lastRows: Int32Array = new Int32Array();
  readonly #firstRowsById = new NumberLists();
  /** Shops differ in how long a product is new. */
  readonly #newSince = new LRUCache<number, { size: number; rows: RowSet }>({ max: 32 });

  constructor(readonly terms: Terms) {}

  /** The first row of each state that the product has had, the latest first. */
  firstRowsOf(id: number): number[] {
    return this.#firstRowsById.get(id);
  }

  /** The first of `firstRowsOf`, or -1. */
  latestRowOf(id: number): number {
    return this.#firstRowsById.latest(id) ?? -1;
  }

  /** The row after the last one of this row's product. */
  endOf(row: number): number {
    let last = row;
    while (hasRow(this.#lastRows, last) === 0) last++;
    return last + 1;
  }

  /** Which of its product's variants the row is. */
  positionOf(row: number): number {
    let first = row;
    while (first > 0 && hasRow(this.#lastRows, first - 1) === 0) first--;
    return row - first;
  }

  /** Ids that name no product match nothing. */
  rowsWithIds(ids: readonly number[]): RowSet {
    const rows: number[] = [];
    for (let at = 0; at < ids.length; at++) {
      for (const first of this.firstRowsOf(ids[at] ?? 0)) {
        for (let row = first, end = this.endOf(first); row < end; row++) rows.push(row);
      }
    }
    return RowSet.ofSorted(sortDistinct(Int32Array.from(rows)), this.size);
  }

  all(): RowSet {
    const bitmap = emptyBitmap(this.size).fill(-1, 0, this.size >> 5);
    for (let row = this.size & ~31; row < this.size; row++) addRow(bitmap, row);
    return RowSet.ofBitmap(bitmap, this.size);
  }

  newSince(firstDay: number): RowSet {
    const { size, days } = this;
    const known = this.#newSince.get(firstDay);
    if (known?.size === size) return known.rows;
    const bitmap = emptyBitmap(size);
    bitmap.set(known?.rows.bitmap() ?? NONE);
    for (let row = known?.size ?? 0; row < size; row++) {
      if ((days[row] ?? NO_DAY) >= firstDay || hasRow(this.#markedNew, row)) addRow(bitmap, row);
    }
    const rows = RowSet.ofBitmap(bitmap, size);
    this.#newSince.set(firstDay, { size, rows });
    return rows;
  }

  /** How many products have a row in both sets. Either set must hold only live rows. */
  countProducts(rows: RowSet, among = rows): number {
    if (!this.hasVariants) return rows === among ? rows.size : rows.countIn(among);
    if (rows.isBitmap && among.isBitmap) return this.#countInBitmaps(rows.bitmap(), among.bitmap());
    const shared = rows.and(among).rows();
    let count = 0;
    for (let at = 0, lastId = 0; at < shared.length; at++) {
      const id = this.ids[shared[at] ?? 0] ?? 0;
      count += +(id !== lastId);
      lastId = id;
    }
    return count;
  }

  /**
   * Counts 32 rows at a time. Adding ones to all of a product's bits but its last carries into
   * that last bit exactly when one of them was set, and the carry stops there.
   */
  #countInBitmaps(left: Int32Array, right: Int32Array): number {
    const lastRows = this.#lastRows;
    const length = Math.min(left.length, right.length);
    let count = 0;
    let carry = 0;
    for (let at = 0; at < length; at++) {
      const word = (left[at] ?? 0) & (right[at] ?? 0);
      const last = lastRows[at] ?? 0;
      const sum = ((word & ~last) + ~last + carry) | 0;
      carry = (~last & (word | ~sum)) >>> 31;
      count += countBits((sum | word) & last);
    }
    return count + carry;
  }

  /** The product's first row: one of `candidates` if its rows say the same, else a new one. */
  rowsFor(product: ProductFacts, candidates: readonly number[]): number {
    const rows = this.#termsOfVariants(product);
    const same = candidates.find((first) => this.#holds(first, product, rows));
    if (same !== undefined) return same;
    const first = this.size;
    this.#makeRoom(first + rows.length);
    for (const terms of rows) this.#append(product, terms);
    addRow(this.#lastRows, this.size - 1);
    this.hasVariants ||= rows.length > 1;
    this.#firstRowsById.add(product.id, first);
    return first;
  }

  /** Appends rows of another table, which must ascend from the last one copied. */
  copyRows(source: RowTable, rows: Int32Array): void {
    const first = this.size;
    this.#makeRoom(first + rows.length);
    this.sourceRows = withRoom(this.sourceRows, first + rows.length);
    this.sourceRows.set(rows, first);
    const { ids, days, termStarts, termItems } = source;
    let end = this.termStarts[first] ?? 0;
    for (let at = 0; at < rows.length; at++) {
      const from = rows[at] ?? 0;
      const row = first + at;
      const id = ids[from] ?? 0;
      this.ids[row] = id;
      this.days[row] = days[from] ?? NO_DAY;
      if (hasRow(source.#markedNew, from)) addRow(this.#markedNew, row);
      if (at + 1 === rows.length || ids[rows[at + 1] ?? 0] !== id) addRow(this.#lastRows, row);
      else this.hasVariants = true;
      const until = termStarts[from + 1] ?? 0;
      let item = termStarts[from] ?? 0;
      this.termItems = withRoom(this.termItems, end + until - item);
      while (item < until) this.termItems[end++] = termItems[item++] ?? 0;
      this.termStarts[row + 1] = end;
    }
    this.size += rows.length;
  }

  /** The rule of `attributesOf`, on terms. */
  #termsOfVariants({ attributes = NONE, master, variants }: ProductFacts): (readonly number[])[] {
    const { names } = this.terms;
    const inherited = master?.attributes
      ? [...new Set([...attributes, ...master.attributes])]
      : attributes;
    if (!variants) return [inherited];
    return variants.map(({ attributes: own = NONE }) => {
      const terms = [...own];
      for (const term of inherited) {
        if (!own.some((each) => names[each] === names[term])) terms.push(term);
      }
      return terms;
    });
  }

  #holds(first: number, product: ProductFacts, rows: readonly (readonly number[])[]): boolean {
    const hasTerms = (terms: readonly number[], position: number) => {
      const start = this.termStarts[first + position] ?? 0;
      const length = (this.termStarts[first + position + 1] ?? 0) - start;
      return (
        length === terms.length && terms.every((term, at) => term === this.termItems[start + at])
      );
    };
    return (
      this.endOf(first) === first + rows.length &&
      this.days[first] === (product.firstLiveAt ?? NO_DAY) &&
      hasRow(this.#markedNew, first) === +(product.isNew ?? false) &&
      rows.every(hasTerms)
    );
  }

  #makeRoom(size: number): void {
    if (size <= this.ids.length) return;
    this.ids = withRoom(this.ids, size);
    const capacity = this.ids.length;
    const resized = (column: Int32Array, length: number) => {
      const longer = new Int32Array(length);
      longer.set(column);
      return longer;
    };
    this.days = resized(this.days, capacity);
    this.termStarts = resized(this.termStarts, capacity + 1);
    this.#markedNew = resized(this.#markedNew, Math.ceil(capacity / 32));
    this.#lastRows = resized(this.#lastRows, Math.ceil(capacity / 32));
  }

  #append({ id, firstLiveAt = NO_DAY, isNew }: ProductFacts, terms: readonly number[]): void {
    const row = this.size++;
    this.ids[row] = id;
    this.days[row] = firstLiveAt;
    if (isNew) addRow(this.#markedNew, row);
    const start = this.termStarts[row] ?? 0;
    this.termItems = withRoom(this.termItems, start + terms.length);
    for (let at = 0; at < terms.length; at++) this.termItems[start + at] = terms[at] ?? 0;
    this.termStarts[row + 1] = start + terms.length;
  }
}
