import { unzipSync, zipSync } from 'fflate';
import readWorkbook from 'read-excel-file/node';
import { describeLimit, type Limits } from '../../../../catalog/limits.js';
import { quote } from '../../../../catalog/problem.js';
import type { Note } from '../../reading.js';
import type { Cell, Grid } from './grid.js';

/** What the reader holds for each cell of a sheet's rectangle, filled or not. */
const BYTES_PER_CELL = 8;
const CELLS_PER_EMPTY_ROW = 8;
const ROW_OR_CELL = /<(?:\w+:)?(?:row|c)\s[^<]*/g;
const ADDRESS_ATTRIBUTE = /\br\s*=\s*["']?([^"']*)/g;
const ADDRESS = /^([A-Z]{0,3})(\d{1,7})$/;
const ERROR_TYPE = /(<(?:\w+:)?c\s[^<>]*?\bt=")e"/g;
const FORMULA_WITHOUT_RESULT =
  /<c (?![^<>]*t="str")[^<>]*?\b(r="\w+")[^<>]*><f[^<>]*>(?:[^<]*<\/f>)?(?:<v ?\/>|<v><\/v>)?<\/c>/g;

export async function readXlsxGrids(bytes: Buffer, limits: Limits): Promise<Grid[] | Note> {
  if (bytes.toString('latin1', 0, 2) !== 'PK') {
    const message =
      'This is an xls file, or a workbook with a password. Save it as xlsx or CSV, with no password.';
    return { message };
  }
  const tooLarge = {
    message: `Unpacked, the workbook is too large: ${describeLimit(limits, 'fileBytes')}.`,
  };
  try {
    if (unpackedSize(bytes) > limits.fileBytes) return tooLarge;
    // No part grows past the size that it declares, and the reader gets only what was measured.
    const parts = unzipSync(bytes, { filter: ({ name }) => /\.(?:xml|rels)$/.test(name) });
    if (!('xl/workbook.xml' in parts)) {
      return { message: 'This archive is no xlsx workbook. Unpack it, or save it as xlsx or CSV.' };
    }
    let cells = 0;
    for (const [name, part] of Object.entries(parts)) {
      const xml = Buffer.from(part.buffer, part.byteOffset, part.length).toString();
      if (!xml.includes('sheetData')) continue;
      cells += cellsSpanned(xml);
      parts[name] = Buffer.from(showFailedFormulas(xml));
    }
    if (cells * BYTES_PER_CELL > limits.fileBytes) return tooLarge;
    const sheets = await readWorkbook(Buffer.from(zipSync(parts, { level: 0 })), {
      trim: false,
      parseNumber,
    });
    return sheets.map(({ sheet, data }) => ({ sheet, rows: data.map((row) => row.map(toCell)) }));
  } catch (error) {
    const cause = quote(String(error).replace(/^\w*Error: /, ''));
    return { message: `The workbook is damaged (${cause}). Save it again, as xlsx or CSV.` };
  }
}

/** From the archive's directory alone. */
function unpackedSize(bytes: Buffer): number {
  let total = 0;
  unzipSync(bytes, {
    filter: ({ size, originalSize }) => {
      total += Math.max(size, originalSize);
      return false;
    },
  });
  return total;
}

/** The reader fills the gap up to any address that it meets, even an impossible one. */
function cellsSpanned(xml: string): number {
  let [width, height, lastRow] = [0, 0, 0];
  for (const [tag] of xml.matchAll(ROW_OR_CELL)) {
    for (const [, address = ''] of tag.matchAll(ADDRESS_ATTRIBUTE)) {
      const [, letters = '', row] = ADDRESS.exec(address) ?? [];
      if (!row) throw new Error(`A sheet has no place ${address}`);
      lastRow = Math.max(lastRow, Number(row));
      if (!letters || tag.endsWith('/>')) continue;
      let column = 0;
      for (const letter of letters) column = column * 26 + letter.charCodeAt(0) - 64;
      width = Math.max(width, column);
      height = Math.max(height, Number(row));
    }
  }
  return width * height + lastRow * CELLS_PER_EMPTY_ROW;
}

/** The reader gives these as empty cells, and an empty parent would make a root. */
function showFailedFormulas(xml: string): string {
  return xml
    .replace(ERROR_TYPE, '$1str"')
    .replace(FORMULA_WITHOUT_RESULT, '<c $1 t="str"><v>#N/A</v></c>');
}

/** Excel shows 15 digits and stores 17: 19.99 may stand as 19.989999999999998. */
function parseNumber(stored: string): string | number {
  return /^\d{16,}$/.test(stored) ? stored : Number(Number(stored).toPrecision(15));
}

function toCell(value: unknown): Cell {
  if (typeof value === 'boolean') return value ? 'TRUE' : 'FALSE';
  if (typeof value === 'string' || typeof value === 'number') return value;
  return value ? (value as Date) : '';
}
