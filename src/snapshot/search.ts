import { LRUCache } from 'lru-cache';
import { nameMatcher, searchForms } from '../catalog/text/name-match.js';
import type { CategoryNode } from './category-node.js';
import type { Tree } from './tree.js';

interface Searchable {
  readonly node: CategoryNode;
  readonly forms: readonly string[];
}

const searchablesByTree = new WeakMap<Tree, readonly Searchable[]>();

/** Outlives snapshots: a write changes few names, and folding them is the slow part. */
const formsByName = new LRUCache<string, readonly string[]>({
  maxSize: 4_000_000,
  sizeCalculation: (_forms, name) => name.length + 16,
  memoMethod: searchForms,
});

/** Exact before prefix, then shallow before deep, then tree order. */
export function searchTree(tree: Tree, term: string): CategoryNode[] {
  let searchables = searchablesByTree.get(tree);
  if (!searchables) {
    searchables = tree.all
      .filter((node) => !node.isHidden && !node.config.isExcludedFromSearch)
      .map((node) => ({ node, forms: formsByName.memo(node.name) }))
      .sort((a, b) => a.node.depth - b.node.depth);
    searchablesByTree.set(tree, searchables);
  }
  const rankOf = nameMatcher(term);
  const byRank: [CategoryNode[], CategoryNode[], CategoryNode[]] = [[], [], []];
  for (const { node, forms } of searchables) {
    const rank = rankOf(forms);
    if (rank !== undefined) byRank[rank].push(node);
  }
  return byRank.flat();
}
