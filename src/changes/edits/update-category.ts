import { z } from 'zod';
import { CONTENT_PATCH_SHAPES, mergeContent, withContent } from '../../catalog/category-fields.js';
import { SHARED_CONFIG_SHAPES } from '../../catalog/country-config.js';
import { id } from '../../catalog/shapes/values.js';
import { defineChange, sentFields } from '../define-change.js';
import { refuse } from '../working-copy.js';
import { categoryMove, positionShape } from './position.js';
import { mergeContextOf } from './product-sets.js';

export const CREATION_ONLY = ['isActive', 'isVisible', 'properties'] as const;

export function creationOnly(field: string): string {
  return `"${field}" can be sent on creation only. Change it per country, with categoryCountryUpdate or POST /shops/{shopKey}/countries/{countryCode}/categories/{id}.`;
}

export const categoryUpdate = defineChange({
  shape: z.strictObject({
    id,
    ...positionShape.shape,
    ...CONTENT_PATCH_SHAPES,
    ...SHARED_CONFIG_SHAPES,
  }),
  describe: (change, name, newName) =>
    name === newName ? `Changed ${sentFields(change)} of ${name}` : `Renamed ${name} to ${newName}`,
  apply(working, change) {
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
    return categoryMove.apply(working, change);
  },
});
