import type { Edition } from '../catalog/edition.js';
import type { Limits } from '../catalog/limits.js';
import { DAY_MS } from '../products/launches.js';
import { Budget, TreeExtent } from './budget.js';
import { selectEdition } from './select-edition.js';
import type { Snapshot } from './snapshot.js';
import { TreeProducts } from './tree-products.js';
import type { Tree } from './tree.js';

/** Whole UTC days since 1970. */
export function today(): number {
  return Math.floor(Date.now() / DAY_MS);
}

/** Which products are new depends on the date, so the date is part of what clients see. */
export function versionOn(snapshot: Snapshot, day: number): string {
  return `${snapshot.version}.${day.toString(36)}`;
}

/** All that one storefront request sees, fixed when it arrives, and what it may still spend. */
export interface ShopView {
  readonly snapshot: Snapshot;
  readonly edition: Edition;
  readonly tree: Tree;
  readonly day: number;
  readonly budget: Budget;
}

export function openShopView(
  snapshot: Snapshot,
  edition: Edition,
  day: number,
  limits: Limits,
): ShopView {
  const tree = snapshot.tree(edition);
  return { snapshot, edition, tree, day, budget: new Budget(limits, new TreeExtent(tree)) };
}

/**
 * Builds the product index and evaluates the default edition's sets, which all other editions and
 * later versions then share. With a million products it takes seconds that no request should wait.
 */
export function indexProducts(snapshot: Snapshot): void {
  const edition = selectEdition(snapshot.catalog.shops, {});
  if (typeof edition === 'string' || snapshot.catalog.products.size === 0) return;
  TreeProducts.of(snapshot.tree(edition), today()).countTable(false);
}
