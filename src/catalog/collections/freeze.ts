export const NONE: readonly never[] = Object.freeze([]);
export const EMPTY: Readonly<Record<string, never>> = Object.freeze({});

/** Freezes plain data in place. What is already frozen is taken to be so throughout. */
export function deepFreeze<T>(value: T): T {
  if (typeof value !== 'object' || value === null || Object.isFrozen(value)) return value;
  for (const member of Object.values(value)) deepFreeze(member);
  return Object.freeze(value);
}

/** Leaves out null and undefined members, which the model never holds. */
export function present<T extends object>(record: T): { [K in keyof T]: Exclude<T[K], null> } {
  const kept: Record<string, unknown> = {};
  for (const key in record) if (record[key] != null) kept[key] = record[key];
  return kept as { [K in keyof T]: Exclude<T[K], null> };
}
