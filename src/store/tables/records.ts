import { crc32 } from 'node:zlib';
import { deepFreeze } from '../../catalog/collections/freeze.js';
import type { Catalog, Category, Product } from '../../catalog/model.js';
import { compactProduct } from '../../catalog/product-shape.js';

// A store keeps a catalog as JSON records. They are outcomes: no rule runs when they are read.

const SINGLE_KINDS = ['shops', 'propertyKeys', 'customDataConfigs', 'counters'] as const;
const MAP_KINDS = ['categories', 'childIds', 'products'] as const;
export const RECORD_KINDS = [...SINGLE_KINDS, ...MAP_KINDS];
export type RecordKind = (typeof RECORD_KINDS)[number];

export const ROWS_PER_READ = 5000;

export interface RecordKey {
  readonly kind: RecordKind;
  readonly id: number;
}

export function* changedRecords(before: Catalog, after: Catalog): Generator<RecordKey> {
  for (const kind of SINGLE_KINDS) if (before[kind] !== after[kind]) yield { kind, id: 0 };
  const ids = {
    categories: after.categories.idsChangedSince(before.categories),
    childIds: after.childIds.idsChangedSince(before.childIds),
    products: after.products.idsChangedSince(before.products),
  };
  // In key order, a large write appends to the index and a later read is sequential.
  for (const kind of MAP_KINDS)
    for (const id of Int32Array.from(ids[kind]).sort()) yield { kind, id };
}

function recordValue(catalog: Catalog, { kind, id }: RecordKey): object | undefined {
  const part = catalog[kind];
  return 'idsChangedSince' in part ? part.get(id) : part;
}

export function hasRecord(catalog: Catalog, key: RecordKey): boolean {
  return recordValue(catalog, key) !== undefined;
}

/** Null when the catalog has no such record. */
export function recordJson(catalog: Catalog, key: RecordKey): string | null {
  return hasRecord(catalog, key) ? JSON.stringify(recordValue(catalog, key)) : null;
}

export function checksum({ kind, id }: RecordKey, ...texts: readonly (string | null)[]): number {
  return texts.reduce((sum, text) => (text ? crc32(text, sum) : sum), crc32(`${kind}${id}`));
}

/** Makes a catalog of another and some records. */
export class RecordReader {
  #singles;
  readonly #maps;

  constructor(base: Catalog) {
    this.#singles = base;
    this.#maps = {
      categories: base.categories.edit(),
      childIds: base.childIds.edit(),
      products: base.products.edit(),
    };
  }

  put({ kind, id }: RecordKey, json: string | null): void {
    const value: unknown = json === null ? undefined : JSON.parse(json);
    if (kind !== 'categories' && kind !== 'childIds' && kind !== 'products') {
      this.#singles = { ...this.#singles, [kind]: deepFreeze(value) };
    } else if (value === undefined) {
      this.#maps[kind].delete(id);
    } else if (kind === 'products') {
      this.#maps.products.set(id, deepFreeze(compactProduct(value as Product)));
    } else if (kind === 'categories') {
      this.#maps.categories.set(id, deepFreeze(value as Category));
    } else {
      this.#maps.childIds.set(id, deepFreeze(value as number[]));
    }
  }

  done(): Catalog {
    const { categories, childIds, products } = this.#maps;
    return Object.freeze({
      ...this.#singles,
      categories: categories.done(),
      childIds: childIds.done(),
      products: products.done(),
    });
  }
}
