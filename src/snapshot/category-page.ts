import { CategoryNode } from './category-node.js';
import { Tree } from './tree.js';

/** The last category of a page, and how many came up to it in case it is gone by the next. */
export interface CategoryCursor {
  readonly id: number;
  readonly count: number;
}

interface Listing {
  readonly nodes: readonly CategoryNode[];
  readonly indexById: ReadonlyMap<number, number>;
}

const listings = new WeakMap<Tree, Listing>();

function listingOf(tree: Tree): Listing {
  let listing = listings.get(tree);
  if (!listing) {
    const nodes = tree.all.filter((node) => !node.isHidden);
    listing = { nodes, indexById: new Map(nodes.map(({ id }, index) => [id, index])) };
    listings.set(tree, listing);
  }
  return listing;
}

/** One page of all the categories that are not hidden themselves, in tree order. */
export function categoryPage(tree: Tree, first: number, after?: CategoryCursor) {
  const { nodes: all, indexById } = listingOf(tree);
  const lastIndex = after ? (indexById.get(after.id) ?? after.count - 2) : -1;
  const nodes = all.slice(lastIndex + 1, lastIndex + 1 + first);
  const count = lastIndex + 1 + nodes.length;
  const last = nodes.at(-1);
  const endCursor = last && Buffer.from(`${last.id} ${count}`).toString('base64url');
  return {
    nodes,
    totalCount: all.length,
    pageInfo: { hasNextPage: count < all.length, endCursor },
  };
}

const LONGEST_CURSOR = 30;

export function readCategoryCursor(text: string): CategoryCursor | undefined {
  const decoded = text.length > LONGEST_CURSOR ? '' : Buffer.from(text, 'base64url').toString();
  const [, id, count] = /^(\d+) ([1-9]\d*)$/.exec(decoded) ?? [];
  return id ? { id: Number(id), count: Number(count) } : undefined;
}
