import { crc32 } from 'node:zlib';
import { completeCategory } from '../../catalog/category-fields.js';
import { deepFreeze } from '../../catalog/collections/freeze.js';
import { IdMap } from '../../catalog/collections/id-map.js';
import { EMPTY_CATALOG } from '../../catalog/document/build-catalog.js';
import type { Catalog, Settings } from '../../catalog/model.js';
import { ProductMap } from '../../catalog/products/product-map.js';
import { EMPTY_SETTINGS } from '../../catalog/settings.js';

// A store keeps a catalog as JSON records: one for each entry of an `IdMap`, and one with the id 0
// for each other part. They are outcomes: no rule runs when they are read.

export type RecordKind = keyof Catalog;

export interface RecordKey {
  readonly kind: RecordKind;
  readonly id: number;
}

interface KindOfRecord<Value> {
  /** Machines rewrite it all day, so a version that changes only feeds is no edit. */
  readonly isFeed?: true;
  /** Gives today's shape to a record of any release, from the checkpoint or from the log. */
  readonly upgrade?: (stored: Value) => Value;
}

type Kinds = {
  readonly [Kind in RecordKind]: KindOfRecord<
    Catalog[Kind] extends { get(id: number): infer Value | undefined } ? Value : Catalog[Kind]
  >;
};

/** Every part of a catalog. A setting needs an entry only once it has an upgrade. */
const KINDS: Omit<Kinds, keyof Settings> & Partial<Kinds> = {
  counters: { upgrade: (stored) => ({ ...EMPTY_CATALOG.counters, ...stored }) },
  categories: { upgrade: completeCategory },
  childIds: {},
  products: { isFeed: true },
};

export const RECORD_KINDS = Object.keys({ ...EMPTY_SETTINGS, ...KINDS }) as RecordKind[];
export const isFeed = (kind: RecordKind) => KINDS[kind]?.isFeed === true;

const quotedFeeds = RECORD_KINDS.filter(isFeed).map((kind) => `'${kind}'`);
/** An SQL condition on a row's `kind`. */
export const IS_FEED = `kind IN (${quotedFeeds.join()})`;

/** Few enough that a storefront read never waits long behind one piece. */
export const ROWS_PER_READ = 1000;

/** A part of the catalog that has a record for each id. */
interface RecordMap {
  get(id: number): unknown;
  idsChangedSince(earlier: unknown): Iterable<number>;
  edit(): { set(id: number, value: unknown): void; delete(id: number): void; done(): unknown };
}

const isMap = (part: unknown): part is RecordMap =>
  part instanceof IdMap || part instanceof ProductMap;

/** In pieces, each of one kind. */
export function* changedRecords(before: Catalog, after: Catalog) {
  for (const kind of RECORD_KINDS) {
    const [old, part]: unknown[] = [before[kind], after[kind]];
    if (old === part) continue;
    const ids = isMap(part) ? part.idsChangedSince(old) : [0];
    // In key order, a large write appends to the index and a later read is sequential.
    const sorted = Int32Array.from(ids).sort();
    for (let start = 0; start < sorted.length; start += ROWS_PER_READ) {
      yield { kind, ids: [...sorted.subarray(start, start + ROWS_PER_READ)] };
    }
  }
}

export function recordValue(catalog: Catalog, { kind, id }: RecordKey): unknown {
  const part: unknown = catalog[kind];
  return isMap(part) ? part.get(id) : part;
}

/** Null when the catalog has no such record. */
export function recordJson(catalog: Catalog, key: RecordKey): string | null {
  const value = recordValue(catalog, key);
  return value === undefined ? null : JSON.stringify(value);
}

export function checksum({ kind, id }: RecordKey, ...texts: readonly (string | null)[]): number {
  let sum = crc32(`${kind}${id}`);
  for (const text of texts) if (text) sum = crc32(text, sum);
  return sum;
}

/** Makes a catalog of another and some stored records. */
export class RecordReader {
  readonly #parts: Record<RecordKind, unknown>;
  readonly #editors = new Map<RecordKind, ReturnType<RecordMap['edit']>>();

  constructor(base: Catalog) {
    this.#parts = { ...base };
    for (const kind of RECORD_KINDS) {
      const part: unknown = base[kind];
      if (isMap(part)) this.#editors.set(kind, part.edit());
    }
  }

  /** Undefined stands for a record that the store lacks. */
  put({ kind, id }: RecordKey, stored: unknown): void {
    const value = stored === undefined ? undefined : upgraded(kind, stored);
    const editor = this.#editors.get(kind);
    if (!editor) this.#parts[kind] = value ?? EMPTY_CATALOG[kind];
    else if (value === undefined) editor.delete(id);
    else editor.set(id, value);
  }

  /** Call it after each piece. Finishing a million products at once would hold up every read. */
  endPiece(): void {
    for (const [kind, editor] of this.#editors) {
      if (isFeed(kind)) this.#editors.set(kind, (editor.done() as RecordMap).edit());
    }
  }

  done(): Catalog {
    for (const [kind, editor] of this.#editors) this.#parts[kind] = editor.done();
    return Object.freeze({ ...this.#parts }) as Catalog;
  }
}

function upgraded(kind: RecordKind, stored: unknown): unknown {
  const upgrade = KINDS[kind]?.upgrade;
  return deepFreeze(upgrade ? upgrade(stored as never) : stored);
}
