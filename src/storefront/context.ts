import DataLoader from 'dataloader';
import { NONE } from '../catalog/collections/freeze.js';
import type { CategoryNode } from '../snapshot/category-node.js';
import type { ShopView } from '../snapshot/shop-view.js';
import type { Window } from '../snapshot/window.js';
import { ProductLoaders } from './product-loaders.js';

/**
 * A category with the window of the query field above it, which its relatives share. Its getters
 * are the fields that need no resolver, which a compiled query reads without a call.
 */
export class CategoryInWindow {
  constructor(
    readonly node: CategoryNode,
    readonly window: Window,
  ) {}

  get id(): number {
    return this.node.id;
  }

  get parentId(): number {
    return this.node.parentId;
  }

  get name(): string {
    return this.node.name;
  }

  get slug(): string {
    return this.node.slug;
  }

  get path(): string {
    return this.node.path;
  }

  get depth(): number {
    return this.node.depth;
  }
}

/**
 * One per request. Loaders are made on first use, since most requests need few of them.
 * Apollo Server works on a shallow copy, which would lose `#private` members.
 */
export class StorefrontContext {
  private childLoader?: DataLoader<CategoryInWindow, readonly CategoryInWindow[]>;
  private productLoaders?: ProductLoaders;

  constructor(readonly view: ShopView) {}

  /** Looks up the children of a whole level at once. */
  get children(): DataLoader<CategoryInWindow, readonly CategoryInWindow[]> {
    return (this.childLoader ??= new DataLoader(
      (parents) =>
        Promise.resolve(
          parents.map(({ node, window }) =>
            this.view.budget.refusal ? NONE : this.inWindow(window.children(node), window),
          ),
        ),
      // Every key is a new object, and the snapshot already remembers the lookup.
      { cache: false },
    ));
  }

  get products(): ProductLoaders {
    return (this.productLoaders ??= new ProductLoaders(this.view));
  }

  /** Pays for the categories and puts them in a window. */
  inWindow(nodes: readonly CategoryNode[], window: Window): readonly CategoryInWindow[] {
    return this.view.budget.take(nodes).map((node) => new CategoryInWindow(node, window));
  }
}
