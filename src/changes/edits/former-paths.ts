import { editionsOfTree } from '../../catalog/edition.js';
import { appliesTo } from '../../catalog/former-paths.js';
import { present } from '../../catalog/collections/freeze.js';
import type { FormerPath } from '../../catalog/model.js';
import { quote } from '../../catalog/problem.js';
import { pathSegments } from '../../catalog/text/slug.js';
import type { ChangeOf } from '../change.js';
import { type WorkingCopy, refuse } from '../working-copy.js';

function samePath(a: Pick<FormerPath, 'path'>, b: Pick<FormerPath, 'path'>): boolean {
  return pathSegments(a.path).join('/') === pathSegments(b.path).join('/');
}

export function addFormerPath(
  working: WorkingCopy,
  change: ChangeOf<'categoryFormerPathAdd'>,
): number {
  const { id, path, countryCode, locale } = change;
  const { isImport } = working.options;
  const category =
    countryCode && !isImport ? working.categoryIn(id, countryCode) : working.category(id, 'id');
  const added = present({ path, countryCode, locale, until: working.tick });
  const editions = editionsOfTree(working.shop(category.shopKey), category.categoryTreeId);
  if (locale && !isImport && !editions.some((edition) => appliesTo(added, edition))) {
    refuse('NOT_FOUND', ['locale'], `Category ${id} is not shown in ${locale}.`);
  }
  const others = category.formerPaths.filter(
    (each) =>
      !(
        samePath(each, added) &&
        each.countryCode === added.countryCode &&
        each.locale === added.locale
      ),
  );
  working.update(id, { formerPaths: [...others, added] });
  return id;
}

export function deleteFormerPath(
  working: WorkingCopy,
  change: ChangeOf<'categoryFormerPathDelete'>,
): number {
  const { id, formerPaths } = working.category(change.id, 'id');
  const kept = formerPaths.filter((each) => !samePath(each, change));
  if (kept.length === formerPaths.length) {
    refuse(
      'NOT_FOUND',
      ['path'],
      `Category ${id} was not given the former path ${quote(change.path)} by hand.`,
    );
  }
  working.update(id, { formerPaths: kept });
  return id;
}
