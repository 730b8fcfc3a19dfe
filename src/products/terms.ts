import { NONE } from '../catalog/collections/freeze.js';
import type { Product, ProductAttribute } from '../catalog/model.js';
import type { Earlier, RowNumbering } from './row-numbering.js';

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
          term = this.size;
          byValue.set(value, term);
          this.values.push(value);
          this.names.push(name);
        }
        found(term);
      }
    }
  }
}

/** Many lists in one array: list `n` is `items` from `starts[n]` up to `starts[n + 1]`. */
export interface Lists {
  readonly starts: Int32Array;
  readonly items: Int32Array;
}

/** The terms of each row, each once. */
export function listTerms(rows: RowNumbering, terms: Terms, former?: Earlier<Lists>): Lists {
  const starts = new Int32Array(rows.size + 1);
  let items = new Int32Array((former?.part.items.length ?? rows.size * 4) + 1024);
  let end = 0;
  const append = (term: number) => {
    if (end === items.length) {
      const full = items;
      items = new Int32Array(end * 2);
      items.set(full);
    }
    items[end++] = term;
  };
  const lastRowWith: number[] = [];
  let row = 0;
  const appendOnce = (term: number) => {
    if (lastRowWith[term] !== row) append(term);
    lastRowWith[term] = row;
  };
  for (; row < rows.size; row++) {
    const from = former?.formerRows[row] ?? -1;
    if (former && from >= 0) {
      const { starts: was, items: had } = former.part;
      for (let at = was[from] ?? 0; at < (was[from + 1] ?? 0); at++) append(had[at] ?? 0);
    } else {
      terms.visit(rows.productAt(row), appendOnce);
    }
    starts[row + 1] = end;
  }
  return { starts, items: items.slice(0, end) };
}

/** A counting sort, which leaves each term's rows ascending. */
export function invert(byRow: Lists, termCount: number): Lists {
  const starts = new Int32Array(termCount + 1);
  for (let at = 0; at < byRow.items.length; at++) {
    const after = (byRow.items[at] ?? 0) + 1;
    starts[after] = (starts[after] ?? 0) + 1;
  }
  for (let term = 0; term < termCount; term++) {
    starts[term + 1] = (starts[term + 1] ?? 0) + (starts[term] ?? 0);
  }
  const next = starts.slice();
  const items = new Int32Array(byRow.items.length);
  for (let row = 0, at = 0; row + 1 < byRow.starts.length; row++) {
    for (const end = byRow.starts[row + 1] ?? 0; at < end; at++) {
      const term = byRow.items[at] ?? 0;
      const place = next[term] ?? 0;
      items[place] = row;
      next[term] = place + 1;
    }
  }
  return { starts, items };
}
