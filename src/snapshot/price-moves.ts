import type { Price, Product } from '../catalog/model.js';
import { isReduced } from '../catalog/products/variants.js';

/** A change of a product in nothing but the amounts of its prices. */
export interface PriceMove {
  /** Every amount that changed lies between these, before and after. */
  readonly low: number;
  readonly high: number;
  /** Whether a price has become reduced, or has ceased to be. */
  readonly flipsSale: boolean;
}

/** Undefined where anything else differs. */
export function priceMove(before?: Product, after?: Product): PriceMove | undefined {
  if (!before || !after || withoutAmounts(before) !== withoutAmounts(after)) return undefined;
  const move = { low: Infinity, high: -Infinity, flipsSale: false };
  const oldPrices = allPrices(before);
  for (const [index, now] of allPrices(after).entries()) {
    const old = oldPrices[index] ?? now;
    move.flipsSale ||= isReduced(old) !== isReduced(now);
    if (old.price === now.price) continue;
    move.low = Math.min(move.low, old.price, now.price);
    move.high = Math.max(move.high, old.price, now.price);
  }
  return move;
}

function allPrices(product: Product): Price[] {
  return [product, ...(product.variants ?? [])].flatMap(({ prices }) => prices ?? []);
}

function withoutAmounts(product: Product): string {
  const countriesOf = ({ prices }: Pick<Product, 'prices'>) =>
    prices?.map(({ countryCode }) => countryCode);
  const variants = product.variants?.map((each) => ({ ...each, prices: countriesOf(each) }));
  return JSON.stringify({ ...product, prices: countriesOf(product), variants });
}

/**
 * Which moves of a price could change an answer that lists the product's category, but does not
 * show the product. Most cannot: a price in the middle alters no page, facet or count.
 */
export class PriceSensitivity {
  #upTo = -Infinity;
  #from = Infinity;
  #toSale = false;
  readonly #thresholds: number[] = [];

  /** To any price of at most this, such as those that sort before the end of a page. */
  upTo(price: number): void {
    this.#upTo = Math.max(this.#upTo, price);
  }

  from(price: number): void {
    this.#from = Math.min(this.#from, price);
  }

  /** To a price that passes from one side of this to the other, or touches it. */
  across(price: number): void {
    if (!this.#thresholds.includes(price)) this.#thresholds.push(price);
  }

  toSale(): void {
    this.#toSale = true;
  }

  toAll(): void {
    this.upTo(Infinity);
    this.toSale();
  }

  notices({ low, high, flipsSale }: PriceMove): boolean {
    if (low <= this.#upTo || high >= this.#from || (flipsSale && this.#toSale)) return true;
    for (const price of this.#thresholds) if (low <= price && price <= high) return true;
    return false;
  }
}
