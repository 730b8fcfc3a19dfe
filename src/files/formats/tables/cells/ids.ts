import { quote } from '../../../../catalog/problem.js';
import type { Column } from '../header.js';
import type { Table, TableRow } from '../table.js';

const SHORTENED = /^\d(?:[.,]\d+)?E\+\d+$/i;
const AS_FRACTION = /^(\d+)[.,]00?$/;

/** Reads a column of ids, keys or codes, which stay text. */
export function idReader(table: Table, column: Column | undefined) {
  // A column of numbers may be saved as 1.0, 2.0. Beside 1.1, the same cells are codes.
  const isOfFractions = table.rows.every((row) => {
    const text = table.text(row, column);
    return !text || AS_FRACTION.test(text);
  });
  return (row: TableRow): string | undefined => {
    const text = table.text(row, column);
    if (!text) return undefined;
    if (SHORTENED.test(text)) {
      const message = `A spreadsheet has shortened this to ${quote(text)}. Format the column as text, and enter it again.`;
      table.refuse(row, column, message);
    }
    return isOfFractions ? text.replace(AS_FRACTION, '$1') : text;
  };
}
