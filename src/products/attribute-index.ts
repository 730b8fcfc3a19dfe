import type { AttributeCondition } from '../catalog/model.js';
import { RowSet } from './row-set.js';
import type { Former, Rows } from './rows.js';
import { Terms } from './terms.js';

/** Many lists in one array: list `n` is `items` from `starts[n]` up to `starts[n + 1]`. */
interface Lists {
  readonly starts: Int32Array;
  readonly items: Int32Array;
}

/** Which products have an attribute value, and which values a product has. */
export class AttributeIndex {
  readonly #terms: Terms;
  readonly #termsByRow: Lists;
  readonly #rowsByTerm: Lists;
  readonly #denseRows = new Map<number, RowSet>();

  constructor(rows: Rows, former?: Former<AttributeIndex>) {
    const kept = former && !former.part.#isMostlyUnused() ? former : undefined;
    this.#terms = kept ? kept.part.#terms : new Terms();
    const lists = kept && { part: kept.part.#termsByRow, formerRows: kept.formerRows };
    this.#termsByRow = listTerms(rows, this.#terms, lists);
    this.#rowsByTerm = invert(this.#termsByRow, this.#terms.size);
  }

  /** One set for each of the values that some product has. */
  rowsWith(name: string, values: readonly string[] = []): RowSet[] {
    const terms = new Set(values.map((value) => this.#terms.find(name, value)));
    return [...terms].flatMap((term) => (term === undefined ? [] : this.#rowsOf(term)));
  }

  /** Those of `rows` that meet every condition. */
  narrow(rows: RowSet, conditions: readonly AttributeCondition[]): RowSet {
    const required = conditions
      .flatMap(({ name, include }) => (include ? RowSet.union(this.rowsWith(name, include)) : []))
      .sort((a, b) => a.size - b.size);
    const excluded = conditions.flatMap(({ name, exclude }) => this.rowsWith(name, exclude));
    // Begun with the rarest, every later step is as cheap as that set is small.
    const kept = [...required, rows].reduce((a, b) => a.and(b));
    return kept.without(RowSet.union(excluded));
  }

  /** How many of the rows have each value, by attribute name. Left out, `names` is all of them. */
  countValues(rows: RowSet, names?: ReadonlySet<string>): Map<string, Map<string, number>> {
    const { starts, items } = this.#termsByRow;
    const counts = new Int32Array(this.#terms.size);
    const seen: number[] = [];
    for (const row of rows.rows()) {
      for (let at = starts[row] ?? 0, end = starts[row + 1] ?? 0; at < end; at++) {
        const term = items[at] ?? 0;
        if ((counts[term] = (counts[term] ?? 0) + 1) === 1) seen.push(term);
      }
    }
    const byName = new Map<string, Map<string, number>>();
    for (const term of seen) {
      const name = this.#terms.names[term] ?? '';
      if (names && !names.has(name)) continue;
      const byValue = byName.get(name) ?? new Map<string, number>();
      byName.set(name, byValue.set(this.#terms.values[term] ?? '', counts[term] ?? 0));
    }
    return byName;
  }

  #rowsOf(term: number): RowSet {
    const known = this.#denseRows.get(term);
    if (known) return known;
    const { starts, items } = this.#rowsByTerm;
    // A later version added the term.
    if (term + 1 >= starts.length) return RowSet.EMPTY;
    const list = items.subarray(starts[term], starts[term + 1]);
    const rows = RowSet.ofSorted(list, this.#termsByRow.starts.length - 1);
    if (rows.steps < rows.size) this.#denseRows.set(term, rows);
    return rows;
  }

  /** Values that come and go would otherwise fill the shared terms for good. */
  #isMostlyUnused(): boolean {
    const { starts } = this.#rowsByTerm;
    const used = starts.reduce((sum, start, at) => sum + +(start < (starts[at + 1] ?? 0)), 0);
    return used * 2 < this.#terms.size;
  }
}

function listTerms(rows: Rows, terms: Terms, former?: Former<Lists>): Lists {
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
function invert(byRow: Lists, termCount: number): Lists {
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
