import type { Edition } from '../catalog/edition.js';
import type { Catalog } from '../catalog/model.js';
import { Tree } from './tree.js';

/** One version of the catalog, ready to read. Each of its trees is built as it is used. */
export class Snapshot {
  readonly #trees = new Map<Edition, Tree>();

  /**
   * @param version Opaque, and equal wherever the same data is served.
   * @param revision How many writes the store has had; 0 for files.
   */
  constructor(
    readonly catalog: Catalog,
    readonly version: string,
    readonly revision = 0,
  ) {
    Object.freeze(this);
  }

  tree(edition: Edition): Tree {
    let tree = this.#trees.get(edition);
    if (!tree) this.#trees.set(edition, (tree = new Tree(this.catalog, edition)));
    return tree;
  }
}
