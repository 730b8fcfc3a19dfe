import { countryName, keyInWords, languageName } from '../ui/wording.js';

/** The fields of the catalog that a shop manager knows by another word. */
const NAMES: Partial<Record<string, string>> = {
  isActive: 'Active',
  isVisible: 'Visible',
  isExcludedFromSearch: 'Excluded from search',
  countryName: 'Own name',
  referenceKey: 'Key',
  parentId: 'Place',
  leftSiblingId: 'Comes after',
  productSets: 'Rules and lists',
  pinnedProductIds: 'Pinned products',
  supportedFilterGroups: 'Filters',
  supportedLanguageCodes: 'Languages',
  defaultLanguageCode: 'Main language',
  currencyCode: 'Currency',
  referencedProductSetId: 'Follows',
  includeProductIds: 'Listed products',
  excludeProductIds: 'Excluded products',
  include: 'Any of',
  exclude: 'None of',
  isNew: 'Only new products',
  url: 'Address',
  alt: 'What it shows',
  shops: 'Shop',
  properties: 'Property',
};

/** A path to a field in words: `countries`, `DE`, `isActive` gives `Active in Germany`. */
export function fieldName(path: readonly string[]): string {
  const words: string[] = [];
  const places: string[] = [];
  for (const [index, part] of path.entries()) {
    const isLast = index === path.length - 1;
    if (/^[A-Z]{2}$/.test(part)) places.push(countryName(part));
    else if (isLast && /^[a-z]{2}$|^[a-z]{2,3}_[A-Z]/.test(part) && part !== 'id')
      places.push(languageName(part));
    else if (part !== 'countries' && path[index - 1] !== 'productSets')
      words.push(NAMES[part] ?? keyInWords(part));
  }
  return [words.join(' › '), ...places].filter(Boolean).join(' in ');
}
