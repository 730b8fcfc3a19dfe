import { z } from 'zod';
import type { PropertyKey } from '../../catalog/model.js';
import { didYouMean, quote } from '../../catalog/problem.js';
import { SALE_KEY, usableKeys } from '../../catalog/properties.js';
import { propertyKeyShape } from '../../catalog/shapes/parts.js';
import * as value from '../../catalog/shapes/values.js';
import { defineChange } from '../define-change.js';
import { type WorkingCopy, refuse } from '../working-copy.js';

export const propertyKeyCreate = defineChange({
  shape: propertyKeyShape,
  describe: ({ key }) => `Created the property key ${quote(key)}`,
  apply(working, change) {
    const { key } = change;
    checkFree(working, key, 'key');
    const isInheritable = change.isInheritable ?? key === SALE_KEY;
    if (key === SALE_KEY && !isInheritable) checkUnused(working, key);
    const created = { id: working.allocate('propertyKey'), key, isInheritable };
    working.setSetting('propertyKeys', [...working.settings.propertyKeys, created]);
  },
});

export const propertyKeyUpdate = defineChange({
  shape: z.strictObject({ key: value.key, newKey: value.key.nullish(), isInheritable: value.flag }),
  describe: ({ key }) => `Changed the property key ${quote(key)}`,
  apply(working, change) {
    const current = existingKey(working, change.key);
    const key = change.newKey ?? current.key;
    const isInheritable = change.isInheritable ?? current.isInheritable;
    if (key === current.key && isInheritable === current.isInheritable) return;
    checkUnused(working, current.key);
    if (key !== current.key) checkFree(working, key, 'newKey');
    if (key === SALE_KEY) checkUnused(working, key);
    // The built-in `sale` has no id, and no place among the declared keys, until it is changed.
    const next = { id: current.id || working.allocate('propertyKey'), key, isInheritable };
    const keys = working.settings.propertyKeys;
    const position = keys.indexOf(current);
    working.setSetting('propertyKeys', position < 0 ? [...keys, next] : keys.with(position, next));
  },
});

export const propertyKeyDelete = defineChange({
  shape: z.strictObject({ key: value.key }),
  describe: ({ key }) => `Deleted the property key ${quote(key)}`,
  apply(working, { key }) {
    const deleted = existingKey(working, key);
    checkUnused(working, key);
    const kept = working.settings.propertyKeys.filter((each) => each !== deleted);
    working.setSetting('propertyKeys', kept);
  },
});

function existingKey(working: WorkingCopy, key: string): PropertyKey {
  const keys = usableKeys(working.settings.propertyKeys);
  const known = keys.map((each) => each.key);
  return (
    keys[known.indexOf(key)] ??
    refuse('NOT_FOUND', ['key'], `There is no property key ${quote(key)}.${didYouMean(key, known)}`)
  );
}

function checkFree(working: WorkingCopy, key: string, field: string): void {
  if (working.settings.propertyKeys.some((each) => each.key === key))
    refuse('ALREADY_EXISTS', [field], `There is a property key ${quote(key)} already.`);
}

function checkUnused(working: WorkingCopy, key: string): void {
  for (const { id, countries } of working.categories.values()) {
    for (const [countryCode, { properties }] of Object.entries(countries)) {
      if (!properties.some((property) => property.key === key)) continue;
      const message = `The property key ${quote(key)} is in use, as by category ${id} in ${countryCode}.`;
      refuse('IN_USE', ['key'], message);
    }
  }
}
