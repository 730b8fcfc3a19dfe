import type { CatalogDocument, CategoryEntry } from '../catalog/document.js';
import { countryOfLocale } from '../catalog/locale.js';
import type { Locale } from '../catalog/model.js';

/** For a language with no likely country, such as Esperanto. */
const FALLBACK_COUNTRY = 'US';

/** The document of a file that names no shop. The keys that it uses are not inheritable. */
export function inDefaultShop(categories: CategoryEntry[], locale: Locale): CatalogDocument {
  const keys = new Set(
    categories.flatMap(({ properties }) => properties?.map(({ key }) => key) ?? []),
  );
  const country = {
    id: 1,
    countryCode: countryOfLocale(locale) ?? FALLBACK_COUNTRY,
    defaultLanguageCode: locale,
  };
  return {
    propertyKeys: [...keys].map((key) => ({ key, isInheritable: false })),
    shops: [{ key: 'default', countries: [country], categories }],
  };
}
