import { groupBy } from '../catalog/collections/group-by.js';
import type { Condition, FilterContext, FilterGroup } from './filter.js';
import type { Offers } from './offers.js';
import { numberOf, remember } from './results.js';
import type { RowSet } from './row-set.js';

/** The rows of the whole index or of an excerpt, as one country has them in one version. */
export class Scope implements FilterContext {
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
    const { allProducts } = this.assortment;
    if (this.#groups.size === 0) return this.#offeredOf(members);
    const group = ignored && this.#groups.has(ignored) ? ignored : undefined;
    return this.#narrowed(members)?.(group) ?? members.and(this.ignoring(group, allProducts));
  }

  /**
   * A result about `ignoring(ignored, members)`, which filters that differ only there share. The
   * one that ignores the price may read prices; the others may read only attributes.
   */
  remember<Result extends object>(
    ignored: FilterGroup,
    members: RowSet,
    make: (rows: RowSet) => Result,
  ): Result {
    const { offers } = this.assortment;
    const keyOf = () => {
      const others = [...this.#groups.keys()].filter((group) => group !== ignored);
      const input = numberOf(ignored === 'price' ? offers : offers.offered);
      return `without ${JSON.stringify(ignored)} ${input} ${others.map((group) => this.#keyOf(group)).join()}`;
    };
    return remember(members, keyOf, () => make(this.ignoring(ignored, members)));
  }

  #offeredOf(members: RowSet): RowSet {
    const { allProducts, offers } = this.assortment;
    if (members === allProducts) return offers.offered;
    const keyOf = () => `offered ${numberOf(offers.offered)}`;
    return remember(members, keyOf, () => members.and(offers.offered));
  }

  #keyOf(group: FilterGroup): string {
    const { assortment } = this;
    const describe = (each: Condition) => [
      each.key,
      each.input && numberOf(each.input(assortment)),
    ];
    const key =
      this.#keys.get(group) ??
      JSON.stringify([
        group,
        numberOf(assortment.offers.offered),
        this.#groups.get(group)?.map(describe),
      ]);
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
    const offered = this.#offeredOf(members);
    const passing = Array.from(this.#groups, ([group, conditions]) => {
      const decide = () =>
        conditions.reduce((rows, each) => each.narrow(rows, assortment), offered);
      return { group, rows: remember(members, () => this.#keyOf(group), decide) };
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
