import { posix } from 'node:path';
import { unzipSync } from 'fflate';
import { format, isDateFormat } from 'numfmt';
import sax from 'sax';
import { checkHeap, HeapFull } from '../../../../catalog/collections/heap.js';
import { describeLimit, type Limits } from '../../../../catalog/limits.js';
import { quote } from '../../../../catalog/problem.js';
import { UnreadableFile, type Reading, type ReadOptions } from '../../reading.js';
import { NO_RESULT } from '../cells/cell-text.js';
import type { Cell } from './grid.js';
import { findHeader, SheetReader, unknownSheets } from './sheet.js';

/** What is held for a cell, and for a row, also for the empty ones before a filled one. */
const BYTES_PER_CELL = 8;
const BYTES_PER_ROW = 64;
const ADDRESS = /^([A-Z]{0,3})(\d{1,7})$/;
const DAY_MS = 86_400_000;
/** Of the formats that a workbook names by number alone, those that change a number's text. */
const BUILT_IN_FORMATS: Readonly<Record<number, string>> = { 9: '0%', 10: '0.00%', 12: '# ?/?' };
const BUILT_IN_DATES = /^(?:1[4-9]|2[0-27-9]|3[0-6]|4[5-7]|5[0-8])$/;

type Attributes = Readonly<Record<string, string | undefined>>;
type Rows = (Cell | undefined)[][];

interface Handlers {
  open?(tag: string, attributes: Attributes): void;
  /** `text` is that since the last tag opened. */
  close?(tag: string, text: string): void;
}

/** Reads the first visible sheet that holds a table. */
export function readWorkbook(bytes: Buffer, options: ReadOptions): Reading {
  const sheets = visibleSheets(bytes, options.limits).filter(({ rows }) => rows.length > 0);
  const tables = sheets.flatMap((sheet) => {
    const header = findHeader(sheet.rows, options);
    return header ? { ...sheet, ...header } : [];
  });
  // A cover sheet may well hold one word that we know.
  const table = tables.find(({ score }) => score > 1) ?? tables[0];
  if (!table) {
    const rows = sheets.map((sheet) => sheet.rows);
    return unknownSheets(rows, options);
  }
  const reader = new SheetReader(table.index, options, table.name);
  for (const row of table.rows) reader.add(row);
  const reading = reader.end();
  const others = sheets.filter(({ rows }) => rows !== table.rows).map(({ name }) => quote(name));
  if (others.length === 0) return reading;
  const message = `Only the sheet ${quote(table.name)} is read, not ${others.join(', ')}.`;
  return { ...reading, warnings: [{ message }, ...reading.warnings] };
}

function visibleSheets(bytes: Buffer, limits: Limits) {
  try {
    const workbook = new Workbook(bytes, limits);
    return workbook.sheets.map(({ name, part }) => ({ name, rows: workbook.rowsOf(part) }));
  } catch (error) {
    if (error instanceof UnreadableFile || error instanceof HeapFull) throw error;
    const cause = quote(String(error).replace(/^\w*Error: |\n.*/gs, ''));
    throw new UnreadableFile(`The workbook is damaged (${cause}). Save it again, as xlsx or CSV.`);
  }
}

class Workbook {
  readonly sheets: { readonly name: string; readonly part: string }[] = [];
  readonly #parts: Readonly<Record<string, Uint8Array | undefined>>;
  readonly #strings: string[] = [];
  /** The number format of each style. */
  readonly #formats: (string | undefined)[] = [];
  #firstDay = Date.UTC(1899, 11, 30);
  /** Libraries that write formulas store 0 for each, and ask Excel to work them out. */
  #isUncalculated = false;
  #spent = 0;

  constructor(
    bytes: Buffer,
    private readonly limits: Limits,
  ) {
    // Measured by the archive's directory first. No part grows past the size that it declares.
    unzipSync(bytes, {
      filter: ({ size, originalSize }) => {
        this.#spend(Math.max(size, originalSize));
        return false;
      },
    });
    this.#spent = 0;
    this.#parts = unzipSync(bytes, { filter: ({ name }) => /\.(?:xml|rels)$/.test(name) });
    if (!this.#parts['xl/workbook.xml']) {
      const kind = this.#parts['content.xml'] ? ' It seems to be an OpenDocument file.' : '';
      throw new UnreadableFile(
        `This archive is no xlsx workbook.${kind} Unpack it, or save it as xlsx or CSV.`,
      );
    }
    const worksheets = new Map<string | undefined, string>();
    const partOfType = new Map<string, string>();
    this.#parse('xl/_rels/workbook.xml.rels', {
      open(_, { Id, Type = '', Target = '' }) {
        const part = posix.resolve('/xl', Target).slice(1);
        if (Type.endsWith('/worksheet')) worksheets.set(Id, part);
        partOfType.set(posix.basename(Type), part);
      },
    });
    this.#readSettings(worksheets);
    this.#readStrings(partOfType.get('sharedStrings'));
    this.#readFormats(partOfType.get('styles'));
  }

  rowsOf(part: string): Rows {
    const rows: Rows = [];
    let [row, column] = [-1, -1];
    let cell = { type: '', style: 0, text: '', hasFormula: false };
    let isPhonetic = false;
    const put = (atRow: number, atColumn: number, value: Cell | undefined) => {
      if (value === undefined) return;
      this.#spend(Math.max(0, atRow + 1 - rows.length) * BYTES_PER_ROW);
      while (rows.length <= atRow) rows.push([]);
      const cells = rows[atRow] ?? [];
      this.#spend(Math.max(1, atColumn + 1 - cells.length) * BYTES_PER_CELL);
      cells[atColumn] = value;
    };
    const fill = (range: string) => {
      const [from = '', to = from] = range.split(':');
      const [[top, left], [bottom]] = [indexesOf(from), indexesOf(to)];
      // Downwards only: a name that spans the columns of several levels is one category.
      const value = rows[top]?.[left];
      for (let y = top; y <= Math.min(bottom, rows.length - 1) && value !== undefined; y++) {
        put(y, left, value);
      }
    };
    this.#parse(part, {
      open: (tag, { r, t = '', s, ref }) => {
        // An address may be left out for the next row or cell.
        if (tag === 'row') [row, column] = [r === undefined ? row + 1 : indexesOf(r)[0], -1];
        else if (tag === 'c') {
          [row, column] = r === undefined ? [row, column + 1] : indexesOf(r);
          cell = { type: t, style: Number(s ?? 0), text: '', hasFormula: false };
        } else if (tag === 'f') cell.hasFormula = true;
        else if (tag === 'rPh') isPhonetic = true;
        else if (tag === 'mergeCell' && ref) fill(ref);
      },
      close: (tag, text) => {
        if (tag === 'v' || (tag === 't' && !isPhonetic)) cell.text += text;
        else if (tag === 'rPh') isPhonetic = false;
        else if (tag === 'c') put(Math.max(row, 0), column, this.#valueOf(cell));
      },
    });
    return rows;
  }

  #valueOf(cell: { type: string; style: number; text: string; hasFormula: boolean }) {
    const { type, text } = cell;
    const isPending = text === '' ? type !== 'str' : this.#isUncalculated && text === '0';
    if (cell.hasFormula && isPending) return NO_RESULT;
    if (text === '') return undefined;
    if (type === 's') return this.#strings[Number(text)];
    if (type === 'b') return text === '1' ? 'TRUE' : 'FALSE';
    // A date has no time zone, and is not to get that of this machine.
    if (type === 'd') return validDate(Date.parse(text.replace(/T.*/, ''))) ?? text;
    if (type !== '' && type !== 'n') return unescaped(text);
    if (/^\d{16,}$/.test(text) || !Number.isFinite(Number(text))) return text;
    // Excel shows 15 digits and stores 17: 19.99 may stand as 19.989999999999998.
    const value = Number(Number(text).toPrecision(15));
    const pattern = this.#formats[cell.style];
    if (!pattern) return value;
    if (isDateFormat(pattern)) return validDate(this.#firstDay + value * DAY_MS) ?? value;
    const shown = format(pattern, value, { throws: false }).trim();
    // Thousands marks and decimals are no part of an id.
    return /^(?:-?(?:0|[1-9][\d,]*)(?:\.\d+)?|#*)$/.test(shown) ? value : { value, shown };
  }

  #readSettings(worksheets: ReadonlyMap<string | undefined, string>): void {
    const isOn = (flag?: string) => flag === '1' || flag === 'true';
    this.#parse('xl/workbook.xml', {
      open: (tag, attributes) => {
        const { name = '', state = 'visible', date1904, fullCalcOnLoad } = attributes;
        if (isOn(date1904)) this.#firstDay = Date.UTC(1904, 0, 1);
        if (isOn(fullCalcOnLoad)) this.#isUncalculated = true;
        const id = Object.entries(attributes).find(([key]) => key.endsWith(':id'))?.[1];
        const part = tag === 'sheet' && state === 'visible' && worksheets.get(id);
        if (part && !this.sheets.some((each) => each.part === part)) {
          this.sheets.push({ name, part });
        }
      },
    });
  }

  #readStrings(part: string | undefined): void {
    let string = '';
    let isPhonetic = false;
    this.#parse(part, {
      open: (tag) => void (isPhonetic ||= tag === 'rPh'),
      close: (tag, text) => {
        if (tag === 't' && !isPhonetic) string += text;
        if (tag === 'rPh') isPhonetic = false;
        if (tag !== 'si') return;
        this.#strings.push(unescaped(string));
        string = '';
      },
    });
  }

  #readFormats(part: string | undefined): void {
    const own = new Map<string, string | undefined>();
    let isInCellStyles = false;
    this.#parse(part, {
      open: (tag, { numFmtId = '0', formatCode }) => {
        if (tag === 'numFmt' && !own.has(numFmtId)) own.set(numFmtId, formatCode);
        isInCellStyles ||= tag === 'cellXfs';
        if (tag !== 'xf' || !isInCellStyles) return;
        const builtIn = BUILT_IN_DATES.test(numFmtId) ? 'yyyy' : BUILT_IN_FORMATS[+numFmtId];
        const pattern = own.get(numFmtId) ?? builtIn;
        this.#formats.push(/^(?:general|@)$/i.test(pattern ?? '') ? undefined : pattern);
      },
      close: (tag) => void (isInCellStyles &&= tag !== 'cellXfs'),
    });
  }

  #parse(part: string | undefined, handlers: Handlers): void {
    const bytes = part === undefined ? undefined : this.#parts[part];
    if (!bytes) return;
    checkHeap(bytes.length * 3);
    const parser = sax.parser(true);
    const localName = (name: string) => name.slice(name.indexOf(':') + 1);
    let text = '';
    parser.onopentag = ({ name, attributes }) => {
      text = '';
      handlers.open?.(localName(name), attributes as Attributes);
    };
    parser.ontext = parser.oncdata = (piece) => void (text += piece);
    parser.onclosetag = (name) => handlers.close?.(localName(name), text);
    parser.onerror = (error) => {
      throw error;
    };
    parser.write(Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length).toString()).close();
  }

  #spend(bytes: number): void {
    this.#spent += bytes;
    if (this.#spent <= this.limits.fileBytes) return;
    const limit = describeLimit(this.limits, 'fileBytes');
    throw new UnreadableFile(`Unpacked, the workbook is too large: ${limit}.`);
  }
}

/** The row and the column of an address such as `C9`, from 0. */
function indexesOf(address: string): [row: number, column: number] {
  const [, letters = '', row] = ADDRESS.exec(address) ?? [];
  if (!Number(row)) throw new Error(`A sheet has no place ${address}`);
  let column = 0;
  for (const letter of letters) column = column * 26 + letter.charCodeAt(0) - 64;
  return [Number(row) - 1, Math.max(0, column - 1)];
}

function validDate(milliseconds: number): Date | undefined {
  const date = new Date(Math.round(milliseconds));
  return Number.isNaN(date.getTime()) ? undefined : date;
}

/** A workbook writes a control character as `_x000D_`. */
function unescaped(text: string): string {
  return text.replace(/_x([\dA-F]{4})_/g, (_, hex: string) =>
    String.fromCharCode(parseInt(hex, 16)),
  );
}
