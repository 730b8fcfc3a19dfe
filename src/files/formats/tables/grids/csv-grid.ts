import { CsvError, type Options, parse } from 'csv-parse/sync';
import type { Note } from '../../reading.js';
import { columnLetters, type Grid } from './grid.js';

/** For a table of one column, whose commas are text. */
const NO_DELIMITER = '\uffff';
const DELIMITERS = [NO_DELIMITER, ',', ';', '\t', '|'];
const SEPARATOR_LINE = /^"?sep=([^\r\n"])"?[,;\t]*(?=[\r\n])/i;
const PREVIEW_CHARACTERS = 64 * 1024;
const PREVIEW_ROWS = 100;
const QUOTING_RULE = 'Put the whole cell in quotes, and double each quote inside it.';

const OPTIONS: Options = {
  record_delimiter: ['\r\n', '\n', '\r'],
  relax_column_count: true,
  trim: true,
};

/** The first rows, as each delimiter that the file may have would split them. */
export function previewCsv(text: string): (Grid & { readonly delimiter: string })[] {
  const declared = SEPARATOR_LINE.exec(text)?.[1];
  const lines = withoutMarks(text.slice(0, PREVIEW_CHARACTERS)).split(/\r\n|\n|\r/, PREVIEW_ROWS);
  return (declared ? [declared] : DELIMITERS).map((delimiter) => ({
    delimiter,
    rows: parseLeniently(lines, delimiter),
  }));
}

/** What stands before a broken or cut quote is enough to find the header. */
function parseLeniently(lines: readonly string[], delimiter: string): string[][] {
  const rows: string[][] = [];
  const on_record = (row: string[]) => void rows.push(row);
  parseOrFail(lines.join('\n'), { ...OPTIONS, delimiter, relax_quotes: true, on_record });
  return rows;
}

export function readCsvGrid(text: string, delimiter: string): Grid | Note {
  const body = withoutMarks(text);
  const strict = parseOrFail(body, { ...OPTIONS, delimiter });
  if (!(strict instanceof CsvError)) return { rows: strict };
  if (strict.code !== 'INVALID_OPENING_QUOTE') return explain(strict);

  // People write 27" without quoting the cell. The same leniency would let a quote that is never
  // closed swallow the rows below it.
  const rows = parseOrFail(body, { ...OPTIONS, delimiter, relax_quotes: true });
  if (rows instanceof CsvError) return explain(rows);
  for (const [records, row] of rows.entries()) {
    const column = row.findIndex((cell) => cell.startsWith('"') && /[\r\n]/.test(cell));
    if (column >= 0) return explain({ records, column });
  }
  return { rows };
}

/** Drops Excel's `sep=` line, and the end-of-file mark of old Windows programs. */
function withoutMarks(text: string): string {
  return (text.endsWith('\u001a') ? text.slice(0, -1) : text).replace(SEPARATOR_LINE, '');
}

function parseOrFail(text: string, options: Options): string[][] | CsvError {
  try {
    return parse(text, options);
  } catch (error) {
    if (error instanceof CsvError) return error;
    throw error;
  }
}

function explain({ records, column }: Record<string, unknown>): Note {
  return {
    place: `row ${Number(records) + 1}, column ${columnLetters(Number(column))}`,
    message: `A quote opens this cell, but none closes it at its end. ${QUOTING_RULE}`,
  };
}
