import type { AttributeCondition } from '../catalog/model.js';
import { RowSet } from './row-set.js';
import type { Earlier, RowNumbering } from './row-numbering.js';
import { invert, type Lists, listTerms, Terms } from './terms.js';

/** Which products have an attribute value, and which values a product has. */
export class AttributeIndex {
  readonly #terms: Terms;
  readonly #termsByRow: Lists;
  readonly #rowsByTerm: Lists;
  readonly #denseRows = new Map<number, RowSet>();
  /** All zero between calls. It is reused, since there may be a term for every product. */
  #tally?: Int32Array;

  constructor(rows: RowNumbering, former?: Earlier<AttributeIndex>) {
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

  /** Those of `rows` that meet the condition. */
  narrow(rows: RowSet, { name, include, exclude }: AttributeCondition): RowSet {
    const kept = include ? rows.andAny(this.rowsWith(name, include)) : rows;
    return kept.without(kept.andAny(this.rowsWith(name, exclude)));
  }

  /** How many of the rows have each value, by attribute name. Left out, `names` is all of them. */
  countValues(rows: RowSet, names?: ReadonlySet<string>): Map<string, Map<string, number>> {
    const { starts, items } = this.#termsByRow;
    const counts = (this.#tally ??= new Int32Array(this.#terms.size));
    const seen: number[] = [];
    for (const row of rows.rows()) {
      for (let at = starts[row] ?? 0, end = starts[row + 1] ?? 0; at < end; at++) {
        const term = items[at] ?? 0;
        const count = counts[term] ?? 0;
        if (count === 0) seen.push(term);
        counts[term] = count + 1;
      }
    }
    const byName = new Map<string, Map<string, number>>();
    for (const term of seen) {
      const name = this.#terms.names[term] ?? '';
      if (names && !names.has(name)) continue;
      const byValue = byName.get(name) ?? new Map<string, number>();
      byName.set(name, byValue.set(this.#terms.values[term] ?? '', counts[term] ?? 0));
    }
    for (const term of seen) counts[term] = 0;
    return byName;
  }

  #rowsOf(term: number): RowSet {
    const known = this.#denseRows.get(term);
    if (known) return known;
    const { starts, items } = this.#rowsByTerm;
    // Versions share their terms, and only a later one has this term.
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
