/** The column, or a longer copy of it, with room for `length` entries. */
export function withRoom(column: Int32Array, length: number): Int32Array {
  if (length <= column.length) return column;
  const grown = new Int32Array(Math.ceil(length * 1.25) + 16);
  grown.set(column);
  return grown;
}

const FIELDS = 3;

/**
 * A hash table from 32-bit keys to lists of 32-bit values, which only grows. It lies in two typed
 * arrays, where a `Map` of a million entries is slow to fill and burdens the garbage collector.
 */
export class NumberLists {
  /** Three numbers an entry: its key, its value, and where the next entry of its slot ends. */
  #entries: Int32Array = new Int32Array();
  /** Where each slot's latest entry ends; 0 for none. */
  #slots = new Int32Array(16);
  #end = 0;

  static fromEntries(entries: Int32Array): NumberLists {
    const lists = new NumberLists();
    lists.#entries = entries.slice();
    lists.#end = entries.length;
    lists.#rehash();
    return lists;
  }

  get size(): number {
    return this.#end / FIELDS;
  }

  /** A copy, for `fromEntries`. */
  entries(): Int32Array {
    return this.#entries.slice(0, this.#end);
  }

  add(key: number, value: number): void {
    this.#entries = withRoom(this.#entries, this.#end + FIELDS);
    this.#entries[this.#end] = key;
    this.#entries[this.#end + 1] = value;
    this.#end += FIELDS;
    if (this.size > this.#slots.length) this.#rehash();
    else this.#link(this.#end);
  }

  /** The latest first. */
  get(key: number): number[] {
    const values: number[] = [];
    const entries = this.#entries;
    for (let end = this.#slots[this.#slotOf(key)] ?? 0; end > 0; end = entries[end - 1] ?? 0) {
      if (entries[end - FIELDS] === key) values.push(entries[end - FIELDS + 1] ?? 0);
    }
    return values;
  }

  latest(key: number): number | undefined {
    const entries = this.#entries;
    let end = this.#slots[this.#slotOf(key)] ?? 0;
    while (end > 0 && entries[end - FIELDS] !== key) end = entries[end - 1] ?? 0;
    return end > 0 ? entries[end - FIELDS + 1] : undefined;
  }

  /** Consecutive keys get consecutive slots, which keeps a run of ids in the processor's cache. */
  #slotOf(key: number): number {
    return (key + (Math.imul(key >>> 6, 0x9e3779b1) >>> 8)) & (this.#slots.length - 1);
  }

  #link(end: number): void {
    const slot = this.#slotOf(this.#entries[end - FIELDS] ?? 0);
    this.#entries[end - 1] = this.#slots[slot] ?? 0;
    this.#slots[slot] = end;
  }

  #rehash(): void {
    this.#slots = new Int32Array(2 ** Math.ceil(Math.log2(this.size + 16)));
    for (let end = FIELDS; end <= this.#end; end += FIELDS) this.#link(end);
  }
}
