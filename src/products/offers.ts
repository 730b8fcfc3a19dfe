import type { Price, Product } from '../catalog/model.js';
import { addRow, bitmapOfIntRange, bitmapOfRange, emptyBitmap, hasRow } from './bitmap.js';
import { RowSet } from './row-set.js';
import type { Former, Rows } from './rows.js';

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

const INT_CEILING = 2 ** 31 - 1;

/** What one country offers, and at which prices. */
export class Offers {
  /** NaN where a product has no price. */
  readonly prices: Float64Array;
  readonly offered: RowSet;
  readonly reduced: RowSet;
  /** `prices` cut off at `INT_CEILING`, which is several times quicker to scan. */
  readonly #intPrices: Int32Array;
  readonly #offeredBits: Int32Array;
  readonly #reducedBits: Int32Array;

  constructor(rows: Rows, countryCode: string, former?: Former<Offers>) {
    const { size } = rows;
    const prices = (this.prices = new Float64Array(size));
    const intPrices = (this.#intPrices = new Int32Array(size));
    const offered = (this.#offeredBits = emptyBitmap(size));
    const reduced = (this.#reducedBits = emptyBitmap(size));
    for (let row = 0; row < size; row++) {
      const from = former?.formerRows[row] ?? -1;
      if (former && from >= 0) {
        prices[row] = former.part.prices[from] ?? NaN;
        intPrices[row] = former.part.#intPrices[from] ?? -1;
        if (hasRow(former.part.#offeredBits, from)) addRow(offered, row);
        if (hasRow(former.part.#reducedBits, from)) addRow(reduced, row);
      } else {
        const product = rows.productAt(row);
        const price = priceIn(product, countryCode);
        prices[row] = price?.price ?? NaN;
        intPrices[row] = Math.min(price?.price ?? -1, INT_CEILING);
        if (isOffered(product, price)) addRow(offered, row);
        if (isReduced(price)) addRow(reduced, row);
      }
    }
    this.offered = RowSet.ofBitmap(offered, size).asBitmap();
    this.reduced = RowSet.ofBitmap(reduced, size).asBitmap();
  }

  pricedFrom(min: number, max: number): RowSet {
    const low = Math.max(Math.ceil(min), 0);
    if (low > max) return RowSet.EMPTY;
    const fitsInts = low <= INT_CEILING && (max < INT_CEILING || max === Infinity);
    const bitmap = fitsInts
      ? bitmapOfIntRange(this.#intPrices, low, Math.min(max, INT_CEILING))
      : bitmapOfRange(this.prices, low, max);
    return RowSet.ofBitmap(bitmap, this.prices.length);
  }
}
