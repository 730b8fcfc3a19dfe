import { NONE } from '../catalog/collections/freeze.js';
import type { CategoryNode } from './category-node.js';

export type Parents = 'ALL' | 'DIRECT' | 'NONE';

export interface WindowOptions {
  /** Levels to show, counting the category asked for. */
  readonly depth?: number;
  readonly parents?: Parents;
  readonly includeHidden?: boolean;
  /** Drops further categories from lists, such as those without products. */
  readonly keeps?: (node: CategoryNode) => boolean;
}

/** The part of a tree that a query field shows around the category that it asked for. */
export class Window {
  readonly includeHidden: boolean;
  readonly #highest: number;
  readonly #deepest: number;
  readonly #keeps;

  constructor(
    private readonly level: number,
    private readonly options: WindowOptions = {},
  ) {
    const { depth = Infinity, parents = 'ALL' } = options;
    this.includeHidden = options.includeHidden ?? false;
    this.#highest = parents === 'ALL' ? 1 : level - (parents === 'DIRECT' ? 1 : 0);
    this.#deepest = level + depth - 1;
    this.#keeps = options.keeps;
  }

  /** The same window with another rule for its lists. */
  keeping(keeps: WindowOptions['keeps']): Window {
    return new Window(this.level, { ...this.options, keeps });
  }

  /** Whether the category is an answer when asked for by itself. */
  admits(node: CategoryNode): boolean {
    return this.includeHidden || !node.isHidden;
  }

  /** The siblings that lists show, at any level. */
  listed(siblings: readonly CategoryNode[]): readonly CategoryNode[] {
    const admitted = this.includeHidden ? [...siblings] : visibleOf(siblings);
    return this.#keeps ? admitted.filter(this.#keeps) : admitted;
  }

  reachesBelow(node: CategoryNode): boolean {
    return node.depth < this.#deepest && node.children.length > 0;
  }

  children(node: CategoryNode): readonly CategoryNode[] {
    return this.reachesBelow(node) ? this.listed(node.children) : NONE;
  }

  /** In tree order. */
  descendants(node: CategoryNode, found: CategoryNode[] = []): readonly CategoryNode[] {
    for (const child of this.children(node)) {
      found.push(child);
      if (this.reachesBelow(child)) this.descendants(child, found);
    }
    return found;
  }

  parent(node: CategoryNode): CategoryNode | undefined {
    return node.depth > this.#highest ? node.parent : undefined;
  }

  /** The highest first. */
  ancestors(node: CategoryNode): readonly CategoryNode[] {
    return node.rootline.slice(Math.max(this.#highest - 1, 0), -1);
  }
}

const visibleBySiblings = new WeakMap<readonly CategoryNode[], readonly CategoryNode[]>();

/** Remembered, so that listing costs what it shows, however many siblings are hidden. */
function visibleOf(siblings: readonly CategoryNode[]): readonly CategoryNode[] {
  let visible = visibleBySiblings.get(siblings);
  if (!visible) {
    // V8 filters a copy of a frozen array ten times faster than the array itself.
    visible = [...siblings].filter((node) => !node.isHidden);
    visibleBySiblings.set(siblings, visible);
  }
  return visible;
}
