import { TEXT_FIELDS, type TextField } from '../../catalog/category-texts.js';
import { EMPTY } from '../../catalog/collections/freeze.js';
import { configIn } from '../../catalog/edition.js';
import {
  ROOT,
  type Catalog,
  type Category,
  type LocalizedText,
  type Shop,
  type ShopCountry,
} from '../../catalog/model.js';
import { pickText } from '../../catalog/text/locale.js';
import { allCategories, rootline } from '../../catalog/tree.js';
import { toCsv } from './csv-text.js';

type ExportColumn = readonly [header: string, cell: (category: Category) => string | undefined];

/** These always have columns, at places that users' programs count on. The others follow if used. */
const FIRST_TEXTS: readonly TextField[] = ['name', 'slug', 'description'];

/** One country's tree. */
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
    ...FIRST_TEXTS.flatMap((field) =>
      textColumns(field, (each) => each[field], categories, country),
    ),
    ['reference_key', ({ referenceKey }) => referenceKey],
    ...countryColumns(categories, shop, country),
    ...pageColumns(categories, country),
    ...liveColumns(categories, country),
  ];
  return toCsv([
    columns.map(([header]) => header),
    ...categories.map((category) => columns.map(([, cell]) => cell(category))),
  ]);
}

/** Each language of the country has its columns, so that there is room to translate. */
function textColumns(
  field: string,
  textOf: (category: Category) => LocalizedText,
  categories: readonly Category[],
  country: ShopCountry,
): ExportColumn[] {
  const locales = new Set([
    country.defaultLanguageCode,
    ...country.supportedLanguageCodes,
    ...categories.flatMap((category) => Object.keys(textOf(category))),
  ]);
  const header = field.replace(/[A-Z]/g, '_$&').toLowerCase();
  return [...locales].map((locale) => [
    `${header}.${locale}`,
    // An empty text is none, and `''` would remove it.
    (category) => textOf(category)[locale] || undefined,
  ]);
}

function pageColumns(categories: readonly Category[], country: ShopCountry): ExportColumn[] {
  const altOf = ({ image }: Category) => (typeof image?.alt === 'object' ? image.alt : EMPTY);
  const listOf = (names: readonly string[]) =>
    names
      .map((name) => (/[",\r\n]|^\s|\s$/.test(name) ? `"${name.replaceAll('"', '""')}"` : name))
      .join(', ');
  const groups: ExportColumn[][] = [
    ...TEXT_FIELDS.filter((field) => !FIRST_TEXTS.includes(field)).map((field) =>
      textColumns(field, (each) => each[field], categories, country),
    ),
    [['image', ({ image }) => image?.url], ...textColumns('imageAlt', altOf, categories, country)],
    [
      ['image_width', ({ image }) => image?.width?.toString()],
      ['image_height', ({ image }) => image?.height?.toString()],
    ],
    [['filters', ({ supportedFilterGroups }) => listOf(supportedFilterGroups) || undefined]],
  ];
  return groups.filter((group) => group.some(([, cell]) => categories.some(cell))).flat();
}

function liveColumns(categories: readonly Category[], { countryCode }: ShopCountry) {
  const columns: ExportColumn[] = [
    ['live_from', ({ liveFrom }) => liveFrom],
    ['live_until', ({ liveUntil }) => liveUntil],
    ['live_from_in_country', (category) => configIn(category, countryCode).liveFrom],
    ['live_until_in_country', (category) => configIn(category, countryCode).liveUntil],
  ];
  return columns.filter(([, cell]) => categories.some(cell));
}

function countryColumns(categories: readonly Category[], shop: Shop, { countryCode }: ShopCountry) {
  const config = (category: Category) => configIn(category, countryCode);
  const yesOrNo = (flag: boolean) => (flag ? 'yes' : 'no');
  const hasOwnNames = categories.some((category) => config(category).name !== undefined);
  const hasOwnTimes = categories.some((each) => config(each).liveFrom ?? config(each).liveUntil);
  const keys = new Set(categories.flatMap((each) => config(each).properties.map(({ key }) => key)));
  const columns: ExportColumn[] = [];
  // Without it, importing the file would give this country's flags to every other.
  if (shop.countries.length > 1 || hasOwnNames || hasOwnTimes)
    columns.push(['country', () => countryCode]);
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
