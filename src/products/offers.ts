import { withRoom } from '../catalog/collections/number-lists.js';
import type { ProductFacts } from '../catalog/model.js';
import { isOffered, isReduced, priceIn } from '../catalog/products/variants.js';
import { addRow, copyOf, emptyBitmap, lowerBound, lowestBit, removeRow } from './bitmap.js';
import { RowSet, scratchRows } from './row-set.js';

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

  /** The offers of these rows, numbered from 0. `earlier` is the result for another version. */
  select(
    rows: Int32Array,
    earlier?: { readonly source: Offers; readonly selected: Offers },
  ): Offers {
    const pages = Array.from({ length: Math.ceil(rows.length / PAGE_ROWS) }, (_, index) => {
      const part = rows.subarray(index * PAGE_ROWS, (index + 1) * PAGE_ROWS);
      const [first, last] = [(part[0] ?? 0) >> PAGE_BITS, (part.at(-1) ?? 0) >> PAGE_BITS];
      let isSame = earlier !== undefined;
      for (let at = first; at <= last; at++)
        isSame &&= this.pages[at] === earlier?.source.pages[at];
      return (isSame ? earlier?.selected.pages[index] : undefined) ?? this.#gather(part);
    });
    const hugePrices = new Map<number, number>();
    for (const [row, price] of this.hugePrices) {
      const at = lowerBound(rows, row);
      if (rows[at] === row) hugePrices.set(at, price);
    }
    const select = (set: 'offered' | 'reduced') =>
      this[set] === earlier?.source[set] ? earlier.selected[set] : this[set].select(rows);
    return new Offers(select('offered'), select('reduced'), pages, hugePrices);
  }

  #gather(rows: Int32Array): Int32Array {
    const page = new Int32Array(PAGE_ROWS);
    for (let at = 0; at < rows.length; at++) {
      const row = rows[at] ?? 0;
      page[at] = (this.pages[row >> PAGE_BITS] ?? UNPRICED_PAGE)[row & IN_PAGE] ?? NO_PRICE;
    }
    return page;
  }

  /** Those of the rows whose price is from `min` to `max`. */
  between(rows: RowSet, min: number, max: number): RowSet {
    const low = Math.max(Math.ceil(min), 0);
    const high = Math.min(max, INT_CEILING - 1);
    if (low > high || (!rows.isBitmap && this.hugePrices.size > 0)) {
      return rows.filter((row) => this.priceAt(row) >= min && this.priceAt(row) <= max);
    }
    if (!rows.isBitmap) return rows.subset(this.#scanList(rows.rows(), low, high));
    const words = rows.bitmap();
    const isDense = rows.size > words.length * 12;
    const kept = isDense ? this.#scanAll(words, low, high) : this.#scanSome(words, low, high);
    for (const [row, price] of this.hugePrices) {
      if (price >= min && price <= max && rows.has(row)) addRow(kept, row);
    }
    return RowSet.ofBitmap(kept, words.length * 32);
  }

  /** The first of the rows with the lowest price, and with the highest; -1 where none has a price. */
  extremes(rows: Int32Array): { lowestRow: number; highestRow: number } {
    const { pages } = this;
    let [lowest, highest] = [INT_CEILING, NO_PRICE];
    let [lowestRow, highestRow] = [-1, -1];
    for (let at = 0; at < rows.length; at++) {
      const row = rows[at] ?? 0;
      const price = (pages[row >> PAGE_BITS] ?? UNPRICED_PAGE)[row & IN_PAGE] ?? NO_PRICE;
      if ((price >= lowest && price <= highest && price < INT_CEILING) || price === NO_PRICE)
        continue;
      if (lowestRow < 0 || this.priceAt(row) < this.priceAt(lowestRow)) lowestRow = row;
      if (highestRow < 0 || this.priceAt(row) > this.priceAt(highestRow)) highestRow = row;
      lowest = Math.min(lowest, price);
      highest = Math.max(highest, price);
    }
    return { lowestRow, highestRow };
  }

  // The scans read the answer from sign bits, which spares them a branch that cannot be predicted.

  #scanList(rows: Int32Array, min: number, max: number): Int32Array {
    const kept = scratchRows(rows.length);
    const [low, high] = [min | 0, max | 0];
    let end = 0;
    for (let at = 0; at < rows.length; at++) {
      const row = rows[at] ?? 0;
      const price = (this.pages[row >> PAGE_BITS] ?? UNPRICED_PAGE)[row & IN_PAGE] ?? NO_PRICE;
      kept[end] = row;
      end += ~((price - low) | (high - price)) >>> 31;
    }
    return kept.subarray(0, end);
  }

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

  /** A set that has not changed stays the same object, and so does all that was derived from it. */
  done(rowCount: number): Offers {
    const toSet = (bitmap: Int32Array, earlier: RowSet | undefined) => {
      const set = RowSet.ofBitmap(copyOf(bitmap, rowCount), rowCount).asBitmap();
      return earlier?.size === set.size && set.countIn(earlier) === set.size ? earlier : set;
    };
    const { offered, reduced } = this.earlier ?? {};
    return new Offers(
      toSet(this.#offered, offered),
      toSet(this.#reduced, reduced),
      this.#pages,
      this.#hugePrices,
    );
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
