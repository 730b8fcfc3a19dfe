import { CsvError, parse, type Options } from 'csv-parse/sync';
import { UnreadableFile, type Reading, type ReadOptions, type TextReader } from '../../reading.js';
import { columnLetters } from './grid.js';
import { findHeader, SheetReader, unknownSheets } from './sheet.js';

/** For a table of one column, whose commas are text. */
const NO_DELIMITER = '\uffff';
const DELIMITERS = [NO_DELIMITER, ',', ';', '\t', '|'];
const SEPARATOR_LINE = /^"?sep=([^\r\n"])"?[,;\t]*(?=[\r\n])/i;
const PREVIEW_CHARACTERS = 64 * 1024;
const PREVIEW_ROWS = 100;
const BATCH_CHARACTERS = 512 * 1024;

const OPTIONS: Options = {
  record_delimiter: ['\r\n', '\n', '\r'],
  relax_column_count: true,
  trim: true,
};

export function isCsv(start: string, options: ReadOptions): boolean {
  return layoutOf(start, options) !== undefined;
}

export function explainUnknownText(text: string, options: ReadOptions): Reading {
  return unknownSheets([...previews(text).values()], options);
}

/** Reads the text in batches of whole rows, so that a feed is never in memory as text. */
export class CsvReader implements TextReader {
  readonly #delimiter: string;
  readonly #sheet: SheetReader;
  #text = '';
  #batchSize = BATCH_CHARACTERS;
  #rowCount = 0;
  #hasBareQuotes = false;

  constructor(start: string, options: ReadOptions) {
    const { delimiter = ',', index = 0 } = layoutOf(start, options) ?? {};
    this.#delimiter = delimiter;
    this.#sheet = new SheetReader(index, options);
  }

  write(text: string): void {
    this.#text += text;
    if (this.#text.length < this.#batchSize) return;
    const end = endOfRows(this.#text);
    const rows = this.#parse(this.#text.slice(0, end));
    if (end === 0 || (rows instanceof CsvError && rows.code === 'CSV_QUOTE_NOT_CLOSED')) {
      // The batch ends within a cell. Doubling keeps the work linear if that quote never closes.
      this.#batchSize = this.#text.length * 2;
      return;
    }
    this.#add(rows);
    this.#text = this.#text.slice(end);
    this.#batchSize = BATCH_CHARACTERS;
  }

  end(): Reading {
    // Old Windows programs end a file with this mark.
    const text = this.#text.endsWith('\u001a') ? this.#text.slice(0, -1) : this.#text;
    this.#text = '';
    this.#add(this.#parse(text.replace(/(?<=[\r\n])```\s*$/, '')));
    return this.#sheet.end();
  }

  #parse(batch: string): string[][] | CsvError {
    const text = this.#rowCount === 0 ? withoutPreamble(batch) : batch;
    const options = { ...OPTIONS, delimiter: this.#delimiter };
    if (!this.#hasBareQuotes) {
      const rows = parseOrFail(text, options);
      if (!(rows instanceof CsvError)) return rows;
      // People write 27" without quoting the cell, and feeds with tabs quote nothing.
      const isBare = this.#delimiter === '\t' && /CLOSING_QUOTE/.test(rows.code);
      if (!isBare && rows.code !== 'INVALID_OPENING_QUOTE') return rows;
      this.#hasBareQuotes = true;
    }
    return parseOrFail(text, { ...options, relax_quotes: true });
  }

  #add(rows: string[][] | CsvError): void {
    if (rows instanceof CsvError) throw this.#openQuote(Number(rows.records), Number(rows.column));
    // With bare quotes allowed, one that is never closed can swallow the rows below it.
    const hasSwallowed = (cell: string) => cell.startsWith('"') && /[\r\n]/.test(cell);
    for (const [index, row] of rows.entries()) {
      const column = this.#hasBareQuotes ? row.findIndex(hasSwallowed) : -1;
      if (column >= 0) throw this.#openQuote(index, column);
      this.#sheet.add(row);
    }
    this.#rowCount += rows.length;
  }

  #openQuote(index: number, column: number): UnreadableFile {
    return new UnreadableFile(
      'A quote opens this cell, but none closes it at its end. Put the whole cell in quotes, and double each quote inside it.',
      `row ${this.#rowCount + index + 1}, column ${columnLetters(column)}`,
    );
  }
}

/** After the last line end outside quotes, or else after the last at all. */
function endOfRows(text: string): number {
  let end = 0;
  let isQuoted = false;
  for (const { 0: found, index } of text.matchAll(/["\n]/g)) {
    if (found === '"') isQuoted = !isQuoted;
    else if (!isQuoted) end = index + 1;
  }
  return end || text.lastIndexOf('\n') + 1;
}

/** The delimiter that gives the header with the most known columns, and that header's row. */
function layoutOf(start: string, options: ReadOptions) {
  const found = [...previews(start)].flatMap(([delimiter, rows]) => {
    const header = findHeader(rows, options);
    return header ? { ...header, delimiter } : [];
  });
  return found.sort((a, b) => b.score - a.score)[0];
}

/** The first rows, as each delimiter that the file may have would split them. */
function previews(start: string): Map<string, string[][]> {
  const declared = SEPARATOR_LINE.exec(start)?.[1];
  const text = withoutPreamble(start.slice(0, PREVIEW_CHARACTERS));
  const lines = text.split(/\r\n|\n|\r/, PREVIEW_ROWS).join('\n');
  const delimiters = (declared ? [declared] : DELIMITERS).filter(
    (delimiter) => delimiter === (declared ?? NO_DELIMITER) || lines.includes(delimiter),
  );
  return new Map(
    delimiters.map((delimiter) => {
      // What stands before a broken or cut quote is enough to find the header.
      const rows: string[][] = [];
      const on_record = (row: string[]) => void rows.push(row);
      parseOrFail(lines, { ...OPTIONS, delimiter, relax_quotes: true, on_record });
      return [delimiter, rows];
    }),
  );
}

/** Empties Excel's `sep=` line, or a Markdown fence. The line stays, so rows keep their numbers. */
function withoutPreamble(text: string): string {
  return text.replace(SEPARATOR_LINE, '').replace(/^```\w*/, '');
}

function parseOrFail(text: string, options: Options): string[][] | CsvError {
  try {
    return parse(text, options);
  } catch (error) {
    if (error instanceof CsvError) return error;
    throw error;
  }
}
