import { LRUCache } from 'lru-cache';
import { groupBy } from '../catalog/collections/group-by.js';
import type { Condition, FilterContext, FilterGroup } from './filter.js';
import type { Offers } from './offers.js';
import { RowSet } from './row-set.js';

/** For fewer members than this, looking a result up is no quicker than working it out. */
const REMEMBER_FROM = 2000;
const MOST_REMEMBERED_BYTES = 8 * 2 ** 20;

/** The rows of the whole index or of an excerpt, as one country has them in one version. */
export class Scope implements FilterContext {
  readonly #memberNumbers = new WeakMap<RowSet, number>();
  #memberCount = 0;
  #results?: LRUCache<string, object>;

  constructor(
    readonly index: FilterContext['index'],
    readonly offers: Offers,
    readonly countryCode: string,
    readonly firstNewDay: number,
    /** For an excerpt. */
    private readonly whole?: Scope,
  ) {}

  get allProducts(): RowSet {
    return this.index.live;
  }

  get newRows(): RowSet {
    return this.index.table.newSince(this.firstNewDay);
  }

  /** Which of its product's variants the row is. */
  variantPositionOf(row: number): number {
    const { table } = this.index;
    return this.whole?.variantPositionOf(table.sourceRows[row] ?? 0) ?? table.positionOf(row);
  }

  /**
   * Keeps a result about a large category for later requests. A shopper changes one facet at a
   * time, so the next filter has all its other parts in common with this one.
   */
  remember<Result extends object>(
    members: RowSet,
    keyOf: () => string,
    make: () => Result,
  ): Result {
    if (this.whole) return this.whole.remember(members, keyOf, make);
    if (members.size < REMEMBER_FROM) return make();
    const number = this.#memberNumbers.get(members) ?? ++this.#memberCount;
    this.#memberNumbers.set(members, number);
    this.#results ??= new LRUCache({ maxSize: MOST_REMEMBERED_BYTES, sizeCalculation: bytesOf });
    const key = `${number} ${keyOf()}`;
    const known = this.#results.get(key) as Result | undefined;
    const result = known ?? make();
    if (!known) this.#results.set(key, result);
    return result;
  }
}

function bytesOf(result: object, key: string): number {
  const length = Array.isArray(result) ? 50 * result.length : 0;
  return 200 + 2 * key.length + (result instanceof RowSet ? 4 * result.steps : length);
}

/** What narrowing one more set of members costs beyond its rows, counted in rows. */
const ROWS_PER_NARROWING = 200;

/** Some offered rows, under the whole filter and under the filter less any one of its groups. */
type Narrowed = (ignored: FilterGroup | undefined) => RowSet;

/**
 * The offered variants that pass a filter. For a few categories it is decided on their members
 * alone. Once that has cost as much, it is decided on all rows, for any number of categories.
 */
export class Selection<Within extends Scope = Scope> {
  readonly #groups: ReadonlyMap<FilterGroup, readonly Condition[]>;
  readonly #byMembers = new Map<RowSet, Narrowed>();
  readonly #keys = new Map<FilterGroup, string>();
  #rowsLeft: number;

  constructor(
    readonly assortment: Within,
    conditions: readonly Condition[] = [],
  ) {
    this.#groups = groupBy(conditions, ({ group }) => group);
    this.#rowsLeft = assortment.allProducts.size;
  }

  get groupCount(): number {
    return this.#groups.size;
  }

  restricts(group: FilterGroup): boolean {
    return this.#groups.has(group);
  }

  /** All the rows that pass. */
  get rows(): RowSet {
    return this.ignoring(undefined, this.assortment.allProducts);
  }

  /** How many products have a variant that is a member and passes. */
  count(members: RowSet): number {
    const { table } = this.assortment.index;
    if (members.size === 0) return 0;
    const narrowed = this.#narrowed(members);
    return narrowed
      ? table.countProducts(narrowed(undefined))
      : table.countProducts(members, this.rows);
  }

  within(members: RowSet): RowSet {
    return this.ignoring(undefined, members);
  }

  /** As `within`, were the filter without one of its groups. */
  ignoring(ignored: FilterGroup | undefined, members: RowSet): RowSet {
    const { allProducts, offers } = this.assortment;
    if (this.#groups.size === 0)
      return members === allProducts ? offers.offered : members.and(offers.offered);
    const group = ignored && this.#groups.has(ignored) ? ignored : undefined;
    return this.#narrowed(members)?.(group) ?? members.and(this.ignoring(group, allProducts));
  }

  /** A result about `ignoring(ignored, members)`, which filters that differ only there share. */
  remember<Result extends object>(
    ignored: FilterGroup,
    members: RowSet,
    make: (rows: RowSet) => Result,
  ): Result {
    const others = () => [...this.#groups.keys()].filter((group) => group !== ignored);
    const key = () =>
      `facet ${JSON.stringify(ignored)} ${others()
        .map((group) => this.#keyOf(group))
        .join()}`;
    return this.assortment.remember(members, key, () => make(this.ignoring(ignored, members)));
  }

  #keyOf(group: FilterGroup): string {
    const key =
      this.#keys.get(group) ??
      JSON.stringify([group, this.#groups.get(group)?.map((each) => each.key)]);
    this.#keys.set(group, key);
    return key;
  }

  /** Undefined when the members are to be compared with the result for all rows instead. */
  #narrowed(members: RowSet): Narrowed | undefined {
    if (this.#groups.size === 0) return undefined;
    const known = this.#byMembers.get(members);
    if (known) return known;
    const isAll = members === this.assortment.allProducts;
    this.#rowsLeft = isAll ? -1 : this.#rowsLeft - members.size - ROWS_PER_NARROWING;
    if (this.#rowsLeft < 0 && !isAll) return undefined;
    const narrowed = this.#narrow(members, isAll);
    this.#byMembers.set(members, narrowed);
    return narrowed;
  }

  #narrow(members: RowSet, isAll: boolean): Narrowed {
    const { assortment } = this;
    const offered = isAll ? assortment.offers.offered : members.and(assortment.offers.offered);
    const passing = Array.from(this.#groups, ([group, conditions]) => {
      const decide = () =>
        conditions.reduce((rows, each) => each.narrow(rows, assortment), offered);
      return { group, rows: assortment.remember(members, () => this.#keyOf(group), decide) };
    });
    const results = new Map<FilterGroup | undefined, RowSet>();
    return (ignored) => {
      const known = results.get(ignored);
      if (known) return known;
      const [first = offered, ...others] = passing.flatMap(({ group, rows }) =>
        group === ignored ? [] : rows,
      );
      const kept = others.reduce((so, rows) => so.and(rows), first);
      // Many sets of members are counted against the result for all rows.
      const result = isAll ? kept.asBitmap() : kept;
      results.set(ignored, result);
      return result;
    };
  }
}
