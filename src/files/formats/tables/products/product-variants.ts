import { present } from '../../../../catalog/collections/freeze.js';
import type { NamePath } from '../../../../catalog/document/rows.js';
import type { ProductAttribute } from '../../../../catalog/model.js';
import { quote } from '../../../../catalog/problem.js';
import type { ProductRow } from '../../../../catalog/product-shape.js';
import { idReader } from '../cells/plain-cells.js';
import type { ProductField } from '../column-names.js';
import { counted } from '../grids/grid.js';
import type { Table, TableRow } from '../table.js';
import { type Offer, readPairs, uniteAttributes } from './product-cells.js';

/** One row of a product table: a product, or a variant of one. */
export interface Article extends Offer, Pick<ProductRow, 'name'> {
  readonly row: TableRow;
  readonly id?: string;
  readonly sku?: string;
  readonly attributes: readonly ProductAttribute[];
  readonly categoryPaths?: readonly NamePath[];
}

/** Each product with its variants. A variant names its parent, or a product lists its variants. */
export function groupVariants(table: Table<ProductField>, articles: readonly Article[]) {
  const [parentColumn, listColumn] = [table.column('parent'), table.column('variations')];
  const readParent = idReader(table, parentColumn);
  const byId = new Map(articles.map((article) => [article.id, article]));
  const bySku = new Map(articles.map((article) => [article.sku, article]));
  const groups = new Map(articles.map((article): [Article, Article[]] => [article, []]));
  const variants = new Set<Article>();

  for (const article of articles) {
    const written = readParent(article.row);
    if (written !== undefined && written !== '0') {
      const parent = bySku.get(written) ?? byId.get(written.replace(/^id:/, ''));
      if (parent !== article) variants.add(article);
      if (!parent)
        table.refuse(article.row, parentColumn, `No row has the SKU or id ${quote(written)}.`);
      else if (parent !== article) groups.get(parent)?.push(article);
    }
    for (const listed of table.text(article.row, listColumn)?.split('|') ?? []) {
      const pairs = readPairs(listed);
      const variant = bySku.get(pairs.find(([name]) => name === 'sku')?.[1] ?? '');
      if (variant && variant !== article) variants.add(variant);
      // The list gives a variant's values even where the file lacks its row.
      const values = pairs.flatMap(([name, value]) =>
        name === 'sku' ? [] : { name, values: [value] },
      );
      const attributes = [...(variant?.attributes ?? []), ...values];
      groups.get(article)?.push({ row: article.row, ...variant, attributes });
    }
  }
  for (const variant of variants) {
    if (groups.get(variant)?.length) {
      const message = 'A variant cannot have variants of its own.';
      table.refuse(variant.row, parentColumn ?? listColumn, message);
    }
    groups.delete(variant);
  }
  if (variants.size > 0)
    table.note(`Folded ${counted(variants.size, 'variant row')} into their products.`);
  return groups;
}

export function foldVariants(product: Article, variants: readonly Article[]): ProductRow {
  const published = variants.filter(({ isPublished }) => isPublished !== false);
  const lowest = (articles: readonly Article[]) =>
    articles.flatMap(({ price }) => price ?? []).sort((a, b) => a.price - b.price)[0];
  const price = lowest(published) ?? product.price ?? lowest(variants);
  const attributes = uniteAttributes([product, ...published].flatMap((each) => each.attributes));
  const flags = [product.isPublished, product.isListed, product.isInStock];
  if (variants.some(({ isPublished, isInStock }) => (isPublished ?? isInStock) !== undefined)) {
    flags.push(published.some(({ isInStock }) => isInStock !== false));
  }
  return present({
    id: product.id,
    referenceKey: product.sku,
    name: product.name,
    attributes: attributes.length > 0 ? attributes : undefined,
    prices: price && [price],
    isAvailable: flags.some((flag) => flag !== undefined) ? !flags.includes(false) : undefined,
    isNew: product.isNew,
    firstLiveAt: product.firstLiveAt,
    categoryPaths: [product, ...published].find((each) => each.categoryPaths)?.categoryPaths,
  });
}
