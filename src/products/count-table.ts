import { hasRow } from './bitmap.js';
import type { RowSet } from './row-set.js';
import type { RowTable } from './row-table.js';

export interface CategoryCount {
  readonly id: number;
  readonly productCount: number;
}

/** A copy of a longer list would save no time, and categories that share it would each hold one. */
const LONGEST_PACKED = 1024;

/**
 * The members of many categories, with the short lists end to end in one array. Counting them
 * all then reads memory in order, where a list each would cost several cache misses a category.
 */
export class CountTable {
  /** What counting the packed lists costs. */
  readonly steps: number;
  /** The ids of the other categories, whose members the caller gives when it counts. */
  readonly unpackedIds: number[] = [];
  readonly #ids: Int32Array;
  readonly #ends: Int32Array;
  /** Twice the row, plus 1 where it belongs to the same product as the entry before. */
  readonly #entries: Int32Array;

  /** Members that change from version to version are left out. No others may be empty. */
  constructor(
    private readonly table: RowTable,
    categories: readonly { readonly id: number; readonly members?: RowSet }[],
  ) {
    const packed = categories.map(({ members }) =>
      members && members.size <= LONGEST_PACKED ? members : undefined,
    );
    this.steps = packed.reduce((sum, members) => sum + (members?.size ?? 0), 0);
    this.#ids = new Int32Array(categories.map(({ id }) => id));
    this.#ends = new Int32Array(categories.length);
    this.#entries = new Int32Array(this.steps);
    let end = 0;
    packed.forEach((members, at) => {
      if (members) end = this.#pack(members.rows(), end);
      else this.unpackedIds.push(this.#ids[at] ?? 0);
      this.#ends[at] = end;
    });
  }

  #pack(rows: Int32Array, start: number): number {
    const { ids, hasVariants } = this.table;
    for (let at = 0; at < rows.length; at++) {
      const row = rows[at] ?? 0;
      const isSameProduct = hasVariants && at > 0 && ids[row] === ids[rows[at - 1] ?? 0];
      this.#entries[start + at] = (row << 1) | +isSameProduct;
    }
    return start + rows.length;
  }

  /** In the order given; a category with none of the rows is left out. They must be live. */
  countIn(selected: RowSet, membersOf: (id: number) => RowSet): CategoryCount[] {
    const counts: CategoryCount[] = [];
    if (selected.size === 0) return counts;
    const among = selected.asBitmap();
    const bitmap = among.bitmap();
    const ids = this.#ids;
    const ends = this.#ends;
    const entries = this.#entries;
    for (let at = 0, next = 0; at < ids.length; at++) {
      const id = ids[at] ?? 0;
      const end = ends[at] ?? 0;
      let productCount = next === end ? this.table.countProducts(membersOf(id), among) : 0;
      for (let isCounted = 0; next < end; next++) {
        const entry = entries[next] ?? 0;
        const isSelected = hasRow(bitmap, entry >> 1);
        isCounted &= entry;
        productCount += isSelected & ~isCounted;
        isCounted |= isSelected;
      }
      if (productCount > 0) counts.push({ id, productCount });
    }
    return counts;
  }
}
