/** Numbers each pair of attribute name and value. It only grows, so versions can share it. */
export class Terms {
  readonly #byName = new Map<string, Map<string | undefined, number>>();
  readonly names: string[] = [];
  /** Undefined stands for an attribute with an empty list of values. */
  readonly values: (string | undefined)[] = [];

  get size(): number {
    return this.values.length;
  }

  /** By value. */
  withName(name: string): ReadonlyMap<string | undefined, number> | undefined {
    return this.#byName.get(name);
  }

  add(name: string, value: string | undefined): number {
    const byValue = this.#byName.get(name) ?? new Map<string | undefined, number>();
    const known = byValue.get(value);
    if (known !== undefined) return known;
    // All terms of a name get the same string object, so that comparing names is quick.
    const [sibling] = byValue.values();
    this.names.push(sibling === undefined ? name : (this.names[sibling] ?? name));
    this.#byName.set(name, byValue.set(value, this.size));
    return this.values.push(value) - 1;
  }
}
