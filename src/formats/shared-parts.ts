import { deepFreeze } from '../catalog/freeze.js';
import type { Price, ProductAttribute } from '../catalog/model.js';

/** Values that seldom repeat must not fill the memory that sharing is to save. */
const MOST_KEPT = 50_000;

/** Hands out the first value that it saw for a pair of keys. */
class Pool<Value> {
  readonly #groups = new Map<unknown, Map<unknown, Value>>();
  #size = 0;

  share(group: unknown, key: unknown, value: Value): Value {
    const known = this.#groups.get(group)?.get(key);
    if (known !== undefined) return known;
    if (++this.#size % MOST_KEPT === 0) this.#groups.clear();
    if (!this.#groups.get(group)?.set(key, value)) this.#groups.set(group, new Map([[key, value]]));
    return deepFreeze(value);
  }
}

/** Products have most of their parts in common, so one object for each halves their memory. */
export class SharedParts {
  readonly #singles = new Pool<ProductAttribute>();
  readonly #lists = new Pool<ProductAttribute>();
  readonly #prices = new Pool<Price>();
  readonly #days = new Pool<string>();

  readonly attribute = (attribute: ProductAttribute): ProductAttribute =>
    attribute.values.length === 1
      ? this.#singles.share(attribute.name, attribute.values[0], attribute)
      : this.#lists.share(attribute.name, JSON.stringify(attribute.values), attribute);

  price(price: Price): Price {
    return this.#prices.share(price.countryCode, `${price.price} ${price.oldPrice}`, price);
  }

  day(day: string): string {
    return this.#days.share(undefined, day, day);
  }
}
