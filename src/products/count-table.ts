import { hasRow } from './bitmap.js';
import type { RowSet } from './row-set.js';

export interface CategoryCount {
  readonly id: number;
  readonly productCount: number;
}

/** A copy of a longer list would save no time, and categories that share it would each hold one. */
const LONGEST_PACKED = 256;

/**
 * The members of many categories, with the short lists end to end in one array. Counting them
 * all then reads memory in order, where a list each would cost several cache misses a category.
 */
export class CountTable {
  /** What one `countIn` costs. */
  readonly steps: number = 0;
  readonly #ids: Int32Array;
  readonly #ends: Int32Array;
  readonly #rows: Int32Array;
  readonly #long = new Map<number, RowSet>();

  /** No category may be empty. */
  constructor(categories: readonly { readonly id: number; readonly members: RowSet }[]) {
    const packed = categories.map(({ members }) =>
      members.size > LONGEST_PACKED ? 0 : members.size,
    );
    this.#ids = Int32Array.from(categories, ({ id }) => id);
    this.#ends = new Int32Array(categories.length);
    this.#rows = new Int32Array(packed.reduce((sum, size) => sum + size, 0));
    let end = 0;
    for (const [at, { members }] of categories.entries()) {
      if (packed[at]) this.#rows.set(members.rows(), end);
      else this.#long.set(at, members);
      this.#ends[at] = end += packed[at] ?? 0;
      this.steps += members.steps;
    }
  }

  /** In the order given; a category with none of the rows is left out. */
  countIn(selected: RowSet): CategoryCount[] {
    const counts: CategoryCount[] = [];
    if (selected.size === 0) return counts;
    const bitmap = selected.bitmap();
    const ids = this.#ids;
    const ends = this.#ends;
    const rows = this.#rows;
    for (let at = 0, next = 0; at < ids.length; at++) {
      const end = ends[at] ?? 0;
      let productCount = next === end ? (this.#long.get(at)?.countIn(selected) ?? 0) : 0;
      for (; next < end; next++) productCount += hasRow(bitmap, rows[next] ?? 0);
      if (productCount > 0) counts.push({ id: ids[at] ?? 0, productCount });
    }
    return counts;
  }
}
