import { isDeepStrictEqual } from 'node:util';
import { configIn, type Edition, editionsOfTree } from '../catalog/edition.js';
import { overlap, type Period } from '../catalog/former-paths.js';
import { livePeriod, momentsBetween } from '../catalog/live-times.js';
import type { Catalog, Category, Shop } from '../catalog/model.js';
import { productSetsOf, referenceChain } from '../catalog/product-sets.js';
import { findShop, pathIn, rootline } from '../catalog/tree.js';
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

/** What an event covers: the versions after `told`, and the time after `toldAt` up to `time`. */
export interface Span {
  /** 0 when nothing is known of what the receiver has seen. */
  readonly told: number;
  readonly toldAt: number;
  readonly time: number;
}

/** A catalog during a stretch of time. */
interface View extends Period {
  readonly catalog: Catalog;
}

type Transition = Readonly<Record<'before' | 'after', Catalog>>;

const at = (catalog: Catalog, time: number): View => ({ catalog, from: time, until: time + 1 });

export async function shopChanges(latest: Latest, shop: Shop, span: Span): Promise<ShopChanges> {
  const { sql, catalog } = latest;
  const { told, toldAt, time } = span;
  const past = new Rewinder(latest, true);
  const hasChanged = async (kind: 'shop' | 'products', id: number) =>
    (await lastChanges(sql, kind, [id])).some(({ revision }) => revision > told);
  const hasWrites = await hasChanged('shop', shop.id);
  if (told === 0 || (hasWrites && told < past.oldestRevision)) {
    return { productsChanged: true, isComplete: false, categories: [] };
  }

  const found = new ChangedPaths(shop, at(catalog, time));
  // Version by version, since a path that came and went in between may have been cached too.
  const edits = hasWrites ? await readHistory(sql, { afterRevision: told, editsOnly: true }) : [];
  const during = { from: toldAt, until: time + 1 };
  for (const { revision } of edits) {
    const transition = await past.around(revision);
    if (changesSettings(transition, shop)) found.isComplete = false;
    const ids = await changedCategoryIds(sql, revision);
    found.add(
      [...ids, ...referrersOfChangedSets(transition, ids)],
      { catalog: transition.before, ...during },
      { catalog: transition.after, ...during },
    );
    if (!found.isComplete) break;
  }
  for (const { id, moment } of momentsBetween(catalog, shop.key, toldAt, time)) {
    found.add([id], at(catalog, moment - 1), at(catalog, moment));
  }
  const productsChanged = await hasChanged('products', WHOLE);
  return { productsChanged, isComplete: found.isComplete, categories: found.list() };
}

class ChangedPaths {
  isComplete = true;
  readonly #paths = new Map<number, Map<string, PathChange>>();
  #pathCount = 0;

  constructor(
    private readonly shop: Shop,
    private readonly now: View,
  ) {}

  add(changedIds: readonly number[], before: View, after: View): void {
    // A set grows while it is iterated, so descendants get their turn.
    const ids = new Set(changedIds);
    for (const id of ids) {
      if (!this.isComplete) return;
      const category = after.catalog.categories.get(id) ?? before.catalog.categories.get(id);
      if (category?.shopKey !== this.shop.key) continue;
      const editions = editionsOfTree(this.shop, category.categoryTreeId);
      this.#note(id, before, editions);
      const reachesChildren = editions.some(
        (edition) =>
          !isDeepStrictEqual(handedDown(before, id, edition), handedDown(after, id, edition)),
      );
      if (!reachesChildren) continue;
      for (const childId of after.catalog.childIds.get(id) ?? []) ids.add(childId);
    }
  }

  list(): ShopChanges['categories'] {
    const categories = [...this.#paths].map(([id, paths]) => ({ id, paths: [...paths.values()] }));
    return categories.sort((a, b) => a.id - b.id);
  }

  #note(id: number, earlier: View, editions: readonly Edition[]): void {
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
      const after = reachablePath(this.now, id, edition);
      if (before === null && after === null) continue;
      const where = { countryCode: edition.country.countryCode, locale: edition.locale };
      paths.set(`${edition.key} ${before}`, { ...where, before, after });
    }
  }
}

/** Its path, if it is active and, with its ancestors, live at some time of the view. */
function reachablePath(view: View, id: number, edition: Edition): string | null {
  const { countryCode } = edition.country;
  const category = view.catalog.categories.get(id);
  if (!category || !configIn(category, countryCode).isActive) return null;
  let live: Period | undefined = view;
  for (const each of rootline(view.catalog, category)) {
    live &&= overlap(live, livePeriod(each, countryCode));
  }
  return live ? pathIn(view.catalog, category, edition) : null;
}

/** What a category's children take from it and its ancestors. */
function handedDown(view: View, id: number, edition: Edition) {
  const category = view.catalog.categories.get(id);
  const line = category ? rootline(view.catalog, category) : [];
  const properties = line.map((each) => configIn(each, edition.country.countryCode).properties);
  return [reachablePath(view, id, edition), line.map((each) => each.id), properties];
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
