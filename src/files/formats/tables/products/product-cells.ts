import { appendTo } from '../../../../catalog/collections/group-by.js';
import type { Price, ProductAttribute } from '../../../../catalog/model.js';
import type { ReadOptions } from '../../reading.js';
import { dayReader, utcDay } from '../cells/dates.js';
import { splitList } from '../cells/name-paths.js';
import { priceReader } from '../cells/numbers.js';
import { flagWords, readFlag } from '../cells/plain-cells.js';
import type { ProductField } from '../column-names.js';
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
  const [published, visibility] = columnsOf('isAvailable', 'visibility');
  const [stock, isNew] = columnsOf('inStock', 'isNew');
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

/** Magento's own bookkeeping, which it lists among the attributes. */
const NOT_ATTRIBUTES = ['has_options', 'required_options'];

/** Magento's `size=M,color=Red`. A value may hold commas. */
export function readPairs(text: string): (readonly [name: string, value: string])[] {
  return text.split(/,\s*(?=\w+=)/).flatMap((pair) => {
    const at = pair.indexOf('=');
    return at > 0 ? [[pair.slice(0, at).trim(), pair.slice(at + 1).trim()] as const] : [];
  });
}

export function attributeReader(table: Table<ProductField>) {
  const own = table.columns('attribute');
  const pairs = table.column('attributePairs');
  const valueColumns = table.columns('attributeValues');
  const numbered = table
    .columns('attributeName')
    .map((name) => ({ name, values: valueColumns.find(({ key }) => key === name.key) }));

  return (row: TableRow): ProductAttribute[] => {
    const attributes = own.map((column) => {
      const { key = '', header } = column;
      const name = key === header ? key.toLowerCase() : key;
      return { name, values: splitList(table.text(row, column) ?? '', '|') };
    });
    for (const column of numbered) {
      const name = table.text(row, column.name);
      const values = table.text(row, column.values);
      if (name) attributes.push({ name, values: splitList(values ?? '', ',') });
      else if (values) table.refuse(row, column.name, 'The attribute has values, but no name.');
    }
    for (const [name, value] of readPairs(table.text(row, pairs) ?? '')) {
      if (NOT_ATTRIBUTES.includes(name)) continue;
      const values = splitList(value, '|').map((each) => each.replace(/^"(.*)"$/s, '$1'));
      attributes.push({ name, values });
    }
    return attributes;
  };
}

/** One attribute a name, with each value once. */
export function uniteAttributes(attributes: readonly ProductAttribute[]): ProductAttribute[] {
  const byName = new Map<string, string[]>();
  for (const { name, values } of attributes) {
    for (const value of values.filter(Boolean)) appendTo(byName, name, value);
  }
  return [...byName].map(([name, values]) => ({ name, values: [...new Set(values)] }));
}
