import { deepFreeze } from './freeze.js';

/** Hands out one frozen value for each pair of keys, so that equal values are one object. */
export class Pool<Value> {
  readonly #groups = new Map<unknown, Map<unknown, Value>>();
  #made = 0;

  /** It forgets all at `capacity`, or values that never repeat, such as barcodes, would pile up. */
  constructor(private readonly capacity: number) {}

  share(group: unknown, key: unknown, make: () => Value): Value {
    const known = this.#groups.get(group)?.get(key);
    if (known !== undefined) return known;
    this.#made++;
    if (this.#made % this.capacity === 0) this.#groups.clear();
    const value = deepFreeze(make());
    const values = this.#groups.get(group) ?? new Map<unknown, Value>();
    this.#groups.set(group, values.set(key, value));
    return value;
  }
}
