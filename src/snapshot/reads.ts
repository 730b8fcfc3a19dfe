import type { Edition } from '../catalog/edition.js';
import type { RowSet } from '../products/row-set.js';
import type { CategoryNode } from './category-node.js';
import { PriceSensitivity } from './price-moves.js';
import { type TreeOnDay, TreeProducts } from './tree-products.js';

/** A fact's value in one version. */
interface Finding {
  readonly value: number;
  /** Whether a price alone can change it, as under a price rule or the property `sale`. */
  readonly isPriced: boolean;
}

/** What an answer can know of a category's products. Each is a number that is quick to ask again. */
const FACTS = {
  isStocked(products, node) {
    const { isStocked, isPriced } = products.stockOf(node);
    return { value: Number(isStocked), isPriced };
  },
  count(products, node, withDescendants) {
    const { rows, isPriced } = products.evaluate(node, withDescendants);
    return { value: products.unfiltered.count(rows), isPriced };
  },
  /**
   * Anything about the members. A product that has not changed is a member as before. So if no
   * changed product is one now, and their variants are as many, none has entered, left or changed.
   */
  members(products, node, withDescendants) {
    const { rows, isPriced } = products.evaluate(node, withDescendants);
    return { value: products.rowCount(rows), isPriced };
  },
} satisfies Record<
  string,
  (products: TreeProducts, node: CategoryNode, withDescendants: boolean) => Finding
>;

const KINDS = Object.keys(FACTS);

interface Fact extends Finding {
  readonly kind: keyof typeof FACTS;
  readonly categoryId: number;
  readonly withDescendants: boolean;
}

/** The changes of products between two versions. Of moves of a price, only those noticed count. */
export interface ProductChanges {
  /** Whether they differ in nothing but the amounts of their prices. */
  readonly areAllMoves: boolean;
  readonly count: number;
  has(id: number, noticing?: PriceSensitivity): boolean;
  ids(noticing?: PriceSensitivity): readonly number[];
}

/** What an answer was made from, beside the settings and the categories of its edition's shop. */
export interface Basis {
  readonly edition: Edition;
  readonly day: number;
  /** `version` for an answer that any write changes. */
  readonly uses: 'nothingElse' | 'allProducts' | 'version' | ProductBasis;
}

/** Past either of these, computing an answer again is about as quick as checking it. */
const MOST_FACTS = 10_000;
const MOST_LOOKUPS = 20_000;

export class ProductBasis {
  /** The facts to check while only prices move. A menu mostly has none. */
  readonly #movable: readonly Fact[];

  constructor(
    private readonly productIds: readonly number[],
    private readonly facts: readonly Fact[],
    private readonly prices: PriceSensitivity,
  ) {
    this.#movable = facts.filter(({ kind, isPriced }) => isPriced || kind === 'members');
  }

  /** An estimate of its memory. */
  get bytes(): number {
    return 600 + this.productIds.length * 10 + this.facts.length * 80;
  }

  /** Whether the answer is the same in a later view, in which only these products differ. */
  outlives(changes: ProductChanges, view: TreeOnDay): boolean {
    if (this.productIds.some((id) => changes.has(id))) return false;
    let lookups = 0;
    for (const fact of changes.areAllMoves ? this.#movable : this.facts) {
      const products = TreeProducts.of(view);
      const node = view.tree.byId(fact.categoryId);
      if (!node) return false;
      if (fact.isPriced || !changes.areAllMoves) {
        const { value, isPriced } = FACTS[fact.kind](products, node, fact.withDescendants);
        if (value !== fact.value || (isPriced && !fact.isPriced)) return false;
      }
      if (fact.kind !== 'members') continue;
      const members = products.members(node, fact.withDescendants);
      lookups += Math.min(members.size, changes.count);
      // Under a price rule, any move can make a member.
      const noticing = fact.isPriced ? undefined : this.prices;
      if (lookups > MOST_LOOKUPS || hasChangedMember(products, members, changes, noticing))
        return false;
    }
    return true;
  }
}

/** It goes through the members or through the changes, whichever are fewer. */
function hasChangedMember(
  products: TreeProducts,
  members: RowSet,
  changes: ProductChanges,
  noticing: PriceSensitivity | undefined,
): boolean {
  const isMember = (id: number) => products.holdsProduct(members, id);
  if (changes.count < members.size) return changes.ids(noticing).some(isMember);
  const { ids } = products.assortment.index.table;
  const rows = members.rows();
  for (let at = 0, lastId = 0; at < rows.length; at++) {
    const id = ids[rows[at] ?? 0] ?? 0;
    if (id !== lastId && changes.has(id, noticing) && isMember(id)) return true;
    lastId = id;
  }
  return false;
}

/** Notes what one request reads, so that its answer can outlive the writes that leave that alone. */
export class Reads {
  /** Whoever notes `members` notes here what prices mean to them. */
  readonly prices = new PriceSensitivity();
  #broadest: 'allProducts' | 'version' | undefined;
  readonly #productIds = new Set<number>();
  readonly #facts = new Map<number, [Fact['kind'], CategoryNode, boolean]>();

  version(): void {
    this.#broadest = 'version';
  }

  allProducts(): void {
    this.#broadest ??= 'allProducts';
  }

  /** One product, whether or not it exists. */
  product(id: number): void {
    this.#productIds.add(id);
  }

  category(kind: Fact['kind'], node: CategoryNode, withDescendants = false): void {
    if (this.#broadest) return;
    const key = (node.id * KINDS.length + KINDS.indexOf(kind)) * 2 + Number(withDescendants);
    this.#facts.set(key, [kind, node, withDescendants]);
    if (this.#facts.size > MOST_FACTS) this.allProducts();
  }

  /** `view` is the one that was read. */
  toBasis(view: TreeOnDay): Basis {
    return { edition: view.tree.edition, day: view.day, uses: this.#broadest ?? this.#uses(view) };
  }

  #uses(view: TreeOnDay): Basis['uses'] {
    if (this.#facts.size + this.#productIds.size === 0) return 'nothingElse';
    const facts = [...this.#facts.values()].map(([kind, node, withDescendants]): Fact => {
      const { value, isPriced } = FACTS[kind](TreeProducts.of(view), node, withDescendants);
      return { kind, categoryId: node.id, withDescendants, value, isPriced };
    });
    return new ProductBasis([...this.#productIds], facts, this.prices);
  }
}
