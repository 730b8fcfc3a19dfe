import type { CountTable } from '../products/count-table.js';
import type { RowSet } from '../products/row-set.js';
import type { RowTable } from '../products/row-table.js';
import type { Members } from '../products/set-evaluator.js';
import { SetTriggers } from '../products/set-triggers.js';
import { finishNow } from '../catalog/collections/sliced.js';
import type { CategoryNode } from './category-node.js';
import type { Tree } from './tree.js';

/** A category with its members, which are left out where they depend on prices. */
export interface WithMembers {
  readonly node: CategoryNode;
  readonly id: number;
  readonly members?: RowSet;
}

export class MemberCache {
  readonly own = new Map<CategoryNode, Members>();
  readonly withDescendants = new Map<CategoryNode, Members>();
}

/** Past this many new rows, finding the categories that they reach is no quicker than trying all. */
const MOST_NEW_ROWS = 20_000;

/**
 * The members of a tree's categories, as far as they do not depend on prices or stock. They hold in
 * every version of the table, so a feed drops only those that its new rows may belong to.
 */
export class SharedMembers extends MemberCache {
  /** By whether they include descendants. */
  readonly countTables = new Map<boolean, CountTable>();
  filled?: readonly WithMembers[];
  /** What requests have needed, and what has been dropped since. */
  readonly dropped = {
    own: new Set<CategoryNode>(),
    withDescendants: new Set<CategoryNode>(),
    countTables: new Set<boolean>(),
  };
  /** Everything here has seen at least this many of the table's rows. */
  rowCount: number;

  constructor(
    private readonly tree: Tree,
    readonly table: RowTable,
    readonly day: number,
    replaced?: SharedMembers,
  ) {
    super();
    this.rowCount = table.size;
    if (replaced) this.#noteDropped(replaced);
  }

  catchUp(): void {
    const { tree, table, rowCount } = this;
    if (rowCount === table.size) return;
    this.rowCount = table.size;
    this.filled = undefined;
    if (table.size - rowCount > MOST_NEW_ROWS) {
      this.#noteDropped(this);
      for (const cache of [this.own, this.withDescendants, this.countTables]) cache.clear();
      return;
    }
    const triggers = finishNow(SetTriggers.of(tree.catalog.categories));
    for (const id of triggers.categoriesFor(table, rowCount)) {
      const node = tree.byId(id);
      if (!node || !this.own.delete(node)) continue;
      this.dropped.own.add(node);
      this.#outdate(false, node);
      for (const above of node.rootline) {
        if (this.withDescendants.delete(above)) this.dropped.withDescendants.add(above);
        this.#outdate(true, above);
      }
    }
  }

  #outdate(includeDescendants: boolean, { id }: CategoryNode): void {
    if (this.countTables.get(includeDescendants)?.outdate(id) ?? true) return;
    this.countTables.delete(includeDescendants);
    this.dropped.countTables.add(includeDescendants);
  }

  #noteDropped({ own, withDescendants, countTables }: SharedMembers): void {
    for (const node of own.keys()) this.dropped.own.add(node);
    for (const node of withDescendants.keys()) this.dropped.withDescendants.add(node);
    for (const key of countTables.keys()) this.dropped.countTables.add(key);
  }
}
