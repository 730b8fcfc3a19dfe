import { isDeepStrictEqual } from 'node:util';
import { configIn, type Edition, editionsOf, slugIn } from '../catalog/edition.js';
import {
  type Catalog,
  type Category,
  ROOT,
  type Shop,
  type ShopCountry,
} from '../catalog/model.js';
import { productSetsOf } from '../catalog/product-sets.js';
import {
  allCategories,
  childrenOf,
  findShop,
  inSameTree,
  pathIn,
  rootline,
  subtrees,
} from '../catalog/tree.js';

/** The catalog before and after a write. */
export interface Transition {
  readonly before: Catalog;
  readonly after: Catalog;
}

export interface PathChange {
  readonly category: Category;
  readonly locale: string;
  readonly before: string;
  readonly after: string;
}

export interface LostReference {
  readonly productSetId: number;
  readonly referencedProductSetId: number;
  readonly category: Category;
}

function changedCategories({ before, after }: Transition) {
  return [...after.categories.idsChangedSince(before.categories)]
    .sort((a, b) => a - b)
    .map((id) => ({ old: before.categories.get(id), now: after.categories.get(id) }));
}

function hasCountry(catalog: Catalog, shop: Shop, { countryCode }: ShopCountry): boolean {
  const countries = findShop(catalog.shops, shop.key)?.countries ?? [];
  return countries.some((each) => each.countryCode === countryCode);
}

/** The countries of the shops that a write reaches, then those that it takes away. */
export function affectedCountries(transition: Transition) {
  const countriesOf = (shop: Shop) => shop.countries.map((country) => ({ shop, country }));
  const removed = transition.before.shops
    .flatMap(countriesOf)
    .filter(({ shop, country }) => !hasCountry(transition.after, shop, country));
  return [...affectedShops(transition).flatMap(countriesOf), ...removed];
}

/** The categories of one country's tree that a write creates, deletes or switches, each by id. */
export function statusChanges(transition: Transition, shop: Shop, country: ShopCountry) {
  const tree = { shopKey: shop.key, categoryTreeId: country.categoryTreeId };
  const isActive = (category: Category) => configIn(category, country.countryCode).isActive;
  const none = (): Category[] => [];
  const found = { created: none(), deleted: none(), activated: none(), deactivated: none() };
  // A revert can take the country itself away, and so all that it showed.
  if (!hasCountry(transition.after, shop, country)) {
    const shown = allCategories(transition.before, shop.key).filter((each) =>
      inSameTree(each, tree),
    );
    return { ...found, deleted: shown.sort((a, b) => a.id - b.id) };
  }
  for (const { old, now } of changedCategories(transition)) {
    const category = now ?? old;
    if (!category || !inSameTree(category, tree)) continue;
    if (!old) found.created.push(category);
    else if (!now) found.deleted.push(category);
    else if (isActive(old) !== isActive(now))
      found[isActive(now) ? 'activated' : 'deactivated'].push(now);
  }
  return found;
}

/** The paths that differ in one edition of the new catalog: each moved subtree in tree order. */
export function pathChanges(transition: Transition, edition: Edition): PathChange[] {
  const { before, after } = transition;
  const earlierShop = findShop(before.shops, edition.shop.key);
  const earlierEdition =
    earlierShop && editionsOf(earlierShop).find(({ key }) => key === edition.key);
  if (!earlierEdition || !hasCountry(after, edition.shop, edition.country)) return [];
  const tree = { shopKey: edition.shop.key, categoryTreeId: edition.country.categoryTreeId };
  const hasMoved = (old: Category, now: Category) =>
    old.parentId !== now.parentId || slugIn(old, earlierEdition) !== slugIn(now, edition);
  const moved = new Set(
    changedCategories(transition).flatMap(({ old, now }) =>
      old && now && inSameTree(now, tree) && hasMoved(old, now) ? now : [],
    ),
  );
  const tops = [...moved].filter(
    (category) => rootline(after, category).find((each) => moved.has(each)) === category,
  );
  return subtrees(after, tops).flatMap((category) => {
    const old = before.categories.get(category.id);
    if (!old) return [];
    const paths = {
      before: pathIn(before, old, earlierEdition),
      after: pathIn(after, category, edition),
    };
    return paths.before === paths.after ? [] : { category, locale: edition.locale, ...paths };
  });
}

/** The sets that are still there, and no longer refer to any. */
export function lostReferences(transition: Transition): LostReference[] {
  return changedCategories(transition).flatMap(({ old, now }) => {
    if (!old || !now || old.productSets === now.productSets) return [];
    const earlier = productSetsOf(transition.before.categories);
    return now.productSets.flatMap(({ productSetId, referencedProductSetId: kept }) => {
      const referencedProductSetId = earlier.get(productSetId)?.set.referencedProductSetId;
      return referencedProductSetId && !kept
        ? { productSetId, referencedProductSetId, category: now }
        : [];
    });
  });
}

/** The shops whose storefront a write can have changed. */
export function affectedShops(transition: Transition): readonly Shop[] {
  const { before, after } = transition;
  const changed = changedCategories(transition);
  // A product set can be referred to from any shop.
  const changesSets = changed.some(
    ({ old, now }) =>
      old?.productSets.length && !isDeepStrictEqual(old.productSets, now?.productSets),
  );
  const changesShared =
    before.products !== after.products || before.propertyKeys !== after.propertyKeys;
  if (changesSets || changesShared) return after.shops;
  const parents = [...after.childIds.idsChangedSince(before.childIds)].map((id) =>
    after.categories.get(id),
  );
  const keys = new Set(
    [...parents, ...changed.map(({ old, now }) => now ?? old)].map((each) => each?.shopKey),
  );
  const rootOrder = (catalog: Catalog, { key }: Shop) =>
    childrenOf(catalog, ROOT).flatMap((root) => (root.shopKey === key ? root.id : []));
  return after.shops.filter(
    (shop) =>
      keys.has(shop.key) ||
      !isDeepStrictEqual(shop, findShop(before.shops, shop.key)) ||
      !isDeepStrictEqual(rootOrder(before, shop), rootOrder(after, shop)),
  );
}

export function changesProducts({ before, after }: Transition): boolean {
  const [first] =
    after.products === before.products ? [] : after.products.idsChangedSince(before.products);
  return first !== undefined;
}
