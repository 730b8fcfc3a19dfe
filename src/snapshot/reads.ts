import type { Edition } from '../catalog/edition.js';
import type { CategoryNode } from './category-node.js';
import { type TreeOnDay, TreeProducts } from './tree-products.js';

/** What an answer can know of a category's products. Each is a number that is quick to ask again. */
const FACTS = {
  isStocked: (products, node) => Number(products.isStocked(node)),
  count: (products, node, withDescendants) =>
    products.unfiltered.count(products.members(node, withDescendants)),
  /**
   * Anything about the members. A product that has not changed is a member as before. So if no
   * changed product is one now, and their variants are as many, none has entered, left or changed.
   */
  members: (products, node, withDescendants) =>
    products.rowCount(products.members(node, withDescendants)),
} satisfies Record<
  string,
  (products: TreeProducts, node: CategoryNode, withDescendants: boolean) => number
>;

const KINDS = Object.keys(FACTS);

interface Fact {
  readonly kind: keyof typeof FACTS;
  readonly categoryId: number;
  readonly withDescendants: boolean;
  readonly value: number;
}

/** Past either of these, computing an answer again is about as quick as checking it. */
const MOST_FACTS = 10_000;
const MOST_LOOKUPS = 50_000;
const BYTES_PER_FACT = 70;

/** What an answer depends on, beside the settings and its own shop's categories. */
export class Dependencies {
  constructor(
    readonly onVersion: boolean,
    private readonly onAllProducts: boolean,
    private readonly productIds: readonly number[],
    private readonly facts: readonly Fact[],
  ) {}

  get onProducts(): boolean {
    return this.onAllProducts || this.productIds.length + this.facts.length > 0;
  }

  get bytes(): number {
    return (this.productIds.length + this.facts.length) * BYTES_PER_FACT;
  }

  /** Whether the answer is the same in a later view, where only these products differ. */
  outlive(changedIds: readonly number[], view: TreeOnDay): boolean {
    const listings = this.facts.filter(({ kind }) => kind === 'members');
    const lookups = changedIds.length * (listings.length + this.productIds.length);
    if (this.onAllProducts || lookups > MOST_LOOKUPS) return false;
    if (this.productIds.some((id) => changedIds.includes(id))) return false;
    return this.facts.every(({ kind, categoryId, withDescendants, value }) => {
      const node = view.tree.byId(categoryId);
      const products = TreeProducts.of(view);
      if (!node || FACTS[kind](products, node, withDescendants) !== value) return false;
      if (kind !== 'members') return true;
      const members = products.members(node, withDescendants);
      return !changedIds.some((id) => products.holdsProduct(members, id));
    });
  }
}

const ON_CATEGORIES_ALONE = new Dependencies(false, false, [], []);
const ON_VERSION = new Dependencies(true, true, [], []);
const ON_ALL_PRODUCTS = new Dependencies(false, true, [], []);

/** Notes what one request reads, so that its answer can outlive the writes that leave that alone. */
export class Reads {
  #broadest: Dependencies | undefined;
  readonly #productIds = new Set<number>();
  readonly #facts = new Map<number, [Fact['kind'], CategoryNode, boolean]>();

  /** Any write changes the answer. */
  version(): void {
    this.#broadest = ON_VERSION;
  }

  allProducts(): void {
    this.#broadest ??= ON_ALL_PRODUCTS;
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
    return { edition: view.tree.edition, day: view.day, dependencies: this.#dependenciesIn(view) };
  }

  #dependenciesIn(view: TreeOnDay): Dependencies {
    if (this.#broadest) return this.#broadest;
    if (this.#facts.size + this.#productIds.size === 0) return ON_CATEGORIES_ALONE;
    const facts = [...this.#facts.values()].map(([kind, node, withDescendants]) => {
      const value = FACTS[kind](TreeProducts.of(view), node, withDescendants);
      return { kind, categoryId: node.id, withDescendants, value };
    });
    return new Dependencies(false, false, [...this.#productIds], facts);
  }
}

/** What an answer was made from. */
export interface Basis {
  readonly edition: Edition;
  readonly day: number;
  readonly dependencies: Dependencies;
}
