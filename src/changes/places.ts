import { overlap } from '../catalog/former-paths.js';
import { type Catalog, type Category, type FormerPlace, ROOT } from '../catalog/model.js';
import { slugsByEdition } from '../catalog/settle-slugs.js';
import { findShop, type Forest } from '../catalog/tree.js';

/** All the places that a category of `catalog` has had, with its present one ending now. */
export function placesUntilNow(catalog: Catalog, category: Category): readonly FormerPlace[] {
  const shop = findShop(catalog.shops, category.shopKey);
  const slugs = shop ? slugsByEdition(category, shop) : {};
  const place = {
    parentId: category.parentId,
    slugs,
    from: category.placedAt,
    until: catalog.counters.tick,
  };
  return [...category.formerPlaces, place];
}

/** Whether it has another parent now, or another slug in an edition that it had before. */
export function hasMoved(
  before: Catalog,
  earlier: Category,
  shops: Catalog['shops'],
  now: Category,
): boolean {
  if (earlier.parentId !== now.parentId) return true;
  const [thenShop, nowShop] = [
    findShop(before.shops, earlier.shopKey),
    findShop(shops, now.shopKey),
  ];
  if (!thenShop || !nowShop) return true;
  const slugs = slugsByEdition(now, nowShop);
  return Object.entries(slugsByEdition(earlier, thenShop)).some(
    ([key, slug]) => (slugs[key] ?? slug) !== slug,
  );
}

/**
 * Re-anchors former places whose parent is gone on the nearest category that still exists, so
 * that deleting a category breaks no path of those that once stood under it.
 */
export function bypassDeleted(
  places: readonly FormerPlace[],
  forest: Forest,
  placesOfDeleted: (id: number) => readonly FormerPlace[],
  passed: readonly number[] = [],
): readonly FormerPlace[] {
  const isAnchored = ({ parentId }: FormerPlace) =>
    parentId === ROOT || forest.categories.get(parentId) !== undefined;
  if (places.every(isAnchored)) return places;
  return places.flatMap((place) => {
    if (isAnchored(place)) return place;
    if (passed.includes(place.parentId)) return [];
    const joined = placesOfDeleted(place.parentId).flatMap((above) => join(above, place));
    return bypassDeleted(joined, forest, placesOfDeleted, [...passed, place.parentId]);
  });
}

function join(above: FormerPlace, below: FormerPlace): FormerPlace[] {
  const period = overlap(above, below);
  if (!period) return [];
  const slugs = Object.entries(below.slugs).flatMap(([edition, slug]) =>
    edition in above.slugs ? [[edition, `${above.slugs[edition]}/${slug}`] as const] : [],
  );
  return [{ parentId: above.parentId, slugs: Object.fromEntries(slugs), ...period }];
}
