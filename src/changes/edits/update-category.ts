import { mergeContent, withContent } from '../../catalog/category-fields.js';
import { mergeConfig } from '../../catalog/country-config.js';
import { configIn } from '../../catalog/edition.js';
import { quote } from '../../catalog/problem.js';
import type { ChangeOf } from '../change.js';
import { refuse, type WorkingCopy } from '../working-copy.js';
import { moveCategory } from './position.js';
import { mergeContextOf } from './product-sets.js';
import { activate, deactivate } from './status.js';

export const CREATION_ONLY = ['isActive', 'isVisible', 'properties'] as const;

export function creationOnly(field: string): string {
  return `"${field}" can be sent on creation only. Change it per country, with categoryCountryUpdate or POST /shops/{shopKey}/countries/{countryCode}/categories/{id}.`;
}

export function updateCategory(working: WorkingCopy, change: ChangeOf<'categoryUpdate'>): number {
  const category = working.category(change.id, 'id');
  for (const field of CREATION_ONLY) {
    if (change[field] != null) refuse('INVALID', [field], creationOnly(field));
  }
  const content = mergeContent(category, change, mergeContextOf(working, category));
  working.put(withContent(category, content));
  const { isExcludedFromSearch } = change;
  if (isExcludedFromSearch != null) {
    for (const code of working.countryCodesOf(category)) {
      working.updateConfig(category.id, code, (config) => ({ ...config, isExcludedFromSearch }));
    }
  }
  return moveCategory(working, change);
}

export function updateCategoryInCountry(
  working: WorkingCopy,
  change: ChangeOf<'categoryCountryUpdate'>,
): number {
  const { id, countryCode, isActive } = change;
  const category = working.categoryIn(id, countryCode);
  if (isActive === true) activate(working, category, countryCode, change.withDescendants ?? false);
  if (isActive === false) deactivate(working, category, countryCode);
  working.updateConfig(id, countryCode, (config) => mergeConfig(config, change));
  return id;
}

export function setProperty(
  working: WorkingCopy,
  { id, countryCode, key, value }: ChangeOf<'categoryPropertySet'>,
) {
  return updateCategoryInCountry(working, {
    type: 'categoryCountryUpdate',
    id,
    countryCode,
    properties: [{ key, value }],
  });
}

export function deleteProperty(
  working: WorkingCopy,
  { id, countryCode, key }: ChangeOf<'categoryPropertyDelete'>,
) {
  const own = configIn(working.categoryIn(id, countryCode), countryCode).properties;
  const properties = own.filter((property) => property.key !== key);
  if (properties.length === own.length) {
    refuse(
      'NOT_FOUND',
      ['key'],
      `Category ${id} has no property ${quote(key)} of its own in ${countryCode}.`,
    );
  }
  working.updateConfig(id, countryCode, (config) => ({ ...config, properties }));
  return id;
}
