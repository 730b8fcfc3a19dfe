import { SALE_KEY } from '../catalog/properties.js';
import { Assortment } from '../products/assortment.js';
import { type CategoryCount, CountTable } from '../products/count-table.js';
import type { ProductIndex } from '../products/product-index.js';
import { RowSet } from '../products/row-set.js';
import { Selection } from '../products/selection.js';
import type { Members } from '../products/set-evaluator.js';
import type { CategoryNode } from './category-node.js';
import type { Snapshot } from './snapshot.js';
import type { Tree } from './tree.js';

/** One version of a tree on one day. */
export interface TreeOnDay {
  readonly snapshot: Snapshot;
  readonly tree: Tree;
  readonly day: number;
}

/** A category that may have members. They are left out where they depend on prices. */
interface Filled {
  readonly node: CategoryNode;
  readonly id: number;
  readonly members?: RowSet;
}

class MemberCache {
  readonly own = new Map<CategoryNode, Members>();
  readonly withDescendants = new Map<CategoryNode, Members>();
}

/** What does not depend on prices or stock. Versions share it until one adds rows to the table. */
class SharedMembers extends MemberCache {
  readonly countTables = new Map<boolean, CountTable>();
  filled?: readonly Filled[];
  readonly #table;
  readonly #rowCount;

  constructor(
    index: ProductIndex,
    private readonly day: number,
  ) {
    super();
    this.#table = index.table;
    this.#rowCount = index.table.size;
  }

  suits(index: ProductIndex, day: number): boolean {
    return index.table === this.#table && index.rowCount <= this.#rowCount && day === this.day;
  }
}

const sharedByTree = new WeakMap<Tree, SharedMembers>();
const bySnapshot = new WeakMap<Snapshot, Map<Tree, TreeProducts>>();

/** The members of a tree's categories on one day, found on first use and kept for all requests. */
export class TreeProducts {
  readonly assortment: Assortment;
  readonly unfiltered: Selection;
  readonly #shared: SharedMembers;
  readonly #priced = new MemberCache();
  readonly #isStocked = new Map<CategoryNode, boolean>();

  private constructor(
    snapshot: Snapshot,
    private readonly tree: Tree,
    private readonly day: number,
  ) {
    const { shop, country } = tree.edition;
    this.assortment = new Assortment(snapshot.catalog, shop, country.countryCode, day);
    this.unfiltered = new Selection(this.assortment);
    const { index } = this.assortment;
    const latest = sharedByTree.get(tree);
    this.#shared = latest?.suits(index, day) ? latest : new SharedMembers(index, day);
    sharedByTree.set(tree, this.#shared);
  }

  static of({ snapshot, tree, day }: TreeOnDay): TreeProducts {
    const known = bySnapshot.get(snapshot)?.get(tree);
    if (known?.day === day) return known;
    const products = new TreeProducts(snapshot, tree, day);
    bySnapshot.set(
      snapshot,
      (bySnapshot.get(snapshot) ?? new Map<Tree, TreeProducts>()).set(tree, products),
    );
    return products;
  }

  /**
   * Descendants count as far as they are visible from the category. The set may hold rows of other
   * versions too, so its size says nothing: see `rowCount`.
   */
  members(node: CategoryNode, includeDescendants = false): RowSet {
    return this.#evaluate(node, includeDescendants).rows;
  }

  /** How many variants of this version are members, whether offered or not. */
  rowCount(members: RowSet): number {
    return members.countIn(this.assortment.index.live);
  }

  /** Whether a variant of the product is a member, whether offered or not. */
  holdsProduct(members: RowSet, id: number): boolean {
    return this.assortment.index.rowsOf(id).some((row) => members.has(row));
  }

  /** The categories that may have members of their own, hidden ones too, in tree order. */
  get filled(): readonly Filled[] {
    this.#shared.filled ??= this.#filledAmong(this.tree.all, false);
    return this.#shared.filled;
  }

  /** The categories that hold an offered variant of the product themselves, in tree order. */
  categoriesOf(id: number): CategoryNode[] {
    const { index, offers } = this.assortment;
    const offered = index.rowsOf(id).filter((row) => offers.offered.has(row));
    const [first = -1, last = -1] = [offered[0], offered.at(-1)];
    if (first < 0) return [];
    const holds = (members: RowSet) => members.hasBetween(first, last, offers.offered);
    return this.filled
      .filter(({ node, members }) => holds(members ?? this.members(node)))
      .map(({ node }) => node);
  }

  /** What `countAll` costs, in the unit of `RowSet.steps`. */
  countingSteps(includeDescendants: boolean): number {
    const { steps, unpackedIds } = this.#countTable(includeDescendants);
    return unpackedIds.reduce(
      (sum, id) => sum + this.#membersById(id, includeDescendants).steps,
      steps,
    );
  }

  /** Every visible category that has some of the rows, in tree order. */
  countAll(selected: RowSet, includeDescendants: boolean): CategoryCount[] {
    const table = this.#countTable(includeDescendants);
    return table.countIn(selected, (id) => this.#membersById(id, includeDescendants));
  }

  /** Whether its visible subtree offers any product. */
  isStocked(node: CategoryNode): boolean {
    let isStocked = this.#isStocked.get(node);
    if (isStocked === undefined) {
      isStocked =
        this.unfiltered.count(this.members(node)) > 0 ||
        node.children.some((child) => !child.isHidden && this.isStocked(child));
      this.#isStocked.set(node, isStocked);
    }
    return isStocked;
  }

  #evaluate(node: CategoryNode, includeDescendants: boolean): Members {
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
    const parts = [this.#evaluate(node, false)];
    for (const child of node.children) if (!child.isHidden) parts.push(this.#evaluate(child, true));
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

  #filledAmong(nodes: readonly CategoryNode[], includeDescendants: boolean): Filled[] {
    const filled: Filled[] = [];
    for (const node of nodes) {
      const { rows, isPriced } = this.#evaluate(node, includeDescendants);
      if (isPriced || rows.size > 0)
        filled.push({ node, id: node.id, members: isPriced ? undefined : rows });
    }
    return filled;
  }

  #countTable(includeDescendants: boolean): CountTable {
    let table = this.#shared.countTables.get(includeDescendants);
    if (!table) {
      const visible = [...this.tree.all].filter((node) => !node.isHidden);
      table = new CountTable(
        this.assortment.index.table,
        this.#filledAmong(visible, includeDescendants),
      );
      this.#shared.countTables.set(includeDescendants, table);
    }
    return table;
  }
}
