import type { IdMap } from '../catalog/collections/id-map.js';
import type { Category, ProductSet } from '../catalog/model.js';
import {
  ownKinds,
  type ProductSetKind,
  productSetsOf,
  referenceResolver,
} from '../catalog/product-sets.js';
import { conditionsOf, type FilterContext } from './filter.js';
import { RowSet } from './row-set.js';

/** A set with its references followed. Without a kind it has no condition, and matches nothing. */
interface Evaluated {
  readonly kind?: ProductSetKind;
  readonly rows: RowSet;
}
const NO_CONDITION: Evaluated = { rows: RowSet.EMPTY };

/** Turns the product sets of one catalog into rows, whether or not a country offers them. */
export class SetEvaluator {
  readonly #follow: (set: ProductSet) => Evaluated;

  constructor(
    private readonly context: FilterContext,
    categories: IdMap<Category>,
  ) {
    this.#follow = referenceResolver(
      // Most sets refer to none, and then need no index of all sets.
      { get: (id) => productSetsOf(categories).get(id) },
      { noTarget: NO_CONDITION, cycle: NO_CONDITION },
      (set, target) => this.#evaluate(set, target),
    );
  }

  /** What the criteria sets and the included ids give together, less the excluded ids. */
  rowsOf(sets: readonly ProductSet[]): RowSet {
    if (sets.length === 0) return RowSet.EMPTY;
    const added: RowSet[] = [];
    const removed: RowSet[] = [];
    for (const set of sets) {
      const { kind, rows } = this.#follow(set);
      (kind === 'exclude' ? removed : added).push(rows);
    }
    return this.context.index.facts.ofSets.get(sets, [...added, 'without', ...removed], () =>
      RowSet.union(added).without(RowSet.union(removed)),
    );
  }

  #evaluate(set: ProductSet, target: Evaluated): Evaluated {
    const [kind] = ownKinds(set);
    if (!kind) return target;
    const { context } = this;
    const { rows, facts } = context.index;
    const conditions = conditionsOf(set);
    const inputs = [target.kind, target.rows, ...conditions.map((each) => each.input?.(context))];
    const derive = () => {
      const ids = set.includeProductIds ?? set.excludeProductIds;
      if (ids) return RowSet.union([rows.withIds(ids), target.rows]);
      const candidates = target.kind ? target.rows : facts.all;
      return conditions.reduce((kept, each) => each.narrow(kept, context), candidates);
    };
    return { kind, rows: facts.ofSet.get(set, inputs, derive) };
  }
}
