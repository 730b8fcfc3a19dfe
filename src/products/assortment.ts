import type { Catalog, Category, ProductSet, Shop } from '../catalog/model.js';
import { propertiesIn, SALE_KEY } from '../catalog/properties.js';
import { firstNewDay } from './launches.js';
import type { Offers } from './offers.js';
import { productIndexOf, type ProductIndex } from './product-index.js';
import { RowSet } from './row-set.js';
import { SetEvaluator } from './set-evaluator.js';

/**
 * A catalog's products as one shop country has them on one day. It gives the members of
 * categories, which a `Selection` then counts, lists and divides into facets. Members include
 * products that the country does not offer, so that a change of stock leaves them as they are.
 */
export class Assortment {
  readonly index: ProductIndex;
  readonly offers: Offers;
  readonly newRows: RowSet;
  readonly #sets: SetEvaluator;
  readonly #derived;

  constructor(
    readonly catalog: Catalog,
    shop: Shop,
    readonly countryCode: string,
    day: number,
  ) {
    this.index = productIndexOf(catalog.products);
    this.offers = this.index.offersIn(countryCode);
    this.newRows = this.index.facts.launches.newSince(firstNewDay(day, shop.newProductDays));
    this.#sets = new SetEvaluator(this, catalog.categories);
    this.#derived = this.index.facts.derivedIn(countryCode);
  }

  get allProducts(): RowSet {
    return this.index.facts.all;
  }

  /** The sets need not be saved. `sale` is the value of that property, own or inherited. */
  membersOfSets(sets: readonly ProductSet[], sale?: string): RowSet {
    const rows = this.#sets.rowsOf(sets);
    if (rows.size === 0 || (sale !== 'Sale' && sale !== 'NoSale')) return rows;
    const { reduced } = this.offers;
    return this.#derived.get(sets, [rows, sale, reduced], () =>
      sale === 'Sale' ? rows.and(reduced) : rows.without(reduced),
    );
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
}
