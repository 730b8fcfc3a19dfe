import { quote, type FieldPath } from '../../../catalog/problem.js';
import { isRecord } from '../../../catalog/shapes/values.js';
import { IGNORE, ROWS, unreadable, UnreadableFile } from '../reading.js';
import type { Reading, ReadOptions } from '../reading.js';
import { Grid, textOf } from '../tables/grids/grid.js';
import { dropUnread, readGrids } from '../tables/read-grids.js';
import { flatten } from './flatten.js';
import {
  aboutKey,
  hasRole,
  isKnownField,
  isProduct,
  lineOf,
  nameKeyOf,
  unwrap,
  variantsKeyOf,
  withoutLevel,
  type Fields,
} from './keys.js';
import { findLists, recordsIn, type Found, type List } from './lists.js';

/** Tells the place of a path in the document, or in the record that starts on a line. */
export type Locate = (path: FieldPath, line: number | undefined) => string | undefined;

/** Keeps the walk within the call stack. Such a tree is refused anyway. */
const DEEPEST_NESTING = 200;
const SELECTION = /^(?:featured|promoted|popular|trending|recommended|selected)_?categories$/i;
const TOP_LEVEL = /^(?:main|top|root|parent|super|ana|haupt)[-_ ]?(?=[ck]at)/i;
const MOST_FIELDS = 5000;
/** The column that a product gets from the category under which it stands. */
const CATEGORY_PATH = 'category path';

/** A grid that grows by a column for each new field. */
class RecordGrid {
  readonly grid: Grid;
  readonly #columns = new Map<string, number>();
  readonly #paths = new Map<number, FieldPath>();

  constructor(locate: Locate, options: ReadOptions, holds?: Grid['holds']) {
    const placeOf = (row = 0, column?: number) => {
      const field = column === undefined ? [] : (this.grid.headers[column]?.split('.') ?? []);
      return locate(
        [...(this.#paths.get(row) ?? []), ...field],
        this.grid.origins[row] || undefined,
      );
    };
    this.grid = new Grid('records', placeOf, (grid) => dropUnread(grid, options));
    this.grid.holds = holds;
  }

  add({ record, path }: Found, line: number, skipped: ReadonlySet<string>): number {
    const { grid } = this;
    const row = grid.addRow(line);
    if (path.length > 0) this.#paths.set(row, path);
    for (const [header, cell] of flatten(record, skipped)) {
      const column = this.#columns.get(header) ?? grid.addColumn(header);
      if (column === MOST_FIELDS) {
        throw new UnreadableFile(
          `The records have over ${MOST_FIELDS} different fields.`,
          grid.placeOf(row),
        );
      }
      this.#columns.set(header, column);
      grid.set(row, column, cell);
    }
    return row;
  }
}

interface Above {
  readonly row: number;
  readonly names: readonly string[];
  readonly nameKey: string | undefined;
}

/** Turns the records of JSON, YAML or XML into rows, for the same reader as a table's. */
export class RecordGrids {
  /** For records that do not show whether they are categories or products. Their columns may. */
  readonly #main: RecordGrid;
  readonly #products: RecordGrid;

  constructor(
    private readonly locate: Locate,
    private readonly options: ReadOptions,
  ) {
    this.#main = new RecordGrid(locate, options);
    this.#products = new RecordGrid(locate, options, 'products');
  }

  get isEmpty(): boolean {
    return this.#main.grid.size + this.#products.grid.size === 0;
  }

  /** One record of a feed, which need not be kept. `listName` is the key or the tag that it stands under. */
  addStreamed(record: Fields, line: number, listName = ''): void {
    this.#add({ record: unwrap(record), path: [] }, line, listName);
  }

  /** Adds the lists of a document, or what is left of one whose feed was streamed, and reads all. */
  read(document?: unknown): Reading {
    const wanted = this.#mapped(ROWS)[0];
    const lists = findLists(document, wanted);
    // Beside `categories`, a list such as `featured_categories` is a selection.
    const hasAll = lists.some(({ name }) => name === 'categories');
    const selections = lists.filter(({ name }) => hasAll && SELECTION.test(name));
    for (const { name } of selections) {
      this.#main.grid.notes.push({ message: `The list ${quote(name)} is left out.` });
    }
    const first = (role: 'categories' | 'products') =>
      lists.filter((list) => hasRole(list.name, role) && !selections.includes(list));
    const hasFeed = !this.isEmpty;
    // Beside a feed's items, `category` can also be a word about the feed.
    const named = hasFeed
      ? first('categories').filter(({ records }) =>
          records.some(({ record }) => Object.keys(record).length > 1),
        )
      : [...first('categories'), ...first('products')];
    const chosen: readonly List[] = named.length > 0 || hasFeed ? named : lists;
    if (
      chosen.length > 2 ||
      (chosen.length === 2 && (named.length === 0 || first('products').length !== 1))
    ) {
      const names = [...new Set(chosen.map(({ name }) => quote(name)))].slice(0, 20).join(', ');
      const message = `The file has several lists: ${names}. --map ${ROWS}=NAME chooses one.`;
      return unreadable({
        place: this.locate(chosen[1]?.records[0]?.path ?? [], undefined),
        message,
      });
    }
    for (const { name, records } of chosen) {
      const areProducts = records.some(({ record }) => isProduct(record));
      for (const found of records) this.#add(found, 0, areProducts ? 'products' : name);
    }
    const grids = [this.#main.grid, this.#products.grid].filter(({ size }) => size > 0);
    if (grids.length > 0) return readGrids(grids, this.options);
    const cause = wanted ? `no list ${quote(wanted)}` : 'no list of categories or products';
    return unreadable({ message: `The format is not known: the file has ${cause}.` });
  }

  #add(found: Found, line: number, listName: string): void {
    // In a list of products, one may well lack a price.
    const followsProduct = this.#products.grid.size > 0 && this.#main.grid.size === 0;
    const isCategory = hasRole(listName, 'categories');
    if (hasRole(listName, 'products') || (followsProduct && !isCategory))
      this.#addProduct(found, line);
    else this.#addNode(found, line);
  }

  #addNode(found: Found, inherited: number, above?: Above): void {
    const line = lineOf(found.record) ?? inherited;
    const { grid } = this.#main;
    if (isProduct(found.record) || variantsKeyOf(found.record) !== undefined) {
      this.#addProduct(found, line, above?.names);
      return;
    }
    if ((above?.names.length ?? 0) > DEEPEST_NESTING) {
      throw new UnreadableFile('The records are nested too deeply.', grid.placeOf(above?.row));
    }
    const { record, lists } = this.#nestedLists(
      above ? likeParent(found, above) : asRoot(found),
      line,
    );
    const row = this.#main.add({ record, path: found.path }, line, new Set(lists.keys()));
    if (above) grid.nestedIn.set(row, above.row);
    const nameKey = nameKeyOf(record);
    const [name] = flatten({ name: record[nameKey ?? ''] }, new Set()).values();
    const self = { row, nameKey, names: [...(above?.names ?? []), textOf(name)] };
    for (const [key, items] of lists) {
      grid.listNames.add(key);
      for (const item of items) {
        if (hasRole(key, 'products')) this.#addProduct(item, line, self.names);
        else this.#addNode(item, line, self);
      }
    }
  }

  /** The lists of children and of products in a category's record. Lists of texts stay, as `children`. */
  #nestedLists({ record: given, path }: Found, line: number) {
    const [mapped, ignored] = [this.#mapped('children'), this.#mapped(IGNORE)];
    const record = { ...given };
    const lists = new Map<string, Found[]>();
    const unsure = new Map<string, Found[]>();
    for (const [key, value] of Object.entries(given)) {
      if (typeof value !== 'object' || ignored.includes(key)) continue;
      const isChildren =
        mapped.length > 0
          ? mapped.includes(key)
          : hasRole(key, 'children') && !hasRole(key, 'others');
      if (!isChildren && (mapped.length > 0 || hasRole(key, 'others')) && !hasRole(key, 'products'))
        continue;
      const texts = textsIn(value);
      if (texts) {
        if (!isChildren || key === 'children' || mapped.length > 0) continue;
        record.children = texts;
        lists.set(key, []);
        continue;
      }
      const items = recordsIn(value, [...path, key]);
      if (!items.some((item) => nameKeyOf(item.record) !== undefined)) continue;
      if (isChildren || hasRole(key, 'products')) lists.set(key, items);
      else if (Array.isArray(value) && aboutKey(key).nameRank === undefined) unsure.set(key, items);
    }
    const [only, other] = [...lists.values()].some((items) => items.length > 0) ? [] : unsure;
    if (only && other) {
      const message = `Both ${quote(only[0])} and ${quote(other[0])} may list the children. Give --map children=NAME for the one that does, or --map ${IGNORE}=NAME for each that does not.`;
      throw new UnreadableFile(message, this.locate(path, line || undefined));
    }
    if (only) lists.set(...only);
    return { record, lists };
  }

  #addProduct({ record, path }: Found, inherited: number, names?: readonly string[]): void {
    const into = this.#products;
    const line = lineOf(record) ?? inherited;
    const key = variantsKeyOf(record);
    const variants =
      key === undefined || textsIn(record[key]) || this.#mapped(IGNORE).includes(key)
        ? []
        : recordsIn(record[key], [...path, key]);
    const own = names ? { ...record, [CATEGORY_PATH]: names } : record;
    const row = into.add(
      { record: own, path },
      line,
      new Set(key !== undefined && variants.length > 0 ? [key] : []),
    );
    if (key !== undefined && variants.length > 0) into.grid.listNames.add(key);
    for (const variant of variants) {
      const named = { record: withOptions(variant.record, record, key), path: variant.path };
      into.grid.nestedIn.set(into.add(named, lineOf(variant.record) ?? line, new Set()), row);
    }
  }

  #mapped(field: string): string[] {
    return [...(this.options.map ?? [])].flatMap(([each, key]) => (each === field ? key : []));
  }
}

/** Above a list of children, `main_category_id` and `main_category_name` are the record's own. */
function asRoot(found: Found): Found {
  const entries = Object.entries(found.record);
  const hasChildren = entries.some(
    ([key, value]) => Array.isArray(value) && hasRole(key, 'children'),
  );
  if (!hasChildren || nameKeyOf(found.record) !== undefined) return found;
  const renamed = entries.map(([key, value]) => [key.replace(TOP_LEVEL, ''), value] as const);
  const record = Object.fromEntries(renamed);
  return nameKeyOf(record) === undefined ? found : { record, path: found.path };
}

/** Each level may have its own word for the name, as `category` and `subcategory`. */
function likeParent({ record, path }: Found, { nameKey }: Above): Found {
  const own = nameKeyOf(record);
  const entries = Object.entries(record).map(([key, value]) => {
    const renamed = typeof value === 'object' ? key : withoutLevel(key);
    return [
      key === own ? (nameKey ?? key) : renamed,
      value,
      key === own || renamed !== key,
    ] as const;
  });
  // A child can repeat its parent's id or name under the very key that its own is to get.
  const ownLast = entries.toSorted((a, b) => Number(a[2]) - Number(b[2]));
  return { record: Object.fromEntries(ownLast.map(([key, value]) => [key, value])), path };
}

/** The items of a list of texts or numbers, also within XML's wrapper. */
function textsIn(value: unknown): readonly unknown[] | undefined {
  if (!Array.isArray(value)) return undefined;
  const [first] = value as unknown[];
  if (value.length === 1 && isRecord(first) && lineOf(first) !== undefined) {
    const [only, other] = Object.values(first);
    if (Array.isArray(only) && other === undefined) return textsIn(only);
  }
  return value.every((item) => typeof item !== 'object') ? value : undefined;
}

/** Names what sets a variant apart, where only its list or, at Shopify, its product does. */
function withOptions(variant: Fields, { options }: Fields, listKey = ''): Fields {
  if (hasRole(listKey, 'choices')) {
    const field = nameKeyOf(variant) ?? Object.keys(variant).find((key) => !isKnownField(key));
    if (field === undefined || typeof variant[field] === 'object') return variant;
    const name = /^(?:value|name|label|title)$/.test(field) ? listKey.replace(/s$/, '') : field;
    return { ...variant, options: [{ name, value: variant[field] }] };
  }
  if (!Array.isArray(options) || !('option1' in variant)) return variant;
  const named = options.map((option: unknown, index) => ({
    name: isRecord(option) ? option.name : option,
    value: variant[`option${index + 1}`],
  }));
  return { ...variant, options: named };
}
