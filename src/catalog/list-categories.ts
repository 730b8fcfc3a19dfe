import type { Catalog, Category } from './model.js';

export interface CategoryFilter {
  readonly ids?: readonly number[] | null;
  readonly minId?: number | null;
  readonly maxId?: number | null;
  readonly parentId?: number | null;
}

/** A shop's categories by rising id. Paging by id neither repeats nor skips one while others edit. */
export function listCategories(
  catalog: Catalog,
  shopKey: string,
  filter: CategoryFilter,
  afterId = 0,
): Category[] {
  const { parentId } = filter;
  const ids = filter.ids ?? (parentId == null ? undefined : (catalog.childIds.get(parentId) ?? []));
  const candidates = ids
    ? [...new Set(ids)].flatMap((id) => catalog.categories.get(id) ?? [])
    : [...catalog.categories.values()];
  const [least, most] = [Math.max(afterId + 1, filter.minId ?? 0), filter.maxId ?? Infinity];
  return candidates
    .filter((each) => each.shopKey === shopKey && each.id >= least && each.id <= most)
    .filter((each) => parentId == null || each.parentId === parentId)
    .sort((a, b) => a.id - b.id);
}
