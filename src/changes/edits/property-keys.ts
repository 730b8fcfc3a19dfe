import type { PropertyKey } from '../../catalog/model.js';
import { didYouMean, quote } from '../../catalog/problem.js';
import { SALE_KEY, usableKeys } from '../../catalog/properties.js';
import type { ChangeOf } from '../change.js';
import { type WorkingCopy, refuse } from '../working-copy.js';

export function createPropertyKey(
  working: WorkingCopy,
  change: ChangeOf<'propertyKeyCreate'>,
): undefined {
  const { key } = change;
  checkFree(working, key, 'key');
  const isInheritable = change.isInheritable ?? key === SALE_KEY;
  if (key === SALE_KEY && !isInheritable) checkUnused(working, key);
  replaceKey(working, undefined, { id: working.allocate('propertyKey'), key, isInheritable });
}

export function updatePropertyKey(
  working: WorkingCopy,
  change: ChangeOf<'propertyKeyUpdate'>,
): undefined {
  const current = existingKey(working, change.key);
  const key = change.newKey ?? current.key;
  const isInheritable = change.isInheritable ?? current.isInheritable;
  if (key === current.key && isInheritable === current.isInheritable) return;
  checkUnused(working, current.key);
  if (key !== current.key) checkFree(working, key, 'newKey');
  if (key === SALE_KEY) checkUnused(working, key);
  replaceKey(working, current, {
    id: current.id || working.allocate('propertyKey'),
    key,
    isInheritable,
  });
}

export function deletePropertyKey(
  working: WorkingCopy,
  { key }: ChangeOf<'propertyKeyDelete'>,
): undefined {
  const current = existingKey(working, key);
  checkUnused(working, key);
  replaceKey(working, current, undefined);
}

function existingKey(working: WorkingCopy, key: string): PropertyKey {
  const keys = usableKeys(working.settings.propertyKeys);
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

function checkFree(working: WorkingCopy, key: string, field: string): void {
  if (working.settings.propertyKeys.some((each) => each.key === key)) {
    refuse('ALREADY_EXISTS', [field], `There is a property key ${quote(key)} already.`);
  }
}

function checkUnused(working: WorkingCopy, key: string): void {
  for (const { id, countries } of working.categories.values()) {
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
  working: WorkingCopy,
  old: PropertyKey | undefined,
  next: PropertyKey | undefined,
): void {
  const others = working.settings.propertyKeys.filter((each) => each !== old);
  const position = old ? working.settings.propertyKeys.indexOf(old) : -1;
  const propertyKeys = next
    ? others.toSpliced(position < 0 ? others.length : position, 0, next)
    : others;
  working.settings = { ...working.settings, propertyKeys };
}
