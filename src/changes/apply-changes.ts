import type { Catalog } from '../catalog/model.js';
import type { Parsed } from '../catalog/shapes/parse-shape.js';
import { under } from '../catalog/problem.js';
import { blame } from './blame.js';
import type { Change, ChangeOf, ChangeType } from './change.js';
import { checkResult } from './check-result.js';
import { createCategory } from './edits/create-category.js';
import * as customData from './edits/custom-data.js';
import { deleteCategory } from './edits/delete-category.js';
import { type ApplyOptions, WorkingCopy, Refused } from './working-copy.js';
import { finish, type Outcome } from './finish.js';
import { addFormerPath, deleteFormerPath } from './edits/former-paths.js';
import { moveCategory, reorderCategories } from './edits/position.js';
import { dropLostReferences, unlinkProductSets } from './edits/product-sets.js';
import { deleteProducts, upsertProducts } from './edits/products.js';
import * as keys from './edits/property-keys.js';
import { reanchorFormerPlaces, settlePaths } from './settle-paths.js';
import * as shops from './edits/shops.js';
import * as update from './edits/update-category.js';

/** Each returns the id of the category that the change is about, if it is about one. */
const HANDLERS: {
  [Type in ChangeType]: (working: WorkingCopy, change: ChangeOf<Type>) => number | undefined;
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
  const working = new WorkingCopy(catalog, options);
  let categoryIds;
  try {
    categoryIds = changes.map((change, index) => {
      working.changeIndex = index;
      return applyOne(working, change.type, change) ?? null;
    });
  } catch (error) {
    if (error instanceof Refused)
      return { ok: false, problems: [under([working.changeIndex], error.problem)] };
    throw error;
  }

  // Slugs and references are settled once, so that one list can swap two slugs or refer forward.
  const found = settlePaths(working);
  if (changes.some(({ type }) => type === 'categoryDelete')) reanchorFormerPlaces(working);
  if (changes.some(canDeleteSets)) dropLostReferences(working);
  const problems = [...found, ...checkResult(working)];
  return problems.length > 0
    ? { ok: false, problems: blame(problems, working, changes, categoryIds) }
    : { ok: true, value: { ...finish(working), categoryIds } };
}

function applyOne<Type extends ChangeType>(
  working: WorkingCopy,
  type: Type,
  change: ChangeOf<Type>,
) {
  return HANDLERS[type](working, change);
}

function canDeleteSets(change: Change): boolean {
  return (
    change.type === 'categoryDelete' ||
    (change.type === 'categoryUpdate' && change.productSets != null)
  );
}
