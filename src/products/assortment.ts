import { LRUCache } from 'lru-cache';
import type { Catalog, Category, ProductSet, Shop } from '../catalog/model.js';
import { propertiesIn, SALE_KEY } from '../catalog/properties.js';
import type { Offers } from './offers.js';
import { type ProductIndex, productIndexOf } from './product-index.js';
import { RowSet } from './row-set.js';
import { firstNewDay } from './row-table.js';
import { type Derivations, type Members, Memory, SetEvaluator } from './set-evaluator.js';

/** For fewer members than this, looking a result up is no quicker than working it out. */
const REMEMBER_FROM = 2000;
const MOST_REMEMBERED_BYTES = 8 * 2 ** 20;

/**
 * A catalog's products as one shop country has them on one day. It gives the members of
 * categories, which a `Selection` then counts, lists and divides into facets. Members include
 * rows that the country does not offer, so that a change of stock leaves them as they are.
 */
export class Assortment {
  readonly index: ProductIndex;
  readonly offers: Offers;
  readonly #firstNewDay: number;
  readonly #sets: SetEvaluator;
  readonly #derived: Derivations;
  readonly #memberNumbers = new WeakMap<RowSet, number>();
  #memberCount = 0;
  #results?: LRUCache<string, object>;

  constructor(
    readonly catalog: Catalog,
    shop: Shop,
    readonly countryCode: string,
    day: number,
  ) {
    this.index = productIndexOf(catalog.products, countryCode);
    this.offers = this.index.offersIn(countryCode);
    this.#firstNewDay = firstNewDay(day, shop.newProductDays);
    this.#sets = new SetEvaluator(this, catalog.categories);
    this.#derived = Memory.of(this.index.table, countryCode).derived;
  }

  get allProducts(): RowSet {
    return this.index.live;
  }

  get newRows(): RowSet {
    return this.index.table.newSince(this.#firstNewDay);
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

  /**
   * Keeps a result about a large category for later requests. A shopper changes one facet at a
   * time, so the next filter has all its other parts in common with this one.
   */
  remember<Result extends object>(
    members: RowSet,
    keyOf: () => string,
    make: () => Result,
  ): Result {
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
