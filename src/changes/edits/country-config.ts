import { z } from 'zod';
import { countryConfigShape, mergeConfig } from '../../catalog/country-config.js';
import { configIn } from '../../catalog/edition.js';
import { quote } from '../../catalog/problem.js';
import { propertyShape } from '../../catalog/shapes/parts.js';
import { countryCode, flag, id, key } from '../../catalog/shapes/values.js';
import { defineChange, sentFields } from '../define-change.js';
import { refuse } from '../working-copy.js';
import { activate, switchSubtree } from './status.js';

export const categoryCountryUpdate = defineChange({
  shape: z.strictObject({ id, countryCode, ...countryConfigShape.shape, withDescendants: flag }),
  describe(change, name) {
    const subject = `${name} in ${change.countryCode}`;
    if (change.isActive != null)
      return `${change.isActive ? 'Activated' : 'Deactivated'} ${subject}`;
    if (change.isVisible != null) return `${change.isVisible ? 'Showed' : 'Hid'} ${subject}`;
    return `Changed ${sentFields(change)} of ${subject}`;
  },
  apply(working, change) {
    const { id, countryCode, isActive } = change;
    const category = working.categoryIn(id, countryCode);
    if (isActive) activate(working, category, countryCode);
    if (isActive === false || (isActive && change.withDescendants))
      switchSubtree(isActive, working, category, countryCode);
    working.updateConfig(id, countryCode, (config) => mergeConfig(config, change));
    return id;
  },
});

export const categoryPropertySet = defineChange({
  shape: z.strictObject({ id, countryCode, ...propertyShape.shape }),
  describe: ({ key, countryCode }, name) =>
    `Set the property ${quote(key)} of ${name} in ${countryCode}`,
  apply: (working, { id, countryCode, key, value }) =>
    categoryCountryUpdate.apply(working, { id, countryCode, properties: [{ key, value }] }),
});

export const categoryPropertyDelete = defineChange({
  shape: z.strictObject({ id, countryCode, key }),
  describe: ({ key, countryCode }, name) =>
    `Removed the property ${quote(key)} of ${name} in ${countryCode}`,
  apply(working, { id, countryCode, key }) {
    const own = configIn(working.categoryIn(id, countryCode), countryCode).properties;
    const properties = own.filter((property) => property.key !== key);
    if (properties.length === own.length) {
      const message = `Category ${id} has no property ${quote(key)} of its own in ${countryCode}.`;
      refuse('NOT_FOUND', ['key'], message);
    }
    working.updateConfig(id, countryCode, (config) => ({ ...config, properties }));
    return id;
  },
});
