import { TEXT_FIELDS } from '../../catalog/category-texts.js';
import type { Edition } from '../../catalog/edition.js';
import type { Catalog, Category } from '../../catalog/model.js';
import { pickText } from '../../catalog/text/locale.js';
import { allCategories, rootline } from '../../catalog/tree.js';
import { toCsv } from './csv-text.js';

/**
 * The table for a translator: one locale's texts, each beside its original. It holds nothing else
 * that is imported, so bringing it back a week later undoes none of that week's other work.
 */
export function writeTranslationCsv(catalog: Catalog, { shop, country, locale }: Edition): string {
  const languages = [
    country.defaultLanguageCode,
    ...shop.countries.map((each) => each.defaultLanguageCode),
  ];
  const sources = languages.filter((each) => each !== locale);
  const fields = TEXT_FIELDS.filter((field) => field !== 'slug');
  const under = (category: Category) =>
    rootline(catalog, category)
      .slice(0, -1)
      .map(({ name }) => pickText(name, sources))
      .join(' > ');
  const header = fields.flatMap((field) => [
    `original ${field} (not imported)`,
    `${field}.${locale}`,
  ]);
  const rows = allCategories(catalog, shop.key)
    .filter(({ categoryTreeId }) => categoryTreeId === country.categoryTreeId)
    .map((category) => [
      String(category.id),
      under(category),
      ...fields.flatMap((field) => [pickText(category[field], sources), category[field][locale]]),
    ]);
  // An empty text is none, and `''` would remove it.
  return toCsv(
    [['id', 'context (not imported)', ...header], ...rows].map((row) =>
      row.map((text) => text || undefined),
    ),
  );
}
