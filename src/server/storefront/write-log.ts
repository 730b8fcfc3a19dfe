import { isDeepStrictEqual } from 'node:util';
import { groupBy } from '../../catalog/collections/group-by.js';
import type { Catalog } from '../../catalog/model.js';
import { priceMove } from '../../snapshot/price-moves.js';
import type { Basis, ProductChange } from '../../snapshot/reads.js';
import type { Snapshot } from '../../snapshot/snapshot.js';

/** Changed products that are remembered. A listing that nobody asked for meanwhile is dropped. */
const MOST_PRODUCT_IDS = 20_000;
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
  /** The oldest first. It is complete for the snapshots after `#productsKnownAfter`. */
  #productWrites: { readonly number: number; readonly changes: readonly ProductChange[] }[] = [];
  #productsKnownAfter = 0;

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
    if (this.#setsChangedIn > number || this.#productsKnownAfter > number) return false;
    const first = this.#productWrites.findLastIndex((write) => write.number <= number) + 1;
    if (first === this.#productWrites.length) return true;
    if (uses === 'allProducts') return false;
    const lists = this.#productWrites.slice(first).map(({ changes }) => changes);
    const { snapshot } = this;
    const view = { snapshot, tree: snapshot.tree(edition), day };
    return uses.outlives(([] as ProductChange[]).concat(...lists), view);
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

  #addProducts(before: Catalog, after: Catalog): void {
    // Products that were loaded anew share nothing, and comparing them would hold up the request.
    if (before.products.terms !== after.products.terms) {
      this.#productsKnownAfter = this.#latest;
      this.#productWrites = [];
      return;
    }
    const ids: number[] = [];
    for (const id of after.products.idsChangedSince(before.products)) {
      ids.push(id);
      if (ids.length > MOST_PRODUCT_IDS) break;
    }
    if (ids.length === 0) return;
    const changes = ids.map((id) =>
      ids.length > MOST_COMPARED
        ? { id }
        : { id, move: priceMove(before.products.get(id), after.products.get(id)) },
    );
    this.#productWrites.push({ number: this.#latest, changes });
    let remembered = this.#productWrites.reduce((sum, write) => sum + write.changes.length, 0);
    while (remembered > MOST_PRODUCT_IDS) {
      const oldest = this.#productWrites.shift();
      remembered -= oldest?.changes.length ?? 0;
      this.#productsKnownAfter = oldest?.number ?? this.#latest;
    }
  }
}
