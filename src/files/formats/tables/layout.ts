import { didYouMean, quote } from '../../../catalog/problem.js';
import type { Note, ReadOptions } from '../reading.js';
import * as names from './column-names.js';
import { type Grid, isBlank } from './grids/grid.js';
import { type Column, isSameHeader, readHeader, vocabularyOf } from './header.js';

/** What kind of table a grid holds, and where its header stands. */
export type Layout = { readonly headerIndex: number; readonly score: number } & (
  | { readonly kind: 'categories'; readonly columns: readonly Column<names.CategoryField>[] }
  | { readonly kind: 'products'; readonly columns: readonly Column<names.ProductField>[] }
);

const ROWS_SEARCHED = 20;
const categoryWords = vocabularyOf(names.CATEGORY_HEADERS, names.CATEGORY_SERIES);
const productWords = vocabularyOf(names.PRODUCT_HEADERS, names.PRODUCT_SERIES);

/** The header is the row near the top with the most known columns; a title has fewer. */
export function findLayout({ rows }: Grid, map: ReadOptions['map']): Layout | undefined {
  let best: Layout | undefined;
  let searched = 0;
  for (const [headerIndex, cells] of rows.entries()) {
    if (cells.every(isBlank)) continue;
    // A word such as "Category" above a wider table is its title, whatever that table's headers.
    if (best?.score === 1 && isAlone(best) && cells.filter((cell) => !isBlank(cell)).length > 1) {
      best = undefined;
    }
    const layout = layoutOf(cells, headerIndex, map);
    if (layout && layout.score > (best?.score ?? 0)) best = layout;
    if (++searched === ROWS_SEARCHED) break;
  }
  return best;
}

function isAlone({ columns }: Layout): boolean {
  return columns.filter(({ header }) => header).length === 1;
}

function layoutOf(
  cells: Grid['rows'][number],
  headerIndex: number,
  map: ReadOptions['map'],
): Layout | undefined {
  const products = readHeader(cells, productWords, map);
  const categories = readHeader(cells, categoryWords, map);
  if (isProductTable(products, categories)) {
    return { kind: 'products', columns: products, headerIndex, score: scoreOf(products) };
  }
  const score = scoreOf(categories);
  const isCategoryTable =
    has(categories, 'name', 'path', 'category', 'level') ||
    (has(categories, 'id', 'referenceKey', 'code') && score > 1);
  return isCategoryTable
    ? { kind: 'categories', columns: categories, headerIndex, score }
    : undefined;
}

function isProductTable(
  products: readonly Column<names.ProductField>[],
  categories: readonly Column<names.CategoryField>[],
): boolean {
  if (!has(products, 'id', 'sku', 'name') || scoreOf(products) < 2) return false;
  const onlyForProducts = products.filter(
    ({ index }) => !categories.some((column) => column.index === index && column.field),
  );
  return (
    has(onlyForProducts, 'id', 'sku', 'name', 'price', 'salePrice', 'inStock', 'categories') ||
    (has(categories, 'category') &&
      categories.some(({ field, key }) => field === 'name' && key === undefined) &&
      !has(categories, 'parent', 'parentKey', 'subcategory'))
  );
}

function has<Field extends string>(columns: readonly Column<Field>[], ...fields: NoInfer<Field>[]) {
  return columns.some(({ field }) => field && fields.includes(field));
}

function scoreOf(columns: readonly Column[]): number {
  return columns.filter(({ field }) => field).length;
}

/** A `--map` that names no field, or no column of this header. */
export function checkMap(map: ReadOptions['map'], headers: readonly string[]): Note[] {
  const fields = Object.keys({ ...names.CATEGORY_HEADERS, ...names.PRODUCT_HEADERS });
  return [...(map ?? [])].flatMap(([field, wanted]) => {
    if (!categoryWords(field) && !productWords(field)) {
      return {
        message: `--map names the unknown field ${quote(field)}.${didYouMean(field, fields)}`,
      };
    }
    if (headers.some((header) => isSameHeader(header, wanted))) return [];
    const hint = didYouMean(wanted, headers);
    return { message: `--map names the column ${quote(wanted)}, which the table lacks.${hint}` };
  });
}
