import { NONE } from '../catalog/collections/freeze.js';
import { SALE_KEY } from '../catalog/properties.js';
import { Assortment } from '../products/assortment.js';
import { type CategoryCount, CountTable } from '../products/count-table.js';
import { RowSet } from '../products/row-set.js';
import { Selection } from '../products/selection.js';
import type { Members } from '../products/set-evaluator.js';
import { SetTriggers } from '../products/set-triggers.js';
import { finishNow, inSlices, type Sliced } from '../catalog/collections/sliced.js';
import type { CategoryNode } from './category-node.js';
import { MemberCache, SharedMembers, type WithMembers } from './member-cache.js';
import type { Snapshot } from './snapshot.js';
import type { Tree } from './tree.js';

/** One version of a tree on one day. */
export interface TreeOnDay {
  readonly snapshot: Snapshot;
  readonly tree: Tree;
  readonly day: number;
}

interface Stock {
  /** Whether a category's visible subtree offers any product. */
  readonly isStocked: boolean;
  /** Whether a price alone can change that. */
  readonly isPriced: boolean;
}

const sharedByTree = new WeakMap<Tree, SharedMembers>();
const bySnapshot = new WeakMap<Snapshot, Map<Tree, TreeProducts>>();

/** The members of a tree's categories on one day, found on first use and kept for all requests. */
export class TreeProducts {
  readonly assortment: Assortment;
  readonly unfiltered: Selection;
  readonly #shared: SharedMembers;
  readonly #priced = new MemberCache();
  readonly #stock = new Map<CategoryNode, Stock>();

  private constructor(
    snapshot: Snapshot,
    private readonly tree: Tree,
    private readonly day: number,
  ) {
    const { shop, country } = tree.edition;
    this.assortment = new Assortment(snapshot.catalog, shop, country.countryCode, day);
    this.unfiltered = new Selection(this.assortment);
    const { table } = this.assortment.index;
    const latest = sharedByTree.get(tree);
    this.#shared =
      latest?.table === table && latest.day === day
        ? latest
        : new SharedMembers(tree, table, day, latest);
    this.#shared.catchUp();
    sharedByTree.set(tree, this.#shared);
  }

  static of({ snapshot, tree, day }: TreeOnDay): TreeProducts {
    const byTree = bySnapshot.get(snapshot) ?? new Map<Tree, TreeProducts>();
    const known = byTree.get(tree);
    if (known?.day === day) return known;
    const products = new TreeProducts(snapshot, tree, day);
    byTree.set(tree, products);
    bySnapshot.set(snapshot, byTree);
    return products;
  }

  /** Works out, ahead of requests, what they needed of the version before; with `isWhole`, more. */
  static *warmUp(onDay: TreeOnDay, isWhole: boolean): Sliced<void> {
    const { tree } = onDay;
    const earlier = sharedByTree.get(tree);
    if (!earlier && !isWhole) return;
    if (earlier && earlier.rowCount < earlier.table.size)
      yield* SetTriggers.of(tree.catalog.categories);
    const products = TreeProducts.of(onDay);
    if (isWhole) yield* inSlices(walk(tree.roots), (node) => products.members(node));
    const { dropped } = products.#shared;
    yield* inSlices(drain(dropped.own), (node) => products.members(node));
    // From the deepest up, each step unites one level.
    for (const node of drain(dropped.withDescendants).sort((a, b) => b.depth - a.depth)) {
      products.members(node, true);
      yield;
    }
    for (const includeDescendants of drain(dropped.countTables))
      yield* products.#countTable(includeDescendants);
  }

  /**
   * Descendants count as far as they are visible from the category. The set may hold rows of other
   * versions too, so its size says nothing: see `rowCount`.
   */
  members(node: CategoryNode, includeDescendants = false): RowSet {
    return this.evaluate(node, includeDescendants).rows;
  }

  /** How many variants of this version are members, whether offered or not. */
  rowCount(members: RowSet): number {
    return members.countIn(this.assortment.index.live);
  }

  /** Whether a variant of the product is a member, whether offered or not. */
  holdsProduct(members: RowSet, id: number): boolean {
    const { index } = this.assortment;
    const first = index.firstRowOf(id);
    return (
      first !== undefined && members.hasBetween(first, index.table.endOf(first) - 1, index.live)
    );
  }

  /** The categories that may have members of their own, hidden ones too, in tree order. */
  get filled(): readonly WithMembers[] {
    this.#shared.filled ??= finishNow(this.#withMembers(this.tree.all, false)).filter(
      ({ members }) => members?.size !== 0,
    );
    return this.#shared.filled;
  }

  /** The categories that hold an offered variant of the product themselves, in tree order. */
  categoriesOf(id: number): CategoryNode[] {
    const { index, offers } = this.assortment;
    const first = index.firstRowOf(id);
    if (first === undefined) return [];
    const last = index.table.endOf(first) - 1;
    const holds = (members: RowSet) => members.hasBetween(first, last, offers.offered);
    return this.filled
      .filter(({ node, members }) => holds(members ?? this.members(node)))
      .map(({ node }) => node);
  }

  /** What `countAll` costs, in the unit of `RowSet.steps`. */
  countingSteps(includeDescendants: boolean): number {
    const { steps, unpackedIds } = finishNow(this.#countTable(includeDescendants));
    return [...unpackedIds].reduce(
      (sum, id) => sum + this.#membersById(id, includeDescendants).steps,
      steps,
    );
  }

  /** Every visible category that has some of the rows, in tree order. */
  countAll(selected: RowSet, includeDescendants: boolean): CategoryCount[] {
    const table = finishNow(this.#countTable(includeDescendants));
    return table.countIn(selected, (id) => this.#membersById(id, includeDescendants));
  }

  /** It looks no further than the first category that offers a product. */
  stockOf(node: CategoryNode): Stock {
    const known = this.#stock.get(node);
    if (known) return known;
    const own = this.evaluate(node, false);
    let isStocked = this.unfiltered.count(own.rows) > 0;
    let { isPriced } = own;
    for (const child of isStocked ? NONE : node.children) {
      if (child.isHidden) continue;
      const below = this.stockOf(child);
      isStocked = below.isStocked;
      isPriced = below.isPriced || (isPriced && !isStocked);
      if (isStocked) break;
    }
    const stock = { isStocked, isPriced };
    this.#stock.set(node, stock);
    return stock;
  }

  /** As `members`, with whether they depend on prices. */
  evaluate(node: CategoryNode, includeDescendants: boolean): Members {
    const isRolledUp = includeDescendants && node.children.length > 0;
    const scope = isRolledUp ? 'withDescendants' : 'own';
    const known = this.#shared[scope].get(node) ?? this.#priced[scope].get(node);
    if (known) return known;
    const members = isRolledUp
      ? this.#rollUp(node)
      : this.assortment.evaluate(node.category.productSets, node.property(SALE_KEY));
    (members.isPriced ? this.#priced : this.#shared)[scope].set(node, members);
    return members;
  }

  #rollUp(node: CategoryNode): Members {
    const parts = [this.evaluate(node, false)];
    for (const child of node.children) if (!child.isHidden) parts.push(this.evaluate(child, true));
    const rows = this.assortment.rollUp(
      node.category,
      parts.map((part) => part.rows),
    );
    return { rows, isPriced: parts.some((part) => part.isPriced) };
  }

  #membersById(id: number, includeDescendants: boolean): RowSet {
    const node = this.tree.byId(id);
    return node ? this.members(node, includeDescendants) : RowSet.EMPTY;
  }

  *#withMembers(
    nodes: readonly CategoryNode[],
    includeDescendants: boolean,
  ): Sliced<WithMembers[]> {
    const filled: WithMembers[] = [];
    yield* inSlices(nodes, (node) => {
      const { rows, isPriced } = this.evaluate(node, includeDescendants);
      filled.push({ node, id: node.id, members: isPriced ? undefined : rows });
    });
    return filled;
  }

  *#countTable(includeDescendants: boolean): Sliced<CountTable> {
    const shared = this.#shared;
    const known = shared.countTables.get(includeDescendants);
    if (known) return known;
    const { rowCount } = shared;
    const visible = [...this.tree.all].filter((node) => !node.isHidden);
    const table = yield* CountTable.build(
      shared.table,
      yield* this.#withMembers(visible, includeDescendants),
    );
    // Another version may have added rows between two slices.
    if (shared.rowCount === rowCount) shared.countTables.set(includeDescendants, table);
    return table;
  }
}

function drain<Item>(items: Set<Item>): Item[] {
  const all = [...items];
  items.clear();
  return all;
}

/** It builds the nodes as it goes, where `Tree.all` would build them at once. */
function* walk(nodes: readonly CategoryNode[]): Generator<CategoryNode> {
  const pending = [...nodes];
  for (let node = pending.pop(); node; node = pending.pop()) {
    yield node;
    for (const child of node.children) pending.push(child);
  }
}
