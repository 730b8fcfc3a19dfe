import type { FileRows } from '../../../catalog/document/rows.js';
import { type FieldPath, quote } from '../../../catalog/problem.js';
import type { Note, Reading } from '../reading.js';
import { fromCellText, isFormulaError } from './cells/cell-text.js';
import { type Cell, columnLetters, counted, type Grid, isBlank } from './grids/grid.js';
import { type Column, isSameHeader } from './header.js';

export interface TableRow {
  /** As a spreadsheet counts. */
  readonly number: number;
  readonly cells: readonly Cell[];
}

/** The rows under a header. It collects what is wrong, and knows which columns nobody read. */
export class Table<Field extends string = string> {
  readonly rows: TableRow[] = [];
  readonly warnings: Note[] = [];
  readonly notes: Note[] = [];
  readonly #errors = new Map<string, Note & { readonly order: number }>();
  readonly #read = new Set<number>();
  readonly #columns: readonly Column<Field>[];
  readonly #header: TableRow;
  readonly #sheet: string;

  constructor(grid: Grid, headerIndex: number, columns: readonly Column<Field>[]) {
    this.#columns = columns;
    this.#header = { number: headerIndex + 1, cells: grid.rows[headerIndex] ?? [] };
    this.#sheet = grid.sheet === undefined ? '' : `sheet ${quote(grid.sheet)}, `;
    let skipped = 0;
    grid.rows.forEach((cells, index) => {
      if (index === headerIndex || cells.every(isBlank)) return;
      if (index < headerIndex || this.#repeatsHeader(cells)) skipped++;
      else this.#add({ number: index + 1, cells });
    });
    if (skipped) this.note(`Skipped ${counted(skipped, 'row')} above the header or repeating it.`);
  }

  #repeatsHeader(cells: readonly Cell[]): boolean {
    const header = this.#header.cells;
    return header.length > 1 && header.every((cell, index) => cell === cells[index]);
  }

  #add(row: TableRow): void {
    const width = this.#header.cells.length;
    const index = row.cells.findIndex((cell, at) => at >= width && !isBlank(cell));
    if (index < 0) this.rows.push(row);
    else {
      const message = `${quote(String(row.cells[index]))} stands beyond the header's last column. Put quotes around a cell that holds the separator.`;
      this.refuse(row, { index, header: '', rank: 0 }, message);
    }
  }

  has(field: Field): boolean {
    return this.#columns.some((column) => column.field === field);
  }

  hasHeader(headers: readonly string[]): boolean {
    return this.#columns.some(({ header }) => headers.some((each) => isSameHeader(each, header)));
  }

  /** The best column for each key of a field. Asking for them counts as reading them. */
  columns(field: Field): Column<Field>[] {
    const best = new Map<string | undefined, Column<Field>>();
    for (const column of this.#columns.filter((each) => each.field === field)) {
      const rival = best.get(column.key);
      if (!rival || column.rank < rival.rank) best.set(column.key, column);
      else if (column.rank === rival.rank) {
        const message = `Column ${columnLetters(rival.index)} has the same meaning. Rename or remove one.`;
        this.refuse(this.#header, column, message);
      }
    }
    for (const { index } of best.values()) this.#read.add(index);
    return [...best.values()];
  }

  column(field: Field): Column<Field> | undefined {
    const [first, ...others] = this.columns(field);
    for (const { index } of others) this.#read.delete(index);
    return first;
  }

  /** Undefined for an empty cell, and for one that is refused. */
  text(row: TableRow, column: Column | undefined): string | undefined {
    const cell = column && row.cells[column.index];
    if (cell === undefined || isBlank(cell)) return undefined;
    if (typeof cell === 'number') return String(cell);
    if (typeof cell !== 'string') {
      this.refuse(row, column, 'The spreadsheet made a date of this cell. Format it as text.');
    } else if (isFormulaError(cell)) {
      this.refuse(row, column, `The cell's formula has no result: ${cell}.`);
    } else return fromCellText(cell);
    return undefined;
  }

  place(row: TableRow, column?: Column): string {
    const header = column?.header ? ` (${quote(column.header).slice(1, -1)})` : '';
    const cell = column ? `, column ${columnLetters(column.index)}${header}` : '';
    return `${this.#sheet}row ${row.number}${cell}`;
  }

  /** A cell has one error, however often it is read. With no row, the header is meant. */
  refuse(row: TableRow | undefined, column: Column | undefined, message: string): void {
    const at = row ?? this.#header;
    const place = this.place(at, column);
    const order = at.number * 2 ** 16 + (column?.index ?? 0);
    if (!this.#errors.has(place)) this.#errors.set(place, { place, message, order });
  }

  note(message: string): void {
    this.notes.push({ message });
  }

  errors(): Note[] {
    const sorted = [...this.#errors.values()].sort((a, b) => a.order - b.order);
    return sorted.map(({ place, message }) => ({ place, message }));
  }

  /** An empty column loses nothing, so it is not among them. */
  columnsLeftOut(): string[] {
    return this.#columns
      .filter(({ index }) => !this.#read.has(index))
      .filter(({ index }) => this.rows.some(({ cells }) => !isBlank(cells[index])))
      .map(({ header, index }) => (header ? quote(header) : `${columnLetters(index)} (no header)`));
  }
}

/** What a category or product table yields. */
export interface TableContent {
  readonly data: FileRows;
  /** The table's row for each row of the data. */
  readonly sources: readonly TableRow[];
  /** The columns behind each field of a row. */
  readonly columns: Readonly<Record<string, readonly (Column | undefined)[]>>;
}

export function toReading(table: Table, { data, sources, columns }: TableContent): Reading {
  const leftOut = table.columnsLeftOut();
  if (leftOut.length > 0) table.note(`Columns left out: ${leftOut.join(', ')}.`);
  if (table.rows.length === 0 && table.errors().length === 0) {
    table.refuse(undefined, undefined, 'The table has a header, but no rows.');
  }
  const placeOf = ([, index, field, key]: FieldPath) => {
    const row = sources[Number(index)];
    if (!row) return undefined;
    const candidates = field !== undefined && Object.hasOwn(columns, field) ? columns[field] : [];
    return table.place(row, candidates?.find((each) => each?.key === key) ?? candidates?.[0]);
  };
  return { data, errors: table.errors(), warnings: table.warnings, notes: table.notes, placeOf };
}
