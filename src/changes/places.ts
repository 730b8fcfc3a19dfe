import { appendTo, groupBy } from '../catalog/collections/group-by.js';
import { inSlices, mapInSlices, type Sliced } from '../catalog/collections/sliced.js';
import { editionsOf, editionsOfTree, slugIn, wantedSlug } from '../catalog/edition.js';
import { overlap } from '../catalog/former-paths.js';
import { type Catalog, type Category, type FormerPlace, ROOT } from '../catalog/model.js';
import type { CategoryProblem } from '../catalog/problem.js';
import {
  canHold,
  endsFirstReleaseSlug,
  firstReleaseSlugOf,
  type HeldSlug,
  slugsByEdition,
  withDerivedSlugs,
} from '../catalog/settle-slugs.js';
import { allCategories, findShop, type Forest, siblingsAt } from '../catalog/tree.js';
import { settleNewcomers } from './settle-newcomers.js';
import type { WorkingCopy } from './working-copy.js';

/** The places that categories had, by id, up to their deletion. An import can bring one back. */
export type LostPlaces = Map<number, readonly FormerPlace[]>;

/** Gives the written categories their slugs, and remembers the places that they have left. */
export function* settlePaths(working: WorkingCopy): Sliced<CategoryProblem[]> {
  const { before } = working;
  for (const shop of working.settings.shops) {
    // A change of languages can change any category's name.
    if (shop.countries === findShop(before.shops, shop.key)?.countries) continue;
    for (const category of allCategories(working, shop.key)) {
      if (!working.writtenBy.has(category.id)) working.put(category);
    }
  }

  const held = heldSlugs(working);
  // Those whose slugs must be worked out again, by their list of siblings.
  const unsettled = new Map<string, Category[]>();
  yield* inSlices(working.written(), (written) => {
    const shop = working.shop(written.shopKey);
    const earlier = before.categories.get(written.id);
    const earlierShop = findShop(before.shops, shop.key) ?? shop;
    const category = withDerivedSlugs(
      written,
      shop,
      earlier && { category: earlier, shop: earlierShop },
    );
    working.categories.set(category.id, category);
    const isSettled =
      shop.countries === findShop(before.shops, shop.key)?.countries &&
      editionsOfTree(shop, category.categoryTreeId).every((edition) => held(category, edition));
    if (!isSettled)
      appendTo(
        unsettled,
        [shop.key, category.categoryTreeId, category.parentId].join('/'),
        category,
      );
  });
  const problems = yield* mapInSlices(unsettled.values(), (newcomers) => {
    const [member] = newcomers as [Category];
    const shop = working.shop(member.shopKey);
    const settled = settleNewcomers(newcomers, siblingsAt(working, member), shop, held);
    for (const category of settled.changed) working.categories.set(category.id, category);
    return settled.problems;
  });

  yield* inSlices(working.written(), (category) => {
    const earlier = before.categories.get(category.id);
    if (!earlier || !hasMoved(before, earlier, working.settings.shops, category)) return;
    const formerPlaces = placesUntilNow(before, earlier);
    working.categories.set(category.id, { ...category, formerPlaces, placedAt: working.tick });
  });
  return problems.flat();
}

const hasFormerPlaces = ({ formerPlaces }: Category) => formerPlaces.length > 0;

/**
 * Leads former places past the parents that are gone: those of the written categories, and after a
 * deletion those of all. `lost` has the places of categories that earlier versions deleted.
 */
export function reanchorFormerPlaces(
  working: WorkingCopy,
  hasDeleted: boolean,
  lost?: LostPlaces,
): Sliced<void> {
  const { before } = working;
  const placesOfDeleted = (id: number) => {
    const deleted = before.categories.get(id);
    return deleted ? placesUntilNow(before, deleted) : (lost?.get(id) ?? []);
  };
  const others = hasDeleted ? before.categories.valuesWhere(hasFormerPlaces) : [];
  return inSlices(new Set([...working.writtenBy.keys(), ...others.map(({ id }) => id)]), (id) => {
    const { formerPlaces = [] } = working.categories.get(id) ?? {};
    const anchored = bypassDeleted(formerPlaces, working, placesOfDeleted);
    if (anchored !== formerPlaces) working.update(id, { formerPlaces: anchored });
  });
}

/** A category keeps its slug while it has the same parent and wants the same slug. */
function heldSlugs({ before }: WorkingCopy): HeldSlug {
  const earlierEditions = new Map(
    before.shops
      .flatMap(editionsOf)
      .map((edition) => [`${edition.shop.key}/${edition.key}`, edition]),
  );
  return (category, edition) => {
    const earlier = before.categories.get(category.id);
    const then = earlierEditions.get(`${edition.shop.key}/${edition.key}`);
    if (!then || earlier?.parentId !== category.parentId) return undefined;
    const slug = slugIn(earlier, then);
    const wantsSame = wantedSlug(earlier, then).slug === wantedSlug(category, edition).slug;
    return wantsSame && canHold(category, edition, slug) ? slug : undefined;
  };
}

/** All the places that a category of `catalog` has had, with its present one ending now. */
export function placesUntilNow(catalog: Catalog, category: Category): readonly FormerPlace[] {
  const shop = findShop(catalog.shops, category.shopKey);
  const slugs = shop ? slugsByEdition(category, shop) : {};
  const { parentId, placedAt: from } = category;
  const place = { parentId, slugs, from, until: catalog.counters.tick };
  // The storefront works these out from the present names, which are about to go.
  const ofFirstRelease = (shop ? editionsOfTree(shop, category.categoryTreeId) : []).flatMap(
    (edition) => {
      const slug = firstReleaseSlugOf(catalog, category, edition);
      return slug === undefined ? [] : [[edition.key, slug] as const];
    },
  );
  return ofFirstRelease.length > 0
    ? [...category.formerPlaces, { ...place, slugs: Object.fromEntries(ofFirstRelease) }, place]
    : [...category.formerPlaces, place];
}

/** `places`, and of `others` what neither they nor the `live` place tell, edition by edition. */
export function mergePlaces(
  places: readonly FormerPlace[],
  others: readonly FormerPlace[],
  live?: FormerPlace,
): readonly FormerPlace[] {
  const byStart = groupBy(places, ({ from }) => from);
  const added = others.flatMap((other) => {
    const covering = [...(byStart.get(other.from) ?? []), ...(live ? [live] : [])].filter(
      ({ parentId, from, until }) =>
        parentId === other.parentId && from <= other.from && until >= other.until,
    );
    const untold = Object.entries(other.slugs).filter(
      ([edition, slug]) => !covering.some(({ slugs }) => slugs[edition] === slug),
    );
    return untold.length > 0 ? { ...other, slugs: Object.fromEntries(untold) } : [];
  });
  return added.length > 0 ? [...places, ...added] : places;
}

/** Whether it has another parent now, or another slug in an edition that it had before. */
export function hasMoved(
  before: Catalog,
  earlier: Category,
  shops: Catalog['shops'],
  now: Category,
): boolean {
  if (earlier.parentId !== now.parentId) return true;
  const thenShop = findShop(before.shops, earlier.shopKey);
  const nowShop = findShop(shops, now.shopKey);
  if (!thenShop || !nowShop) return true;
  const slugs = slugsByEdition(now, nowShop);
  return editionsOfTree(thenShop, earlier.categoryTreeId).some((edition) => {
    const slug = slugIn(earlier, edition);
    return (slugs[edition.key] ?? slug) !== slug || endsFirstReleaseSlug(earlier, now, edition);
  });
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

/** The place of `below` as seen from the parent of `above`, for as long as both held. */
function join(above: FormerPlace, below: FormerPlace): FormerPlace[] {
  const period = overlap(above, below);
  if (!period) return [];
  const slugs = Object.entries(below.slugs).flatMap(([edition, slug]) =>
    edition in above.slugs ? [[edition, `${above.slugs[edition]}/${slug}`] as const] : [],
  );
  return [{ parentId: above.parentId, slugs: Object.fromEntries(slugs), ...period }];
}
