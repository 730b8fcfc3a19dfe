import type { CategoryEntry } from '../../catalog/document/document.js';
import { configIn, DEFAULT_CONFIG } from '../../catalog/edition.js';
import { EMPTY, NONE, present } from '../../catalog/collections/freeze.js';
import type { Category, Locale } from '../../catalog/model.js';
import type { CategoryRow } from '../../catalog/document/rows.js';

/** What a catalog file's entry carries. With no `parentId` it is a root, as in any such file. */
export function toRow(entry: CategoryEntry): CategoryRow {
  return { ...present(entry), parent: entry.parentId ? { id: entry.parentId } : null };
}

/** A row to stand before the entry's, which clears what the entry does not give. */
export function clearingRow(existing: Category, entry: CategoryEntry, locale: Locale): CategoryRow {
  const clear = (field: 'name' | 'slug' | 'description') => {
    const given = entry[field] ?? EMPTY;
    const isGiven = (each: Locale) => (typeof given === 'string' ? each === locale : each in given);
    const others = Object.keys(existing[field]).filter((each) => !isGiven(each));
    return Object.fromEntries(others.map((each) => [each, null]));
  };
  return {
    name: clear('name'),
    slug: clear('slug'),
    description: clear('description'),
    supportedFilterGroups: NONE,
    pinnedProductIds: NONE,
    productSets: NONE,
    countries: Object.keys(existing.countries).map((countryCode) => ({
      countryCode,
      ...DEFAULT_CONFIG,
      properties: configIn(existing, countryCode).properties.map(({ key }) => ({
        key,
        value: null,
      })),
      name: null,
      seo: null,
      smartSortingKey: null,
      customSortingKey: null,
    })),
  };
}
