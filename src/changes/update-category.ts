import { distinct, mergeConfig } from '../catalog/build-category.js';
import { configIn } from '../catalog/edition.js';
import { present } from '../catalog/freeze.js';
import { quote } from '../catalog/problem.js';
import type { ChangeOf } from './change.js';
import { type Draft, refuse } from './draft.js';
import { mergeText } from './merge-text.js';
import { moveCategory } from './position.js';
import { replaceProductSets } from './product-sets.js';
import { activate, deactivate } from './status.js';

export const CREATION_ONLY = ['isActive', 'isVisible', 'properties'] as const;

export function creationOnly(field: string): string {
  return `"${field}" can be sent on creation only. Change it per country, with categoryCountryUpdate or POST /shops/{shopKey}/countries/{countryCode}/categories/{id}.`;
}

export function updateCategory(draft: Draft, change: ChangeOf<'categoryUpdate'>): number {
  const category = draft.category(change.id, 'id');
  for (const field of CREATION_ONLY) {
    if (change[field] != null) refuse('INVALID', [field], creationOnly(field));
  }
  const merged = (field: 'name' | 'slug' | 'description') =>
    mergeText(
      category[field],
      change[field],
      draft.shop(category.shopKey),
      category.categoryTreeId,
    );
  const { supportedFilterGroups, pinnedProductIds, productSets, isExcludedFromSearch } = change;

  draft.put(
    present({
      ...category,
      referenceKey: change.referenceKey === undefined ? category.referenceKey : change.referenceKey,
      name: merged('name'),
      slug: merged('slug'),
      description: merged('description'),
      customData: change.customData ?? category.customData,
      supportedFilterGroups: supportedFilterGroups
        ? distinct(supportedFilterGroups)
        : category.supportedFilterGroups,
      pinnedProductIds: pinnedProductIds ? distinct(pinnedProductIds) : category.pinnedProductIds,
      productSets: productSets
        ? replaceProductSets(draft, category.productSets, productSets)
        : category.productSets,
    }),
  );
  if (isExcludedFromSearch != null) {
    for (const code of draft.countryCodesOf(category)) {
      draft.updateConfig(category.id, code, (config) => ({ ...config, isExcludedFromSearch }));
    }
  }
  return moveCategory(draft, change);
}

export function updateCategoryInCountry(
  draft: Draft,
  change: ChangeOf<'categoryCountryUpdate'>,
): number {
  const { id, countryCode, isActive } = change;
  const category = draft.categoryIn(id, countryCode);
  if (isActive === true) activate(draft, category, countryCode, change.withDescendants ?? false);
  if (isActive === false) deactivate(draft, category, countryCode);
  draft.updateConfig(id, countryCode, (config) => mergeConfig(config, change));
  return id;
}

export function setProperty(
  draft: Draft,
  { id, countryCode, key, value }: ChangeOf<'categoryPropertySet'>,
) {
  return updateCategoryInCountry(draft, {
    type: 'categoryCountryUpdate',
    id,
    countryCode,
    properties: [{ key, value }],
  });
}

export function deleteProperty(
  draft: Draft,
  { id, countryCode, key }: ChangeOf<'categoryPropertyDelete'>,
) {
  const own = configIn(draft.categoryIn(id, countryCode), countryCode).properties;
  const properties = own.filter((property) => property.key !== key);
  if (properties.length === own.length) {
    refuse(
      'NOT_FOUND',
      ['key'],
      `Category ${id} has no property ${quote(key)} of its own in ${countryCode}.`,
    );
  }
  draft.updateConfig(id, countryCode, (config) => ({ ...config, properties }));
  return id;
}
