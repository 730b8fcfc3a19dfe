import type { IdMap } from '../catalog/collections/id-map.js';
import type { Category, ProductSet } from '../catalog/model.js';
import { ownKinds, type ProductSetKind, productSetsOf } from '../catalog/product-sets.js';
import type { ProductIndex } from './product-index.js';
import { RowSet } from './row-set.js';

/** A set with its references followed. Without a kind it has no condition, and matches nothing. */
interface Evaluated {
  readonly kind?: ProductSetKind;
  readonly rows: RowSet;
}
const NO_CONDITION: Evaluated = { rows: RowSet.EMPTY };

/** Turns the product sets of one catalog into rows, whether or not a country offers them. */
export class SetEvaluator {
  readonly #evaluated = new WeakMap<ProductSet, Evaluated>();

  constructor(
    private readonly index: ProductIndex,
    private readonly categories: IdMap<Category>,
    private readonly newRows: RowSet,
  ) {}

  /** What the criteria sets and the included ids give together, less the excluded ids. */
  rowsOf(sets: readonly ProductSet[]): RowSet {
    if (sets.length === 0) return RowSet.EMPTY;
    const added: RowSet[] = [];
    const removed: RowSet[] = [];
    for (const set of sets) {
      const { kind, rows } = this.#follow(set);
      (kind === 'exclude' ? removed : added).push(rows);
    }
    return this.index.traits.ofSets.get(sets, [...added, 'without', ...removed], () =>
      RowSet.union(added).without(RowSet.union(removed)),
    );
  }

  /** A loop, since a chain may be longer than the call stack is deep. */
  #follow(set: ProductSet): Evaluated {
    const chain = new Set<ProductSet>();
    let link: ProductSet | undefined = set;
    while (link && !this.#evaluated.has(link) && !chain.has(link)) {
      chain.add(link);
      const targetId: number | undefined = link.referencedProductSetId;
      link = targetId === undefined ? undefined : productSetsOf(this.categories).get(targetId)?.set;
    }
    let result = (link && this.#evaluated.get(link)) ?? NO_CONDITION;
    for (const each of [...chain].reverse()) {
      this.#evaluated.set(each, (result = this.#evaluate(each, result)));
    }
    return result;
  }

  #evaluate(set: ProductSet, target: Evaluated): Evaluated {
    const [kind] = ownKinds(set);
    if (!kind) return target;
    const { rows, traits } = this.index;
    const inputs = [target.kind, target.rows, set.isNew && this.newRows];
    const derive = () => {
      const ids = set.includeProductIds ?? set.excludeProductIds;
      if (ids) return RowSet.union([rows.withIds(ids), target.rows]);
      const candidates = target.kind ? target.rows : traits.all;
      const matching = traits.attributes.narrow(candidates, set.attributes ?? []);
      return set.isNew ? matching.and(this.newRows) : matching;
    };
    return { kind, rows: traits.ofSet.get(set, inputs, derive) };
  }
}
