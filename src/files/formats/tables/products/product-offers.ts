import type { Price } from '../../../../catalog/model.js';
import { quote } from '../../../../catalog/problem.js';
import type { ReadOptions } from '../../reading.js';
import { dayReader, utcDay } from '../cells/dates.js';
import { flagOf, readFlag, statusOf, stockOf, visibilityOf, type FlagOf } from '../cells/flags.js';
import { numberReader } from '../cells/numbers.js';
import { priceReaders } from '../cells/prices.js';
import type { ProductField } from '../columns/column-names.js';
import { isGuess, type Column } from '../columns/header.js';
import { counted } from '../grids/grid.js';
import { byCell, type Table, type TableRow } from '../table.js';

type ProductTable = Table<ProductField>;

/** commercetools' `DE-EUR 2400`. A customer group or a channel may follow. */
const LISTED_PRICE = /^(?:([A-Z]{2})-)?([A-Z]{3}) (-?\d+)(?:\|(\d+))?(.*)$/;

/** -1 is WooCommerce's draft, and 2 is Magento's "disabled". */
const publishedOf: FlagOf = (text) =>
  /^(?:-1|2)(?:\.0+)?$/.test(text) ? false : (statusOf(text) ?? stockOf(text));
const backorderOf: FlagOf = (text) => /^(?:continue|notify)$/i.test(text) || flagOf(text);

/** Reads what a row costs today, and tells the currency of that. */
export function pricesReader(table: ProductTable, options: ReadOptions) {
  const list = table.has('price') ? undefined : table.column('priceList');
  if (list) return priceListReader(table, list, options);
  const regular = table.column('price', options.currency) ?? table.column('priceInCents');
  const inCurrency = (field: ProductField) => table.column(field, regular?.key ?? options.currency);
  const columns = [
    regular,
    inCurrency('salePrice'),
    inCurrency('oldPrice'),
    table.column('discountAmount'),
    table.column('surcharge'),
  ];
  const { currency, readerOf } = priceReaders(
    table,
    columns.filter((column) => column !== undefined),
    options,
  );
  const readers = columns.map(readerOf);
  const mode = table.column('discountMode');
  const percent = mode ? columns[3] : table.column('discountPercent');
  const readPercent = numberReader(table, percent ? [percent] : [], options);
  const isSaleOn = saleReader(table, options);
  // Many exports fill such a column with the price itself, or with 0.
  const needsHigherOldPrice = columns[2] && (isGuess(columns[2]) || columns[2].rank < 0);

  /** A variant with a surcharge takes all else from the row of its product. */
  const read = (own: TableRow, product = own): readonly Price[] | undefined => {
    const surcharge = readers[4]?.(own);
    const row = surcharge === undefined ? own : product;
    const [base, stated, given, discount] = readers.map((reader) => reader(row));
    const full = base === undefined ? undefined : Math.max(0, base + (surcharge ?? 0));
    const amount = /^percent/i.test(table.text(row, mode) ?? '') ? 0 : discount;
    const off = amount || Math.round(((full ?? 0) * Number(readPercent(row, percent) ?? 0)) / 100);
    // A sale price of 0 beside a price is a cell that was never filled.
    const sale =
      (full ? stated || undefined : stated) ??
      (full && off > 0 ? Math.max(0, full - off) : undefined);
    const isReduced =
      isSaleOn(row, sale !== undefined) && sale !== undefined && sale < (full ?? Infinity);
    const price = isReduced ? sale : full;
    if (price === undefined) return undefined;
    const old = (given ?? 0) > (needsHigherOldPrice ? price : 0) ? given : undefined;
    const oldPrice = isReduced ? (old ?? full) : old;
    return [oldPrice === undefined ? { price } : { price, oldPrice }];
  };
  return { currency, read };
}

function saleReader(table: ProductTable, options: ReadOptions) {
  const bounds = [table.column('saleFrom'), table.column('saleUntil')];
  const period = table.column('salePeriod');
  const readDay = dayReader(table, dayColumns(table), options.dateOrder);
  const readers = bounds.map((column) => byCell(table, column, (row) => readDay(row, column)));
  const flag = table.has('salePrice') ? table.column('isOnSale') : undefined;
  const today = utcDay(new Date()) ?? '';
  let hasNoted = false;

  return (row: TableRow, hasSale: boolean): boolean => {
    if (readFlag(table, row, flag) === false) return false;
    // As `2026-03-01T00:00+0100/2026-03-31T23:59+0100`.
    const days = table.text(row, period)?.match(/\d{4}-\d\d-\d\d/g);
    const [from = today, until = today] = days ?? readers.map((read) => read(row));
    const isOn = from <= today && today <= until;
    if (hasSale && !isOn && !hasNoted) {
      hasNoted = true;
      table.note('Sale prices whose dates do not include today are left out.');
    }
    return isOn;
  };
}

/** They share a notation, so one can settle the order of day and month for the others. */
export function dayColumns(table: ProductTable): Column[] {
  const fields = ['saleFrom', 'saleUntil', 'firstLiveAt'] as const;
  return fields.flatMap((field) => table.column(field) ?? []);
}

/** The default price is that for no country, in the currency given or else the first named. */
function priceListReader(table: ProductTable, column: Column, options: ReadOptions) {
  const first = table.header.sample(column)[0] ?? '';
  const currency = options.currency ?? /[A-Z]{3}/.exec(first)?.[0];
  const read = byCell(table, column, (row): Price[] | undefined => {
    const entries = (table.text(row, column) ?? '').split(';').flatMap((text) => {
      const [, country, code, full, reduced, rest] = LISTED_PRICE.exec(text.trim()) ?? [];
      const [price, oldPrice] = [Number(reduced ?? full), Number(full)];
      if (!Number.isSafeInteger(price + oldPrice) || oldPrice < 0) {
        if (text.trim())
          table.refuse(
            row,
            column,
            `Expected a price such as "EUR 1250", but found ${quote(text)}.`,
          );
        return [];
      }
      return rest ? [] : { country, code, price: reduced ? { price, oldPrice } : { price } };
    });
    const find = (country?: string, code = currency) =>
      entries.find((entry) => entry.country === country && entry.code === code)?.price;
    const general = find() ?? entries.find(({ code }) => code === currency)?.price;
    const own = Object.entries(options.currencies ?? {}).flatMap(([countryCode, code]) => {
      const price =
        find(countryCode, code) ?? (code === currency ? undefined : find(undefined, code));
      return price ? { countryCode, ...price } : [];
    });
    if (!general && entries.length > 0)
      table.refuse(row, column, `There is no price in ${currency} here. --currency names another.`);
    return general && [general, ...own];
  });
  table.note(`The prices in ${currency} are the default ones; --currency names another.`);
  return { currency, read };
}

/** Whether a row is for sale. Each part is undefined where the row does not say. */
export interface Availability {
  readonly isPublished?: boolean;
  readonly isListed?: boolean;
  readonly isInStock?: boolean;
  /** `isInStock` follows from a quantity, which means nothing for a product with variants. */
  readonly isCounted?: boolean;
}

export function availabilityReader(table: ProductTable, options: ReadOptions) {
  const flags = (field: ProductField, meaningOf: FlagOf, isOpposite = false) =>
    table.columns(field).map((column) =>
      byCell(table, column, (row) => {
        const flag = readFlag(table, row, column, meaningOf);
        return flag === undefined ? undefined : flag !== isOpposite;
      }),
    );
  const published = [...flags('isAvailable', publishedOf), ...flags('isUnavailable', flagOf, true)];
  const listed = flags('visibility', visibilityOf);
  const stocked = [...flags('inStock', stockOf), ...flags('isSoldOut', flagOf, true)];
  const isSaid =
    stocked.length > 0 ||
    table.header.all('isAvailable').some(({ header }) => /^(?:is.?)?available$/i.test(header));
  const quantity = isSaid ? undefined : quantityReader(table, options);

  return {
    read(row: TableRow): Availability {
      const of = (readers: typeof published) => allOf(readers.map((read) => read(row)));
      const isInStock = quantity ? quantity.read(row) : of(stocked);
      return { isPublished: of(published), isListed: of(listed), isInStock, isCounted: !!quantity };
    },
    remark: () => quantity?.remark(),
  };
}

function quantityReader(table: ProductTable, { decimal }: ReadOptions) {
  const column = table.column('quantity');
  if (!column) return undefined;
  const readNumber = numberReader(table, [column], { decimal, areWhole: true });
  const readQuantity = byCell(table, column, (row) => readNumber(row, column));
  const [tracker, tracked, backorder] = (
    ['stockTracker', 'isStockTracked', 'allowsBackorder'] as const
  ).map((field) => table.column(field));
  const soldOut = new Set<TableRow>();

  return {
    read(row: TableRow): boolean | undefined {
      const quantity = readQuantity(row);
      if (quantity === undefined) return undefined;
      const isInStock =
        Number(quantity) > 0 ||
        (tracker !== undefined && !table.text(row, tracker)) ||
        flagOf(table.text(row, tracked) ?? '') === false ||
        backorderOf(table.text(row, backorder) ?? '') === true;
      if (!isInStock) soldOut.add(row);
      return isInStock;
    },
    remark(): void {
      const message = `${counted(soldOut.size, 'row has', 'rows have')} no stock in ${quote(column.header)}, which is read as sold out; ${table.mapFlag('ignore', column)} leaves that column out.`;
      const isEveryRow = soldOut.size > 1 && soldOut.size === table.rows.length;
      if (soldOut.size > 0) (isEveryRow ? table.warnings : table.notes).push({ message });
    },
  };
}

/** False if any is, and undefined if none says. */
export function allOf(flags: readonly (boolean | undefined)[]): boolean | undefined {
  return flags.includes(false) ? false : flags.find((flag) => flag !== undefined);
}
