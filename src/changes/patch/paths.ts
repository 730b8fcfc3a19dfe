import { groupBy } from '../../catalog/collections/group-by.js';
import { inSlices, type Sliced } from '../../catalog/collections/sliced.js';
import { editionsOf, slugIn, type Edition } from '../../catalog/edition.js';
import type { Catalog, Category } from '../../catalog/model.js';
import { canHold, settleSlugs, slugsByEdition } from '../../catalog/settle-slugs.js';
import { foldSlug } from '../../catalog/text/slug.js';
import { findShop, siblingsAt } from '../../catalog/tree.js';
import { type LostPlaces, mergePlaces, placesUntilNow } from '../places.js';
import type { WorkingCopy } from '../working-copy.js';

/** What an undo knows beyond its patch. */
export interface Past {
  /** The catalog before the version that is undone. */
  readonly origin: Catalog;
  readonly lost: LostPlaces;
}

/** Places taken while a locale was gone have no slug in it, so those of before come back with it. */
export function restorePlaces(working: WorkingCopy, origin: Catalog): Sliced<void> {
  return inSlices(working.written(), (category) => {
    const shop = working.shop(category.shopKey);
    const earlier = origin.categories.get(category.id);
    if (!earlier || shop.countries === findShop(working.before.shops, shop.key)?.countries) return;
    const { id, parentId, placedAt: from } = category;
    const live = { parentId, slugs: slugsByEdition(category, shop), from, until: Infinity };
    const formerPlaces = mergePlaces(category.formerPlaces, placesUntilNow(origin, earlier), live);
    working.update(id, { formerPlaces });
  });
}

/**
 * Gives the categories that an undo puts back the suffixes that they had, where those are free.
 * Settled afresh, two twins could come back with each other's paths.
 */
export function* restoreSuffixes(working: WorkingCopy, origin: Catalog): Sliced<void> {
  const isBack = ({ id, parentId, placedAt }: Category) =>
    placedAt === working.tick && origin.categories.get(id)?.parentId === parentId;
  const lists = groupBy(working.written().filter(isBack), (each) =>
    [each.shopKey, each.categoryTreeId, each.parentId].join('/'),
  );
  for (const [member] of lists.values()) {
    yield;
    const thenShop = member && findShop(origin.shops, member.shopKey);
    if (!thenShop) continue;
    const siblings = siblingsAt(working, member);
    const residents = siblings.filter((each) => !isBack(each));
    const taken = new Map<Edition, Set<string>>();
    const isFree = (slug: string, edition: Edition) => {
      if (!taken.has(edition))
        taken.set(edition, new Set(residents.map((each) => foldSlug(slugIn(each, edition)))));
      return !taken.get(edition)?.has(foldSlug(slug));
    };
    const held = (category: Category, edition: Edition) => {
      if (!isBack(category)) return slugIn(category, edition);
      const earlier = origin.categories.get(category.id);
      const then = editionsOf(thenShop).find(({ key }) => key === edition.key);
      const slug = earlier && then && slugIn(earlier, then);
      return slug && canHold(category, edition, slug) && isFree(slug, edition) ? slug : undefined;
    };
    const settled = settleSlugs(siblings, working.shop(member.shopKey), held);
    if (settled.problems.length > 0) continue;
    for (const category of settled.changed) working.categories.set(category.id, category);
  }
}
