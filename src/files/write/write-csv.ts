import { stringify } from 'csv-stringify/sync';
import { TEXT_FIELDS } from '../../catalog/category-texts.js';
import { configIn } from '../../catalog/edition.js';
import { pickText } from '../../catalog/text/locale.js';
import {
  type Catalog,
  type Category,
  ROOT,
  type Shop,
  type ShopCountry,
} from '../../catalog/model.js';
import { allCategories, rootline } from '../../catalog/tree.js';
import { toCellText } from '../formats/tables/cells/cell-text.js';

type ExportColumn = readonly [header: string, cell: (category: Category) => string | undefined];

/** One country's tree, with the byte-order mark by which Excel knows UTF-8. */
export function writeCategoryCsv(catalog: Catalog, shop: Shop, country: ShopCountry): string {
  const categories = allCategories(catalog, shop.key).filter(
    ({ categoryTreeId }) => categoryTreeId === country.categoryTreeId,
  );
  const above = (category: Category) =>
    rootline(catalog, category)
      .slice(0, -1)
      .map(({ name }) => pickText(name, [country.defaultLanguageCode]))
      .join(' > ');
  const columns: ExportColumn[] = [
    ['id', ({ id }) => String(id)],
    ['parent_id', ({ parentId }) => (parentId === ROOT ? undefined : String(parentId))],
    ['under (not imported)', (category) => above(category) || undefined],
    ...textColumns(categories, country),
    ['reference_key', ({ referenceKey }) => referenceKey],
    ...countryColumns(categories, shop, country),
  ];
  const rows = [
    columns.map(([header]) => header),
    ...categories.map((category) => columns.map(([, cell]) => cell(category))),
  ];
  return stringify(
    rows.map((row) => row.map((text) => (text === undefined ? '' : toCellText(text)))),
    // Quoted too is what another spreadsheet would split at, and so might take for a formula.
    { bom: true, record_delimiter: 'windows', quoted_match: /[;\t\r\n]/ },
  );
}

/** Each language of the country has its columns, so that there is room to translate. */
function textColumns(categories: readonly Category[], country: ShopCountry): ExportColumn[] {
  return TEXT_FIELDS.flatMap((field) => {
    const locales = new Set([
      country.defaultLanguageCode,
      ...country.supportedLanguageCodes,
      ...categories.flatMap((category) => Object.keys(category[field])),
    ]);
    return [...locales].map((locale): ExportColumn => [
      `${field}.${locale}`,
      // An empty text is none, and `''` would remove it.
      (category) => category[field][locale] || undefined,
    ]);
  });
}

function countryColumns(categories: readonly Category[], shop: Shop, { countryCode }: ShopCountry) {
  const config = (category: Category) => configIn(category, countryCode);
  const yesOrNo = (flag: boolean) => (flag ? 'yes' : 'no');
  const hasOwnNames = categories.some((category) => config(category).name !== undefined);
  const keys = new Set(categories.flatMap((each) => config(each).properties.map(({ key }) => key)));
  const columns: ExportColumn[] = [];
  // Without it, importing the file would give this country's flags to every other.
  if (shop.countries.length > 1 || hasOwnNames) columns.push(['country', () => countryCode]);
  if (hasOwnNames) columns.push(['name_in_country', (category) => config(category).name]);
  columns.push(
    ['active', (category) => yesOrNo(config(category).isActive)],
    ['visible', (category) => yesOrNo(config(category).isVisible)],
    ['excluded_from_search', (category) => yesOrNo(config(category).isExcludedFromSearch)],
  );
  for (const key of keys) {
    const valueOf = (category: Category) =>
      config(category).properties.find((each) => each.key === key)?.value;
    columns.push([`property.${key}`, valueOf]);
  }
  return columns;
}
