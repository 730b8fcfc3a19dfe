import { z } from 'zod';
import { EMPTY } from '../../catalog/collections/freeze.js';
import type { JsonObject } from '../../catalog/model.js';
import { quote } from '../../catalog/problem.js';
import { expected } from '../../catalog/shapes/parse-shape.js';
import { customDataConfigShape, toCustomDataConfig } from '../../catalog/shapes/parts.js';
import { countryCode, id, isRecord, json, key } from '../../catalog/shapes/values.js';
import { defineChange } from '../define-change.js';
import { type WorkingCopy, refuse } from '../working-copy.js';

const address = z.strictObject({ id, countryCode: countryCode.nullish(), key: key.nullish() });
const entity = z.enum(['shopCategory']);

export const categoryCustomDataSet = defineChange({
  shape: address.extend({ value: json }),
  describe: (_, name) => `Changed the custom data of ${name}`,
  apply: (working, change) =>
    edit(working, change, (data) => {
      const { key, value } = change;
      if (key) return { ...data, [key]: value };
      return isRecord(value) ? value : refuse('INVALID', ['value'], expected('an object', value));
    }),
});

export const categoryCustomDataDelete = defineChange({
  shape: address,
  describe: (_, name) => `Changed the custom data of ${name}`,
  apply: (working, change) =>
    edit(working, change, (data) => {
      const { key } = change;
      if (!key) return EMPTY;
      if (!Object.hasOwn(data, key))
        refuse('NOT_FOUND', ['key'], `There is no custom data ${quote(key)}.`);
      return Object.fromEntries(Object.entries(data).filter(([name]) => name !== key));
    }),
});

/** Replaces a country's custom data, or without one the data that all countries share. */
function edit(
  working: WorkingCopy,
  { id, countryCode }: z.output<typeof address>,
  next: (data: JsonObject) => JsonObject,
): number {
  const { customData } = working.categoryIn(id, countryCode);
  if (!countryCode) working.update(id, { customData: next(customData) });
  else
    working.updateConfig(id, countryCode, (own) => ({ ...own, customData: next(own.customData) }));
  return id;
}

export const customDataConfigSet = defineChange({
  shape: z.strictObject({ entity, ...customDataConfigShape.shape }),
  describe: () => 'Set the custom data config',
  apply(working, change) {
    working.setSetting('customDataConfigs', { [change.entity]: toCustomDataConfig(change) });
  },
});

export const customDataConfigDelete = defineChange({
  shape: z.strictObject({ entity }),
  describe: () => 'Deleted the custom data config',
  apply(working, change) {
    if (!working.settings.customDataConfigs[change.entity])
      refuse('NOT_FOUND', ['entity'], `There is no custom data config for ${change.entity}.`);
    working.setSetting('customDataConfigs', {});
  },
});
