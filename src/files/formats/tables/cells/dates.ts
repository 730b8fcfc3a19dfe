import { quote } from '../../../../catalog/problem.js';
import type { ReadOptions } from '../../reading.js';
import type { Column } from '../columns/header.js';
import { isNull } from './cell-text.js';
import { settledBy } from './numbers.js';
import type { Table, TableRow } from '../table.js';

const TIME = /(?:T|,? +)\d\d?:\d\d(?::\d\d(?:\.\d+)?)?\s?(?:[ap]m|Z|UTC|([+-]\d\d:?\d\d))?$/i;
const YEAR_FIRST = /^(\d{4})(?:[-/.](\d\d?)[-/.](\d\d?)|(\d\d)(\d\d))$/;
const YEAR_LAST = /^(\d\d?)([-/.]) ?(\d\d?)\2 ?(\d{4}|\d\d)$/;
const MONTH_IN_WORDS = /^(?:(\d\d?)[ .-]+([a-z]{3,})|([a-z]{3,})\.? (\d\d?))[ ,.-]+(\d{4}|\d\d)$/i;
const MONTHS = 'jan feb mar apr may jun jul aug sep oct nov dec'.split(' ');

export function utcDay(date: Date): string | undefined {
  if (Number.isNaN(date.getTime())) return undefined;
  return /^\d{4}-\d\d-\d\d/.exec(date.toISOString())?.[0];
}

function dayOf(year = '', month = '', day = ''): string | undefined {
  const century = year.length > 2 ? '' : Number(year) < 70 ? '20' : '19';
  const written = `${century}${year}-${month.padStart(2, '0')}-${day.padStart(2, '0')}`;
  return utcDay(new Date(written)) === written ? written : undefined;
}

function meaningsOf(text: string): Record<'dmy' | 'mdy', string | undefined> {
  const date = text.normalize('NFKC').replace(TIME, '');
  const [, first, mark, second, year] = YEAR_LAST.exec(date) ?? [];
  if (year) {
    const dmy = dayOf(year, second, first);
    // Nobody writes the month first with dots.
    return { dmy, mdy: mark === '.' ? dmy : dayOf(year, first, second) };
  }
  let day = unambiguousDay(date);
  if (day && TIME.exec(text)?.[1]) day = utcDay(new Date(text));
  return { dmy: day, mdy: day };
}

function unambiguousDay(date: string): string | undefined {
  const iso = YEAR_FIRST.exec(date);
  if (iso) return dayOf(iso[1], iso[2] ?? iso[4], iso[3] ?? iso[5]);
  const words = MONTH_IN_WORDS.exec(date);
  if (!words) return undefined;
  const month = MONTHS.indexOf((words[2] ?? words[3] ?? '').slice(0, 3).toLowerCase()) + 1;
  return dayOf(words[5], String(month), words[1] ?? words[4]);
}

export function isDate(text: string): boolean {
  return Object.values(meaningsOf(text)).some(Boolean);
}

/** Reads the cells of columns that share a notation as UTC days, such as `2026-03-01`. */
export function dayReader(
  table: Table,
  columns: readonly Column[],
  given: ReadOptions['dateOrder'],
) {
  function* allMeanings() {
    for (const column of columns) {
      for (const row of table.distinctRows(column)) {
        yield meaningsOf(table.grid.text(row, column.index));
      }
    }
  }
  const order = given ?? settledBy(allMeanings());

  return (row: TableRow, column: Column | undefined): string | undefined => {
    const cell = table.cell(row, column);
    const stored = cell instanceof Date && utcDay(cell);
    if (stored) return stored;
    const text = table.text(row, column);
    if (!text || isNull(text) || text.startsWith('0000-00-00')) return undefined;
    const meanings = meaningsOf(text);
    const { dmy, mdy } = meanings;
    if (dmy && mdy && dmy !== mdy) {
      if (order) return meanings[order];
      const message = `${quote(text)} is ${dmy} with the day first and ${mdy} with the month first, and its column does not say which. Give --date-order dmy or --date-order mdy.`;
      table.refuse(row, column, message);
      return undefined;
    }
    if (!dmy && !mdy) {
      table.refuse(row, column, `Expected a date such as 2026-03-01, but found ${quote(text)}.`);
    }
    return dmy ?? mdy;
  };
}
