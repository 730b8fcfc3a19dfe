import { editionsOf, editionsOfTree, slugIn, wantedSlug } from '../catalog/edition.js';
import type { Category } from '../catalog/model.js';
import type { CategoryProblem } from '../catalog/problem.js';
import { canHold, type HeldSlug, settleSlugs, withDerivedSlugs } from '../catalog/settle-slugs.js';
import { allCategories, findShop, siblingsAt } from '../catalog/tree.js';
import type { WorkingCopy } from './working-copy.js';
import { bypassDeleted, hasMoved, placesUntilNow } from './places.js';

/** Gives the written categories their slugs, and remembers the places that they have left. */
export function settlePaths(working: WorkingCopy): CategoryProblem[] {
  const { before } = working;
  for (const shop of working.settings.shops) {
    // A change of languages can change any category's name.
    if (shop.countries === findShop(before.shops, shop.key)?.countries) continue;
    for (const category of allCategories(working, shop.key)) {
      if (!working.writtenBy.has(category.id)) working.put(category);
    }
  }

  const held = heldSlugs(working);
  const unsettled = new Map<string, Category>();
  for (const written of writtenCategories(working)) {
    const shop = working.shop(written.shopKey);
    const category = withDerivedSlugs(written, shop, before.categories.get(written.id));
    working.categories.set(category.id, category);
    const isSettled =
      shop.countries === findShop(before.shops, shop.key)?.countries &&
      editionsOfTree(shop, category.categoryTreeId).every((edition) => held(category, edition));
    if (!isSettled)
      unsettled.set([shop.key, category.categoryTreeId, category.parentId].join('/'), category);
  }
  const problems = [...unsettled.values()].flatMap((member) => {
    const settled = settleSlugs(siblingsAt(working, member), working.shop(member.shopKey), held);
    for (const category of settled.changed) working.categories.set(category.id, category);
    return settled.problems;
  });

  for (const category of writtenCategories(working)) {
    const earlier = before.categories.get(category.id);
    if (!earlier || !hasMoved(before, earlier, working.settings.shops, category)) continue;
    const formerPlaces = placesUntilNow(before, earlier);
    working.categories.set(category.id, { ...category, formerPlaces, placedAt: working.tick });
  }
  return problems;
}

export function reanchorFormerPlaces(working: WorkingCopy): void {
  const { before } = working;
  const placesOfDeleted = (id: number) => {
    const deleted = before.categories.get(id);
    return deleted ? placesUntilNow(before, deleted) : [];
  };
  for (const { id, formerPlaces } of [...working.categories.values()]) {
    const anchored = bypassDeleted(formerPlaces, working, placesOfDeleted);
    if (anchored !== formerPlaces) working.update(id, { formerPlaces: anchored });
  }
}

export function writtenCategories(working: WorkingCopy): Category[] {
  return [...working.writtenBy.keys()].flatMap((id) => working.categories.get(id) ?? []);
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
