import { EMPTY } from '../catalog/freeze.js';
import type { JsonObject } from '../catalog/model.js';
import { expected } from '../catalog/parse-shape.js';
import { quote } from '../catalog/problem.js';
import { toCustomDataConfig } from '../catalog/shapes.js';
import { isRecord } from '../catalog/value-shapes.js';
import type { ChangeOf } from './change.js';
import { type Draft, refuse } from './draft.js';

type Address = Omit<ChangeOf<'categoryCustomDataDelete'>, 'type'>;

export function setCustomData(draft: Draft, change: ChangeOf<'categoryCustomDataSet'>): number {
  const { key, value } = change;
  return edit(draft, change, (data) => {
    if (key) return { ...data, [key]: value };
    return isRecord(value) ? value : refuse('INVALID', ['value'], expected('an object', value));
  });
}

export function deleteCustomData(
  draft: Draft,
  change: ChangeOf<'categoryCustomDataDelete'>,
): number {
  const { key } = change;
  return edit(draft, change, (data) => {
    if (!key) return EMPTY;
    if (!Object.hasOwn(data, key))
      refuse('NOT_FOUND', ['key'], `There is no custom data ${quote(key)}.`);
    return Object.fromEntries(Object.entries(data).filter(([name]) => name !== key));
  });
}

function edit(
  draft: Draft,
  { id, countryCode }: Address,
  change: (data: JsonObject) => JsonObject,
): number {
  if (countryCode) {
    draft.categoryIn(id, countryCode);
    draft.updateConfig(id, countryCode, (config) => ({
      ...config,
      customData: change(config.customData),
    }));
  } else {
    draft.update(id, { customData: change(draft.category(id, 'id').customData) });
  }
  return id;
}

export function setCustomDataConfig(
  draft: Draft,
  change: ChangeOf<'customDataConfigSet'>,
): undefined {
  draft.settings = {
    ...draft.settings,
    customDataConfigs: { [change.entity]: toCustomDataConfig(change) },
  };
}

export function deleteCustomDataConfig(
  draft: Draft,
  { entity }: ChangeOf<'customDataConfigDelete'>,
): undefined {
  if (!draft.settings.customDataConfigs[entity]) {
    refuse('NOT_FOUND', ['entity'], `There is no custom data config for ${entity}.`);
  }
  draft.settings = { ...draft.settings, customDataConfigs: {} };
}
