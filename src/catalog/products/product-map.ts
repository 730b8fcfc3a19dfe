import { isDeepStrictEqual } from 'node:util';
import { deserialize, serialize } from 'node:v8';
import { crc32 } from 'node:zlib';
import { NONE } from '../collections/freeze.js';
import { groupBy } from '../collections/group-by.js';
import { noteGrowth } from '../collections/heap.js';
import { NumberLists } from '../collections/number-lists.js';
import { Terms } from '../collections/terms.js';
import type { Product, ProductEditor, ProductFacts, Products } from '../model.js';
import { PRODUCT_LAYOUT, productCodec } from '../product-shape.js';
import { Reader, Writer } from './packing.js';

// A bucket is one string: for each of its products by rising id, the id and the packed product.
const BUCKET_COUNT = 16_384;
/** Runs of ids share a bucket, so that a batch of new products rewrites few. */
const bucketOf = (id: number) => (id >>> 5) % BUCKET_COUNT;
const BUCKETS_PER_PIECE = 256;

/** What the versions that were edited from one another share. It only grows. */
interface Family {
  readonly terms: Terms;
  /** By the hash of a reference key, the products that have had it in any version. */
  readonly keys: NumberLists;
  /** How many terms and keys there may be before the unused ones are counted. */
  checkAt: number;
}

const newFamily = (): Family => ({ terms: new Terms(), keys: new NumberLists(), checkAt: 0 });
const entryCount = ({ terms, keys }: Family) => terms.size + keys.size;
const nextCheck = (family: Family) => 2 * entryCount(family) + 50_000;
const hashOf = (key: string) => crc32(key) | 0;

function keysOf({ referenceKey, variants = NONE }: Product): string[] {
  const keys = variants.map((variant) => variant.referenceKey);
  return referenceKey === undefined ? keys : [referenceKey, ...keys];
}

function recordsOf(bucket: string | undefined, terms: Terms): Map<number, string> {
  const records = new Map<number, string>();
  const reader = new Reader(bucket ?? '', terms);
  while (reader.at < reader.packed.length) records.set(reader.number(), reader.text());
  return records;
}

/** A new version shares the buckets that it did not change, so a write and a diff cost little. */
export class ProductMap implements Products {
  /** Changes whenever pieces that were written earlier can no longer be read. */
  static readonly FORMAT = `1 ${PRODUCT_LAYOUT}`;

  readonly #buckets: readonly (string | undefined)[];
  readonly #family: Family;
  readonly #token = Symbol();
  /** For a map that was packed anew: the version before it, and what changed since that. */
  #origin?: { readonly token: symbol; readonly ids: readonly number[] };

  constructor(
    readonly size = 0,
    buckets: readonly (string | undefined)[] = [],
    family = newFamily(),
  ) {
    this.#buckets = buckets;
    this.#family = family;
  }

  get terms(): Terms {
    return this.#family.terms;
  }

  has(id: number): boolean {
    return this.#find(id) !== undefined;
  }

  get(id: number): Product | undefined {
    const reader = this.#find(id);
    return reader && productCodec.read(reader);
  }

  factsOf(id: number): ProductFacts | undefined {
    const reader = this.#find(id);
    return reader && (productCodec.scan(reader) as ProductFacts);
  }

  values(): Generator<Product> {
    return this.#readAll((reader) => productCodec.read(reader));
  }

  facts(): Generator<ProductFacts> {
    return this.#readAll((reader) => productCodec.scan(reader) as ProductFacts);
  }

  *mentioning(pattern: RegExp): Generator<Product[]> {
    for (const bucket of this.#buckets) {
      if (!bucket) continue;
      const records = pattern.test(bucket) ? [...recordsOf(bucket, this.terms).values()] : NONE;
      yield records.filter((each) => pattern.test(each)).map((each) => this.#decode(each));
    }
  }

  *withReferenceKey(key: string, get = (id: number) => this.get(id)): Generator<Product> {
    for (const id of new Set(Int32Array.from(this.#family.keys.get(hashOf(key))).sort())) {
      const product = get(id);
      if (product && keysOf(product).includes(key)) yield product;
    }
  }

  *idsChangedSince(earlier: ProductMap): Generator<number> {
    if (this.#origin?.token === earlier.#token) {
      yield* this.#origin.ids;
      return;
    }
    const isRelated = this.terms === earlier.terms;
    const isSame = (old: string, now: string) =>
      isRelated ? old === now : isDeepStrictEqual(earlier.#decode(old), this.#decode(now));
    const count = Math.max(this.#buckets.length, earlier.#buckets.length);
    for (let index = 0; index < count; index++) {
      const before = earlier.#buckets[index];
      const after = this.#buckets[index];
      if (before === after && (isRelated || !after)) continue;
      const removed = recordsOf(before, earlier.terms);
      for (const [id, now] of recordsOf(after, this.terms)) {
        const old = removed.get(id);
        removed.delete(id);
        if (old === undefined || !isSame(old, now)) yield id;
      }
      yield* removed.keys();
    }
  }

  edit(): ProductEditor {
    // An empty map may be shared by catalogs that have nothing to do with each other.
    const base = this.size === 0 ? new ProductMap() : this;
    const { terms, keys } = base.#family;
    /** Undefined for a product that is deleted. */
    const written = new Map<number, string | undefined>();
    const recordOf = (id: number) => (written.has(id) ? written.get(id) : base.#recordOf(id));
    const get = (id: number) => {
      const record = recordOf(id);
      return record === undefined ? undefined : base.#decode(record);
    };
    let result: ProductMap | undefined;
    const write = (id: number, record: string | undefined) => {
      written.set(id, record);
      result = undefined;
    };
    return {
      get,
      withReferenceKey: (key) => base.withReferenceKey(key, get),
      set(id, product) {
        noteGrowth();
        const writer = new Writer(terms);
        productCodec.write(product, writer);
        const record = writer.done();
        if (record === recordOf(id)) return;
        const old = get(id);
        const oldKeys = old && new Set(keysOf(old));
        for (const key of keysOf(product)) if (!oldKeys?.has(key)) keys.add(hashOf(key), id);
        write(id, record);
      },
      delete(id) {
        if (recordOf(id) !== undefined) write(id, undefined);
      },
      done: () => (result ??= base.#with(written) ?? this),
    };
  }

  *toPieces(): Generator<Uint8Array> {
    const { terms, keys } = this.#family;
    yield serialize([this.size, terms.names, terms.values, keys.entries()]);
    for (let at = 0; at < this.#buckets.length; at += BUCKETS_PER_PIECE) {
      yield serialize(this.#buckets.slice(at, at + BUCKETS_PER_PIECE));
    }
  }

  /** The caller must have verified the pieces, and their `FORMAT`. */
  static fromPieces(pieces: Iterable<Uint8Array>): ProductMap {
    const [head, ...buckets] = Array.from(pieces, (piece): unknown => deserialize(piece));
    const [size, names, values, keys] = head as [number, string[], Terms['values'], Int32Array];
    const family = { ...newFamily(), keys: NumberLists.fromEntries(keys) };
    names.forEach((name, term) => family.terms.add(name, values[term]));
    family.checkAt = nextCheck(family);
    return new ProductMap(size, (buckets as (string | undefined)[][]).flat(), family);
  }

  /** A reader that stands at the start of the product. */
  #find(id: number): Reader | undefined {
    const reader = new Reader(this.#buckets[bucketOf(id)] ?? '', this.terms);
    while (reader.at < reader.packed.length) {
      const found = reader.number();
      const length = reader.number();
      if (found >= id) return found === id ? reader : undefined;
      reader.at += length;
    }
    return undefined;
  }

  #recordOf(id: number): string | undefined {
    const reader = this.#find(id);
    if (!reader) return undefined;
    const start = reader.at;
    productCodec.scan(reader);
    return reader.packed.slice(start, reader.at);
  }

  #decode(record: string): Product {
    return productCodec.read(new Reader(record, this.terms));
  }

  *#readAll<T>(read: (reader: Reader) => T) {
    for (const bucket of this.#buckets) {
      if (!bucket) continue;
      for (const reader = new Reader(bucket, this.terms); reader.at < bucket.length;) {
        // The id and the length, which reading the product does not need.
        reader.number();
        reader.number();
        yield read(reader);
      }
    }
  }

  /** The next version; undefined when it would be equal. */
  #with(written: ReadonlyMap<number, string | undefined>): ProductMap | undefined {
    if (written.size === 0) return undefined;
    const idsByBucket = groupBy(Int32Array.from(written.keys()).sort(), bucketOf);
    const buckets = this.#buckets.slice();
    let { size } = this;
    let isChanged = false;
    for (const [index, ids] of idsByBucket) {
      while (buckets.length <= index) buckets.push(undefined);
      const { bucket, growth } = rewrite(
        new Reader(buckets[index] ?? '', this.terms),
        ids,
        written,
      );
      isChanged ||= bucket !== buckets[index];
      buckets[index] = bucket;
      size += growth;
    }
    if (!isChanged) return undefined;
    const next = new ProductMap(size, buckets, this.#family);
    return next.#isMostlyUnused() ? next.#packedAnew(this) : next;
  }

  /** Values and keys that come and go would otherwise pile up for as long as the process runs. */
  #isMostlyUnused(): boolean {
    const family = this.#family;
    if (entryCount(family) < family.checkAt) return false;
    const isFirstVersion = family.checkAt === 0;
    family.checkAt = nextCheck(family);
    if (isFirstVersion) return false;
    const terms = new Set<number>();
    let keyCount = 0;
    for (const product of this.facts()) {
      keyCount += 1 + (product.variants?.length ?? 0);
      for (const part of [product, product.master, ...(product.variants ?? NONE)]) {
        for (const term of part?.attributes ?? NONE) terms.add(term);
      }
    }
    return 2 * (terms.size + keyCount) < entryCount(family);
  }

  #packedAnew(earlier: ProductMap): ProductMap {
    const editor = new ProductMap().edit();
    for (const product of this.values()) editor.set(product.id, product);
    const packed = editor.done();
    if (!(packed instanceof ProductMap)) return this;
    packed.#origin = { token: earlier.#token, ids: [...this.idsChangedSince(earlier)] };
    return packed;
  }
}

/** The reader's bucket with the written products of these ids, which ascend. */
function rewrite(reader: Reader, ids: number[], written: ReadonlyMap<number, string | undefined>) {
  const { packed } = reader;
  const parts: string[] = [];
  let growth = 0;
  let kept = 0;
  for (const id of ids) {
    // Finds where its entry starts or belongs, and where the entry after it starts.
    let start = reader.at;
    while (start < packed.length) {
      const found = reader.number();
      reader.skipText();
      if (found === id) growth--;
      if (found > id) reader.at = start;
      if (found >= id) break;
      start = reader.at;
    }
    parts.push(packed.slice(kept, start));
    kept = reader.at;
    const record = written.get(id);
    if (record === undefined) continue;
    parts.push(new Writer(reader.terms).number(id).number(record.length).done(), record);
    growth++;
  }
  parts.push(packed.slice(kept));
  return { bucket: parts.join('') || undefined, growth };
}
