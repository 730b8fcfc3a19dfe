import { LRUCache } from 'lru-cache';
import { countUpTo } from '../catalog/collections/count-up-to.js';
import type { Edition } from '../catalog/edition.js';
import type { Period } from '../catalog/former-paths.js';
import { liveMoments } from '../catalog/live-times.js';
import type { Catalog, CatalogWithoutProducts } from '../catalog/model.js';
import { Tree } from './tree.js';

/** The present one, and a few that previews ask for. */
const STRETCHES_KEPT = 4;

type Trees = Map<Edition, Tree>;

/** The trees of a catalog's categories by their stretch's start, with the other parts that they were made from. */
const treesByCategories = new WeakMap<
  Catalog['categories'],
  { rest: CatalogWithoutProducts; byStart: LRUCache<number, Trees> }
>();

/** Versions that differ only in their products share their trees, so a feed rebuilds none. */
function treesOf(catalog: Catalog, start: number) {
  const parts = Object.entries(catalog).filter(([name]) => name !== 'products');
  let shared = treesByCategories.get(catalog.categories);
  const known = shared?.rest;
  if (!shared || parts.some(([name, part]) => known?.[name as keyof typeof known] !== part)) {
    shared = {
      rest: Object.freeze(Object.fromEntries(parts)) as CatalogWithoutProducts,
      byStart: new LRUCache({ max: STRETCHES_KEPT, memoMethod: (): Trees => new Map() }),
    };
    treesByCategories.set(catalog.categories, shared);
  }
  return { rest: shared.rest, trees: shared.byStart.memo(start) };
}

/** The time between two moments at which a category comes or goes, and the version that it is of. */
interface Stretch extends Period {
  readonly whole: Snapshot;
}

/**
 * One version of the catalog, ready to read. Each of its trees is built as it is used. Where
 * categories have live times, `at` gives a snapshot of its own for each stretch between them.
 */
export class Snapshot {
  #shared?: ReturnType<typeof treesOf>;
  #moments?: readonly number[];
  /** By the number of moments that have passed. */
  #stretches?: LRUCache<number, Snapshot>;

  /**
   * @param version Opaque, and equal wherever the same data is served.
   * @param revision How many writes the store has had; 0 for files.
   * @param stretch Only `at` gives one.
   */
  constructor(
    readonly catalog: Catalog,
    readonly version: string,
    readonly revision = 0,
    private readonly stretch?: Stretch,
  ) {
    Object.freeze(this);
  }

  /** What shoppers see at that time. Its version differs from stretch to stretch. */
  at(time: number): Snapshot {
    if (this.stretch) return this.stretch.whole.at(time);
    const moments = (this.#moments ??= liveMoments(this.catalog));
    if (moments.length === 0) return this;
    this.#stretches ??= new LRUCache({
      max: STRETCHES_KEPT,
      memoMethod: (passed) =>
        new Snapshot(this.catalog, `${this.version}-${passed}`, this.revision, {
          from: moments[passed - 1] ?? -Infinity,
          until: moments[passed] ?? Infinity,
          whole: this,
        }),
    });
    return this.#stretches.memo(countUpTo(moments, time));
  }

  /** For the result of `at`: the time from which its answers no longer hold. */
  get changesAt(): number {
    return this.stretch?.until ?? Infinity;
  }

  /** As of now, unless this snapshot came from `at`. */
  tree(edition: Edition): Tree {
    const shown = this.stretch || this.#moments?.length === 0 ? this : this.at(Date.now());
    const start = shown.stretch?.from ?? -Infinity;
    const { rest, trees } = (shown.#shared ??= treesOf(this.catalog, start));
    let tree = trees.get(edition);
    if (!tree) {
      tree = new Tree(rest, edition, start);
      trees.set(edition, tree);
    }
    return tree;
  }
}
