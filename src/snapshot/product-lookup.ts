import type { Product } from '../catalog/model.js';
import { isOffered, priceIn } from '../products/offers.js';
import type { CategoryNode } from './category-node.js';
import type { ShopView } from './shop-view.js';
import { TreeProducts } from './tree-products.js';

/** One scan looks into this many categories. */
const CATEGORIES_PER_SCAN = 20_000;
/** However large the tree, a usual page of products can show their categories. */
const MOST_SCANS_PER_PRODUCT = 1 / 3;

/** Undefined when the product is unknown, or not offered in the view's country. */
export function offeredProduct({ snapshot, edition }: ShopView, id: number): Product | undefined {
  const product = snapshot.catalog.products.get(id);
  return product && isOffered(product, priceIn(product, edition.country.countryCode))
    ? product
    : undefined;
}

/** The categories that hold the product themselves, hidden ones too, in tree order. */
export function categoriesOfProduct({ tree, day, budget }: ShopView, id: number): CategoryNode[] {
  const products = TreeProducts.of(tree, day);
  const { filled } = products;
  const scans = Math.min(filled.length / CATEGORIES_PER_SCAN, MOST_SCANS_PER_PRODUCT);
  if (!budget.spendScans(scans)) return [];
  const row = products.assortment.index.rows.rowOf(id);
  return filled.filter(({ members }) => members.has(row)).map(({ node }) => node);
}
