import { setImmediate } from 'node:timers/promises';
import type { Edition } from '../catalog/edition.js';
import type { Limits } from '../catalog/limits.js';
import { DAY_MS } from '../catalog/products/packing.js';
import { indexProducts, inSlices, type Sliced } from '../products/product-index.js';
import type { RowTable } from '../products/row-table.js';
import type { CategoryNode } from './category-node.js';
import { Budget, TreeExtent } from './budget.js';
import type { Reads } from './reads.js';
import { selectEdition } from './select-edition.js';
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

/** How long `prepareProducts` works before it lets requests through. */
const SLICE_MS = 8;

/** The row count for which each table's sets were last evaluated ahead of requests. */
const preparedRows = new WeakMap<RowTable, number>();

function* prepare(snapshot: Snapshot): Sliced<void> {
  const { products, shops } = snapshot.catalog;
  const edition = selectEdition(shops, {});
  if (typeof edition === 'string' || products.size === 0) return;
  const countryCodes = shops.flatMap(({ countries }) => countries.map((each) => each.countryCode));
  const { table, rowCount } = yield* indexProducts(products, countryCodes);
  if (rowCount <= (preparedRows.get(table) ?? 0)) return;
  preparedRows.set(table, rowCount);
  // All other editions share these sets.
  const tree = snapshot.tree(edition);
  const members = TreeProducts.of({ snapshot, tree, day: today() });
  yield* inSlices(walk(tree.roots), (node) => members.members(node));
}

function* walk(nodes: readonly CategoryNode[]): Generator<CategoryNode> {
  const pending = [...nodes];
  for (let node = pending.pop(); node; node = pending.pop()) {
    yield node;
    for (const child of node.children) pending.push(child);
  }
}

/**
 * Brings the product index and the sets up to date before a snapshot is served. With a million
 * products that can take seconds, so it lets the requests for the snapshot before run meanwhile.
 */
export async function prepareProducts(snapshot: Snapshot): Promise<void> {
  const work = prepare(snapshot);
  let pauseAt = performance.now() + SLICE_MS;
  while (!work.next().done) {
    if (performance.now() < pauseAt) continue;
    await setImmediate();
    pauseAt = performance.now() + SLICE_MS;
  }
}
