import { editionsOf, editionsOfTree, slugIn, wantedSlug } from '../catalog/edition.js';
import type { Category } from '../catalog/model.js';
import type { CategoryProblem } from '../catalog/problem.js';
import { canHold, type HeldSlug, settleSlugs, withDerivedSlugs } from '../catalog/settle-slugs.js';
import { allCategories, findShop, siblingsAt } from '../catalog/tree.js';
import type { Draft } from './draft.js';
import { bypassDeleted, hasMoved, placesUntilNow } from './places.js';

/** Gives the written categories their slugs, and remembers the places that they have left. */
export function settlePaths(draft: Draft): CategoryProblem[] {
  const { before } = draft;
  for (const shop of draft.settings.shops) {
    // A change of languages can change any category's name.
    if (shop.countries === findShop(before.shops, shop.key)?.countries) continue;
    for (const category of allCategories(draft, shop.key)) {
      if (!draft.writtenBy.has(category.id)) draft.put(category);
    }
  }

  const held = heldSlugs(draft);
  const unsettled = new Map<string, Category>();
  for (const written of writtenCategories(draft)) {
    const shop = draft.shop(written.shopKey);
    const category = withDerivedSlugs(written, shop, before.categories.get(written.id));
    draft.categories.set(category.id, category);
    const isSettled =
      shop.countries === findShop(before.shops, shop.key)?.countries &&
      editionsOfTree(shop, category.categoryTreeId).every((edition) => held(category, edition));
    if (!isSettled)
      unsettled.set([shop.key, category.categoryTreeId, category.parentId].join('/'), category);
  }
  const problems = [...unsettled.values()].flatMap((member) => {
    const settled = settleSlugs(siblingsAt(draft, member), draft.shop(member.shopKey), held);
    for (const category of settled.changed) draft.categories.set(category.id, category);
    return settled.problems;
  });

  for (const category of writtenCategories(draft)) {
    const earlier = before.categories.get(category.id);
    if (!earlier || !hasMoved(before, earlier, draft.settings.shops, category)) continue;
    const formerPlaces = placesUntilNow(before, earlier);
    draft.categories.set(category.id, { ...category, formerPlaces, placedAt: draft.tick });
  }
  return problems;
}

export function reanchorFormerPlaces(draft: Draft): void {
  const { before } = draft;
  const placesOfDeleted = (id: number) => {
    const deleted = before.categories.get(id);
    return deleted ? placesUntilNow(before, deleted) : [];
  };
  for (const { id, formerPlaces } of [...draft.categories.values()]) {
    const anchored = bypassDeleted(formerPlaces, draft, placesOfDeleted);
    if (anchored !== formerPlaces) draft.update(id, { formerPlaces: anchored });
  }
}

export function writtenCategories(draft: Draft): Category[] {
  return [...draft.writtenBy.keys()].flatMap((id) => draft.categories.get(id) ?? []);
}

/** A category keeps its slug while it has the same parent and wants the same slug. */
function heldSlugs({ before }: Draft): HeldSlug {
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
