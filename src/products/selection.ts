import type { Assortment } from './assortment.js';
import type { Condition, FilterGroup } from './filter.js';
import type { RowSet } from './row-set.js';

/** The offered products that pass a filter. It is evaluated once, for any number of categories. */
export class Selection {
  readonly #groups = new Map<FilterGroup, RowSet>();
  readonly rows: RowSet;

  constructor(
    readonly assortment: Assortment,
    conditions: readonly Condition[] = [],
  ) {
    for (const condition of conditions) {
      const rows = this.#groups.get(condition.group) ?? assortment.allProducts;
      this.#groups.set(condition.group, condition.narrow(rows, assortment));
    }
    this.rows = this.ignoring(undefined, assortment.allProducts).asBitmap();
  }

  get groupCount(): number {
    return this.#groups.size;
  }

  restricts(group: FilterGroup): boolean {
    return this.#groups.has(group);
  }

  count(members: RowSet): number {
    return members.countIn(this.rows);
  }

  within(members: RowSet): RowSet {
    return members.and(this.rows);
  }

  /** As `within`, were the filter without one of its groups. */
  ignoring(ignored: FilterGroup | undefined, members: RowSet): RowSet {
    if (ignored && !this.restricts(ignored)) return this.within(members);
    let kept = members.and(this.assortment.offers.offered);
    for (const [group, rows] of this.#groups) if (group !== ignored) kept = kept.and(rows);
    return kept;
  }
}
