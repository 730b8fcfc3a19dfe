import type { Locale } from '../../../catalog/model.js';
import { didYouMean, quote } from '../../../catalog/problem.js';
import { CATEGORY_TEXTS } from '../../../catalog/category-texts.js';
import { parseLocale } from '../../../catalog/text/locale.js';
import { plainLatin } from '../../../catalog/text/slug.js';
import type { Note, ReadOptions } from '../reading.js';
import { fromCellText } from './cells/cell-text.js';
import {
  CATEGORY_HEADERS,
  CATEGORY_SERIES,
  type CategoryField,
  PRODUCT_HEADERS,
  PRODUCT_SERIES,
  type ProductField,
} from './column-names.js';
import { type Cell, type Grid, isBlank } from './grids/grid.js';

export interface Column<Field extends string = string> {
  readonly index: number;
  readonly header: string;
  readonly field?: Field;
  /** A translation's locale, a level's number, a property's key, a price's currency. */
  readonly key?: string;
  /** Of two columns for one field, that with the lower rank is read. */
  readonly rank: number;
}

/** The rank of a column that `--map` names. */
export const MAPPED = -1;

type Meaning<Field extends string> = Pick<Column<Field>, 'field' | 'key' | 'rank'>;
type Vocabulary<Field extends string> = (header: string) => Meaning<Field> | undefined;

const LONGEST_HEADER = 600;
const WITH_LOCALE =
  /^(.+?)\s*([\s._:([-])\s*((?!in )[a-z]{2} [a-z]{2}|[a-z]{2,3}(?:[-_][a-z]{4})?(?:[-_](?:[a-z]{2}|\d{3}))?)\s*[)\]]?$/i;
const WITH_CURRENCY = /^(.+?)[\s_([]+(?:in )?([a-z]{3})[)\]]?$/i;
const CURRENCIES = new Set(Intl.supportedValuesOf('currency'));
const languageNames = new Intl.DisplayNames('en', { type: 'language', fallback: 'none' });

export function foldHeader(header: string): string {
  return plainLatin(header.normalize('NFKC').toLowerCase()).replace(/[^\p{L}\p{N}]/gu, '');
}

function vocabularyOf<Named extends string, Series extends string>(
  headers: Readonly<Record<Named, readonly string[]>>,
  series: Readonly<Record<Series, RegExp>>,
): Vocabulary<Named | Series> {
  const known = new Map<string, Meaning<Named>>();
  for (const field of Object.keys(headers) as Named[]) {
    headers[field].forEach((header, rank) => known.set(foldHeader(header), { field, rank }));
  }
  return (header) => {
    if (header.length > LONGEST_HEADER) return undefined;
    for (const field of Object.keys(series) as Series[]) {
      const match = series[field].exec(header) ?? series[field].exec(header.normalize('NFKC'));
      const key = match?.[1];
      if (key === undefined) continue;
      // In `PROPERTY.BANNER` the capitals are the header's style, and no part of the key.
      return { field, key: header === header.toUpperCase() ? key.toLowerCase() : key, rank: 0 };
    }
    return known.get(foldHeader(header)) ?? withSuffix(header, known);
  };
}

function withSuffix<Field extends string>(header: string, known: Map<string, Meaning<Field>>) {
  const [, stem = '', mark = '', suffix = ''] = WITH_LOCALE.exec(header) ?? [];
  const text = known.get(foldHeader(stem));
  if (text?.field && (text.field in CATEGORY_TEXTS || text.field === 'imageAlt')) {
    const key = localeOf(suffix, mark);
    return key === undefined ? undefined : { ...text, key };
  }
  const [, amount = '', code = ''] = WITH_CURRENCY.exec(header) ?? [];
  const price = known.get(foldHeader(amount));
  const key = code.toUpperCase();
  return /price$/i.test(price?.field ?? '') && price && CURRENCIES.has(key)
    ? { ...price, key }
    : undefined;
}

/** Many short words are language codes too: `name_new` does not mean Newari, nor `Name (alt)` Altai. */
function localeOf(suffix: string, mark: string): Locale | undefined {
  const locale = parseLocale(suffix.replace(' ', '_'));
  if (locale === undefined || locale.includes('_')) return locale;
  if (locale.length === 2) return mark === '.' || languageNames.of(locale) ? locale : undefined;
  return mark === '.' && languageNames.of(locale) ? locale : undefined;
}

/** `map` gives, by field, the header that the user says stands for it. */
function readHeader<Field extends string>(
  cells: readonly Cell[],
  vocabulary: Vocabulary<Field>,
  map: ReadonlyMap<string, string> = new Map(),
): Column<Field>[] {
  return cells.flatMap((cell, index) => {
    const header = fromCellText(String(cell));
    const mapped = [...map].filter(([, wanted]) => isSameHeader(wanted, header));
    return mapped.length > 0
      ? mapped.map(([field]) => ({ index, header, ...vocabulary(field), rank: MAPPED }))
      : { index, header, rank: 0, ...vocabulary(header) };
  });
}

export function isSameHeader(a: string, b: string): boolean {
  return (foldHeader(a) || a) === (foldHeader(b) || b);
}

/** What kind of table a grid holds, and where its header stands. */
export type Layout = { readonly headerIndex: number; readonly score: number } & (
  | { readonly kind: 'categories'; readonly columns: readonly Column<CategoryField>[] }
  | { readonly kind: 'products'; readonly columns: readonly Column<ProductField>[] }
);

const ROWS_SEARCHED = 20;
const categoryWords = vocabularyOf(CATEGORY_HEADERS, CATEGORY_SERIES);
const productWords = vocabularyOf(PRODUCT_HEADERS, PRODUCT_SERIES);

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
  products: readonly Column<ProductField>[],
  categories: readonly Column<CategoryField>[],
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
  const fields = Object.keys({ ...CATEGORY_HEADERS, ...PRODUCT_HEADERS });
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
