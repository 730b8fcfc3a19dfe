import type { Catalog, Category, ProductSet, Shop } from '../catalog/model.js';
import { propertiesIn, SALE_KEY } from '../catalog/properties.js';
import { Excerpts } from './excerpt.js';
import { type ProductIndex, productIndexOf } from './product-index.js';
import { RowSet } from './row-set.js';
import { firstNewDay } from './row-table.js';
import { Scope } from './selection.js';
import { type Derivations, type Members, Memory, SetEvaluator } from './set-evaluator.js';

/**
 * A catalog's products as one shop country has them on one day. It gives the members of
 * categories, which a `Selection` then counts, lists and divides into facets. Members include
 * rows that the country does not offer, so that a change of stock leaves them as they are.
 */
export class Assortment extends Scope {
  declare readonly index: ProductIndex;
  readonly #sets: SetEvaluator;
  readonly #derived: Derivations;

  constructor(
    readonly catalog: Catalog,
    shop: Shop,
    countryCode: string,
    day: number,
  ) {
    const index = productIndexOf(catalog.products, countryCode);
    super(index, index.offersIn(countryCode), countryCode, firstNewDay(day, shop.newProductDays));
    this.#sets = new SetEvaluator(this, catalog.categories);
    this.#derived = Memory.of(index.table, countryCode).derived;
  }

  /** The sets need not be saved. `sale` is the value of that property, own or inherited. */
  evaluate(sets: readonly ProductSet[], sale?: string): Members {
    const members = this.#sets.membersOf(sets);
    if (members.rows.size === 0 || (sale !== 'Sale' && sale !== 'NoSale')) return members;
    const { reduced } = this.offers;
    const rows = this.#derived.get(sets, [members.rows, sale, reduced], () =>
      sale === 'Sale' ? members.rows.and(reduced) : members.rows.without(reduced),
    );
    return { rows, isPriced: true };
  }

  membersOfSets(sets: readonly ProductSet[], sale?: string): RowSet {
    return this.evaluate(sets, sale).rows;
  }

  /** Of any category, active or not, without its children's. */
  membersOf(category: Category): RowSet {
    if (category.productSets.length === 0) return RowSet.EMPTY;
    return this.membersOfSets(category.productSets, this.saleValueOf(category));
  }

  /** The union of a category's own members and those of the subtrees below it. */
  rollUp(category: Category, parts: readonly RowSet[]): RowSet {
    return this.#derived.get(category, parts, () => RowSet.union(parts));
  }

  saleValueOf(category: Category): string | undefined {
    const shown = propertiesIn(this.catalog, category, this.countryCode);
    return shown.find(({ key }) => key === SALE_KEY)?.value;
  }

  /** The members again, where they are quickest to list and to divide into facets. */
  focusOn(members: RowSet): { scope: Scope; members: RowSet } {
    const { table, products } = this.index;
    const memory = Memory.of(table);
    memory.excerpts ??= new Excerpts(table);
    const excerpt = memory.excerpts.use(members);
    if (!excerpt) return { scope: this, members };
    const { countryCode } = this;
    const { live, offers } = excerpt.partOf(
      { live: this.index.live, offers: this.offers },
      members.size,
      countryCode,
    );
    const index = { table: excerpt.table, attributes: excerpt.attributes, live, products };
    const scope = new Scope(index, offers, countryCode, this.firstNewDay, this);
    return { scope, members: scope.allProducts };
  }
}
