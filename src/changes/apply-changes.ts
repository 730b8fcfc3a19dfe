import type { Catalog } from '../catalog/model.js';
import type { Parsed } from '../catalog/parse-shape.js';
import { under } from '../catalog/problem.js';
import { blame } from './blame.js';
import type { Change, ChangeOf, ChangeType } from './change.js';
import { checkDraft } from './check-draft.js';
import { createCategory } from './create-category.js';
import * as customData from './custom-data.js';
import { deleteCategory } from './delete-category.js';
import { type ApplyOptions, Draft, Refused } from './draft.js';
import { finishDraft, type Outcome } from './finish-draft.js';
import { addFormerPath, deleteFormerPath } from './former-paths.js';
import { moveCategory, reorderCategories } from './position.js';
import { dropLostReferences, unlinkProductSets } from './product-sets.js';
import { deleteProducts, upsertProducts } from './products.js';
import * as keys from './property-keys.js';
import { reanchorFormerPlaces, settlePaths } from './settle-paths.js';
import * as shops from './shops.js';
import * as update from './update-category.js';

/** Each returns the id of the category that the change is about, if it is about one. */
const HANDLERS: {
  [Type in ChangeType]: (draft: Draft, change: ChangeOf<Type>) => number | undefined;
} = {
  categoryCreate: createCategory,
  categoryUpdate: update.updateCategory,
  categoryMove: moveCategory,
  categoriesReorder: reorderCategories,
  categoryDelete: deleteCategory,
  categoryCountryUpdate: update.updateCategoryInCountry,
  categoryPropertySet: update.setProperty,
  categoryPropertyDelete: update.deleteProperty,
  categoryCustomDataSet: customData.setCustomData,
  categoryCustomDataDelete: customData.deleteCustomData,
  categoryFormerPathAdd: addFormerPath,
  categoryFormerPathDelete: deleteFormerPath,
  productSetUnlink: unlinkProductSets,
  propertyKeyCreate: keys.createPropertyKey,
  propertyKeyUpdate: keys.updatePropertyKey,
  propertyKeyDelete: keys.deletePropertyKey,
  customDataConfigSet: customData.setCustomDataConfig,
  customDataConfigDelete: customData.deleteCustomDataConfig,
  shopCreate: shops.createShop,
  shopUpdate: shops.updateShop,
  shopCountryCreate: shops.createShopCountry,
  shopCountryUpdate: shops.updateShopCountry,
  shopCountryCopyConfig: shops.copyCountryConfig,
  productsUpsert: upsertProducts,
  productsDelete: deleteProducts,
};

export interface Applied extends Outcome {
  /** For each change, the category that it is about, or null. */
  readonly categoryIds: readonly (number | null)[];
}

/**
 * The next catalog, or why there is none. It is pure: `catalog` stays as it is. A problem's path
 * starts with the index of its change.
 */
export function applyChanges(
  catalog: Catalog,
  changes: readonly Change[],
  options: ApplyOptions,
): Parsed<Applied> {
  const draft = new Draft(catalog, options);
  let categoryIds;
  try {
    categoryIds = changes.map((change, index) => {
      draft.changeIndex = index;
      return applyOne(draft, change.type, change) ?? null;
    });
  } catch (error) {
    if (error instanceof Refused)
      return { ok: false, problems: [under([draft.changeIndex], error.problem)] };
    throw error;
  }

  // Slugs and references are settled once, so that one list can swap two slugs or refer forward.
  const found = settlePaths(draft);
  if (changes.some(({ type }) => type === 'categoryDelete')) reanchorFormerPlaces(draft);
  if (changes.some(canDeleteSets)) dropLostReferences(draft);
  const problems = [...found, ...checkDraft(draft)];
  return problems.length > 0
    ? { ok: false, problems: blame(problems, draft, changes, categoryIds) }
    : { ok: true, value: { ...finishDraft(draft), categoryIds } };
}

function applyOne<Type extends ChangeType>(draft: Draft, type: Type, change: ChangeOf<Type>) {
  return HANDLERS[type](draft, change);
}

function canDeleteSets(change: Change): boolean {
  return (
    change.type === 'categoryDelete' ||
    (change.type === 'categoryUpdate' && change.productSets != null)
  );
}
