import { type Edition, editionsOf } from '../catalog/edition.js';
import type { Limits } from '../catalog/limits.js';
import { DAY_MS } from '../catalog/products/packing.js';
import { indexProducts } from '../products/product-index.js';
import type { RowTable } from '../products/row-table.js';
import { finishInTurns, type Sliced } from '../catalog/collections/sliced.js';
import { Budget, TreeExtent } from './budget.js';
import type { Reads } from './reads.js';
import type { Snapshot } from './snapshot.js';
import { TreeProducts } from './tree-products.js';
import type { Tree } from './tree.js';

/** Whole UTC days since 1970. */
export function dayOf(time: number): number {
  return Math.floor(time / DAY_MS);
}

export const today = () => dayOf(Date.now());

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
  /** Where the answer may be cached. */
  readonly reads?: Reads;
}

export function openShopView(
  snapshot: Snapshot,
  edition: Edition,
  day: number,
  limits: Limits,
  reads?: Reads,
): ShopView {
  const tree = snapshot.tree(edition);
  return { snapshot, edition, tree, day, budget: new Budget(limits, new TreeExtent(tree)), reads };
}

const preparedTables = new WeakSet<RowTable>();

function* prepare(snapshot: Snapshot): Sliced<void> {
  const { products, shops } = snapshot.catalog;
  if (products.size === 0) return;
  const editions = shops.flatMap(editionsOf);
  const { table } = yield* indexProducts(
    products,
    editions.map(({ country }) => country.countryCode),
  );
  const isFirstUse = !preparedTables.has(table);
  preparedTables.add(table);
  for (const edition of editions) {
    const onDay = { snapshot, tree: snapshot.tree(edition), day: today() };
    // All other editions share the sets that the first one evaluates.
    yield* TreeProducts.warmUp(onDay, isFirstUse && edition === editions[0]);
  }
}

/**
 * Brings the product index and the sets up to date before a snapshot is served. With a million
 * products that can take seconds, so it lets the requests for the snapshot before run meanwhile.
 */
export function prepareProducts(snapshot: Snapshot): Promise<void> {
  return finishInTurns(prepare(snapshot.at(Date.now())));
}
