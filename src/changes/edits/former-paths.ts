import { z } from 'zod';
import { present } from '../../catalog/collections/freeze.js';
import { editionsOfTree } from '../../catalog/edition.js';
import { appliesTo } from '../../catalog/former-paths.js';
import type { FormerPath } from '../../catalog/model.js';
import { quote } from '../../catalog/problem.js';
import { formerPathShape } from '../../catalog/shapes/parts.js';
import * as value from '../../catalog/shapes/values.js';
import { pathSegments } from '../../catalog/text/slug.js';
import { defineChange } from '../define-change.js';
import { refuse } from '../working-copy.js';

const isSamePath = (a: string, b: string) =>
  pathSegments(a).join('/') === pathSegments(b).join('/');

export const categoryFormerPathAdd = defineChange({
  shape: z.strictObject({ id: value.id, ...formerPathShape.shape }),
  describe: ({ path }, name) => `Led ${quote(path)} to ${name}`,
  apply(working, { id, path, countryCode, locale }) {
    const { isImport } = working.options;
    const category = working.categoryIn(id, isImport ? null : countryCode);
    const added = present({ path, countryCode, locale, until: working.tick });
    const editions = editionsOfTree(working.shop(category.shopKey), category.categoryTreeId);
    if (locale && !isImport && !editions.some((edition) => appliesTo(added, edition)))
      refuse('NOT_FOUND', ['locale'], `Category ${id} is not shown in ${locale}.`);
    const isRepeated = (each: FormerPath) =>
      isSamePath(each.path, path) &&
      each.countryCode === added.countryCode &&
      each.locale === added.locale;
    const others = category.formerPaths.filter((each) => !isRepeated(each));
    working.update(id, { formerPaths: [...others, added] });
    return id;
  },
});

export const categoryFormerPathDelete = defineChange({
  shape: z.strictObject({ id: value.id, path: value.path }),
  describe: ({ path }, name) => `Removed the former path ${quote(path)} of ${name}`,
  apply(working, { id, path }) {
    const { formerPaths } = working.category(id, 'id');
    const kept = formerPaths.filter((each) => !isSamePath(each.path, path));
    if (kept.length === formerPaths.length) {
      const message = `Category ${id} was not given the former path ${quote(path)} by hand.`;
      refuse('NOT_FOUND', ['path'], message);
    }
    working.update(id, { formerPaths: kept });
    return id;
  },
});
