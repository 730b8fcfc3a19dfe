import { z } from 'zod';
import { CONTENT_SHAPES, defaultContent, mergeContent } from '../../catalog/category-fields.js';
import { EMPTY, NONE } from '../../catalog/collections/freeze.js';
import {
  configUnder,
  mergeConfig,
  SHARED_CONFIG_FIELDS,
  SHARED_CONFIG_SHAPES,
  type SharedConfigPatch,
} from '../../catalog/country-config.js';
import { configIn, DEFAULT_CONFIG } from '../../catalog/edition.js';
import { ROOT, SHARED_TREE, type Category } from '../../catalog/model.js';
import { quote } from '../../catalog/problem.js';
import { checkTree } from '../../catalog/settings.js';
import * as value from '../../catalog/shapes/values.js';
import { inSameTree } from '../../catalog/tree.js';
import { defineChange, type WithChosenId } from '../define-change.js';
import { refuse, Refused, type WorkingCopy } from '../working-copy.js';
import { attach, checkSameTree, parentIdOf, positionShape } from './position.js';
import { mergeContextOf } from './product-sets.js';
import { activate } from './status.js';

const shape = z.strictObject({
  shopKey: value.shopKey,
  ...positionShape.shape,
  parentReferenceKey: value.key.nullish(),
  categoryTreeId: value.id.nullish(),
  ...CONTENT_SHAPES,
  ...SHARED_CONFIG_SHAPES,
});
type Create = WithChosenId<typeof shape>;

export const categoryCreate = defineChange({
  shape,
  apply: createCategory,
  describe: (_, name) => `Created ${name}`,
});

function createCategory(working: WorkingCopy, change: Create): number {
  const address = addressOf(working, change);
  if (change.id !== undefined && working.categories.get(change.id)) {
    refuse('ALREADY_EXISTS', ['id'], `There is a category ${change.id} already.`);
  }
  const parent = working.categories.get(address.parentId);
  const countryCodes = working.countryCodesOf(address);
  const configs = countryCodes.map((code) => {
    const inherited = configUnder(parent && configIn(parent, code), DEFAULT_CONFIG);
    const config = mergeConfig(inherited, change as SharedConfigPatch, SHARED_CONFIG_FIELDS);
    return [code, config] as const;
  });
  const category: Category = {
    id: working.allocate('category', change.id),
    ...address,
    derivedSlugs: EMPTY,
    suffixedSlugs: EMPTY,
    placedAt: working.tick,
    formerPlaces: NONE,
    formerPaths: NONE,
    countries: Object.fromEntries(configs),
    ...mergeContent(defaultContent(working.settings), change, mergeContextOf(working, address)),
  };
  working.put(category);
  attach(working, category, change);
  if (change.isActive) for (const code of countryCodes) activate(working, category, code);
  return category.id;
}

function addressOf(working: WorkingCopy, change: Create) {
  const { shopKey, leftSiblingId } = change;
  const shop = working.shop(shopKey);
  const position = { parentId: keyedParentId(working, change) ?? change.parentId, leftSiblingId };
  const parentId = parentIdOf(working, position) ?? ROOT;
  const neighbour = working.categories.get(parentId || (leftSiblingId ?? ROOT));
  const categoryTreeId = change.categoryTreeId ?? neighbour?.categoryTreeId ?? SHARED_TREE;
  const address = { shopKey, categoryTreeId, parentId };
  checkSameTree(working, address, position);
  const unused = checkTree(shop, categoryTreeId);
  if (unused) throw new Refused(unused);
  return address;
}

/** A reference key lets one list of changes create a parent and its child. */
function keyedParentId(working: WorkingCopy, change: Create) {
  const { shopKey, categoryTreeId, parentId, parentReferenceKey: key } = change;
  if (!key) return undefined;
  const path = ['parentReferenceKey'];
  if (parentId) refuse('INVALID', path, 'Give parentId or parentReferenceKey, not both.');
  const tree = { shopKey, categoryTreeId: categoryTreeId ?? SHARED_TREE };
  const parent = working.withReferenceKey(key).find((category) => inSameTree(category, tree));
  const message = `No category of tree ${tree.categoryTreeId} has the reference key ${quote(key)}.`;
  return parent?.id ?? refuse('NOT_FOUND', path, message);
}
