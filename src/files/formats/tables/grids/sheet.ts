import { quote } from '../../../../catalog/problem.js';
import { unreadable, type Reading, type ReadOptions } from '../../reading.js';
import { fromCellText } from '../cells/cell-text.js';
import { isNumber } from '../cells/numbers.js';
import { checkMap, dropUnread, readGrids, scoreHeader, unknownTable } from '../read-grids.js';
import { columnLetters, counted, Grid, isBlank, textOf, type Cell } from './grid.js';

/** The rows of a CSV file or a workbook's sheet, the empty ones too. */
export type SheetRows = readonly (readonly (Cell | undefined)[])[];
type Row = SheetRows[number];

/** `--map` can name the columns of a table that has no header by their letters. */
const NO_HEADER = -1;
const ROWS_SEARCHED = 20;
const COLUMNS_SHOWN = 30;
const TOTAL = /^(?:(?:grand |sub)?totals?|sum(?:me)?|gesamt(?:summe)?|totale|totaal|итого):?$/i;
const MARKDOWN_RULE = /^:?-{3,}:?$/;

const headersOf = (cells: Row) => Array.from(cells, (cell) => fromCellText(textOf(cell)));
const filled = (cells: Row) => cells.filter((cell) => !isBlank(cell));

/** The header is the row near the top with the most known columns; a title has fewer. */
export function findHeader(rows: SheetRows, options: ReadOptions) {
  let best: { index: number; score: number; width: number } | undefined;
  let searched = 0;
  for (const [index, cells] of rows.entries()) {
    const width = filled(cells).length;
    if (width === 0) continue;
    // A word such as "Category" above a wider table is its title, whatever that table's headers.
    if (best?.width === 1 && width > 1) best = undefined;
    const headers = headersOf(cells);
    // Values such as "Product", "No" and "Active" are headers too, but a number is none.
    const isData = best !== undefined && width <= best.width && headers.some(isNumber);
    const score = isData ? 0 : scoreHeader(headers, options);
    // Further down, a row with one guessed name is likely to be data.
    const least = best?.score ?? (searched === 0 ? 0 : 0.5);
    if (score > least) best = { index, score, width };
    searched++;
    if (searched === ROWS_SEARCHED) break;
  }
  const mapped = Array.from(options.map ?? [], ([, header]) => header);
  if (mapped.length === 0 || !mapped.every((header) => /^[A-Z]{1,2}$/.test(header))) return best;
  const isNamed = rows
    .slice(0, ROWS_SEARCHED)
    .some((row) => mapped.every((each) => headersOf(row).includes(each)));
  // Of the ways to split a text, that with the most columns is to win.
  const width = filled(rows.find((row) => filled(row).length > 0) ?? []).length;
  return isNamed ? best : { index: NO_HEADER, score: width + 1 };
}

/** Takes a sheet's rows in turn, and keeps those that are data. */
export class SheetReader {
  readonly #grid: Grid;
  readonly #sheet: string;
  #number = 0;
  #skipped = 0;
  /** A row that starts with "Total" waits to see whether it is the last. */
  #total?: { readonly cells: Row; readonly number: number };

  constructor(
    private readonly headerIndex: number,
    private readonly options: ReadOptions,
    sheetName?: string,
  ) {
    this.#sheet = sheetName === undefined ? '' : `sheet ${quote(sheetName)}, `;
    this.#grid = new Grid(
      'sheet',
      (row, column) =>
        this.#place(this.#grid.origins[row ?? -1] ?? Math.max(1, headerIndex + 1), column),
      (grid) => dropUnread(grid, options),
    );
  }

  add(cells: Row): void {
    this.#number++;
    if (this.#number === this.headerIndex + 1) {
      for (const header of headersOf(cells)) this.#grid.addColumn(header);
      return;
    }
    const { headers } = this.#grid;
    while (this.headerIndex === NO_HEADER && headers.length < cells.length) {
      this.#grid.addColumn(columnLetters(headers.length));
    }
    const first = cells.find((cell) => !isBlank(cell));
    if (first === undefined) return;
    if (this.#number <= this.headerIndex || this.#isDecoration(cells, textOf(first))) {
      this.#skipped++;
      return;
    }
    if (this.#total) this.#keep(this.#total.cells, this.#total.number);
    this.#total = TOTAL.test(textOf(first).trim()) ? { cells, number: this.#number } : undefined;
    if (!this.#total) this.#keep(cells, this.#number);
  }

  end(): Reading {
    const { notes } = this.#grid;
    if (this.#total && this.#addsUp(this.#total.cells)) {
      const place = this.#place(this.#total.number);
      notes.push({ place, message: 'This row is the total of those above, and is left out.' });
    } else if (this.#total) this.#keep(this.#total.cells, this.#total.number);
    const message = `Skipped ${counted(this.#skipped, 'row')} above the header or repeating it.`;
    if (this.#skipped > 0) notes.push({ message });
    return readGrids([this.#grid], this.options);
  }

  #isDecoration(cells: Row, first: string): boolean {
    const { headers } = this.#grid;
    if (headers.length < 2) return false;
    if (headers.every((header, index) => header === (cells[index] ?? ''))) return true;
    return MARKDOWN_RULE.test(first) && filled(cells).every((c) => MARKDOWN_RULE.test(textOf(c)));
  }

  /** "Total" can be a name too, so one of the row's numbers must be a sum or the count of rows. */
  #addsUp(cells: Row): boolean {
    const toNumber = (text: string) => Number(text.replace(',', '.').replace(/[^\d.-]/g, ''));
    const [, ...others] = filled(cells).map(textOf);
    if (others.some((text) => /\p{L}{4}/u.test(text))) return false;
    return cells.some((cell, column) => {
      const total = toNumber(textOf(cell));
      let sum = 0;
      for (let row = 0; row < this.#grid.size; row++) sum += toNumber(this.#grid.text(row, column));
      return total > 0 && (Math.abs(total - sum) < 0.01 || total === this.#grid.size);
    });
  }

  #keep(cells: Row, number: number): void {
    const width = this.#grid.headers.length;
    const beyond = cells.findIndex((cell, index) => index >= width && !isBlank(cell));
    if (beyond >= 0) {
      const message = `${quote(textOf(cells[beyond]))} stands beyond the header's last column. Put quotes around a cell that holds the separator.`;
      this.#grid.errors.push({ place: this.#place(number, beyond), message });
      return;
    }
    const row = this.#grid.addRow(number);
    cells.forEach((cell, column) => this.#grid.set(row, column, cell));
  }

  #place(number: number, column?: number): string {
    if (column === undefined) return `${this.#sheet}row ${number}`;
    const header = this.#grid.headers[column];
    const name = header ? ` (${quote(header).slice(1, -1)})` : '';
    return `${this.#sheet}row ${number}, column ${columnLetters(column)}${name}`;
  }
}

/** For sheets, or ways to split a text, in which no row is a known header. */
export function unknownSheets(sheets: readonly SheetRows[], options: ReadOptions): Reading {
  const tried =
    'The format is not known. Tried: JSON, YAML, XML, a taxonomy ("id - A > B"), a category table (with a column such as "name", "path" or "level 1") and a product table ("sku" or "id", with "price" or "categories").';
  const firstRows = sheets.map((rows) => {
    const top = rows.map((row) => filled(row).map(textOf)).filter((row) => row.length > 0);
    // A row of one cell can be a title.
    return top.slice(0, 3).find((row) => row.length > 1) ?? top[0] ?? [];
  });
  const [headers = []] = firstRows.sort((a, b) => b.length - a.length);
  if (headers.some((header) => /[^\P{Cc}\t\r\n]/u.test(header))) {
    return unreadable({ message: `${tried} The file is not text, or needs --encoding.` });
  }
  const more = headers.length > COLUMNS_SHOWN ? ` and ${headers.length - COLUMNS_SHOWN} more` : '';
  const found = headers.slice(0, COLUMNS_SHOWN).map(quote).join(', ') || 'none';
  const message = `${tried} Columns found: ${found}${more}. --map name=COLUMN says what a column holds; with no header, give its letter, as in --map name=B.`;
  const refused = unreadable({ message }, ...checkMap(options, headers));
  return { ...refused, tables: [unknownTable(headers)] };
}
