import { present } from '../../../../catalog/collections/freeze.js';
import type { NamePath } from '../../../../catalog/document/rows.js';
import { quote } from '../../../../catalog/problem.js';
import type { ProductRow } from '../../../../catalog/product-shape.js';
import { localizedName } from '../../../../catalog/shapes/values.js';
import type { TextPatch } from '../../../../catalog/text/merge-text.js';
import type { ReadOptions } from '../../reading.js';
import { pathReader, separatorIn, splitList } from '../cells/name-paths.js';
import { checkTexts, idReader, readText, tableLocale } from '../cells/plain-cells.js';
import { PRODUCT_PLATFORMS, type ProductField } from '../column-names.js';
import { counted } from '../grids/grid.js';
import type { Column } from '../header.js';
import type { Table, TableContent, TableRow } from '../table.js';
import { attributeReader, offerReader } from './product-cells.js';
import { foldVariants, groupVariants, type Article } from './product-variants.js';

export function readProductTable(table: Table<ProductField>, options: ReadOptions): TableContent {
  const [id, sku, names] = [table.column('id'), table.column('sku'), table.columns('name')];
  if (!id && !sku) {
    const message = 'A product table needs a column "id" or "sku"; --map sku=COLUMN names one.';
    table.refuse(undefined, undefined, message);
  }
  const plain = names.find(({ key }) => key === undefined);
  const locale = tableLocale(table, names, plain, options.locale);
  const categories = table.column('categories') ?? table.column('category');
  const [readId, readSku] = [idReader(table, id), idReader(table, sku)];
  const readCategories = categoryReader(table, categories);
  const readAttributes = attributeReader(table);
  const readOffer = offerReader(table, options);

  const articles = withoutStoreViews(table).map((row): Article => {
    checkTexts(table, row, names, localizedName);
    return {
      row,
      id: readId(row),
      sku: readSku(row),
      name: withoutGaps(readText(table, row, names, { locale })),
      attributes: readAttributes(row),
      categoryPaths: readCategories(row),
      ...readOffer(row),
    };
  });
  const groups = [...groupVariants(table, articles)].filter(([product]) => {
    const isKnown = (product.id ?? product.sku) !== undefined;
    if (!isKnown && (id ?? sku))
      table.refuse(product.row, id ?? sku, 'A product needs an id or a SKU.');
    return isKnown;
  });
  return {
    data: present({ products: groups.map((group) => foldVariants(...group)), locale }),
    sources: groups.map(([{ row }]) => row),
    columns: { id: [id], referenceKey: [sku], name: names, categoryPaths: [categories] },
  };
}

/** Magento repeats a product for each store view, and does not say in which language. */
function withoutStoreViews(table: Table<ProductField>): readonly TableRow[] {
  const column = table.column('storeView');
  const rows = table.rows.filter((row) => !table.text(row, column));
  if (rows.length === 0) return table.rows;
  const skipped = table.rows.length - rows.length;
  if (skipped > 0) table.note(`Skipped ${counted(skipped, 'row')} for single store views.`);
  return rows;
}

function withoutGaps(name: TextPatch | undefined): ProductRow['name'] {
  if (typeof name !== 'object') return name;
  const texts = present(name);
  return Object.keys(texts).length > 0 ? texts : undefined;
}

function categoryReader(table: Table<ProductField>, column: Column<ProductField> | undefined) {
  const platform = PRODUCT_PLATFORMS.find(({ headers }) => table.hasHeader(headers));
  const isList = column?.field === 'categories';
  const separator = platform && isList ? ',' : separatorIn(table, column, isList ? '|;\n,' : '|');
  if (!platform && separator === ',') {
    table.note(`The lists in ${quote(column?.header ?? '')} are split at commas; "\\," keeps one.`);
  }
  const readPath = pathReader(table, column, platform?.stepSeparator);

  return (row: TableRow): NamePath[] | undefined => {
    const text = table.text(row, column);
    if (text === undefined) return undefined;
    const paths = (separator ? splitList(text, separator) : [text]).filter(Boolean);
    return paths.map((path) => readPath(row, path) ?? []).filter((path) => path.length > 0);
  };
}
