import type { NamePath } from '../../../../catalog/document/rows.js';
import type { ReadOptions } from '../../reading.js';
import type { ProductField } from '../columns/column-names.js';
import { counted } from '../grids/grid.js';
import type { Table, TableRow } from '../table.js';

type ProductTable = Table<ProductField>;

/** Takes out the rows that are no products, and returns the category that a heading gives a row. */
export function skipOtherRows(table: ProductTable, options: ReadOptions) {
  // Magento repeats a product for each store view, and does not say in which language.
  const storeView = table.column('storeView');
  if (storeView) skip(table, (row) => !!table.text(row, storeView), 'for single store views');
  skipOtherCurrencies(table, options.currency);
  return readHeadings(table);
}

function skip(table: ProductTable, isSkipped: (row: TableRow) => boolean, what: string): void {
  const kept = table.rows.filter((row) => !isSkipped(row));
  if (kept.length === 0 || kept.length === table.rows.length) return;
  table.note(`Skipped ${counted(table.rows.length - kept.length, 'row')} ${what}.`);
  table.rows = kept;
}

/** A table can repeat a product for each currency. A product that lacks the one read is refused later. */
function skipOtherCurrencies(table: ProductTable, given: string | undefined): void {
  const [column, key] = [table.header.first('currency'), table.header.first('sku', 'id')];
  const [first, second] = table.distinctRows(column);
  if (!key || first === undefined || second === undefined) return;
  const currencyOf = (row: TableRow) => table.text(row, column)?.toUpperCase();
  const currency = given ?? currencyOf(first);
  const priced = new Set(
    table.rows.flatMap((row) => (currencyOf(row) === currency ? (table.text(row, key) ?? []) : [])),
  );
  const repeats = (row: TableRow) =>
    (currencyOf(row) ?? currency) !== currency && priced.has(table.text(row, key) ?? '');
  skip(table, repeats, `in other currencies than ${currency}; --currency names another`);
}

/** A price list with no column of categories may have them as headings, in rows with nothing else. */
function readHeadings(table: ProductTable): ReadonlyMap<TableRow, readonly NamePath[]> {
  const { grid, header } = table;
  const paths = new Map<TableRow, readonly NamePath[]>();
  if (grid.source !== 'sheet' || table.has('categories', 'category', 'categoryIds', 'level'))
    return paths;
  const places = [0, header.first('name')?.index];
  const headingIn = (row: TableRow) => {
    const [only = -1, other] = [...grid.headers.keys()].filter(
      (index) => grid.cell(row, index) !== undefined,
    );
    const text = grid.text(row, only);
    return other === undefined && places.includes(only) && /\p{L}/u.test(text) ? text : undefined;
  };
  if (headingIn(table.rows[0] ?? 0) === undefined) return paths;
  const headings = new Map(table.rows.map((row) => [row, headingIn(row)]));
  const count = [...headings.values()].filter(Boolean).length;
  if (count * 2 > headings.size || headings.get(table.rows.at(-1) ?? 0)) return paths;

  let current: NamePath[] = [];
  for (const [row, heading] of headings) {
    if (heading === undefined) paths.set(row, current);
    else current = [[heading]];
  }
  skip(
    table,
    (row) => !paths.has(row),
    'of headings, which are read as the categories of the rows below',
  );
  return paths;
}
