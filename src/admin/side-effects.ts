import { configIn, editionsOf } from '../catalog/edition.js';
import { isLiveAt, liveMoments } from '../catalog/live-times.js';
import type { Catalog, Category } from '../catalog/model.js';
import { inSameTree, rootline, siblingsAt, subtrees } from '../catalog/tree.js';
import type { CountryTransition } from './context.js';
import { twinKey, twinsAmong } from './findings.js';

/** The categories that a write gives the name of a sibling, by rising id. */
export function newTwins(effect: CountryTransition): Category[] {
  const { before, after, shop, country } = effect;
  const tree = { shopKey: shop.key, categoryTreeId: country.categoryTreeId };
  const changed = changedInTree(effect);
  const editions = editionsOf(shop).filter((edition) => edition.country === country);
  const found = editions.flatMap((edition) => {
    const arrivals = new Set(
      changed.filter((now) => {
        const old = before.categories.get(now.id);
        return !old || twinKey(old, edition) !== twinKey(now, edition);
      }),
    );
    const parentIds = new Set([...arrivals].map(({ parentId }) => parentId));
    const siblings = [...parentIds].flatMap((parentId) => siblingsAt(after, { ...tree, parentId }));
    return twinsAmong(siblings, edition).filter((category) => arrivals.has(category));
  });
  return [...new Set(found)].sort((a, b) => a.id - b.id);
}

/** The categories that a write takes off the storefront by live times alone, by rising id. */
export function timedOut(effect: CountryTransition, now: number): Category[] {
  const { before, after } = effect;
  const { countryCode } = effect.country;
  if (liveMoments(after).length === 0) return [];
  const isActive = (category: Category) => configIn(category, countryCode).isActive;
  const isInTime = (catalog: Catalog, category: Category) =>
    rootline(catalog, category).every((each) => isLiveAt(each, countryCode, now));
  const outOfTime = new Set(changedInTree(effect).filter((each) => !isInTime(after, each)));
  const tops = [...outOfTime].filter(
    (category) => rootline(after, category).find((each) => outOfTime.has(each)) === category,
  );
  return subtrees(after, tops)
    .filter((category) => {
      const old = before.categories.get(category.id);
      return old && isActive(old) && isActive(category) && isInTime(before, old);
    })
    .sort((a, b) => a.id - b.id);
}

function changedInTree({ before, after, shop, country }: CountryTransition): Category[] {
  const tree = { shopKey: shop.key, categoryTreeId: country.categoryTreeId };
  return [...after.categories.idsChangedSince(before.categories)]
    .flatMap((id) => after.categories.get(id) ?? [])
    .filter((category) => inSameTree(category, tree));
}
