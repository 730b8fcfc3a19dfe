import { isDeepStrictEqual } from 'node:util';
import { configIn, type Edition, editionsOfTree } from '../catalog/edition.js';
import type { Catalog, Category, Shop } from '../catalog/model.js';
import { productSetsOf, referenceChain } from '../catalog/product-sets.js';
import { findShop, pathIn } from '../catalog/tree.js';
import type { Transition } from '../changes/effect.js';
import type { Latest } from '../store/plans.js';
import { changedCategoryIds, readHistory } from '../store/tables/history.js';
import { changedSettings, lastChanges, WHOLE } from '../store/tables/last-changes.js';
import { Rewinder } from '../store/tables/log.js';

const MOST_CATEGORIES = 1000;
/** Counted for each version, so it bounds the work as well as the event's size. */
const MOST_PATHS = 20_000;

/** Null stands for a category that could not be reached there. */
export interface PathChange {
  readonly countryCode: string;
  readonly locale: string;
  readonly before: string | null;
  readonly after: string | null;
}

export interface ShopChanges {
  readonly productsChanged: boolean;
  /** False when more may have changed than `categories` lists. */
  readonly isComplete: boolean;
  readonly categories: readonly { readonly id: number; readonly paths: readonly PathChange[] }[];
}

/** What the versions after `told` have changed in a shop. At 0, nothing is known of its receiver. */
export async function shopChanges(latest: Latest, shop: Shop, told: number): Promise<ShopChanges> {
  const { sql, catalog } = latest;
  const past = new Rewinder(latest, true);
  if (told === 0 || told < past.oldestRevision) {
    return { productsChanged: true, isComplete: false, categories: [] };
  }
  // Version by version, since a path that came and went in between may have been cached too.
  const found = new ChangedPaths(shop, catalog);
  for (const { revision } of await readHistory(sql, { afterRevision: told, editsOnly: true })) {
    found.add(await past.around(revision), await changedCategoryIds(sql, revision));
    if (!found.isComplete) break;
  }
  const [feed] = await lastChanges(sql, 'products', [WHOLE]);
  const productsChanged = (feed?.revision ?? 0) > told;
  return { productsChanged, isComplete: found.isComplete, categories: found.list() };
}

class ChangedPaths {
  isComplete = true;
  readonly #paths = new Map<number, Map<string, PathChange>>();
  #pathCount = 0;

  constructor(
    private readonly shop: Shop,
    private readonly latest: Catalog,
  ) {}

  add(transition: Transition, changedIds: readonly number[]): void {
    if (changesSettings(transition, this.shop)) this.isComplete = false;
    const { before, after } = transition;
    // A set grows while it is iterated, so descendants get their turn.
    const ids = new Set([...changedIds, ...referrersOfChangedSets(transition, changedIds)]);
    for (const id of ids) {
      if (!this.isComplete) return;
      const category = after.categories.get(id) ?? before.categories.get(id);
      if (category?.shopKey !== this.shop.key) continue;
      const editions = editionsOfTree(this.shop, category.categoryTreeId);
      this.#note(id, before, editions);
      if (!editions.some((edition) => reachesChildren(transition, id, edition))) continue;
      for (const childId of after.childIds.get(id) ?? []) ids.add(childId);
    }
  }

  list(): ShopChanges['categories'] {
    const categories = [...this.#paths].map(([id, paths]) => ({ id, paths: [...paths.values()] }));
    return categories.sort((a, b) => a.id - b.id);
  }

  #note(id: number, earlier: Catalog, editions: readonly Edition[]): void {
    const known = this.#paths.get(id);
    this.#pathCount += editions.length;
    if (this.#pathCount > MOST_PATHS || (!known && this.#paths.size === MOST_CATEGORIES)) {
      this.isComplete = false;
      return;
    }
    const paths = known ?? new Map<string, PathChange>();
    this.#paths.set(id, paths);
    for (const edition of editions) {
      const before = reachablePath(earlier, id, edition);
      const after = reachablePath(this.latest, id, edition);
      if (before === null && after === null) continue;
      const where = { countryCode: edition.country.countryCode, locale: edition.locale };
      paths.set(`${edition.key} ${before}`, { ...where, before, after });
    }
  }
}

function reachablePath(catalog: Catalog, id: number, edition: Edition): string | null {
  const category = catalog.categories.get(id);
  const isActive = category && configIn(category, edition.country.countryCode).isActive;
  return isActive ? pathIn(catalog, category, edition) : null;
}

/** Whether something changed that a category's children take from it. */
function reachesChildren({ before, after }: Transition, id: number, edition: Edition): boolean {
  const handedDown = (catalog: Catalog) => {
    const line = [];
    for (let at = catalog.categories.get(id); at; at = catalog.categories.get(at.parentId)) {
      line.push([at.id, configIn(at, edition.country.countryCode).properties]);
    }
    return [reachablePath(catalog, id, edition), line];
  };
  return !isDeepStrictEqual(handedDown(before), handedDown(after));
}

/** A setting can show on any page. Another shop's own settings show on none of this one's. */
function changesSettings(transition: Transition, { key }: Shop): boolean {
  const { before, after } = transition;
  return changedSettings(transition).some(({ name, ids }) =>
    name === 'shops'
      ? !isDeepStrictEqual(findShop(before.shops, key), findShop(after.shops, key))
      : ids.length > 0,
  );
}

/** The categories, of any shop, whose products follow a set of one that changed. */
function referrersOfChangedSets({ before, after }: Transition, changedIds: readonly number[]) {
  const setsOf = (category?: Category) => category?.productSets ?? [];
  const changedSetIds = new Set(
    changedIds.flatMap((id) => {
      const [old, now] = [setsOf(before.categories.get(id)), setsOf(after.categories.get(id))];
      return isDeepStrictEqual(old, now) ? [] : old.map(({ productSetId }) => productSetId);
    }),
  );
  if (changedSetIds.size === 0) return [];
  const index = productSetsOf(after.categories);
  return [...index.values()]
    .filter(({ set }) => set.referencedProductSetId)
    .filter(({ set }) =>
      referenceChain(set, index).some((link) => changedSetIds.has(link.productSetId)),
    )
    .map(({ categoryId }) => categoryId);
}
