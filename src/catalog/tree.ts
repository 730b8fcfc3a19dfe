import { NONE } from './collections/freeze.js';
import type { IdLookup } from './collections/id-map.js';
import { slugIn, type Edition } from './edition.js';
import { ROOT, type Catalog, type Category, type Shop } from './model.js';

/** A catalog, or a working copy of one. */
export interface Forest {
  readonly categories: IdLookup<Category>;
  readonly childIds: IdLookup<readonly number[]>;
}

/** Names one list of siblings. A category is its own list's address. */
export type SiblingAddress = Pick<Category, 'shopKey' | 'categoryTreeId' | 'parentId'>;

export function findShop(shops: readonly Shop[], key: string): Shop | undefined {
  return shops.find((shop) => shop.key === key);
}

export function childrenOf(forest: Forest, parentId: number): Category[] {
  const children: Category[] = [];
  for (const id of forest.childIds.get(parentId) ?? NONE) {
    const child = forest.categories.get(id);
    if (child) children.push(child);
  }
  return children;
}

export function siblingsAt(forest: Forest, address: SiblingAddress): Category[] {
  const children = childrenOf(forest, address.parentId);
  return address.parentId === ROOT
    ? children.filter((root) => inSameTree(root, address))
    : children;
}

export function inSameTree(a: Omit<SiblingAddress, 'parentId'>, b: typeof a): boolean {
  return a.shopKey === b.shopKey && a.categoryTreeId === b.categoryTreeId;
}

/** The given categories and all below them, in tree order. */
export function subtrees(forest: Forest, tops: readonly Category[]): Category[] {
  const found: Category[] = [];
  const pending = tops.toReversed();
  for (let category = pending.pop(); category; category = pending.pop()) {
    found.push(category);
    for (const child of childrenOf(forest, category.id).reverse()) pending.push(child);
  }
  return found;
}

/** Every category of a shop, or of all shops, in tree order. */
export function allCategories(forest: Forest, shopKey?: string): Category[] {
  const roots = childrenOf(forest, ROOT);
  return subtrees(forest, shopKey ? roots.filter((root) => root.shopKey === shopKey) : roots);
}

/** The root first, the category itself last. */
export function rootline(forest: Forest, category: Category): Category[] {
  const line = [];
  for (let at: Category | undefined = category; at; at = forest.categories.get(at.parentId)) {
    line.push(at);
  }
  return line.reverse();
}

export function pathIn(forest: Forest, category: Category, edition: Edition): string {
  return rootline(forest, category)
    .map((each) => `/${slugIn(each, edition)}`)
    .join('');
}

/** The ids of the cycle that the parents of `id` run into. Empty when they reach one that `isTop`. */
export function cycleAbove(
  id: number,
  parentIdOf: (id: number) => number,
  isTop: (id: number) => boolean = (each) => each === ROOT,
): number[] {
  const line = new Set<number>();
  for (let at = id; !isTop(at); at = parentIdOf(at)) {
    if (line.has(at)) return [...line].slice([...line].indexOf(at));
    line.add(at);
  }
  return [];
}

const LONGEST_CYCLE_SHOWN = 20;

export function describeCycle(names: readonly (string | number)[]): string {
  const shown = [...names.slice(0, LONGEST_CYCLE_SHOWN), ...names.slice(0, 1)];
  return `The parents form a cycle: ${shown.join(' → ')}.`;
}

export interface CategoryFilter {
  readonly ids?: readonly number[] | null;
  readonly minId?: number | null;
  readonly maxId?: number | null;
  readonly parentId?: number | null;
}

/** A shop's categories by rising id. Paging by id neither repeats nor skips one while others edit. */
export function listCategories(
  catalog: Catalog,
  shopKey: string,
  filter: CategoryFilter,
  afterId = 0,
): Category[] {
  const { parentId } = filter;
  const ids = filter.ids ?? (parentId == null ? undefined : (catalog.childIds.get(parentId) ?? []));
  const candidates = ids
    ? [...new Set(ids)].flatMap((id) => catalog.categories.get(id) ?? [])
    : [...catalog.categories.values()];
  const [least, most] = [Math.max(afterId + 1, filter.minId ?? 0), filter.maxId ?? Infinity];
  return candidates
    .filter((each) => each.shopKey === shopKey && each.id >= least && each.id <= most)
    .filter((each) => parentId == null || each.parentId === parentId)
    .sort((a, b) => a.id - b.id);
}
