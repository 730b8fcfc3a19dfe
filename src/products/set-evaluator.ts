import type { IdMap } from '../catalog/collections/id-map.js';
import type { Category, ProductSet } from '../catalog/model.js';
import {
  ownKinds,
  type ProductSetKind,
  productSetsOf,
  referenceResolver,
} from '../catalog/product-sets.js';
import type { Excerpts } from './excerpt.js';
import { type Condition, conditionsOf, type FilterContext } from './filter.js';
import { RowSet } from './row-set.js';
import type { RowTable } from './row-table.js';

export interface Members {
  /** They may include rows that are not live or not offered. */
  readonly rows: RowSet;
  /** Whether they depend on prices, and so hold for one country and version only. */
  readonly isPriced: boolean;
}

/** A set with its references followed. Without a kind it has no condition, and matches nothing. */
interface Evaluated extends Members {
  readonly kind?: ProductSetKind;
}
const NO_CONDITION: Evaluated = { rows: RowSet.EMPTY, isPriced: false };

/** With what it was evaluated from, which tells a later version whether it still holds. */
interface Remembered extends Evaluated {
  readonly target: Evaluated;
  readonly conditions: readonly Condition[];
  readonly inputs: readonly unknown[];
  /** How many rows of the table it has looked at. */
  rowCount: number;
}

/**
 * Remembers the rows derived for a piece of catalog data, for as long as that piece lives and
 * the inputs stay the same objects. So a new version evaluates only what its write has touched.
 */
export class Derivations {
  readonly #known = new WeakMap<object, { inputs: readonly unknown[]; rows: RowSet }>();

  get(key: object, inputs: readonly unknown[], derive: () => RowSet): RowSet {
    const known = this.#known.get(key);
    if (known?.inputs.length === inputs.length && known.inputs.every((x, at) => x === inputs[at])) {
      return known.rows;
    }
    const rows = derive();
    this.#known.set(key, { inputs, rows });
    return rows;
  }
}

/** What has been worked out on one table, either for all countries or for one. */
export class Memory {
  static readonly #byTable = new WeakMap<RowTable, Map<string | undefined, Memory>>();
  readonly sets = new WeakMap<ProductSet, Remembered>();
  readonly unions = new Derivations();
  readonly derived = new Derivations();
  excerpts?: Excerpts;

  static of(table: RowTable, countryCode?: string): Memory {
    const byCountry = Memory.#byTable.get(table) ?? new Map<string | undefined, Memory>();
    const memory = byCountry.get(countryCode) ?? new Memory();
    Memory.#byTable.set(table, byCountry.set(countryCode, memory));
    return memory;
  }
}

/** Turns the product sets of one catalog into rows, whether or not a country offers them. */
export class SetEvaluator {
  readonly #follow: (set: ProductSet) => Evaluated;
  readonly #everywhere: Memory;
  readonly #inCountry: Memory;

  constructor(
    private readonly context: FilterContext,
    categories: IdMap<Category>,
  ) {
    this.#everywhere = Memory.of(context.index.table);
    this.#inCountry = Memory.of(context.index.table, context.countryCode);
    this.#follow = referenceResolver(
      // Most sets refer to none, and then need no index of all sets.
      { get: (id) => productSetsOf(categories).get(id) },
      { noTarget: NO_CONDITION, cycle: NO_CONDITION },
      (set, target) => this.#evaluate(set, target),
    );
  }

  /** What the criteria sets and the included ids give together, less the excluded ids. */
  membersOf(sets: readonly ProductSet[]): Members {
    const parts = sets.map((set) =>
      set.referencedProductSetId === undefined
        ? this.#evaluate(set, NO_CONDITION)
        : this.#follow(set),
    );
    const [first = NO_CONDITION] = parts;
    if (parts.length <= 1) return first.kind === 'exclude' ? NO_CONDITION : first;
    const isPriced = parts.some((part) => part.isPriced);
    const union = (isExcluded: boolean) =>
      RowSet.union(
        parts.filter(({ kind }) => (kind === 'exclude') === isExcluded).map(({ rows }) => rows),
      );
    const { unions } = isPriced ? this.#inCountry : this.#everywhere;
    return { rows: unions.get(sets, parts, () => union(false).without(union(true))), isPriced };
  }

  #evaluate(set: ProductSet, target: Evaluated): Evaluated {
    const { context } = this;
    const { table } = context.index;
    const isPriced = target.isPriced || set.prices !== undefined;
    const { sets } = isPriced ? this.#inCountry : this.#everywhere;
    const known = sets.get(set);
    if (known?.target === target && this.#stillHolds(set, known)) {
      known.rowCount = table.size;
      return known;
    }
    const [kind] = ownKinds(set);
    if (!kind) return target;
    const conditions = known?.conditions ?? conditionsOf(set);
    const ids = set.includeProductIds ?? set.excludeProductIds;
    let rows = target.kind && target.rows;
    if (ids) rows = RowSet.union([table.rowsWithIds(ids), target.rows]);
    for (const condition of conditions) rows = condition.narrow(rows, context);
    const inputs = conditions.map((condition) => condition.input?.(context));
    const evaluated = {
      kind,
      rows: rows ?? RowSet.EMPTY,
      isPriced,
      target,
      conditions,
      inputs,
      rowCount: table.size,
    };
    sets.set(set, evaluated);
    return evaluated;
  }

  #stillHolds(set: ProductSet, { conditions, inputs, rowCount, target }: Remembered): boolean {
    const { context } = this;
    if (conditions.some((each, at) => each.input?.(context) !== inputs[at])) return false;
    if (rowCount === context.index.table.size) return true;
    const ids = set.includeProductIds ?? set.excludeProductIds;
    if (ids) return !this.#hasGainedRows(ids, rowCount);
    // Criteria only narrow their target, and that has not changed.
    return (
      target.kind !== undefined || conditions.some((each) => each.rulesOutFrom?.(rowCount, context))
    );
  }

  #hasGainedRows(ids: readonly number[], from: number): boolean {
    const { table } = this.context.index;
    for (let at = 0; at < ids.length; at++)
      if (table.latestRowOf(ids[at] ?? 0) >= from) return true;
    return false;
  }
}
