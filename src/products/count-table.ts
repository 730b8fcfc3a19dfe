import { hasRow } from './bitmap.js';
import type { RowSet } from './row-set.js';
import type { RowTable } from './row-table.js';
import { inSlices, type Sliced } from '../catalog/collections/sliced.js';

export interface CategoryCount {
  readonly id: number;
  readonly productCount: number;
}

/** A copy of a longer list would save no time, and categories that share it would each hold one. */
const LONGEST_PACKED = 1024;
/** As a share of the categories. */
const MOST_OUTDATED = 1 / 16;

/**
 * The members of many categories, with the short lists end to end in one array. Counting them
 * all then reads memory in order, where a list each would cost several cache misses a category.
 */
export class CountTable {
  /** The ids of the categories whose members the caller gives when it counts. */
  readonly unpackedIds = new Set<number>();
  readonly #isUnpacked: Uint8Array;
  readonly #positions = new Map<number, number>();
  #outdatedCount = 0;
  readonly #ids: Int32Array;
  readonly #ends: Int32Array;
  /** Twice the row, plus 1 where it belongs to the same product as the entry before. */
  readonly #entries: Int32Array;

  private constructor(
    private readonly table: RowTable,
    categoryCount: number,
    /** What counting the packed lists costs. */
    readonly steps: number,
  ) {
    this.#ids = new Int32Array(categoryCount);
    this.#isUnpacked = new Uint8Array(categoryCount);
    this.#ends = new Int32Array(categoryCount);
    this.#entries = new Int32Array(steps);
  }

  /** Members that change from version to version are left out. */
  static *build(
    table: RowTable,
    categories: readonly { readonly id: number; readonly members?: RowSet }[],
  ): Sliced<CountTable> {
    const packable = (members?: RowSet) =>
      members && members.size <= LONGEST_PACKED ? members : undefined;
    const steps = categories.reduce((sum, { members }) => sum + (packable(members)?.size ?? 0), 0);
    const built = new CountTable(table, categories.length, steps);
    let end = 0;
    yield* inSlices(categories.entries(), ([at, { id, members }]) => {
      const rows = packable(members)?.rows();
      if (rows) end = built.#pack(rows, end);
      else built.unpackedIds.add(id);
      built.#isUnpacked[at] = +!rows;
      built.#positions.set(id, at);
      built.#ids[at] = id;
      built.#ends[at] = end;
    });
    return built;
  }

  /** From now on, the caller gives these members. False once it is better to build the table anew. */
  outdate(id: number): boolean {
    const at = this.#positions.get(id);
    if (at !== undefined && this.#isUnpacked[at] === 0) {
      this.#isUnpacked[at] = 1;
      this.unpackedIds.add(id);
      this.#outdatedCount++;
    }
    return this.#outdatedCount <= MOST_OUTDATED * this.#ids.length + 2;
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
    const isUnpacked = this.#isUnpacked;
    const countPacked = this.table.hasVariants ? countProductsIn : countRowsIn;
    for (let at = 0, start = 0; at < ids.length; at++) {
      const id = ids[at] ?? 0;
      const end = ends[at] ?? 0;
      const productCount =
        isUnpacked[at] === 1
          ? this.table.countProducts(membersOf(id), among)
          : countPacked(bitmap, entries, start, end);
      if (productCount > 0) counts.push({ id, productCount });
      start = end;
    }
    return counts;
  }
}

function countRowsIn(bitmap: Int32Array, entries: Int32Array, start: number, end: number): number {
  let count = 0;
  for (let at = start; at < end; at++)
    count = (count + hasRow(bitmap, (entries[at] ?? 0) >> 1)) | 0;
  return count;
}

function countProductsIn(
  bitmap: Int32Array,
  entries: Int32Array,
  start: number,
  end: number,
): number {
  let count = 0;
  for (let at = start, isCounted = 0; at < end; at++) {
    const entry = entries[at] ?? 0;
    const isSelected = hasRow(bitmap, entry >> 1);
    isCounted &= entry;
    count += isSelected & ~isCounted;
    isCounted |= isSelected;
  }
  return count;
}
