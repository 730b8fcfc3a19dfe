import { LRUCache } from 'lru-cache';
import type { Product } from '../catalog/model.js';
import { addRow, emptyBitmap } from './bitmap.js';
import { RowSet } from './row-set.js';
import type { Earlier, RowNumbering } from './row-numbering.js';

export const DAY_MS = 86_400_000;

function launchDay({ firstLiveAt }: Product): number {
  return firstLiveAt === undefined ? NaN : Date.parse(firstLiveAt) / DAY_MS;
}

/** The earliest launch day that is still new. The day of the launch is the first of the days. */
export function firstNewDay(day: number, newProductDays: number): number {
  return newProductDays > 0 ? day - newProductDays + 1 : Infinity;
}

export function isNewSince(product: Product, firstDay: number): boolean {
  return product.isNew ?? launchDay(product) >= firstDay;
}

/** When products went live, and so which of them are new. */
export class Launches {
  /** Whole UTC days since 1970; NaN where a product has no date. */
  readonly days: Float64Array;
  /** As `days`, but Infinity where a product is marked as new. */
  readonly #freshness: Float64Array;
  /** Shops differ in how long a product is new. */
  readonly #newSince = new LRUCache<number, RowSet>({ max: 32 });

  constructor(rows: RowNumbering, former?: Earlier<Launches>) {
    this.days = new Float64Array(rows.size);
    this.#freshness = new Float64Array(rows.size);
    // Parsing is slow, and few days are distinct.
    const parsed = new Map<string | undefined, number>();
    for (let row = 0; row < rows.size; row++) {
      const from = former?.formerRows[row] ?? -1;
      if (former && from >= 0) {
        this.days[row] = former.part.days[from] ?? NaN;
        this.#freshness[row] = former.part.#freshness[from] ?? NaN;
      } else {
        const product = rows.productAt(row);
        let day = parsed.get(product.firstLiveAt);
        if (day === undefined) parsed.set(product.firstLiveAt, (day = launchDay(product)));
        this.days[row] = day;
        this.#freshness[row] = product.isNew ? Infinity : day;
      }
    }
  }

  newSince(firstDay: number): RowSet {
    let rows = this.#newSince.get(firstDay);
    if (!rows) {
      const bitmap = emptyBitmap(this.days.length);
      for (let row = 0; row < this.days.length; row++) {
        if ((this.#freshness[row] ?? NaN) >= firstDay) addRow(bitmap, row);
      }
      rows = RowSet.ofBitmap(bitmap, this.days.length);
      this.#newSince.set(firstDay, rows);
    }
    return rows;
  }
}
