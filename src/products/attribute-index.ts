import { LRUCache } from 'lru-cache';
import { NONE } from '../catalog/collections/freeze.js';
import { appendTo } from '../catalog/collections/group-by.js';
import { withRoom } from '../catalog/collections/number-lists.js';
import type { AttributeCondition } from '../catalog/model.js';
import { RowSet } from './row-set.js';
import type { RowTable } from './row-table.js';
import type { Sliced } from '../catalog/collections/sliced.js';

/** How many products have each value. */
export type ValueCounts = ReadonlyMap<string, number>;

/** In a column: the row has no value of the attribute, or it has several. */
const [NO_TERM, MANY_TERMS] = [-1, -2];
/** Fewer rows than this are counted without making a column. */
const COLUMN_FROM = 1000;
/** Looking a row up in this many sets is quicker than going through all its terms. */
const FEW_VALUES = 12;
/** Past this, going through an attribute's values costs more than its column saves. */
const VALUES_PER_ROW = 2;
const ROWS_PER_SLICE = 20_000;

/** With the number of products that have it. */
type TermCount = readonly [term: number, count: number];

/** For an attribute that facets count: each row's one term, up to `size`. */
interface Column {
  readonly terms: Int32Array;
  readonly size: number;
  /** Whether any row has several. */
  readonly hasMany: boolean;
}

/** Which rows have an attribute value, and how many products of some rows have each. */
export class AttributeIndex {
  /** The rows with term `n` are `#rows` from `#starts[n]` up to `#starts[n + 1]`, and `#added`. */
  #starts = new Int32Array(1);
  #rows = new Int32Array();
  readonly #added = new Map<number, number[]>();
  /** How many of the table's rows those lists cover. */
  #covered = 0;
  readonly #denseRows = new Map<number, RowSet>();
  readonly #columns = new LRUCache<string, Column>({ max: 24 });
  /** By term, and all zero between calls. They are reused: there may be a term for every product. */
  #counts: Int32Array = new Int32Array();
  #lastIds: Int32Array = new Int32Array();

  constructor(private readonly table: RowTable) {}

  /** A counting sort of all the table's rows, in slices. It leaves each term's rows ascending. */
  *build(): Sliced<void> {
    const { size, termStarts, termItems, terms } = this.table;
    const starts = new Int32Array(terms.size + 1);
    for (let row = 0; row < size; row += ROWS_PER_SLICE) {
      tallyTerms(
        termItems.subarray(termStarts[row], termStarts[Math.min(row + ROWS_PER_SLICE, size)]),
        starts,
      );
      yield;
    }
    for (let term = 1; term < starts.length; term++) {
      starts[term] = (starts[term] ?? 0) + (starts[term - 1] ?? 0);
    }
    const next = starts.slice();
    this.#rows = new Int32Array(termStarts[size] ?? 0);
    for (let row = 0; row < size; row += ROWS_PER_SLICE) {
      this.#place(row, Math.min(row + ROWS_PER_SLICE, size), next);
      yield;
    }
    this.#starts = starts;
    this.#covered = size;
  }

  #place(from: number, until: number, next: Int32Array): void {
    const { termStarts, termItems } = this.table;
    const rows = this.#rows;
    for (let row = from; row < until; row++) {
      for (let at = termStarts[row] ?? 0, end = termStarts[row + 1] ?? 0; at < end; at++) {
        const term = termItems[at] ?? 0;
        const place = next[term] ?? 0;
        rows[place] = row;
        next[term] = place + 1;
      }
    }
  }

  /** Lists the rows that the table has gained. */
  catchUp(): void {
    const { size, termStarts, termItems } = this.table;
    for (; this.#covered < size; this.#covered++) {
      const row = this.#covered;
      for (const term of termItems.subarray(termStarts[row], termStarts[row + 1])) {
        appendTo(this.#added, term, row);
        this.#denseRows.delete(term);
      }
    }
  }

  /** One set for each of the values that some row has. */
  rowsWith(name: string, values: readonly string[] = NONE): RowSet[] {
    const byValue = this.table.terms.withName(name);
    const terms = new Set(values.map((value) => byValue?.get(value)));
    return [...terms].flatMap((term) => (term === undefined ? [] : this.#rowsOf(term)));
  }

  /** Whether a row from `firstRow` on has one of the values. */
  hasRowFrom(firstRow: number, name: string, values: readonly string[]): boolean {
    const byValue = this.table.terms.withName(name);
    for (let at = 0; at < values.length; at++) {
      const lastRow = this.#added.get(byValue?.get(values[at]) ?? NO_TERM)?.at(-1) ?? -1;
      if (lastRow >= firstRow) return true;
    }
    return false;
  }

  /** Those of `rows` that meet the condition. Left out, `rows` is all of them. */
  narrow(rows: RowSet | undefined, { name, include, exclude }: AttributeCondition): RowSet {
    const required = include && this.rowsWith(name, include);
    const kept = required
      ? (rows?.andAny(required) ?? RowSet.union(required))
      : (rows ?? this.table.all());
    return exclude ? kept.without(kept.andAny(this.rowsWith(name, exclude))) : kept;
  }

  /** For every attribute that the rows have. They must be live. */
  countAll(rows: RowSet): Map<string, ValueCounts> {
    const { names, values } = this.table.terms;
    const byName = new Map<string, Map<string, number>>();
    for (const [term, count] of this.#tally(rows.rows())) {
      const [name = '', value] = [names[term], values[term]];
      if (value === undefined) continue;
      byName.set(name, (byName.get(name) ?? new Map<string, number>()).set(value, count));
    }
    return byName;
  }

  /** The rows must be live. */
  count(rows: RowSet, name: string): ValueCounts {
    const { values } = this.table.terms;
    const counts = new Map<string, number>();
    for (const [term, count] of this.#countTerms(rows, name)) {
      const value = values[term];
      if (value !== undefined && count > 0) counts.set(value, count);
    }
    return counts;
  }

  #countTerms(rows: RowSet, name: string): TermCount[] {
    const byValue = this.table.terms.withName(name);
    if (!byValue) return [];
    const countEach = () =>
      Array.from(byValue.values(), (term): TermCount => [
        term,
        this.table.countProducts(rows, this.#rowsOf(term)),
      ]);
    // Few values among many rows are quickest to count 32 rows at a time.
    if (rows.isBitmap && byValue.size * rows.steps < 2 * rows.size) return countEach();
    const hasColumn = rows.size >= COLUMN_FROM || this.#columns.has(name);
    const column = hasColumn ? this.#columnOf(name) : undefined;
    if (column?.hasMany && byValue.size <= FEW_VALUES) return countEach();
    if (column?.hasMany === false && byValue.size <= VALUES_PER_ROW * rows.size)
      return this.#tallyColumn(rows.rows(), column.terms, byValue.values());
    const [anyTerm = 0] = byValue.values();
    return this.#tally(rows.rows(), this.table.terms.names[anyTerm]);
  }

  /** For an attribute of which no row has several values. It takes no branch for a row. */
  #tallyColumn(rows: Int32Array, column: Int32Array, terms: Iterable<number>): TermCount[] {
    const { ids, hasVariants } = this.table;
    const { counts, lastIds } = this.#counters();
    // Term `n` is counted at `n + 1`, and `NO_TERM` at 0.
    for (let at = 0; at < rows.length; at++) {
      const row = rows[at] ?? 0;
      const slot = (column[row] ?? NO_TERM) + 1;
      const id = hasVariants ? (ids[row] ?? 0) : row + 1;
      counts[slot] = (counts[slot] ?? 0) + +(lastIds[slot] !== id);
      lastIds[slot] = id;
    }
    const found: TermCount[] = [];
    for (const term of terms) {
      found.push([term, counts[term + 1] ?? 0]);
      counts[term + 1] = lastIds[term + 1] = 0;
    }
    counts[0] = lastIds[0] = 0;
    return found;
  }

  /** Each term of the rows, or of one attribute. `name` is the string that `Terms` holds. */
  #tally(rows: Int32Array, name?: string): TermCount[] {
    const { ids, termStarts, termItems, terms } = this.table;
    const { names } = terms;
    const { counts, lastIds } = this.#counters();
    const seen: number[] = [];
    for (let index = 0; index < rows.length; index++) {
      const row = rows[index] ?? 0;
      const id = ids[row] ?? 0;
      for (let at = termStarts[row] ?? 0, end = termStarts[row + 1] ?? 0; at < end; at++) {
        const term = termItems[at] ?? 0;
        if ((name !== undefined && names[term] !== name) || lastIds[term] === id) continue;
        const count = counts[term] ?? 0;
        if (count === 0) seen.push(term);
        counts[term] = count + 1;
        lastIds[term] = id;
      }
    }
    const found = seen.map((term): TermCount => [term, counts[term] ?? 0]);
    for (const term of seen) counts[term] = lastIds[term] = 0;
    return found;
  }

  #counters() {
    this.#counts = withRoom(this.#counts, this.table.terms.size + 1);
    this.#lastIds = withRoom(this.#lastIds, this.table.terms.size + 1);
    return { counts: this.#counts, lastIds: this.#lastIds };
  }

  #columnOf(name: string): Column {
    const { size, termStarts, termItems, terms } = this.table;
    const known = this.#columns.get(name) ?? {
      terms: new Int32Array(size),
      size: 0,
      hasMany: false,
    };
    if (known.size === size) return known;
    let { hasMany } = known;
    const column = withRoom(known.terms, size).fill(NO_TERM, known.size);
    const note = (row: number, term: number) => {
      const isFirst = column[row] === NO_TERM;
      column[row] = isFirst ? term : MANY_TERMS;
      hasMany ||= !isFirst;
    };
    // The lists of its own terms are a small part of all the terms of all rows.
    const listed = known.size === 0 ? this.#covered : known.size;
    for (const term of known.size === 0 ? (terms.withName(name)?.values() ?? NONE) : NONE) {
      const rows = this.#listOf(term);
      for (let at = 0; at < rows.length; at++) note(rows[at] ?? 0, term);
    }
    for (let row = listed; row < size; row++) {
      for (let at = termStarts[row] ?? 0; at < (termStarts[row + 1] ?? 0); at++) {
        if (terms.names[termItems[at] ?? 0] === name) note(row, termItems[at] ?? 0);
      }
    }
    const extended = { terms: column, size, hasMany };
    this.#columns.set(name, extended);
    return extended;
  }

  #listOf(term: number): Int32Array {
    const sorted = this.#rows.subarray(this.#starts[term] ?? 0, this.#starts[term + 1] ?? 0);
    const added = this.#added.get(term);
    if (!added) return sorted;
    const list = new Int32Array(sorted.length + added.length);
    list.set(sorted);
    list.set(added, sorted.length);
    return list;
  }

  #rowsOf(term: number): RowSet {
    const known = this.#denseRows.get(term);
    if (known) return known;
    const rows = RowSet.ofSorted(this.#listOf(term), this.table.size);
    if (rows.isBitmap) this.#denseRows.set(term, rows);
    return rows;
  }
}

/** Counts term `n` at `counts[n + 1]`, so that running sums give where each term's list starts. */
function tallyTerms(terms: Int32Array, counts: Int32Array): void {
  for (let at = 0; at < terms.length; at++) {
    const after = (terms[at] ?? 0) + 1;
    counts[after] = (counts[after] ?? 0) + 1;
  }
}
