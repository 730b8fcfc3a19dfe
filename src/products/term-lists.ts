import type { Former, Rows } from './rows.js';
import type { Terms } from './terms.js';

/** Many lists in one array: list `n` is `items` from `starts[n]` up to `starts[n + 1]`. */
export interface Lists {
  readonly starts: Int32Array;
  readonly items: Int32Array;
}

/** The terms of each row, each once. */
export function listTerms(rows: Rows, terms: Terms, former?: Former<Lists>): Lists {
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
