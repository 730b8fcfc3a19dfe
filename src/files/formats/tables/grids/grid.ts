import type { Note } from '../../reading.js';

/** A workbook's number whose format changes its text, such as 7 shown as `00007`. */
export interface ShownNumber {
  readonly value: number;
  readonly shown: string;
}

/** In a CSV file every cell is a string. Only records, such as JSON's, have lists. */
export type Cell = string | number | Date | ShownNumber | readonly string[];

/** Where a row, a cell or, with no row, the header stands in the file. */
export type PlaceOf = (row?: number, column?: number) => string | undefined;

/** How many rows tell what a column holds. */
const SAMPLE_ROWS = 5000;
const MOST_SHARED_CELLS = 20_000;

interface Cells {
  readonly byRow: (Cell | undefined)[];
  /** One copy of each value, since most columns of a large feed repeat a few. */
  readonly shared: Map<string, Cell>;
  isDropped?: boolean;
}

/**
 * Rows under a header, whichever format they came in. They are kept by column, which takes eight
 * bytes for a cell that repeats.
 */
export class Grid {
  readonly headers: string[] = [];
  /** For each row, its number in a sheet or its line in a text. */
  readonly origins: number[] = [];
  /** The row in whose list of children or variants a row stands. */
  readonly nestedIn = new Map<number, number>();
  /** The names of those lists. */
  readonly listNames = new Set<string>();
  readonly errors: Note[] = [];
  readonly notes: Note[] = [];
  /** What the rows are, where the file says so. */
  holds?: 'categories' | 'products';
  #columns: Cells[] = [];

  /** @param onLarge Called once, when there are enough rows to tell which columns to `drop`. */
  constructor(
    readonly source: 'sheet' | 'records',
    readonly placeOf: PlaceOf,
    private readonly onLarge?: (grid: Grid) => void,
  ) {}

  get size(): number {
    return this.origins.length;
  }

  addColumn(header: string): number {
    this.#columns.push({ byRow: [], shared: new Map() });
    return this.headers.push(header) - 1;
  }

  addRow(origin: number): number {
    if (this.size === SAMPLE_ROWS) this.onLarge?.(this);
    return this.origins.push(origin) - 1;
  }

  set(row: number, column: number, cell: Cell | undefined): void {
    const cells = this.#columns[column];
    if (!cells || cells.isDropped || cell === undefined || isBlank(cell)) return;
    const key = typeof cell === 'string' ? cell : isList(cell) ? `\0${cell.join('\0')}` : '';
    const known = cells.shared.get(key);
    if (key && !known && cells.shared.size < MOST_SHARED_CELLS) cells.shared.set(key, cell);
    cells.byRow[row] = known ?? cell;
  }

  cell(row: number, column: number): Cell | undefined {
    return this.#columns[column]?.byRow[row];
  }

  /** A cell for guessing by: trimmed, and of a list the first item. */
  text(row: number, column: number): string {
    return textOf(this.cell(row, column)).trim();
  }

  /** The filled cells of the first rows, as `text` gives them. */
  sample(column: number): string[] {
    const cells = this.#columns[column]?.byRow ?? [];
    const filled = cells.slice(0, SAMPLE_ROWS).filter((cell) => cell !== undefined);
    return filled.map((cell) => textOf(cell).trim());
  }

  isEmpty(column: number): boolean {
    return !this.#columns[column]?.byRow.length;
  }

  /** Keeps no further cells of a column. */
  drop(column: number): void {
    const cells = this.#columns[column];
    if (cells) cells.isDropped = true;
  }

  /** Frees the cells. Places can still be told. */
  release(): void {
    this.#columns = [];
  }
}

export function isList(cell: Cell | undefined): cell is readonly string[] {
  return Array.isArray(cell);
}

export function isBlank(cell: Cell | undefined): boolean {
  if (isList(cell)) return cell.length === 0;
  return cell === undefined || (typeof cell === 'string' && cell.trim() === '');
}

export function textOf(cell: Cell | undefined): string {
  if (typeof cell !== 'object') return String(cell ?? '');
  if (isList(cell)) return cell[0] ?? '';
  return cell instanceof Date ? cell.toISOString() : cell.shown;
}

/** As a spreadsheet labels it: 0 is A, 26 is AA. */
export function columnLetters(index: number): string {
  const last = String.fromCharCode(65 + (index % 26));
  return index < 26 ? last : columnLetters(Math.floor(index / 26) - 1) + last;
}

export function counted(count: number, one: string, many = `${one}s`): string {
  return `${count.toLocaleString('en')} ${count === 1 ? one : many}`;
}
