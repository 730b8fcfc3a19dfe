import type { AttributeCondition } from '../catalog/model.js';
import type { Assortment } from './assortment.js';
import type { CategoryCount, CountTable } from './count-table.js';
import type { Filter } from './filter.js';
import { type RowSet, totalSteps } from './row-set.js';

/** The part of a filter that one facet sets, and that its own counts ignore. */
export type FilterGroup = 'price' | 'sale' | 'new' | `attribute:${string}`;

/** The offered products that pass a filter. It is evaluated once, for any number of categories. */
export class Selection {
  readonly #groups = new Map<FilterGroup, RowSet>();
  readonly #rows: RowSet;

  constructor(
    readonly assortment: Assortment,
    { minPrice, maxPrice, isSale, isNew, attributes }: Filter = { attributes: [] },
  ) {
    const { offers, allProducts, newRows, index } = assortment;
    const either = (isIn: boolean, rows: RowSet) => (isIn ? rows : allProducts.without(rows));
    if (minPrice !== undefined || maxPrice !== undefined) {
      this.#groups.set('price', offers.pricedFrom(minPrice ?? -Infinity, maxPrice ?? Infinity));
    }
    if (isSale !== undefined) this.#groups.set('sale', either(isSale, offers.reduced));
    if (isNew !== undefined) this.#groups.set('new', either(isNew, newRows));
    for (const condition of attributes) {
      const group = `attribute:${condition.name}` as const;
      const rows = this.#groups.get(group) ?? allProducts;
      this.#groups.set(group, index.traits.attributes.narrow(rows, [condition]));
    }
    this.#rows = this.ignoring(undefined, allProducts).asBitmap();
  }

  /** What evaluating the attribute conditions would cost, in the unit of `RowSet.steps`. */
  static stepsFor({ index, allProducts }: Assortment, conditions: readonly AttributeCondition[]) {
    let steps = 0;
    for (const { name, include = [], exclude = [] } of conditions) {
      const sets = index.traits.attributes.rowsWith(name, [...include, ...exclude]);
      steps += totalSteps(sets) + 4 * allProducts.steps;
    }
    return steps;
  }

  get groupCount(): number {
    return this.#groups.size;
  }

  restricts(group: FilterGroup): boolean {
    return this.#groups.has(group);
  }

  count(members: RowSet): number {
    return members.countIn(this.#rows);
  }

  countAll(table: CountTable): CategoryCount[] {
    return table.countIn(this.#rows);
  }

  within(members: RowSet): RowSet {
    return members.and(this.#rows);
  }

  /** As `within`, were the filter without one of its groups. */
  ignoring(ignored: FilterGroup | undefined, members: RowSet): RowSet {
    if (ignored && !this.restricts(ignored)) return this.within(members);
    let kept = members.and(this.assortment.offers.offered);
    for (const [group, rows] of this.#groups) if (group !== ignored) kept = kept.and(rows);
    return kept;
  }
}
