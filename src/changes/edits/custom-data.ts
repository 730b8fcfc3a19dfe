import { EMPTY } from '../../catalog/collections/freeze.js';
import type { JsonObject } from '../../catalog/model.js';
import { expected } from '../../catalog/shapes/parse-shape.js';
import { quote } from '../../catalog/problem.js';
import { toCustomDataConfig } from '../../catalog/shapes/parts.js';
import { isRecord } from '../../catalog/shapes/values.js';
import type { ChangeOf } from '../change.js';
import { type WorkingCopy, refuse } from '../working-copy.js';

type Address = Omit<ChangeOf<'categoryCustomDataDelete'>, 'type'>;

export function setCustomData(
  working: WorkingCopy,
  change: ChangeOf<'categoryCustomDataSet'>,
): number {
  const { key, value } = change;
  return edit(working, change, (data) => {
    if (key) return { ...data, [key]: value };
    return isRecord(value) ? value : refuse('INVALID', ['value'], expected('an object', value));
  });
}

export function deleteCustomData(
  working: WorkingCopy,
  change: ChangeOf<'categoryCustomDataDelete'>,
): number {
  const { key } = change;
  return edit(working, change, (data) => {
    if (!key) return EMPTY;
    if (!Object.hasOwn(data, key))
      refuse('NOT_FOUND', ['key'], `There is no custom data ${quote(key)}.`);
    return Object.fromEntries(Object.entries(data).filter(([name]) => name !== key));
  });
}

function edit(
  working: WorkingCopy,
  { id, countryCode }: Address,
  change: (data: JsonObject) => JsonObject,
): number {
  if (countryCode) {
    working.categoryIn(id, countryCode);
    working.updateConfig(id, countryCode, (config) => ({
      ...config,
      customData: change(config.customData),
    }));
  } else {
    working.update(id, { customData: change(working.category(id, 'id').customData) });
  }
  return id;
}

export function setCustomDataConfig(
  working: WorkingCopy,
  change: ChangeOf<'customDataConfigSet'>,
): undefined {
  working.settings = {
    ...working.settings,
    customDataConfigs: { [change.entity]: toCustomDataConfig(change) },
  };
}

export function deleteCustomDataConfig(
  working: WorkingCopy,
  { entity }: ChangeOf<'customDataConfigDelete'>,
): undefined {
  if (!working.settings.customDataConfigs[entity]) {
    refuse('NOT_FOUND', ['entity'], `There is no custom data config for ${entity}.`);
  }
  working.settings = { ...working.settings, customDataConfigs: {} };
}
