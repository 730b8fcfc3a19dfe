import type { Edition } from '../catalog/edition.js';
import type { Catalog, CatalogWithoutProducts } from '../catalog/model.js';
import { Tree } from './tree.js';

/** The trees of a catalog's categories, with the other parts that they were made from. */
const treesByCategories = new WeakMap<
  Catalog['categories'],
  { rest: CatalogWithoutProducts; trees: Map<Edition, Tree> }
>();

/** Versions that differ only in their products share their trees, so a feed rebuilds none. */
function treesOf(catalog: Catalog) {
  const parts = Object.entries(catalog).filter(([name]) => name !== 'products');
  const known = treesByCategories.get(catalog.categories);
  if (
    known &&
    parts.every(([name, part]) => known.rest[name as keyof CatalogWithoutProducts] === part)
  )
    return known;
  const made = {
    rest: Object.freeze(Object.fromEntries(parts)) as CatalogWithoutProducts,
    trees: new Map<Edition, Tree>(),
  };
  treesByCategories.set(catalog.categories, made);
  return made;
}

/** One version of the catalog, ready to read. Each of its trees is built as it is used. */
export class Snapshot {
  readonly #shared;

  /**
   * @param version Opaque, and equal wherever the same data is served.
   * @param revision How many writes the store has had; 0 for files.
   */
  constructor(
    readonly catalog: Catalog,
    readonly version: string,
    readonly revision = 0,
  ) {
    this.#shared = treesOf(catalog);
    Object.freeze(this);
  }

  tree(edition: Edition): Tree {
    const { rest, trees } = this.#shared;
    let tree = trees.get(edition);
    if (!tree) trees.set(edition, (tree = new Tree(rest, edition)));
    return tree;
  }
}
