import { SALE_KEY } from '../catalog/properties.js';
import { Assortment } from '../products/assortment.js';
import { CountTable } from '../products/count-table.js';
import type { RowSet } from '../products/row-set.js';
import { Selection } from '../products/selection.js';
import type { CategoryNode } from './category-node.js';
import type { Tree } from './tree.js';

export interface FilledCategory {
  readonly node: CategoryNode;
  readonly members: RowSet;
}

const latestByTree = new WeakMap<Tree, TreeProducts>();

/** The members of a tree's categories on one day, found on first use and kept for all requests. */
export class TreeProducts {
  readonly assortment: Assortment;
  readonly unfiltered: Selection;
  readonly #own = new Map<CategoryNode, RowSet>();
  readonly #withDescendants = new Map<CategoryNode, RowSet>();
  readonly #isStocked = new Map<CategoryNode, boolean>();
  readonly #countTables = new Map<boolean, CountTable>();
  #filled?: readonly FilledCategory[];

  private constructor(
    private readonly tree: Tree,
    private readonly day: number,
  ) {
    const { shop, country } = tree.edition;
    this.assortment = new Assortment(tree.catalog, shop, country.countryCode, day);
    this.unfiltered = new Selection(this.assortment);
  }

  static of(tree: Tree, day: number): TreeProducts {
    let products = latestByTree.get(tree);
    if (products?.day !== day) latestByTree.set(tree, (products = new TreeProducts(tree, day)));
    return products;
  }

  /** Descendants count as far as they are visible from the category. */
  members(node: CategoryNode, includeDescendants = false): RowSet {
    const isRolledUp = includeDescendants && node.children.length > 0;
    const known = isRolledUp ? this.#withDescendants : this.#own;
    let members = known.get(node);
    if (!members) {
      members = isRolledUp
        ? this.assortment.rollUp(node.category, [
            this.members(node),
            ...node.children.flatMap((child) => (child.isHidden ? [] : this.members(child, true))),
          ])
        : this.assortment.membersOfSets(node.category.productSets, node.property(SALE_KEY));
      known.set(node, members);
    }
    return members;
  }

  /** The categories that have members of their own, hidden ones too, in tree order. */
  get filled(): readonly FilledCategory[] {
    return (this.#filled ??= this.tree.all
      .map((node) => ({ node, members: this.members(node) }))
      .filter(({ members }) => members.size > 0));
  }

  /** Of the visible categories, in tree order. */
  countTable(includeDescendants: boolean): CountTable {
    let table = this.#countTables.get(includeDescendants);
    if (!table) {
      const categories = this.tree.all
        .filter((node) => !node.isHidden)
        .map((node) => ({ id: node.id, members: this.members(node, includeDescendants) }));
      table = new CountTable(categories.filter(({ members }) => members.size > 0));
      this.#countTables.set(includeDescendants, table);
    }
    return table;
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
}
