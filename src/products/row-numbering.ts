import type { IdMap } from '../catalog/collections/id-map.js';
import type { Product } from '../catalog/model.js';
import { addRow, emptyBitmap, positionIn, sortDistinct } from './bitmap.js';
import { RowSet } from './row-set.js';

/** Numbers the products from 0 in the order of their ids. Every column is indexed by these rows. */
export class RowNumbering {
  private constructor(
    readonly products: IdMap<Product>,
    readonly ids: Int32Array,
    /** Spares a first build, which reads every product for each column, the lookups by id. */
    private readonly byRow?: readonly (Product | undefined)[],
  ) {}

  static of(products: IdMap<Product>): RowNumbering {
    const ids = new Int32Array(products.size);
    let end = 0;
    for (const { id } of products.values()) ids[end++] = id;
    ids.sort();
    return new RowNumbering(
      products,
      ids,
      Array.from(ids, (id) => products.get(id)),
    );
  }

  get size(): number {
    return this.ids.length;
  }

  /** -1 for an id that names no product. */
  rowOf(id: number): number {
    return positionIn(this.ids, id);
  }

  productAt(row: number): Product {
    const product = this.byRow?.[row] ?? this.products.get(this.ids[row] ?? 0);
    if (!product) throw new RangeError(`The product index has no row ${row}.`);
    return product;
  }

  /** Ids that name no product match nothing. */
  withIds(ids: readonly number[]): RowSet {
    const rows = Int32Array.from(ids, (id) => this.rowOf(id)).filter((row) => row >= 0);
    return RowSet.ofSorted(sortDistinct(rows), this.size);
  }

  all(): RowSet {
    const bitmap = emptyBitmap(this.size);
    for (let row = 0; row < this.size; row++) addRow(bitmap, row);
    return RowSet.ofBitmap(bitmap, this.size);
  }

  /** The rows of another version that has the same ids. */
  sharedWith(products: IdMap<Product>): RowNumbering {
    return new RowNumbering(products, this.ids);
  }

  /** The rows of another version, and for each the row that it had here, or -1 if it changed. */
  followedBy(products: IdMap<Product>, changedIds: readonly number[]) {
    const changed = Int32Array.from(changedIds).sort();
    const ids = new Int32Array(products.size);
    const formerRows = new Int32Array(products.size);
    let end = 0;
    let row = 0;
    const keepBelow = (limit: number) => {
      for (; row < this.ids.length && (this.ids[row] ?? 0) < limit; row++, end++) {
        ids[end] = this.ids[row] ?? 0;
        formerRows[end] = row;
      }
    };
    for (const id of changed) {
      keepBelow(id);
      if (this.ids[row] === id) row++;
      if (!products.get(id)) continue;
      ids[end] = id;
      formerRows[end++] = -1;
    }
    keepBelow(Infinity);
    return { rows: new RowNumbering(products, ids), formerRows };
  }
}

/** The same part of an earlier index, from which a new one copies the rows that did not change. */
export interface Earlier<Part> {
  readonly part: Part;
  readonly formerRows: Int32Array;
}
