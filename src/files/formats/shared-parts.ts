import { deepFreeze, present } from '../../catalog/collections/freeze.js';
import type { Price, Product, ProductAttribute } from '../../catalog/model.js';
import type { ProductInput } from '../../catalog/product-shape.js';

/** Values that seldom repeat must not fill the memory that sharing is to save. */
const MOST_KEPT = 250_000;

/** Hands out one value for each pair of keys. */
class Pool<Value> {
  readonly #groups = new Map<unknown, Map<unknown, Value>>();
  #size = 0;

  share(group: unknown, key: unknown, make: () => Value): Value {
    const known = this.#groups.get(group)?.get(key);
    if (known !== undefined) return known;
    if (++this.#size % MOST_KEPT === 0) this.#groups.clear();
    const value = deepFreeze(make());
    if (!this.#groups.get(group)?.set(key, value)) this.#groups.set(group, new Map([[key, value]]));
    return value;
  }
}

/** Products have most of their parts in common, so one object for each halves their memory. */
export class SharedParts {
  readonly #singles = new Pool<ProductAttribute>();
  readonly #lists = new Pool<ProductAttribute>();
  readonly #masters = new Pool<Product['master']>();
  readonly #prices = new Pool<Price>();
  readonly #days = new Pool<string>();

  attribute({ name, values }: ProductAttribute): ProductAttribute {
    // A copy, or V8 learns that the parser's objects last, and makes them where they are slow to go.
    const copy = () => ({ name, values: values.slice() });
    return values.length === 1
      ? this.#singles.share(name, values[0], copy)
      : this.#lists.share(name, JSON.stringify(values), copy);
  }

  master({ referenceKey, attributes }: NonNullable<ProductInput['master']>): Product['master'] {
    return this.#masters.share(undefined, JSON.stringify([referenceKey, attributes]), () =>
      present({ referenceKey, attributes: attributes?.map((each) => this.attribute(each)) }),
    );
  }

  price(input: NonNullable<ProductInput['prices']>[number]): Price {
    const key = `${input.price} ${input.oldPrice}`;
    return this.#prices.share(input.countryCode, key, () => present(input));
  }

  day(day: string): string {
    return this.#days.share(undefined, day, () => day);
  }
}
