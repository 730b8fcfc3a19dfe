import type { Price, Product } from '../catalog/model.js';
import { addRow, bitmapOfIntRange, emptyBitmap, hasRow, removeRow } from './bitmap.js';
import { RowSet } from './row-set.js';
import type { Earlier, RowNumbering } from './row-numbering.js';

/** The country's own price, else the default one. */
export function priceIn({ prices }: Product, countryCode: string): Price | undefined {
  return (
    prices?.find((price) => price.countryCode === countryCode) ??
    prices?.find((price) => price.countryCode === undefined)
  );
}

export function isReduced(price: Price | undefined): boolean {
  return price?.oldPrice !== undefined && price.price < price.oldPrice;
}

export function isOffered(product: Product, price: Price | undefined): boolean {
  return product.isAvailable !== false && (price !== undefined || !product.prices);
}

const NO_PRICE = -1;
const INT_CEILING = 2 ** 31 - 1;

/** An earlier version's offers whose rows are the same but for those named. */
interface Repriced {
  readonly part: Offers;
  readonly changedRows: readonly number[];
}

/**
 * What one country offers, and at which prices. Each batch of a price feed copies it, and V8
 * collects the whole heap after every 64 MiB of such copies, so it is kept small.
 */
export class Offers {
  readonly offered: RowSet;
  readonly reduced: RowSet;
  /** Cut off at `INT_CEILING`. Integers are several times quicker to scan than doubles. */
  readonly #prices: Int32Array;
  /** By row, the prices that reach `INT_CEILING`. */
  readonly #hugePrices: Map<number, number>;
  readonly #offeredBits: Int32Array;
  readonly #reducedBits: Int32Array;

  constructor(rows: RowNumbering, countryCode: string, former?: Earlier<Offers> | Repriced) {
    const { size } = rows;
    const same = former && 'changedRows' in former ? former : undefined;
    this.#prices = same ? same.part.#prices.slice() : new Int32Array(size);
    this.#hugePrices = new Map(same && same.part.#hugePrices);
    this.#offeredBits = same ? same.part.#offeredBits.slice() : emptyBitmap(size);
    this.#reducedBits = same ? same.part.#reducedBits.slice() : emptyBitmap(size);

    const read = (row: number) => {
      const product = rows.productAt(row);
      const price = priceIn(product, countryCode);
      this.#put(row, price?.price ?? NaN, isOffered(product, price), isReduced(price));
    };
    if (former && 'changedRows' in former) {
      for (const row of former.changedRows) read(row);
    } else {
      for (let row = 0; row < size; row++) {
        const from = former?.formerRows[row] ?? -1;
        if (former && from >= 0) this.#copy(row, former.part, from);
        else read(row);
      }
    }
    this.offered = RowSet.ofBitmap(this.#offeredBits, size).asBitmap();
    this.reduced = RowSet.ofBitmap(this.#reducedBits, size).asBitmap();
  }

  /** NaN where the product has no price. */
  priceAt(row: number): number {
    const price = this.#prices[row] ?? NO_PRICE;
    if (price === INT_CEILING) return this.#hugePrices.get(row) ?? NaN;
    return price === NO_PRICE ? NaN : price;
  }

  pricedFrom(min: number, max: number): RowSet {
    const low = Math.max(Math.ceil(min), 0);
    const high = Math.min(max, INT_CEILING - 1);
    const { length } = this.#prices;
    const bitmap = low <= high ? bitmapOfIntRange(this.#prices, low, high) : emptyBitmap(length);
    for (const [row, price] of this.#hugePrices) {
      if (price >= min && price <= max) addRow(bitmap, row);
    }
    return RowSet.ofBitmap(bitmap, length);
  }

  #copy(row: number, other: Offers, from: number): void {
    const offered = hasRow(other.#offeredBits, from) === 1;
    this.#put(row, other.priceAt(from), offered, hasRow(other.#reducedBits, from) === 1);
  }

  #put(row: number, price: number, offered: boolean, reduced: boolean): void {
    if (this.#prices[row] === INT_CEILING) this.#hugePrices.delete(row);
    if (price >= INT_CEILING) this.#hugePrices.set(row, price);
    this.#prices[row] = price >= INT_CEILING ? INT_CEILING : price >= 0 ? price : NO_PRICE;
    (offered ? addRow : removeRow)(this.#offeredBits, row);
    (reduced ? addRow : removeRow)(this.#reducedBits, row);
  }
}
