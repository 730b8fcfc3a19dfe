import { quote } from '../../../../catalog/problem.js';
import type { ReadOptions } from '../../reading.js';
import type { Column } from '../columns/header.js';
import { isNull } from './cell-text.js';
import type { Table, TableRow } from '../table.js';

type DecimalMark = NonNullable<ReadOptions['decimal']>;

const NOTATIONS: Readonly<Record<DecimalMark, RegExp>> = {
  point: /^(-?)(\d*|[1-9]\d{0,2}(?:(?:,\d\d)*,\d{3}|(?:[,'’\s]\d{3})+))(?:\.(\d*|-))?$/,
  comma: /^(-?)(\d*|[1-9]\d{0,2}(?:[.'’\s]\d{3})+)(?:,(\d*|-))?$/,
};
const WITH_EXPONENT = /^(.*?)(?:e([+-]?\d\d?))?$/is;
const LONGEST_NUMBER = 60;

/** Digits, a point and digits, so that no floating point comes between a cell and its value. */
export type Decimal = `${string}.${string}`;

function inNotation(text: string, mark: DecimalMark): Decimal | undefined {
  if (text.length > LONGEST_NUMBER) return undefined;
  const [, number = '', exponent = '0'] = WITH_EXPONENT.exec(text.normalize('NFKC')) ?? [];
  const [, sign, whole, fraction = ''] = NOTATIONS[mark].exec(number) ?? [];
  if (whole === undefined || !/\d/.test(number)) return undefined;
  const [before, after] = [whole.replace(/\D/g, ''), fraction.replace('-', '')];
  const point = before.length + Number(exponent);
  const digits = '0'.repeat(Math.max(0, -point)) + (before + after).padEnd(point, '0');
  const at = Math.max(0, point);
  return `${sign}${digits.slice(0, at) || '0'}.${digits.slice(at)}`;
}

/** A column's notation, if its unambiguous cells (those with one meaning) all use the same. */
export function settledBy<Choice extends string>(
  meanings: Iterable<Readonly<Record<Choice, unknown>>>,
): Choice | undefined {
  const seen = new Set<Choice>();
  for (const meaning of meanings) {
    const [only, other] = (Object.keys(meaning) as Choice[]).filter((choice) => meaning[choice]);
    if (only && !other) seen.add(only);
  }
  return seen.size === 1 ? [...seen][0] : undefined;
}

export function isNumber(text: string): boolean {
  return (inNotation(text, 'point') ?? inNotation(text, 'comma')) !== undefined;
}

interface NumberOptions {
  readonly decimal?: DecimalMark;
  /** Strips a cell of what stands around its number. */
  readonly bare?: (text: string) => string;
  /** The numbers have no decimals, so a mark before three digits groups thousands. */
  readonly areWhole?: boolean;
}

/** Reads the numbers of columns that share a notation. */
export function numberReader(
  table: Table,
  columns: readonly Column[],
  { decimal, bare = (text) => text, areWhole }: NumberOptions,
) {
  const meaningsOf = (row: TableRow, column: Column) => {
    const cell = table.cell(row, column);
    const value = typeof cell === 'object' && 'value' in cell ? cell.value : cell;
    if (typeof value === 'number') {
      const exact = inNotation(String(value), 'point');
      return { point: exact, comma: exact };
    }
    const text = bare(table.text(row, column) ?? '');
    return { point: inNotation(text, 'point'), comma: inNotation(text, 'comma') };
  };
  function* allMeanings() {
    for (const column of columns) {
      for (const row of table.distinctRows(column)) yield meaningsOf(row, column);
    }
  }
  const mark = decimal ?? settledBy(allMeanings());

  return (row: TableRow, column: Column | undefined): Decimal | undefined => {
    const text = table.text(row, column);
    if (!column || !text || isNull(text)) return undefined;
    const meanings = meaningsOf(row, column);
    const { point, comma } = meanings;
    if (point && comma && point !== comma) {
      if (mark) return meanings[mark];
      // Nobody writes 1.199 dollars as $1,199.
      if (areWhole || /^(?:[$£₹]|Rs).*,/.test(text)) return point.endsWith('.') ? point : comma;
      const message = `${quote(text)} is ${Number(point)} with a decimal point and ${Number(comma)} with a decimal comma, and its column does not say which. Give --decimal point or --decimal comma.`;
      table.refuse(row, column, message);
      return undefined;
    }
    if (!point && !comma) table.refuse(row, column, `Expected a number, but found ${quote(text)}.`);
    return point ?? comma;
  };
}
