import { currencyDigitsOf } from '../../../../catalog/currency.js';
import { quote } from '../../../../catalog/problem.js';
import type { ReadOptions } from '../../reading.js';
import type { ProductField } from '../column-names.js';
import type { Column } from '../header.js';
import type { Table, TableRow } from '../table.js';

type DecimalMark = NonNullable<ReadOptions['decimal']>;

const NOTATIONS: Readonly<Record<DecimalMark, RegExp>> = {
  point: /^(-?)(\d*|[1-9]\d{0,2}(?:(?:,\d\d)*,\d{3}|(?:[,'’\s]\d{3})+))(?:\.(\d*|-))?$/,
  comma: /^(-?)(\d*|[1-9]\d{0,2}(?:[.'’\s]\d{3})+)(?:,(\d*|-))?$/,
};
const WITH_EXPONENT = /^(.*?)(?:e([+-]?\d\d?))?$/is;
const LONGEST_NUMBER = 60;

/** Digits, a point and digits, so that no floating point comes between a cell and its value. */
type Decimal = `${string}.${string}`;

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

/**
 * Reads the numbers of columns that share a notation. `bare` strips a cell of what stands around
 * its number.
 */
export function numberReader(
  table: Table,
  columns: readonly Column[],
  given: DecimalMark | undefined,
  bare = (text: string) => text,
) {
  const meaningsOf = (row: TableRow, column: Column) => {
    const cell = row.cells[column.index];
    if (typeof cell === 'number') {
      const exact = inNotation(String(cell), 'point');
      return { point: exact, comma: exact };
    }
    const text = bare(table.text(row, column) ?? '');
    return { point: inNotation(text, 'point'), comma: inNotation(text, 'comma') };
  };
  function* allMeanings() {
    for (const column of columns) for (const row of table.rows) yield meaningsOf(row, column);
  }
  const mark = given ?? settledBy(allMeanings());

  return (row: TableRow, column: Column | undefined): Decimal | undefined => {
    const text = table.text(row, column);
    if (!column || !text) return undefined;
    const meanings = meaningsOf(row, column);
    const { point, comma } = meanings;
    if (point && comma && point !== comma) {
      if (mark) return meanings[mark];
      const message = `${quote(text)} is ${Number(point)} with a decimal point and ${Number(comma)} with a decimal comma, and its column does not say which. Give --decimal point or --decimal comma.`;
      table.refuse(row, column, message);
      return undefined;
    }
    if (!point && !comma) table.refuse(row, column, `Expected a number, but found ${quote(text)}.`);
    return point ?? comma;
  };
}

const SIGN = '[A-Z]{0,2}\\p{Sc}|[A-Z]{3}|kr\\.?|zł|Kč|Fr\\.|円';
const CURRENCY_SIGN = new RegExp(`^(?:${SIGN})|(?:${SIGN})$`, 'u');
const CODE_OF_SIGN = new Map(Object.entries({ '€': 'EUR', '£': 'GBP', zł: 'PLN', 円: 'JPY' }));

function currencyFormat(currency: string) {
  return new Intl.NumberFormat('en', {
    style: 'currency',
    currency,
    currencyDisplay: 'narrowSymbol',
  });
}

/** Reads the cells of price columns in minor units. */
export function priceReader(
  table: Table<ProductField>,
  columns: readonly Column[],
  options: ReadOptions,
) {
  if (columns.length === 0) return () => undefined;
  const currency = settleCurrency(table, columns, options.currency);
  const currencyDigits = currency === options.currency ? options.currencyDigits : undefined;
  const digits = currencyDigitsOf({ currencyCode: currency, currencyDigits });
  if (!currency && currencyDigits === undefined)
    table.note('Prices are taken to have two decimals; --currency sets the currency.');
  const bare = (text: string) => text.replace(CURRENCY_SIGN, '').trim();
  const readNumber = numberReader(table, columns, options.decimal, bare);
  let hasRounded = false;

  return (row: TableRow, column: Column | undefined): number | undefined => {
    const amount = readNumber(row, column);
    if (amount === undefined) return undefined;
    const { units, isRounded } = toMinorUnits(amount, digits);
    const text = quote(table.text(row, column) ?? '');
    if (amount.startsWith('-') || !Number.isSafeInteger(units)) {
      table.refuse(row, column, `${text} cannot be a price: it is negative or too large.`);
      return undefined;
    }
    if (isRounded && !hasRounded) {
      hasRounded = true;
      const message = `${text} has more than ${digits} decimals. It is rounded, like any other such price.`;
      table.warnings.push({ place: table.place(row, column), message });
    }
    return units;
  };
}

function toMinorUnits(amount: Decimal, digits: number) {
  const [whole = '', fraction = ''] = amount.split('.');
  const rest = fraction.slice(digits);
  const units = Number(whole + fraction.slice(0, digits).padEnd(digits, '0'));
  return { units: units + (/^[5-9]/.test(rest) ? 1 : 0), isRounded: /[1-9]/.test(rest) };
}

/** The currency that the options, headers and cells name. A cell that names another is refused. */
function settleCurrency(table: Table<ProductField>, columns: readonly Column[], given?: string) {
  const named: { sign: string; row?: TableRow; column?: Column }[] = [];
  const ownColumn = table.column('currency');
  for (const column of columns) if (column.key) named.push({ sign: column.key, column });
  for (const row of table.rows) {
    const code = table.text(row, ownColumn)?.toUpperCase();
    if (code) named.push({ sign: code, row, column: ownColumn });
    for (const column of columns) {
      const text = table.text(row, column) ?? '';
      const sign = /\d/.test(text) && CURRENCY_SIGN.exec(text)?.[0];
      if (sign) named.push({ sign, row, column });
    }
  }
  const codeOf = (sign: string) => (/^[A-Z]{3}$/.test(sign) ? sign : CODE_OF_SIGN.get(sign));
  const currency = given ?? named.map(({ sign }) => codeOf(sign)).find(Boolean);
  const symbol = currency
    ? currencyFormat(currency)
        .formatToParts(1)
        .find(({ type }) => type === 'currency')?.value
    : named[0]?.sign;
  const last = (sign = '') => /\p{Sc}/u.exec(sign.normalize('NFKC'))?.[0];
  for (const { sign, row, column } of named) {
    const code = codeOf(sign);
    if (code ? code === currency : last(sign) === last(symbol)) continue;
    const message = `This is in ${quote(sign)}, but the prices are read as ${currency ?? symbol}. A table has one currency, which --currency sets.`;
    table.refuse(row, column, message);
  }
  return currency;
}
