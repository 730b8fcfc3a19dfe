import type { FieldPath } from '../../../catalog/problem.js';
import type { FileRows } from '../../../catalog/document/rows.js';
import type { Reading } from '../reading.js';
import type { Column } from './header.js';
import type { Table, TableRow } from './table.js';

/** What a category or product table yields. */
export interface TableContent {
  readonly data: FileRows;
  /** The table's row for each row of the data. */
  readonly sources: readonly TableRow[];
  /** The columns behind each field of a row. */
  readonly columns: Readonly<Record<string, readonly Column[]>>;
}

export function toReading(table: Table, { data, sources, columns }: TableContent): Reading {
  const leftOut = table.columnsLeftOut();
  if (leftOut.length > 0) table.note(`Columns left out: ${leftOut.join(', ')}.`);
  if (table.rows.length === 0 && table.errors().length === 0) {
    table.refuse(undefined, undefined, 'The table has a header, but no rows.');
  }
  const placeOf = ([, index, field, key]: FieldPath) => {
    const row = typeof index === 'number' ? sources[index] : undefined;
    if (!row) return undefined;
    const candidates = field !== undefined && Object.hasOwn(columns, field) ? columns[field] : [];
    return table.place(row, candidates?.find((each) => each.key === key) ?? candidates?.[0]);
  };
  return { data, errors: table.errors(), warnings: table.warnings, notes: table.notes, placeOf };
}
