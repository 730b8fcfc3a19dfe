import { stringify } from 'csv-stringify/sync';
import { toCellText } from '../formats/tables/cells/cell-text.js';

/** With the byte-order mark by which Excel knows UTF-8, and no cell that it would take for a formula. */
export function toCsv(rows: readonly (readonly (string | undefined)[])[]): string {
  return stringify(
    rows.map((row) => row.map((text) => (text === undefined ? '' : toCellText(text)))),
    // Quoted too is what another spreadsheet would split at, and so might take for a formula.
    { bom: true, record_delimiter: 'windows', quoted_match: /[;\t\r\n]/ },
  );
}
