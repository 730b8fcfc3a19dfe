import type { PropertyKey } from '../catalog/model.js';
import { didYouMean, quote } from '../catalog/problem.js';
import { SALE_KEY, usableKeys } from '../catalog/properties.js';
import type { ChangeOf } from './change.js';
import { type Draft, refuse } from './draft.js';

export function createPropertyKey(draft: Draft, change: ChangeOf<'propertyKeyCreate'>): undefined {
  const { key } = change;
  checkFree(draft, key, 'key');
  const isInheritable = change.isInheritable ?? key === SALE_KEY;
  if (key === SALE_KEY && !isInheritable) checkUnused(draft, key);
  replaceKey(draft, undefined, { id: draft.allocate('propertyKey'), key, isInheritable });
}

export function updatePropertyKey(draft: Draft, change: ChangeOf<'propertyKeyUpdate'>): undefined {
  const current = existingKey(draft, change.key);
  const key = change.newKey ?? current.key;
  const isInheritable = change.isInheritable ?? current.isInheritable;
  if (key === current.key && isInheritable === current.isInheritable) return;
  checkUnused(draft, current.key);
  if (key !== current.key) checkFree(draft, key, 'newKey');
  if (key === SALE_KEY) checkUnused(draft, key);
  replaceKey(draft, current, {
    id: current.id || draft.allocate('propertyKey'),
    key,
    isInheritable,
  });
}

export function deletePropertyKey(draft: Draft, { key }: ChangeOf<'propertyKeyDelete'>): undefined {
  const current = existingKey(draft, key);
  checkUnused(draft, key);
  replaceKey(draft, current, undefined);
}

function existingKey(draft: Draft, key: string): PropertyKey {
  const keys = usableKeys(draft.settings.propertyKeys);
  const hint = () =>
    didYouMean(
      key,
      keys.map((each) => each.key),
    );
  return (
    keys.find((each) => each.key === key) ??
    refuse('NOT_FOUND', ['key'], `There is no property key ${quote(key)}.${hint()}`)
  );
}

function checkFree(draft: Draft, key: string, field: string): void {
  if (draft.settings.propertyKeys.some((each) => each.key === key)) {
    refuse('ALREADY_EXISTS', [field], `There is a property key ${quote(key)} already.`);
  }
}

function checkUnused(draft: Draft, key: string): void {
  for (const { id, countries } of draft.categories.values()) {
    for (const [countryCode, { properties }] of Object.entries(countries)) {
      if (!properties.some((property) => property.key === key)) continue;
      refuse(
        'IN_USE',
        ['key'],
        `The property key ${quote(key)} is in use, as by category ${id} in ${countryCode}.`,
      );
    }
  }
}

function replaceKey(
  draft: Draft,
  old: PropertyKey | undefined,
  next: PropertyKey | undefined,
): void {
  const others = draft.settings.propertyKeys.filter((each) => each !== old);
  const position = old ? draft.settings.propertyKeys.indexOf(old) : -1;
  const propertyKeys = next
    ? others.toSpliced(position < 0 ? others.length : position, 0, next)
    : others;
  draft.settings = { ...draft.settings, propertyKeys };
}
