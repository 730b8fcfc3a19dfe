import { distinct, mergeConfig } from '../../catalog/document/build-category.js';
import { defaultCustomData } from '../../catalog/custom-data.js';
import { configIn, DEFAULT_CONFIG } from '../../catalog/edition.js';
import { EMPTY, NONE, present } from '../../catalog/collections/freeze.js';
import { type Category, ROOT, SHARED_TREE } from '../../catalog/model.js';
import { quote } from '../../catalog/problem.js';
import { hasTree } from '../../catalog/shops.js';
import { inSameTree } from '../../catalog/tree.js';
import type { ChangeOf } from '../change.js';
import { type WorkingCopy, refuse } from '../working-copy.js';
import { mergeText, type TextPatch } from './merge-text.js';
import { attach, checkSameTree, parentIdOf } from './position.js';
import { replaceProductSets } from './product-sets.js';
import { activate } from './status.js';

type Create = ChangeOf<'categoryCreate'>;

export function createCategory(working: WorkingCopy, change: Create): number {
  const shop = working.shop(change.shopKey);
  const address = addressOf(working, change);
  if (change.id !== undefined && working.categories.get(change.id)) {
    refuse('ALREADY_EXISTS', ['id'], `There is a category ${change.id} already.`);
  }
  const parent = working.categories.get(address.parentId);
  const countryCodes = working.countryCodesOf(address);
  const { isActive, isVisible, isExcludedFromSearch, properties } = change;
  const configs = countryCodes.map((code) => {
    const status = isActive ?? (parent ? configIn(parent, code).isActive : true);
    return [
      code,
      mergeConfig(DEFAULT_CONFIG, {
        isActive: status,
        isVisible,
        isExcludedFromSearch,
        properties,
      }),
    ] as const;
  });
  const text = (patch: TextPatch) => mergeText(EMPTY, patch, shop, address.categoryTreeId);

  const category: Category = {
    id: working.allocate('category', change.id),
    ...address,
    name: text(change.name),
    description: text(change.description),
    slug: text(change.slug),
    derivedSlugs: EMPTY,
    suffixedSlugs: EMPTY,
    placedAt: working.tick,
    formerPlaces: NONE,
    formerPaths: NONE,
    supportedFilterGroups: distinct(change.supportedFilterGroups),
    pinnedProductIds: distinct(change.pinnedProductIds),
    productSets: replaceProductSets(working, NONE, change.productSets ?? []),
    customData:
      change.customData ?? defaultCustomData(working.settings.customDataConfigs.shopCategory),
    countries: Object.fromEntries(configs),
    ...present({ referenceKey: change.referenceKey }),
  };
  working.put(category);
  attach(working, category, change);
  if (isActive) for (const code of countryCodes) activate(working, category, code);
  return category.id;
}

function addressOf(working: WorkingCopy, change: Create) {
  const { shopKey, leftSiblingId } = change;
  const position = { parentId: keyedParentId(working, change) ?? change.parentId, leftSiblingId };
  const parentId = parentIdOf(working, position) ?? ROOT;
  const neighbour = working.categories.get(parentId || (leftSiblingId ?? ROOT));
  const categoryTreeId = change.categoryTreeId ?? neighbour?.categoryTreeId ?? SHARED_TREE;
  const address = { shopKey, categoryTreeId, parentId };
  checkSameTree(working, address, position);
  if (!hasTree(working.shop(shopKey), categoryTreeId)) {
    refuse('NOT_FOUND', ['categoryTreeId'], `No country of the shop uses tree ${categoryTreeId}.`);
  }
  return address;
}

/** A reference key lets one list of changes create a parent and its child. */
function keyedParentId(
  working: WorkingCopy,
  { shopKey, categoryTreeId, parentId, parentReferenceKey: key }: Create,
) {
  if (!key) return undefined;
  const path = ['parentReferenceKey'];
  if (parentId) refuse('INVALID', path, 'Give parentId or parentReferenceKey, not both.');
  const tree = { shopKey, categoryTreeId: categoryTreeId ?? SHARED_TREE };
  const parent = working.withReferenceKey(key).find((category) => inSameTree(category, tree));
  if (parent) return parent.id;
  return refuse(
    'NOT_FOUND',
    path,
    `No category of tree ${tree.categoryTreeId} has the reference key ${quote(key)}.`,
  );
}
