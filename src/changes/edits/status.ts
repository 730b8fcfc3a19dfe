import { configUnder } from '../../catalog/country-config.js';
import { configIn, DEFAULT_CONFIG } from '../../catalog/edition.js';
import type { Category } from '../../catalog/model.js';
import { rootline, subtrees } from '../../catalog/tree.js';
import type { WorkingCopy } from '../working-copy.js';

// Together these keep one invariant: no active category stands under an inactive one.

export function activate(working: WorkingCopy, category: Category, countryCode: string): void {
  switchTo(true, working, rootline(working, category), countryCode);
}

/** Returns whether that changed any. */
export function switchSubtree(
  isActive: boolean,
  working: WorkingCopy,
  top: Category,
  code: string,
): boolean {
  return switchTo(isActive, working, subtrees(working, [top]), code);
}

export function followParentStatus(working: WorkingCopy, category: Category): void {
  const parent = working.categories.get(category.parentId);
  if (!parent) return;
  for (const countryCode of working.countryCodesOf(category)) {
    const { isActive } = configUnder(configIn(parent, countryCode), DEFAULT_CONFIG);
    if (!isActive) switchSubtree(false, working, category, countryCode);
  }
}

function switchTo(isActive: boolean, working: WorkingCopy, categories: Category[], code: string) {
  const others = categories.filter((category) => configIn(category, code).isActive !== isActive);
  for (const { id } of others)
    working.updateConfig(id, code, (config) => ({ ...config, isActive }));
  return others.length > 0;
}
