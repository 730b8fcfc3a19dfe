import { quote } from '../../../../catalog/problem.js';
import type { ReadOptions } from '../../reading.js';
import type { ProductField } from '../column-names.js';
import type { Column } from '../header.js';
import { type Decimal, numberReader } from './numbers.js';
import type { Table, TableRow } from '../table.js';

const ASSUMED_DIGITS = 2;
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
  const digits =
    (currency ? currencyFormat(currency).resolvedOptions().maximumFractionDigits : undefined) ??
    ASSUMED_DIGITS;
  if (!currency) table.note('Prices are taken to have two decimals; --currency sets the currency.');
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
