import { noteGrowth } from './heap.js';

const BUCKET_COUNT = 1024;

type Buckets<T> = readonly (ReadonlyMap<number, T> | undefined)[];

/** The edit that made a map. It names the earlier map by a token, so as not to keep it alive. */
interface Origin {
  readonly token: symbol;
  readonly writtenIds: ReadonlySet<number>;
}

/** Past this many writes, comparing the buckets is as quick. */
const MOST_NOTED = 10_000;

const passedByTest = new WeakMap<object, WeakMap<object, unknown[]>>();

/**
 * An immutable map by id. A new version shares the buckets that it did not change, so a write
 * and a diff cost what they touch. Iteration order depends on history: never show it.
 */
export class IdMap<T> {
  readonly #buckets: Buckets<T>;
  readonly #origin: Origin | undefined;
  readonly #token = Symbol();
  readonly size: number;

  constructor(buckets: Buckets<T> = [], origin?: Origin) {
    this.#buckets = buckets;
    this.#origin = origin;
    this.size = buckets.reduce((size, bucket) => size + (bucket?.size ?? 0), 0);
  }

  get(id: number): T | undefined {
    return this.#buckets[id % BUCKET_COUNT]?.get(id);
  }

  *values(): IterableIterator<T> {
    for (const bucket of this.#buckets) if (bucket) yield* bucket.values();
  }

  /**
   * The values that pass a test, which must be the same pure function each time. Each bucket's
   * result is kept, so a later version tests only the buckets that it changed.
   */
  valuesWhere(test: (value: T) => boolean): T[] {
    const known = passedByTest.get(test) ?? new WeakMap<object, unknown[]>();
    passedByTest.set(test, known);
    const passed: T[] = [];
    for (const bucket of this.#buckets) {
      if (!bucket) continue;
      if (!known.has(bucket)) known.set(bucket, [...bucket.values()].filter(test));
      for (const value of known.get(bucket) as T[]) passed.push(value);
    }
    return passed;
  }

  /** The ids added, removed or given another value object since `earlier`. */
  *idsChangedSince(earlier: IdMap<T>): IterableIterator<number> {
    if (this.#origin?.token === earlier.#token) {
      for (const id of this.#origin.writtenIds) if (this.get(id) !== earlier.get(id)) yield id;
      return;
    }
    for (let index = 0; index < BUCKET_COUNT; index++) {
      const before = earlier.#buckets[index];
      const after = this.#buckets[index];
      if (before === after) continue;
      for (const [id, value] of after ?? []) if (before?.get(id) !== value) yield id;
      for (const id of before?.keys() ?? []) if (!after?.has(id)) yield id;
    }
  }

  edit(): IdMapEditor<T> {
    return new IdMapEditor(this, this.#buckets);
  }

  /** For an editor: the map that results from writing these ids. */
  followedBy(buckets: Buckets<T>, writtenIds: ReadonlySet<number>): IdMap<T> {
    const isNoted = writtenIds.size <= MOST_NOTED;
    return new IdMap(buckets, isNoted ? { token: this.#token, writtenIds } : undefined);
  }
}

/** Collects writes to an `IdMap`, which it leaves as it is. */
export class IdMapEditor<T> {
  #base: IdMap<T>;
  readonly #buckets: (ReadonlyMap<number, T> | undefined)[];
  readonly #copies = new Map<number, Map<number, T>>();
  #writtenIds = new Set<number>();

  constructor(base: IdMap<T>, buckets: Buckets<T>) {
    this.#base = base;
    this.#buckets = Array.from({ length: BUCKET_COUNT }, (_, index) => buckets[index]);
  }

  get(id: number): T | undefined {
    return this.#buckets[id % BUCKET_COUNT]?.get(id);
  }

  *values(): IterableIterator<T> {
    for (const bucket of this.#buckets) if (bucket) yield* bucket.values();
  }

  set(id: number, value: T): void {
    noteGrowth();
    this.#copyOfBucket(id).set(id, value);
  }

  delete(id: number): void {
    if (this.get(id) !== undefined) this.#copyOfBucket(id).delete(id);
  }

  /** The map as it now stands: the same object as before when nothing was written. */
  done(): IdMap<T> {
    if (this.#copies.size > 0)
      this.#base = this.#base.followedBy([...this.#buckets], this.#writtenIds);
    this.#writtenIds = new Set();
    this.#copies.clear();
    return this.#base;
  }

  #copyOfBucket(id: number): Map<number, T> {
    if (this.#writtenIds.size <= MOST_NOTED) this.#writtenIds.add(id);
    const index = id % BUCKET_COUNT;
    let copy = this.#copies.get(index);
    if (!copy) {
      copy = new Map(this.#buckets[index]);
      this.#copies.set(index, copy);
      this.#buckets[index] = copy;
    }
    return copy;
  }
}

export type IdLookup<T> = Pick<IdMap<T>, 'get' | 'values'>;
