import { isRecord } from '../../../catalog/shapes/values.js';
import { parseLocale } from '../../../catalog/text/locale.js';
import { isList, textOf, type Cell } from '../tables/grids/grid.js';
import { TEXT, type Fields } from './keys.js';

/** What lies deeper in a record is no field of a category or a product. */
const DEEPEST_FIELD = 4;
const PAIR_LISTS = /attribute|^attrs|option|propert|param|spec|feature/i;
const PAIR_NAMES = ['attribute_code', 'name', 'key', 'label', 'PARAM_NAME'];
const PAIR_VALUES = ['value', 'values', 'option', 'options', 'VAL', TEXT];
const LOCALE_FIELDS = ['locale', 'languageCode', 'language', 'lang'];

/**
 * A record's cells by header. A nested field is named by its path, as `image.src`, and a list of
 * records gives a list for each of their fields.
 */
export function flatten(record: Fields, skipped: ReadonlySet<string>): Map<string, Cell> {
  const cells = new Map<string, Cell>();

  function put(header: string, cell: Cell, isInList: boolean): void {
    const earlier = cells.get(header);
    if (!isInList && earlier === undefined) cells.set(header, cell);
    else if (isList(earlier)) (earlier as string[]).push(textOf(cell));
    else
      cells.set(header, earlier === undefined ? [textOf(cell)] : [textOf(earlier), textOf(cell)]);
  }

  function visit(value: unknown, header: string, depth: number, isInList: boolean): void {
    if (typeof value === 'string' || typeof value === 'number') {
      if (value !== '') put(header, value, isInList);
    } else if (typeof value === 'boolean') put(header, String(value), isInList);
    else if (depth > DEEPEST_FIELD) return;
    else if (Array.isArray(value)) {
      for (const item of value) {
        const isPath = Array.isArray(item) && item.every((step) => typeof step === 'string');
        // In XML an element with attributes is a list, though it stands alone.
        const isAlone = value.length === 1 && isRecord(item) && TEXT in item;
        if (isRecord(item) && visitKeyed(item, header, depth)) continue;
        visit(
          isPath ? item.join(' > ') : item,
          header,
          depth + (isRecord(item) ? 0 : 1),
          isInList || !isAlone,
        );
      }
    } else if (isRecord(value)) {
      for (const [key, inner] of Object.entries(value))
        visit(inner, join(header, key), depth + 1, isInList);
    }
  }

  /** For `{ name: "Color", value: "red" }` and `{ locale: "de", name: "Hut" }`. */
  function visitKeyed(item: Fields, header: string, depth: number): boolean {
    const textIn = (fields: string[]) => fields.find((field) => typeof item[field] === 'string');
    const [name, language] = [textIn(PAIR_NAMES), textIn(LOCALE_FIELDS)];
    const value = PAIR_VALUES.find((field) => field in item);
    if (name && value && PAIR_LISTS.test(header)) {
      // Magento keeps a record's ordinary fields in such a list.
      const prefix = name === 'attribute_code' ? '' : 'attribute.';
      visit(item[value], prefix + String(item[name]), depth + 1, false);
      return true;
    }
    const locale = language && parseLocale(String(item[language]));
    if (!locale) return false;
    for (const [key, inner] of Object.entries(item)) {
      if (key !== language)
        visit(inner, `${key === value ? header : key}.${locale}`, depth + 1, false);
    }
    return true;
  }

  for (const [key, value] of Object.entries(record))
    if (!skipped.has(key)) visit(value, key, 1, false);
  return cells;
}

/** `images.image` is `images`, and an element's own text goes by the element's name. */
function join(header: string, key: string): string {
  const stem = key.toLowerCase().replace(/y$/, 'ie');
  return key === TEXT || header.toLowerCase().endsWith(`${stem}s`) ? header : `${header}.${key}`;
}
