import { withRoom } from '../catalog/collections/number-lists.js';
import type { ProductFacts } from '../catalog/model.js';
import { isOffered, isReduced, priceIn } from '../catalog/products/variants.js';
import { addRow, copyOf, emptyBitmap, lowestBit, removeRow } from './bitmap.js';
import { RowSet } from './row-set.js';

const NO_PRICE = -1;
const INT_CEILING = 2 ** 31 - 1;
const PAGE_BITS = 10;
const PAGE_ROWS = 1 << PAGE_BITS;
const IN_PAGE = PAGE_ROWS - 1;
const UNPRICED_PAGE = new Int32Array(PAGE_ROWS).fill(NO_PRICE);

/** Which rows one country offers in one version, and at which prices. */
export class Offers {
  constructor(
    readonly offered: RowSet,
    readonly reduced: RowSet,
    /**
     * The prices, in pages that versions share, so that a feed copies only what it touches. They are
     * cut off at `INT_CEILING`, since integers are several times quicker to scan than doubles.
     */
    readonly pages: readonly Int32Array[],
    /** By row, the prices that reach `INT_CEILING`. */
    readonly hugePrices: ReadonlyMap<number, number>,
  ) {}

  /** NaN where the row has no price. */
  priceAt(row: number): number {
    const price = (this.pages[row >> PAGE_BITS] ?? UNPRICED_PAGE)[row & IN_PAGE] ?? NO_PRICE;
    if (price === INT_CEILING) return this.hugePrices.get(row) ?? NaN;
    return price === NO_PRICE ? NaN : price;
  }

  /** The offers of these rows, numbered from 0. */
  select(rows: Int32Array): Offers {
    const prices = new Int32Array(Math.ceil(rows.length / PAGE_ROWS) * PAGE_ROWS);
    const hugePrices = new Map<number, number>();
    for (let at = 0; at < rows.length; at++) {
      const row = rows[at] ?? 0;
      const price = (this.pages[row >> PAGE_BITS] ?? UNPRICED_PAGE)[row & IN_PAGE] ?? NO_PRICE;
      prices[at] = price;
      if (price === INT_CEILING) hugePrices.set(at, this.priceAt(row));
    }
    const pages = Array.from({ length: prices.length / PAGE_ROWS }, (_, index) =>
      prices.subarray(index * PAGE_ROWS, (index + 1) * PAGE_ROWS),
    );
    return new Offers(this.offered.select(rows), this.reduced.select(rows), pages, hugePrices);
  }

  /** Those of the rows whose price is from `min` to `max`. */
  between(rows: RowSet, min: number, max: number): RowSet {
    const low = Math.max(Math.ceil(min), 0);
    const high = Math.min(max, INT_CEILING - 1);
    if (!rows.isBitmap || low > high) {
      return rows.filter((row) => this.priceAt(row) >= min && this.priceAt(row) <= max);
    }
    const words = rows.bitmap();
    const isDense = rows.size > words.length * 12;
    const kept = isDense ? this.#scanAll(words, low, high) : this.#scanSome(words, low, high);
    for (const [row, price] of this.hugePrices) {
      if (price >= min && price <= max && rows.has(row)) addRow(kept, row);
    }
    return RowSet.ofBitmap(kept, words.length * 32);
  }

  // Both scans read the answer from sign bits, which spares them a branch that cannot be predicted.

  #scanAll(words: Int32Array, min: number, max: number): Int32Array {
    const kept = new Int32Array(words.length);
    const [low, high] = [min | 0, max | 0];
    for (let at = 0; at < words.length; at++) {
      const page = this.pages[at >> (PAGE_BITS - 5)] ?? UNPRICED_PAGE;
      const start = (at << 5) & IN_PAGE;
      let word = 0;
      for (let place = start + 31; place >= start; place--) {
        const price = page[place] ?? NO_PRICE;
        word = (word << 1) | (~((price - low) | (high - price)) >>> 31);
      }
      kept[at] = word & (words[at] ?? 0);
    }
    return kept;
  }

  #scanSome(words: Int32Array, min: number, max: number): Int32Array {
    const kept = new Int32Array(words.length);
    const [low, high] = [min | 0, max | 0];
    for (let at = 0; at < words.length; at++) {
      const page = this.pages[at >> (PAGE_BITS - 5)] ?? UNPRICED_PAGE;
      const start = (at << 5) & IN_PAGE;
      let word = 0;
      for (let left = words[at] ?? 0; left !== 0; left &= left - 1) {
        const bit = lowestBit(left);
        const price = page[start + bit] ?? NO_PRICE;
        word |= (~((price - low) | (high - price)) >>> 31) << bit;
      }
      kept[at] = word;
    }
    return kept;
  }
}

/** Makes one version's offers from another's, which it leaves as they are. */
export class OffersEditor {
  #offered: Int32Array;
  #reduced: Int32Array;
  readonly #pages: Int32Array[];
  readonly #hugePrices: Map<number, number>;

  constructor(
    readonly countryCode: string,
    private readonly earlier?: Offers,
  ) {
    this.#offered = earlier?.offered.bitmap().slice() ?? emptyBitmap(0);
    this.#reduced = earlier?.reduced.bitmap().slice() ?? emptyBitmap(0);
    this.#pages = [...(earlier?.pages ?? [])];
    this.#hugePrices = new Map(earlier?.hugePrices);
  }

  /** For rows that are no longer live. */
  withdraw(first: number, end: number): void {
    for (let row = first; row < end; row++) {
      removeRow(this.#offered, row);
      removeRow(this.#reduced, row);
    }
  }

  /** The product's rows, which start at `first`, must be new or withdrawn. */
  put(first: number, product: ProductFacts): void {
    const variants = product.variants ?? [product];
    const words = Math.ceil((first + variants.length) / 32);
    this.#offered = withRoom(this.#offered, words);
    this.#reduced = withRoom(this.#reduced, words);
    for (let position = 0; position < variants.length; position++) {
      const variant = variants[position] ?? product;
      const row = first + position;
      const price = priceIn(product, variant, this.countryCode);
      if (isOffered(product, variant, price)) addRow(this.#offered, row);
      if (isReduced(price)) addRow(this.#reduced, row);
      this.#setPrice(row, price?.price ?? NO_PRICE);
    }
  }

  done(rowCount: number): Offers {
    const toSet = (bitmap: Int32Array) =>
      RowSet.ofBitmap(copyOf(bitmap, rowCount), rowCount).asBitmap();
    return new Offers(toSet(this.#offered), toSet(this.#reduced), this.#pages, this.#hugePrices);
  }

  #setPrice(row: number, price: number): void {
    const index = row >> PAGE_BITS;
    while (this.#pages.length <= index) this.#pages.push(UNPRICED_PAGE);
    let page = this.#pages[index] ?? UNPRICED_PAGE;
    const old = page[row & IN_PAGE];
    if (old === INT_CEILING) this.#hugePrices.delete(row);
    if (price >= INT_CEILING) this.#hugePrices.set(row, price);
    if (old === price) return;
    if (page === UNPRICED_PAGE || page === this.earlier?.pages[index]) {
      page = page.slice();
      this.#pages[index] = page;
    }
    page[row & IN_PAGE] = Math.min(price, INT_CEILING);
  }
}
