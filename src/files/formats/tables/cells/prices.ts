import { currencyDigitsOf } from '../../../../catalog/currency.js';
import { quote } from '../../../../catalog/problem.js';
import type { ReadOptions } from '../../reading.js';
import type { ProductField } from '../columns/column-names.js';
import { isGuess, type Column } from '../columns/header.js';
import { byCell, type Table, type TableRow } from '../table.js';
import { isNumber, numberReader, type Decimal } from './numbers.js';

const SIGN =
  'F ?CFA|Fcfa|[A-Z]{0,2}\\p{Sc}|[A-Z]{3}|Euro|D[HhAT]s?|K[Ss]h|Tk\\.?|S/\\.?|Bs\\.?|тг|лв\\.?|kr\\.?|zł|Kč|Fr\\.|Ft|lei|Rs\\.?|Rp\\.?|RM|TL|руб\\.?|р\\.|грн\\.?|円|元|원|đ';
const CURRENCY_SIGN = new RegExp(`^(?:${SIGN})|(?:${SIGN})$`, 'gu');
const CODE_OF_SIGN = new Map(
  Object.entries({
    ...{ '€': 'EUR', Euro: 'EUR', '£': 'GBP', zł: 'PLN', 円: 'JPY', 원: 'KRW', '₩': 'KRW' },
    ...{ Rp: 'IDR', 'Rp.': 'IDR', Ft: 'HUF', đ: 'VND', '₫': 'VND' },
  }),
);

const bare = (text: string) => text.replace(CURRENCY_SIGN, '').trim();

export const isPrice = (text: string) => isNumber(bare(text));
export const hasCurrencySign = (text: string) => /\p{Sc}|\d [A-Z]{3}$/u.test(text) && isPrice(text);

/** Gives a reader in minor units for each price column, and the currency of all. */
export function priceReaders(
  table: Table<ProductField>,
  columns: readonly Column[],
  options: ReadOptions,
) {
  const currency =
    columns.length > 0 ? settleCurrency(table, columns, options.currency) : undefined;
  const currencyDigits = currency === options.currency ? options.currencyDigits : undefined;
  const digits = currencyDigitsOf({ currencyCode: currency, currencyDigits });
  if (columns.length > 0 && !currency && currencyDigits === undefined) {
    table.note('Prices are taken to have two decimals; --currency sets the currency.');
  }
  const { decimal } = options;
  const readNumber = numberReader(table, columns, { decimal, bare, areWhole: digits === 0 });
  let hasRounded = false;

  const readerOf = (column: Column | undefined) =>
    byCell(table, column, (row): number | undefined => {
      // As "no discount", in a column that is only a guess.
      const isOptional = column && column.field !== 'price' && isGuess(column);
      if (isOptional && !/\d/.test(table.text(row, column) ?? '')) return undefined;
      const amount = readNumber(row, column);
      if (amount === undefined) return undefined;
      const { units, isRounded } = toMinorUnits(
        amount,
        column?.field === 'priceInCents' ? 0 : digits,
      );
      const text = quote(table.text(row, column) ?? '');
      const isNegative = amount.startsWith('-');
      if (isNegative && column?.field === 'surcharge') return units;
      if (isNegative || !Number.isSafeInteger(units)) {
        table.refuse(row, column, `${text} cannot be a price: it is negative or too large.`);
        return undefined;
      }
      if (isRounded && !hasRounded) {
        hasRounded = true;
        const message = `${text} has more than ${digits} decimals. It is rounded, like any other such price.`;
        table.warnings.push({ place: table.place(row, column), message });
      }
      return units;
    });
  return { currency, readerOf };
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
  for (const row of table.distinctRows(ownColumn)) {
    const code = table.text(row, ownColumn)?.toUpperCase();
    if (code) named.push({ sign: code, row, column: ownColumn });
  }
  for (const column of columns) {
    for (const row of table.distinctRows(column)) {
      const text = table.text(row, column) ?? '';
      const sign = /\d/.test(text) && text.match(CURRENCY_SIGN)?.at(-1);
      if (sign) named.push({ sign, row, column });
    }
  }
  const codeOf = (sign: string) => (/^[A-Z]{3}$/.test(sign) ? sign : CODE_OF_SIGN.get(sign));
  const currency = given ?? named.map(({ sign }) => codeOf(sign)).find(Boolean);
  const symbol = currency ? symbolOf(currency) : named[0]?.sign;
  const last = (sign = '') => /\p{Sc}/u.exec(sign.normalize('NFKC'))?.[0];
  for (const { sign, row, column } of named) {
    const code = codeOf(sign);
    // Rupees and roubles have a sign, and are often written in letters all the same.
    const isSpelt = /^(?:Rs|р|грн|TL|元)/.test(sign) && !/[$€£]/.test(symbol ?? '');
    if (code ? code === currency : isSpelt || last(sign) === last(symbol)) continue;
    const message = `This is in ${quote(sign)}, but the prices are read as ${currency ?? symbol}. A table has one currency, which --currency sets.`;
    table.refuse(row, column, message);
  }
  return currency;
}

function symbolOf(currency: string): string | undefined {
  return new Intl.NumberFormat('en', {
    style: 'currency',
    currency,
    currencyDisplay: 'narrowSymbol',
  })
    .formatToParts(1)
    .find(({ type }) => type === 'currency')?.value;
}
