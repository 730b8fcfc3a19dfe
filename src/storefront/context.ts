import DataLoader from 'dataloader';
import type { CategoryNode } from '../snapshot/category-node.js';
import type { ShopView } from '../snapshot/shop-view.js';
import type { Window } from '../snapshot/window.js';
import { ProductLoaders } from './product-loaders.js';

/** A category with the window of the query field above it, which its relatives share. */
export interface FramedCategory {
  readonly node: CategoryNode;
  readonly window: Window;
}

/**
 * One per request. Loaders are made on first use, since most requests need few of them.
 * Apollo Server works on a shallow copy, which would lose `#private` members.
 */
export class StorefrontContext {
  private childLoader?: DataLoader<FramedCategory, readonly FramedCategory[]>;
  private productLoaders?: ProductLoaders;

  constructor(readonly view: ShopView) {}

  /** Looks up the children of a whole level at once. */
  get children(): DataLoader<FramedCategory, readonly FramedCategory[]> {
    return (this.childLoader ??= new DataLoader(
      (parents) =>
        Promise.resolve(
          parents.map(({ node, window }) => this.frame(window.children(node), window)),
        ),
      // Every key is a new object, and the snapshot already remembers the lookup.
      { cache: false },
    ));
  }

  get products(): ProductLoaders {
    return (this.productLoaders ??= new ProductLoaders(this.view));
  }

  /** Pays for the categories and puts them in a window. */
  frame(nodes: readonly CategoryNode[], window: Window): readonly FramedCategory[] {
    return this.view.budget.take(nodes).map((node) => ({ node, window }));
  }
}
