import { appendTo } from '../catalog/collections/group-by.js';
import type { IdMap } from '../catalog/collections/id-map.js';
import { NumberLists } from '../catalog/collections/number-lists.js';
import type { Category, ProductSet } from '../catalog/model.js';
import type { RowTable } from './row-table.js';
import { inSlices, type Sliced } from '../catalog/collections/sliced.js';

const known = new WeakMap<IdMap<Category>, SetTriggers>();

/** Product sets in reverse: which categories a new row may belong to, found without trying all. */
export class SetTriggers {
  /** Category ids, by an attribute's name and a value that one of their sets requires. */
  readonly #byValue = new Map<string, Map<string | undefined, number[]>>();
  readonly #byProductId = new NumberLists();
  /** Those with a set that refers to another, or that requires no value. */
  readonly #always = new Set<number>();

  static *of(categories: IdMap<Category>): Sliced<SetTriggers> {
    let triggers = known.get(categories);
    if (!triggers) {
      const built = new SetTriggers();
      yield* inSlices(categories.values(), ({ id, productSets }) => {
        for (const set of productSets) built.#add(id, set);
      });
      triggers = built;
      known.set(categories, triggers);
    }
    return triggers;
  }

  #add(categoryId: number, set: ProductSet): void {
    const ids = set.includeProductIds ?? set.excludeProductIds;
    const required = set.attributes?.find(({ include }) => include);
    if (set.referencedProductSetId !== undefined || !(ids ?? required))
      this.#always.add(categoryId);
    for (const id of ids ?? []) this.#byProductId.add(id, categoryId);
    if (!required) return;
    const byValue = this.#byValue.get(required.name) ?? new Map<string, number[]>();
    this.#byValue.set(required.name, byValue);
    for (const value of required.include ?? []) appendTo(byValue, value, categoryId);
  }

  /** At least the categories that the rows from `firstRow` on belong to. */
  categoriesFor(
    { size, ids, termStarts, termItems, terms }: RowTable,
    firstRow: number,
  ): Set<number> {
    const found = new Set(this.#always);
    for (const id of new Set(ids.subarray(firstRow, size))) {
      for (const categoryId of this.#byProductId.get(id)) found.add(categoryId);
    }
    for (const term of new Set(termItems.subarray(termStarts[firstRow], termStarts[size]))) {
      const categoryIds = this.#byValue.get(terms.names[term] ?? '')?.get(terms.values[term]);
      for (const categoryId of categoryIds ?? []) found.add(categoryId);
    }
    return found;
  }
}
