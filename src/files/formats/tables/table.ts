import type { FileRows } from '../../../catalog/document/rows.js';
import { quote } from '../../../catalog/problem.js';
import type { Note, ReadOptions } from '../reading.js';
import { fromCellText, isFormulaError, NO_RESULT } from './cells/cell-text.js';
import { isGuess, isRemark, type Column, type Header } from './columns/header.js';
import type { Platform } from './columns/platforms.js';
import type { Vocabulary } from './columns/vocabulary.js';
import { columnLetters, isList, textOf, type Cell, type Grid } from './grids/grid.js';

/** A row's index in its grid. */
export type TableRow = number;

/** What a table yields. */
export interface TableContent {
  readonly data: FileRows;
  /** The table's row for each row of the data. */
  readonly sources: readonly TableRow[];
  /** The columns behind each field of a row. */
  readonly columns: Readonly<Record<string, readonly (Column | undefined)[]>>;
}

/** A column that must not be left out in silence, if it looks like `what` and no other is read as that. */
export interface Doubt<Field extends string> {
  readonly what: string;
  /** What `--map` would make of it. */
  readonly field: string;
  readonly settledBy: readonly Field[];
  /** `words` are those of its header, with one space between. */
  looksSo(words: string, texts: string[]): boolean;
}

export interface TableKind<Field extends string = string> {
  readonly name: 'categories' | 'products' | 'attributes';
  readonly vocabulary: Vocabulary<Field>;
  /** Undefined for a grid of another kind. Given no rows, it goes by the headers alone. */
  understand(grid: Grid, options: ReadOptions): Header<Field> | undefined;
  read(table: Table<Field>, options: ReadOptions): TableContent;
  readonly doubts?: readonly Doubt<Field>[];
}

/** More would only fill the memory. */
const MOST_ERRORS = 10_000;
const MOST_RESULTS = 100_000;

/** A grid whose columns have their meanings. It collects what is wrong, and what was read. */
export class Table<Field extends string = string> {
  readonly grid: Grid;
  readonly platform: Platform | undefined;
  /** A reader may take out those that are no data. */
  rows: readonly TableRow[];
  readonly warnings: Note[] = [];
  readonly notes: Note[] = [];
  /** The columns that have been asked for. */
  readonly read = new Set<Column<Field>>();
  readonly #errors = new Map<number, Note>();

  constructor(
    readonly header: Header<Field>,
    private readonly options: ReadOptions,
  ) {
    ({ grid: this.grid, platform: this.platform } = header);
    this.rows = Array.from(this.grid.origins.keys());
  }

  has(...fields: Field[]): boolean {
    return this.header.has(...fields);
  }

  /** The best column for each key of a field. Asking for them counts as reading them. */
  columns(field: Field): Column<Field>[] {
    const best = new Map<string | undefined, Column<Field>>();
    for (const column of this.header.columns.filter((each) => each.field === field)) {
      const rival = best.get(column.key);
      if (!rival || column.rank < rival.rank) best.set(column.key, column);
      else if (column.rank === rival.rank && !isGuess(column) && this.grid.source === 'sheet') {
        const message = `Column ${columnLetters(rival.index)} has the same meaning. Rename or remove one.`;
        this.refuse(undefined, column, message);
      }
    }
    for (const column of best.values()) this.read.add(column);
    return [...best.values()];
  }

  /** Of several, that with the key `preferred`, else the best. */
  column(field: Field, preferred?: string): Column<Field> | undefined {
    const all = this.columns(field);
    const chosen =
      all.find(({ key }) => preferred !== undefined && key === preferred) ??
      all.toSorted((a, b) => a.rank - b.rank)[0];
    for (const column of all) if (column !== chosen) this.read.delete(column);
    return chosen;
  }

  cell(row: TableRow, column: Column | undefined): Cell | undefined {
    return column && this.grid.cell(row, column.index);
  }

  /** Undefined for an empty cell, and for one that is refused. Of a list, the first item. */
  text(row: TableRow, column: Column | undefined): string | undefined {
    const cell = this.cell(row, column);
    if (cell === undefined) return undefined;
    if (cell instanceof Date) {
      this.refuse(row, column, 'The spreadsheet made a date of this cell. Format it as text.');
    } else if (cell === NO_RESULT) {
      const advice = 'Open the workbook in a spreadsheet program, and save it.';
      this.refuse(row, column, `The cell's formula has no result yet. ${advice}`);
    } else if (typeof cell === 'string' && isFormulaError(cell)) {
      this.refuse(row, column, `The cell's formula has no result: ${cell}.`);
    } else return fromCellText(textOf(cell));
    return undefined;
  }

  /** The items of a cell that is a list in its file, or spells one, as `['a', 'b']`. */
  list(row: TableRow, column: Column | undefined): readonly string[] | undefined {
    const cell = this.cell(row, column);
    if (isList(cell)) return cell;
    if (typeof cell !== 'string' || !/^\[(?:\]$|["'].*["']\]$)/s.test(cell)) return undefined;
    return Array.from(cell.matchAll(/"([^"]*)"|'([^']*)'/g), ([, a, b]) => a ?? b ?? '');
  }

  /** One row for each different cell of a column. */
  distinctRows(column: Column | undefined): TableRow[] {
    const first = new Map<Cell | undefined, TableRow>();
    for (const row of column ? this.rows : []) {
      const cell = this.cell(row, column);
      if (cell !== undefined && !first.has(cell)) first.set(cell, row);
    }
    return [...first.values()];
  }

  place(row: TableRow | undefined, column?: Column): string | undefined {
    return this.grid.placeOf(row, column?.index);
  }

  /** As `row 4`, for a message. */
  nameOf(row: TableRow): string {
    return this.place(row) ?? 'the top';
  }

  /** The flag that gives a column a meaning, or with `IGNORE` none, fit for a shell. */
  mapFlag(field: string, { header }: Column): string {
    const pair = `${this.options.mapPrefix ?? ''}${field}=${header}`;
    return `--map ${/^[\w./:=-]+$/.test(pair) ? pair : quote(pair)}`;
  }

  /** A cell has one error, however often it is read. With no row, the header is meant. */
  refuse(row: TableRow | undefined, column: Column | undefined, message: string): void {
    const order = (row ?? -1) * 2 ** 20 + (column?.index ?? -1);
    if (this.#errors.has(order) || this.#errors.size >= MOST_ERRORS) return;
    this.#errors.set(order, { place: this.place(row, column), message });
  }

  note(message: string): void {
    this.notes.push({ message });
  }

  errors(): Note[] {
    return [...this.#errors].sort(([a], [b]) => a - b).map(([, error]) => error);
  }

  /** An empty column loses nothing, so it is not among them. */
  columnsLeftOut(): Column<Field>[] {
    const read = new Set(Array.from(this.read, ({ index }) => index));
    return this.header.columns.filter(
      ({ index, header }) => !read.has(index) && !this.grid.isEmpty(index) && !isRemark(header),
    );
  }
}

/** Reads each different cell of a column once. Equal cells then share their result. */
export function byCell<Result>(
  table: Table,
  column: Column | undefined,
  read: (row: TableRow) => Result | undefined,
  mostResults = MOST_RESULTS,
): (row: TableRow) => Result | undefined {
  const results = new Map<Cell, Result>();
  return (row) => {
    const cell = table.cell(row, column);
    if (cell === undefined) return undefined;
    // A refused cell has no result, and is read again so that each gets its error.
    const result = results.get(cell) ?? read(row);
    if (result !== undefined && results.size < mostResults) results.set(cell, result);
    return result;
  };
}
