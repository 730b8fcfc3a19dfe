import { selectEdition } from './select-edition.js';
import { today } from './shop-view.js';
import type { Snapshot } from './snapshot.js';
import { TreeProducts } from './tree-products.js';

/**
 * Builds the product index and evaluates the default edition's sets, which all other editions and
 * later versions then share. With a million products it takes seconds that no request should wait.
 */
export function indexProducts(snapshot: Snapshot): void {
  const edition = selectEdition(snapshot.catalog.shops, {});
  if (typeof edition === 'string' || snapshot.catalog.products.size === 0) return;
  TreeProducts.of(snapshot.tree(edition), today()).countTable(false);
}
