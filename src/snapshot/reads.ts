import type { Edition } from '../catalog/edition.js';
import type { RowSet } from '../products/row-set.js';
import type { CategoryNode } from './category-node.js';
import { type PriceMove, PriceSensitivity } from './price-moves.js';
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
  /** Names the set of members that the value was last found in, without keeping it alive. */
  membersToken?: symbol;
}

/** The products that differ between two versions. */
export interface ProductChanges {
  /** Whether they differ in nothing but the amounts of their prices. */
  readonly areAllMoves: boolean;
  has(id: number): boolean;
  /** Of those whose prices alone have moved, only the ones that `notices` picks. */
  ids(notices: (move: PriceMove) => boolean): readonly number[];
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
  constructor(
    private readonly productIds: ReadonlySet<number>,
    private readonly facts: readonly Fact[],
    private readonly prices: PriceSensitivity,
  ) {}

  /** An estimate of its memory. */
  get bytes(): number {
    return 600 + this.productIds.size * 30 + this.facts.length * 80;
  }

  /** Whether the answer is the same in a later view, in which only these products differ. */
  outlives(changes: ProductChanges, view: TreeOnDay): boolean {
    for (const id of this.productIds) if (changes.has(id)) return false;
    let noticed: readonly number[] | undefined;
    let lookups = 0;
    const newTokens = new Map<Fact, symbol>();
    const holds = this.facts.every((fact) => {
      const { kind, withDescendants, value } = fact;
      const products = TreeProducts.of(view);
      const node = view.tree.byId(fact.categoryId);
      if (!node) return false;
      if (kind === 'isStocked') return FACTS[kind](products, node) === value;

      // Under a price rule, any move can make a member. The set is then another.
      const members = products.members(node, withDescendants);
      const isSameSet = fact.membersToken === tokenOf(members);
      if (!isSameSet) newTokens.set(fact, tokenOf(members));
      const mayDiffer = !isSameSet || !changes.areAllMoves;
      if (mayDiffer && FACTS[kind](products, node, withDescendants) !== value) return false;
      if (kind === 'count') return true;
      noticed ??= changes.ids((move) => this.prices.notices(move));
      const suspects = isSameSet ? noticed : changes.ids(() => true);
      lookups += suspects.length;
      return lookups <= MOST_LOOKUPS && !suspects.some((id) => products.holdsProduct(members, id));
    });
    // Only then: the answer's other encodings share this basis, and must fail as it did.
    if (holds) for (const [fact, token] of newTokens) fact.membersToken = token;
    return holds;
  }
}

const tokens = new WeakMap<RowSet, symbol>();

function tokenOf(members: RowSet): symbol {
  const token = tokens.get(members) ?? Symbol();
  tokens.set(members, token);
  return token;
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
      const products = TreeProducts.of(view);
      const value = FACTS[kind](products, node, withDescendants);
      const membersToken =
        kind === 'isStocked' ? undefined : tokenOf(products.members(node, withDescendants));
      return { kind, categoryId: node.id, withDescendants, value, membersToken };
    });
    return new ProductBasis(this.#productIds, facts, this.prices);
  }
}
