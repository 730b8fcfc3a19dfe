import { isDeepStrictEqual } from 'node:util';
import { countUpTo } from '../../catalog/collections/count-up-to.js';
import { NONE } from '../../catalog/collections/freeze.js';
import { appendTo, groupBy } from '../../catalog/collections/group-by.js';
import type { Catalog } from '../../catalog/model.js';
import { type PriceMove, priceMove, type PriceSensitivity } from '../../snapshot/price-moves.js';
import type { Basis, ProductChanges } from '../../snapshot/reads.js';
import type { Snapshot } from '../../snapshot/snapshot.js';

/** Changed products that are remembered at least. A listing that nobody asked for meanwhile is dropped. */
const MOST_PRODUCT_CHANGES = 10_000;
/** A request waits while the products of a write are compared, so a larger write's are not. */
const MOST_COMPARED = 2000;

/** The parts of a catalog that are compared in detail, or that no answer shows. */
const NOT_SETTINGS = new Set<string>(['categories', 'childIds', 'products', 'counters']);

function haveSameSettings(before: Catalog, after: Catalog): boolean {
  return Object.keys({ ...before, ...after }).every(
    (name) => NOT_SETTINGS.has(name) || Reflect.get(before, name) === Reflect.get(after, name),
  );
}

/**
 * What has changed in each of a row of snapshots that have the same settings, and so which answers
 * still hold. Snapshots are numbered as they come, and only the latest is kept.
 */
export class WriteLog {
  #latest = 0;
  readonly #categoriesChangedIn = new Map<string, number>();
  /** A set can refer to one of another shop. */
  #setsChangedIn = 0;
  #products = new ProductLog(0);

  constructor(private snapshot: Snapshot) {}

  get latest(): number {
    return this.#latest;
  }

  /** False where the settings differ, which may change any answer. */
  add(snapshot: Snapshot): boolean {
    const [before, after] = [this.snapshot.catalog, snapshot.catalog];
    if (!haveSameSettings(before, after)) return false;
    this.snapshot = snapshot;
    this.#latest++;
    if (before.categories !== after.categories) this.#addCategories(before, after);
    if (before.childIds !== after.childIds) this.#addOrders(before, after);
    if (before.products !== after.products) this.#addProducts(before, after);
    return true;
  }

  /** Whether an answer that was right in snapshot `number` is right in the latest. */
  stillHolds(number: number, { edition, day, uses }: Basis): boolean {
    if (uses === 'version') return false;
    if ((this.#categoriesChangedIn.get(edition.shop.key) ?? 0) > number) return false;
    if (uses === 'nothingElse') return true;
    if (this.#setsChangedIn > number || this.#products.knownAfter > number) return false;
    if (this.#products.changedIn <= number) return true;
    if (uses === 'allProducts') return false;
    const { snapshot } = this;
    return uses.outlives(this.#products.since(number), {
      snapshot,
      tree: snapshot.tree(edition),
      day,
    });
  }

  #addCategories(before: Catalog, after: Catalog): void {
    for (const id of after.categories.idsChangedSince(before.categories)) {
      const [old, now] = [before.categories.get(id), after.categories.get(id)];
      if (old) this.#categoriesChangedIn.set(old.shopKey, this.#latest);
      if (now) this.#categoriesChangedIn.set(now.shopKey, this.#latest);
      if (this.#setsChangedIn === this.#latest) continue;
      const hasSameSets = isDeepStrictEqual(old?.productSets ?? [], now?.productSets ?? []);
      if (!hasSameSets) this.#setsChangedIn = this.#latest;
    }
  }

  /** The roots of all shops share one list. */
  #addOrders(before: Catalog, after: Catalog): void {
    for (const parentId of after.childIds.idsChangedSince(before.childIds)) {
      const [old, now] = [before, after].map(({ childIds, categories }) =>
        groupBy(childIds.get(parentId) ?? [], (id) => categories.get(id)?.shopKey),
      );
      for (const { key } of after.shops) {
        if (isDeepStrictEqual(old?.get(key), now?.get(key))) continue;
        this.#categoriesChangedIn.set(key, this.#latest);
      }
    }
  }

  #addProducts({ products: before }: Catalog, { products: after }: Catalog): void {
    const ids: number[] = [];
    // Products that were loaded anew share nothing, and comparing them would hold up the request.
    const areRelated = before.terms === after.terms;
    for (const id of areRelated ? after.idsChangedSince(before) : []) {
      ids.push(id);
      if (ids.length > MOST_PRODUCT_CHANGES) break;
    }
    if (!areRelated || ids.length > MOST_PRODUCT_CHANGES) {
      this.#products = new ProductLog(this.#latest);
      return;
    }
    for (const id of ids) {
      const move =
        ids.length > MOST_COMPARED ? undefined : priceMove(before.get(id), after.get(id));
      this.#products.add({ id, number: this.#latest, move });
    }
  }
}

interface ProductChange {
  readonly id: number;
  /** Of the snapshot that it came with. */
  readonly number: number;
  readonly move: PriceMove | undefined;
}

/** The latest changes of products, the oldest first. */
class ProductLog {
  changedIn = 0;
  readonly #changes: ProductChange[] = [];
  /** The number of each, for a binary search. */
  readonly #numbers: number[] = [];
  readonly #changesById = new Map<number, ProductChange[]>();
  #notMovedIn = 0;

  /** @param knownAfter The log is complete for the snapshots after this one. */
  constructor(public knownAfter: number) {}

  add(change: ProductChange): void {
    this.#changes.push(change);
    this.#numbers.push(change.number);
    appendTo(this.#changesById, change.id, change);
    this.changedIn = change.number;
    if (!change.move) this.#notMovedIn = change.number;
    if (this.#changes.length <= 2 * MOST_PRODUCT_CHANGES) return;
    this.#numbers.splice(0, MOST_PRODUCT_CHANGES);
    for (const { id, number } of this.#changes.splice(0, MOST_PRODUCT_CHANGES)) {
      const own = this.#changesById.get(id);
      own?.shift();
      if (own?.length === 0) this.#changesById.delete(id);
      this.knownAfter = number;
    }
  }

  since(number: number): ProductChanges {
    const start = countUpTo(this.#numbers, number);
    return {
      areAllMoves: this.#notMovedIn <= number,
      count: this.#changes.length - start,
      has: (id, noticing) => {
        const own = this.#changesById.get(id) ?? NONE;
        for (let at = own.length - 1; at >= 0; at--) {
          const change = own[at];
          if (!change || change.number <= number) break;
          if (isNoticed(change, noticing)) return true;
        }
        return false;
      },
      ids: (noticing) =>
        this.#changes
          .slice(start)
          .filter((change) => isNoticed(change, noticing))
          .map(({ id }) => id),
    };
  }
}

function isNoticed({ move }: ProductChange, noticing: PriceSensitivity | undefined): boolean {
  return !move || !noticing || noticing.notices(move);
}
