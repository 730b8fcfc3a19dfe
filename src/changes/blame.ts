import { type CategoryProblem, type FieldPath, type Problem, under } from '../catalog/problem.js';
import { checkProperties } from '../catalog/properties.js';
import type { Change } from './change.js';
import type { WorkingCopy } from './working-copy.js';

/**
 * Lays each problem of the end result at the last change that sent the value at fault. Where
 * none did, it goes to the last that wrote the category, which the message then names.
 */
export function blame(
  problems: readonly CategoryProblem[],
  working: WorkingCopy,
  changes: readonly Change[],
  categoryIds: readonly (number | null)[],
): Problem[] {
  const changesAbout = new Map<number | null | undefined, [number, Change][]>();
  for (const entry of changes.entries()) {
    const id = categoryIds[entry[0]];
    if (!changesAbout.get(id)?.unshift(entry)) changesAbout.set(id, [entry]);
  }
  const lastConfig = changes.findLastIndex(({ type }) => type === 'customDataConfigSet');

  return problems.map((problem) => {
    const { categoryId, code, message } = problem;
    for (const [index, change] of changesAbout.get(categoryId) ?? []) {
      const path = fieldAtFault(problem, change, working);
      if (path) return under([index], { code, path, message });
    }
    const breaksConfig = problem.path[0] === 'customData' && lastConfig >= 0;
    const index = breaksConfig
      ? lastConfig
      : (working.writtenBy.get(categoryId) ?? working.changeIndex);
    const isItsOwn = categoryIds[index] === categoryId;
    return {
      code,
      path: [index],
      message: isItsOwn ? message : `Category ${categoryId}: ${message}`,
    };
  });
}

/** Problems have paths in a category, and a change may call the same value otherwise. */
function fieldAtFault(
  { code, path, message }: Problem,
  change: Change,
  working: WorkingCopy,
): FieldPath | undefined {
  const [field] = path;
  if (field === 'properties') {
    const takesList = change.type === 'categoryCreate' || change.type === 'categoryCountryUpdate';
    const sent = takesList ? (change.properties ?? []) : [];
    const own = change.type === 'categoryPropertySet' ? [change] : sent;
    const faults = [...checkProperties(own, working.settings.propertyKeys)];
    if (!faults.some((fault) => fault.message === message)) return undefined;
    return own === sent ? path : [code === 'NOT_FOUND' ? 'key' : 'value'];
  }
  if (field === 'customData') {
    if (change.type === 'categoryCustomDataSet') return ['value'];
    if (change.type === 'categoryCustomDataDelete') return change.key ? ['key'] : [];
  }
  // A new category answers for what it leaves out, too.
  const isSent = Object.entries(change).some(([name, value]) => name === field && value != null);
  return isSent || change.type === 'categoryCreate' ? path : undefined;
}
