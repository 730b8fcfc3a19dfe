import { configIn } from '../catalog/edition.js';
import type { Category } from '../catalog/model.js';
import { rootline, subtrees } from '../catalog/tree.js';
import type { Draft } from './draft.js';

// Together these keep one invariant: no active category stands under an inactive one.

export function activate(
  draft: Draft,
  category: Category,
  countryCode: string,
  withDescendants = false,
): void {
  switchTo(true, draft, rootline(draft, category), countryCode);
  if (withDescendants) switchTo(true, draft, subtrees(draft, [category]), countryCode);
}

export function deactivate(draft: Draft, category: Category, countryCode: string): void {
  switchTo(false, draft, subtrees(draft, [category]), countryCode);
}

export function followParentStatus(draft: Draft, category: Category): void {
  const parent = draft.categories.get(category.parentId);
  if (!parent) return;
  for (const countryCode of draft.countryCodesOf(category)) {
    if (!configIn(parent, countryCode).isActive) deactivate(draft, category, countryCode);
  }
}

function switchTo(
  isActive: boolean,
  draft: Draft,
  categories: readonly Category[],
  countryCode: string,
) {
  for (const category of categories) {
    if (configIn(category, countryCode).isActive === isActive) continue;
    draft.updateConfig(category.id, countryCode, (config) => ({ ...config, isActive }));
  }
}
