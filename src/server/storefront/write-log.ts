import { isDeepStrictEqual } from 'node:util';
import { groupBy } from '../../catalog/collections/group-by.js';
import type { Catalog } from '../../catalog/model.js';
import type { Basis } from '../../snapshot/reads.js';
import type { Snapshot } from '../../snapshot/snapshot.js';

/** Changed products that are remembered. A listing that nobody asked for meanwhile is dropped. */
const MOST_PRODUCT_IDS = 20_000;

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
  #productChanges: { readonly number: number; readonly ids: readonly number[] }[] = [];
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
  stillHolds(number: number, { edition, dependencies, day }: Basis): boolean {
    if (dependencies.onVersion) return false;
    if ((this.#categoriesChangedIn.get(edition.shop.key) ?? 0) > number) return false;
    if (!dependencies.onProducts) return true;
    if (this.#setsChangedIn > number || this.#productsKnownAfter > number) return false;
    const first = this.#productChanges.findLastIndex((change) => change.number <= number) + 1;
    if (first === this.#productChanges.length) return true;
    const lists = this.#productChanges.slice(first).map(({ ids }) => ids);
    const { snapshot } = this;
    const changedIds = ([] as number[]).concat(...lists);
    return dependencies.outlive(changedIds, { snapshot, tree: snapshot.tree(edition), day });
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
      this.#productChanges = [];
      return;
    }
    const ids: number[] = [];
    for (const id of after.products.idsChangedSince(before.products)) {
      ids.push(id);
      if (ids.length > MOST_PRODUCT_IDS) break;
    }
    if (ids.length === 0) return;
    this.#productChanges.push({ number: this.#latest, ids });
    let remembered = this.#productChanges.reduce((sum, change) => sum + change.ids.length, 0);
    while (remembered > MOST_PRODUCT_IDS) {
      const oldest = this.#productChanges.shift();
      remembered -= oldest?.ids.length ?? 0;
      this.#productsKnownAfter = oldest?.number ?? this.#latest;
    }
  }
}
