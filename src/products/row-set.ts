import { withRoom } from '../catalog/collections/number-lists.js';
import {
  addRow,
  countBits,
  emptyBitmap,
  hasRow,
  lowerBound,
  rowsOfBitmap,
  sortDistinct,
} from './bitmap.js';

/** A bitmap is the smaller form once a set holds one row in this many. */
const DENSE_FROM = 32;

/** A listing and its facets ask one set for its rows in turn. */
let lastListed: { readonly set: RowSet; readonly rows: Int32Array } | undefined;

let scratch: Int32Array = new Int32Array();

/** Room for rows until the next call, since fresh memory costs more than filling it. */
export function scratchRows(length: number): Int32Array {
  scratch = withRoom(scratch, length);
  return scratch;
}

/**
 * An immutable set of rows of one product index: a sorted list while it is sparse, and a bitmap
 * otherwise. So no operation costs more than the members or the words, whichever are fewer.
 */
export class RowSet {
  static readonly EMPTY: RowSet = new this(0, new Int32Array(), false, 0);

  private constructor(
    /** How many rows the index had when the set was made. Sets of different ages mix freely. */
    private readonly capacity: number,
    private readonly data: Int32Array,
    readonly isBitmap: boolean,
    readonly size: number,
  ) {}

  /** The rows must ascend, with no repeat. */
  static ofSorted(rows: Int32Array, capacity: number): RowSet {
    if (rows.length === 0) return RowSet.EMPTY;
    const list = new RowSet(capacity, rows, false, rows.length);
    if (rows.length * DENSE_FROM < capacity) return list;
    return new RowSet(capacity, list.#addTo(emptyBitmap(capacity)), true, rows.length);
  }

  static ofBitmap(bitmap: Int32Array, capacity: number): RowSet {
    let size = 0;
    for (let at = 0; at < bitmap.length; at++) size += countBits(bitmap[at] ?? 0);
    return size * DENSE_FROM < capacity || size === 0
      ? RowSet.ofSorted(rowsOfBitmap(bitmap, size), capacity)
      : new RowSet(capacity, bitmap, true, size);
  }

  static union(sets: readonly RowSet[]): RowSet {
    if (sets.length <= 1) return sets[0] ?? RowSet.EMPTY;
    const parts = [...new Set(sets)].filter(({ size }) => size > 0);
    const [first = RowSet.EMPTY] = parts;
    if (parts.length <= 1) return first;
    const capacity = parts.reduce((most, part) => Math.max(most, part.capacity), 0);
    const total = parts.reduce((sum, { size }) => sum + size, 0);
    // Sorting costs several steps a row, so the bitmap wins well before the result is dense.
    if (total * DENSE_FROM * 8 >= capacity) {
      const bitmap = emptyBitmap(capacity);
      for (const part of parts) part.#addTo(bitmap);
      return RowSet.ofBitmap(bitmap, capacity);
    }
    const rows = new Int32Array(total);
    let end = 0;
    for (const part of parts) {
      rows.set(part.rows(), end);
      end += part.size;
    }
    return RowSet.ofSorted(sortDistinct(rows), capacity);
  }

  /** What one operation on it costs. */
  get steps(): number {
    return this.data.length;
  }

  /** Ascending. The caller must not change them. */
  rows(): Int32Array {
    if (!this.isBitmap) return this.data;
    if (lastListed?.set !== this)
      lastListed = { set: this, rows: rowsOfBitmap(this.data, this.size) };
    return lastListed.rows;
  }

  /** The caller must not change it. */
  bitmap(): Int32Array {
    return this.asBitmap().data;
  }

  has(row: number): boolean {
    const { data } = this;
    return this.isBitmap ? hasRow(data, row) === 1 : data[lowerBound(data, row)] === row;
  }

  /** Whether it shares a row from `first` to `last` with a bitmap. It is meant for a short range. */
  hasBetween(first: number, last: number, other: RowSet): boolean {
    const { data, isBitmap } = this;
    if (isBitmap) {
      for (let row = first; row <= last; row++) if (this.has(row) && other.has(row)) return true;
      return false;
    }
    for (let at = lowerBound(data, first); at < data.length && (data[at] ?? 0) <= last; at++) {
      if (other.has(data[at] ?? 0)) return true;
    }
    return false;
  }

  and(other: RowSet): RowSet {
    if (this === other) return this;
    if (this.isBitmap && other.isBitmap) return this.#combine(other, 0);
    const isWalked = other.isBitmap || (!this.isBitmap && this.size <= other.size);
    return isWalked ? this.#keep(other, true) : other.#keep(this, true);
  }

  /** Those that are in any of the others. A few rows look into each, which spares the union. */
  andAny(others: readonly RowSet[]): RowSet {
    return others.length > 1 && this.steps * others.length < totalSteps(others)
      ? RowSet.union(others.map((other) => this.and(other)))
      : this.and(RowSet.union(others));
  }

  without(other: RowSet): RowSet {
    if (other.size === 0) return this;
    return this.isBitmap ? this.#combine(other.asBitmap(), -1) : this.#keep(other, false);
  }

  /** The same rows in the form that answers `has` in one step, to count many sets against. */
  asBitmap(): RowSet {
    if (this.isBitmap || this.size === 0) return this;
    return new RowSet(this.capacity, this.#addTo(emptyBitmap(this.capacity)), true, this.size);
  }

  /** As a bitmap, the positions in the list at which it has one of this set's rows. */
  select(rows: Int32Array): RowSet {
    const own = this.bitmap();
    const selected = emptyBitmap(rows.length);
    for (let at = 0; at < rows.length; at++) {
      selected[at >> 5] = (selected[at >> 5] ?? 0) | (hasRow(own, rows[at] ?? 0) << at);
    }
    return RowSet.ofBitmap(selected, rows.length).asBitmap();
  }

  /** The rows that pass a test. */
  filter(isKept: (row: number) => boolean): RowSet {
    return this.subset(this.rows().filter(isKept));
  }

  /** The set of some of its rows, which must ascend. They are copied. */
  subset(rows: Int32Array): RowSet {
    return rows.length === this.size ? this : RowSet.ofSorted(rows.slice(), this.capacity);
  }

  /** The size of `and`, without making the set. */
  countIn(other: RowSet): number {
    if (!other.isBitmap) return this.and(other).size;
    const { data } = this;
    const bitmap = other.data;
    let count = 0;
    if (this.isBitmap) {
      for (let at = Math.min(data.length, bitmap.length) - 1; at >= 0; at--)
        count += countBits((data[at] ?? 0) & (bitmap[at] ?? 0));
    } else {
      for (let at = 0; at < data.length; at++) count += hasRow(bitmap, data[at] ?? 0);
    }
    return count;
  }

  /** For a list only. */
  #keep(other: RowSet, isIn: boolean): RowSet {
    const { data } = this;
    const kept = scratchRows(data.length);
    const bitmap = other.isBitmap ? other.data : undefined;
    const flip = +!isIn;
    let end = 0;
    for (let at = 0; at < data.length; at++) {
      const row = data[at] ?? 0;
      kept[end] = row;
      end += (bitmap ? hasRow(bitmap, row) : +other.has(row)) ^ flip;
    }
    return this.subset(kept.subarray(0, end));
  }

  /** `flip` is -1 to take the other's complement. */
  #combine(other: RowSet, flip: 0 | -1): RowSet {
    const bitmap = this.data.slice();
    const words = other.data;
    const shared = Math.min(bitmap.length, words.length);
    for (let at = 0; at < shared; at++) bitmap[at] = (bitmap[at] ?? 0) & ((words[at] ?? 0) ^ flip);
    if (flip === 0) bitmap.fill(0, shared);
    return RowSet.ofBitmap(bitmap, this.capacity);
  }

  #addTo(bitmap: Int32Array): Int32Array {
    const { data } = this;
    if (this.isBitmap) {
      for (let at = 0; at < data.length; at++) bitmap[at] = (bitmap[at] ?? 0) | (data[at] ?? 0);
    } else {
      for (let at = 0; at < data.length; at++) addRow(bitmap, data[at] ?? 0);
    }
    return bitmap;
  }
}

export function totalSteps(sets: readonly RowSet[]): number {
  return sets.reduce((sum, { steps }) => sum + steps, 0);
}
