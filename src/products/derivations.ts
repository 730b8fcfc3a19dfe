import type { RowSet } from './row-set.js';

type Input = RowSet | string | undefined;

/**
 * Remembers the rows derived for a piece of catalog data, for as long as that piece lives and
 * the inputs stay the same objects. So a new version evaluates only what its write has touched.
 */
export class Derivations<Key extends object> {
  readonly #known = new WeakMap<Key, { inputs: readonly Input[]; rows: RowSet }>();

  get(key: Key, inputs: readonly Input[], derive: () => RowSet): RowSet {
    const known = this.#known.get(key);
    if (known?.inputs.length === inputs.length && known.inputs.every((x, at) => x === inputs[at])) {
      return known.rows;
    }
    const rows = derive();
    this.#known.set(key, { inputs, rows });
    return rows;
  }
}
