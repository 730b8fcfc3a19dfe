import type { Edition } from '../catalog/edition.js';
import type { Limits } from '../catalog/limits.js';
import { DAY_MS } from '../products/launches.js';
import { Budget } from './budget.js';
import type { Snapshot } from './snapshot.js';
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
  return { snapshot, edition, tree, day, budget: new Budget(limits, tree) };
}
