import type { Price } from '../../../../catalog/model.js';
import type { ReadOptions } from '../../reading.js';
import type { ProductField } from '../column-names.js';
import { dayReader, utcDay } from '../cells/dates.js';
import { flagWords, readFlag } from '../cells/flags.js';
import { priceReader } from '../cells/numbers.js';
import type { Column } from '../header.js';
import type { Table, TableRow } from '../table.js';

/** Whether, since when and at what price one row is for sale. */
export interface Offer {
  readonly price?: Price;
  readonly isPublished?: boolean;
  readonly isListed?: boolean;
  readonly isInStock?: boolean;
  readonly isNew?: boolean;
  readonly firstLiveAt?: string;
}

/** -1 is WooCommerce's draft, and 2 is Magento's "disabled". */
const STATUS_WORDS = flagWords(
  ['published', 'active'],
  ['-1', '2', 'draft', 'private', 'inactive'],
);
const STOCK_WORDS = flagWords(
  ['backorder', 'onbackorder', 'in stock', 'instock'],
  ['out of stock', 'outofstock'],
);
const VISIBILITY_WORDS = flagWords(
  ['visible', 'catalog', 'catalog, search', 'katalog', 'katalog, suche'],
  ['hidden', 'search', 'not visible individually', 'suche', 'einzeln nicht sichtbar'],
);

export function offerReader(table: Table<ProductField>, options: ReadOptions) {
  const columnsOf = (...fields: ProductField[]) => fields.map((field) => table.column(field));
  const prices = columnsOf('price', 'salePrice', 'oldPrice');
  const days = columnsOf('saleFrom', 'saleUntil', 'firstLiveAt');
  const [published, visibility, stock, isNew] = columnsOf(
    'isAvailable',
    'visibility',
    'inStock',
    'isNew',
  );
  const isGiven = (column?: Column<ProductField>) => column !== undefined;
  const readPrice = priceReader(table, prices.filter(isGiven), options);
  const readDay = dayReader(table, days.filter(isGiven), options.dateOrder);
  const today = utcDay(new Date()) ?? '';
  let hasNotedSale = false;

  return (row: TableRow): Offer => {
    const [regular, sale, old] = prices.map((column) => readPrice(row, column));
    const [from = today, until = today, firstLiveAt] = days.map((column) => readDay(row, column));
    const isSaleOn = from <= today && today <= until;
    if (sale !== undefined && !isSaleOn && !hasNotedSale) {
      hasNotedSale = true;
      table.note('Sale prices whose dates do not include today are left out.');
    }
    return {
      price: toPrice(regular, isSaleOn ? sale : undefined, old),
      isPublished: readFlag(table, row, published, STATUS_WORDS),
      isListed: readFlag(table, row, visibility, VISIBILITY_WORDS),
      isInStock: readFlag(table, row, stock, STOCK_WORDS),
      isNew: readFlag(table, row, isNew),
      firstLiveAt,
    };
  };
}

function toPrice(regular?: number, sale?: number, old?: number): Price | undefined {
  const isReduced = sale !== undefined && sale < (regular ?? Infinity);
  const [price, oldPrice] = isReduced ? [sale, old ?? regular] : [regular, old];
  if (price === undefined) return undefined;
  return oldPrice === undefined ? { price } : { price, oldPrice };
}
