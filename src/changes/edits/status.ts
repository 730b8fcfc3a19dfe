import { configUnder } from '../../catalog/country-config.js';
import { configIn, DEFAULT_CONFIG } from '../../catalog/edition.js';
import type { Category } from '../../catalog/model.js';
import { rootline, subtrees } from '../../catalog/tree.js';
import type { WorkingCopy } from '../working-copy.js';

// Together these keep one invariant: no active category stands under an inactive one.

export function activate(
  working: WorkingCopy,
  category: Category,
  countryCode: string,
  withDescendants = false,
): void {
  switchTo(true, working, rootline(working, category), countryCode);
  if (withDescendants) switchTo(true, working, subtrees(working, [category]), countryCode);
}

export function deactivate(working: WorkingCopy, category: Category, countryCode: string): void {
  switchTo(false, working, subtrees(working, [category]), countryCode);
}

export function followParentStatus(working: WorkingCopy, category: Category): void {
  const parent = working.categories.get(category.parentId);
  if (!parent) return;
  for (const countryCode of working.countryCodesOf(category)) {
    const { isActive } = configUnder(configIn(parent, countryCode), DEFAULT_CONFIG);
    if (!isActive) deactivate(working, category, countryCode);
  }
}

function switchTo(
  isActive: boolean,
  working: WorkingCopy,
  categories: readonly Category[],
  countryCode: string,
) {
  for (const category of categories) {
    if (configIn(category, countryCode).isActive === isActive) continue;
    working.updateConfig(category.id, countryCode, (config) => ({ ...config, isActive }));
  }
}
