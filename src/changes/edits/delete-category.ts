import { editionsOfTree } from '../../catalog/edition.js';
import { pathsOverTime } from '../../catalog/former-paths.js';
import { NONE } from '../../catalog/collections/freeze.js';
import type { FormerPath } from '../../catalog/model.js';
import { inSameTree, subtrees } from '../../catalog/tree.js';
import type { ChangeOf } from '../change.js';
import { type WorkingCopy, refuse } from '../working-copy.js';
import { detach } from './position.js';

export function deleteCategory(
  working: WorkingCopy,
  { id, redirectToId }: ChangeOf<'categoryDelete'>,
): number {
  const category = working.category(id, 'id');
  const doomed = subtrees(working, [category]);
  if (redirectToId) {
    const heir = working.category(redirectToId, 'redirectToId');
    if (doomed.includes(heir) || !inSameTree(heir, category)) {
      refuse(
        'INVALID',
        ['redirectToId'],
        `Category ${heir.id} is deleted too, or is in another tree.`,
      );
    }
    const inherited = doomed.flatMap((each) => [
      ...publishedPaths(working, each.id),
      ...each.formerPaths,
    ]);
    working.update(heir.id, { formerPaths: [...heir.formerPaths, ...inherited] });
  }
  detach(working, category);
  for (const each of doomed) {
    working.categories.delete(each.id);
    working.editChildIds(each.id).length = 0;
  }
  return id;
}

/** The paths that the category has had before this write, each with the tick at which it ended. */
function publishedPaths({ before, tick }: WorkingCopy, id: number): FormerPath[] {
  const category = before.categories.get(id);
  const shop = before.shops.find(({ key }) => key === category?.shopKey);
  if (!category || !shop) return [];
  return editionsOfTree(shop, category.categoryTreeId).flatMap((edition) =>
    pathsOverTime(before, { ...category, formerPaths: NONE }, edition).map(({ path, until }) => ({
      path,
      countryCode: edition.country.countryCode,
      locale: edition.locale,
      until: Math.min(until, tick),
    })),
  );
}
