import { NONE } from '../catalog/collections/freeze.js';
import type { Product, ProductAttribute } from '../catalog/model.js';

/** A product's own attributes, then its master's, with each name and value once. */
export function attributesOf({ attributes = NONE, master }: Product): readonly ProductAttribute[] {
  if (!master?.attributes) return attributes;
  const byName = new Map<string, readonly string[]>();
  for (const { name, values } of [...attributes, ...master.attributes]) {
    const own = byName.get(name);
    byName.set(name, own ? [...new Set([...own, ...values])] : values);
  }
  return [...byName].map(([name, values]) => ({ name, values }));
}

/** Numbers each pair of attribute name and value. It only grows, so versions can share it. */
export class Terms {
  readonly #byName = new Map<string, Map<string, number>>();
  readonly names: string[] = [];
  readonly values: string[] = [];

  get size(): number {
    return this.values.length;
  }

  find(name: string, value: string): number | undefined {
    return this.#byName.get(name)?.get(value);
  }

  /** Calls back with each of the product's terms; twice for one that its master has too. */
  visit({ attributes, master }: Product, found: (term: number) => void): void {
    if (attributes) this.#visit(attributes, found);
    if (master?.attributes) this.#visit(master.attributes, found);
  }

  // By index: V8 is slow to iterate frozen arrays.
  #visit(attributes: readonly ProductAttribute[], found: (term: number) => void): void {
    for (let at = 0; at < attributes.length; at++) {
      const { name, values } = attributes[at] ?? { name: '', values: NONE };
      let byValue = this.#byName.get(name);
      if (!byValue) this.#byName.set(name, (byValue = new Map<string, number>()));
      for (let each = 0; each < values.length; each++) {
        const value = values[each] ?? '';
        let term = byValue.get(value);
        if (term === undefined) {
          byValue.set(value, (term = this.values.push(value) - 1));
          this.names.push(name);
        }
        found(term);
      }
    }
  }
}
