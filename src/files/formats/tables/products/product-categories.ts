import type { NamePath } from '../../../../catalog/document/rows.js';
import { quote } from '../../../../catalog/problem.js';
import { isNull } from '../cells/cell-text.js';
import { pathReader, separatorIn, splitList, stepIn } from '../cells/name-paths.js';
import { decoded, idReader } from '../cells/plain-cells.js';
import type { ProductField } from '../columns/column-names.js';
import { areDistinct, isGuess, isMapped, most, type Column } from '../columns/header.js';
import { byCell, type Table, type TableRow } from '../table.js';

type Paths = readonly NamePath[];

/** A number that is no year, a hash, a UUID, or Odoo's `module.name`. */
const LIKE_AN_ID = /^(?:(?!(?:19|20)\d\d$)\d+|[\da-f-]{24,36}|[a-z_]+\.\w+|pcat_\w+)$/;
/** Under such a header a list is one path, and under any other, several categories. */
const ABOUT_PATH = /path|breadcrumb|hierarchy|tree/i;

/** Reads the categories that list each product. */
export function categoriesReader(table: Table<ProductField>) {
  const levels = table.columns('level').sort((a, b) => Number(a.key) - Number(b.key));
  if (levels.length > 0)
    return { column: levels[0], areIds: false, read: levelsReader(table, levels) };

  const [best] = table.header.all('categories', 'category', 'categoryIds').sort(byPreference);
  const columns = best?.field ? table.columns(best.field) : [];
  const items = columns.flatMap((column) =>
    table.header.sample(column).flatMap((text) => text.split(/\s*[|,;]\s*/)),
  );
  const areIds =
    best?.field === 'categoryIds' ||
    (!!best && !isMapped(best) && most([...new Set(items)], (item) => LIKE_AN_ID.test(item), 0.5));
  // The rows keep their paths in any case, so sharing them all costs less than sharing some.
  const readers = columns.map((column) => {
    const read = areIds ? idsReader(table, column) : pathsReader(table, column);
    // Copies have no room to grow, which is two thirds of a short list that was built up.
    return byCell(table, column, (row) => read(row)?.map((path) => path.slice()), Infinity);
  });
  const fallbacks = best && !areIds ? fallbackReaders(table, best) : [];
  const read = (row: TableRow): Paths | undefined => {
    const lists = readers.map((reader) => reader(row)).filter((paths) => paths !== undefined);
    if (lists.length === 0) return fallbacks.map((reader) => reader(row)).find(Boolean);
    return lists.length > 1 ? lists.flat() : lists[0];
  };
  return { column: best, areIds, read };
}

/** A platform's further columns, as Shopify's `Type`, serve the rows that leave its best one empty. */
function fallbackReaders(table: Table<ProductField>, best: Column) {
  if (best.field !== 'category' || isMapped(best)) return [];
  const others = table.header.all('category').filter((each) => each !== best && each.rank < 0);
  const unplaced = others.length > 0 ? table.rows.filter((row) => !table.cell(row, best)) : [];
  return others
    .filter((column) => unplaced.some((row) => table.cell(row, column)))
    .map((column) => {
      table.read.add(column);
      return byCell(table, column, pathsReader(table, column));
    });
}

/** Names before ids, which need another file, and a list before a single category. */
function byPreference(a: Column, b: Column): number {
  const order = (column: Column) =>
    (isGuess(column) ? 3 : 0) +
    ['categories', 'category', 'categoryIds'].indexOf(column.field ?? '');
  return order(a) - order(b);
}

function levelsReader(table: Table, levels: readonly Column[]) {
  const shared = new Map<string, Paths>();
  return (row: TableRow): Paths | undefined => {
    const steps = levels.map((level) => stepIn(table, row, level)).filter(Boolean);
    const key = steps.join('\0');
    if (!shared.has(key)) shared.set(key, [steps]);
    return key ? shared.get(key) : undefined;
  };
}

function idsReader(table: Table, column: Column) {
  const readId = idReader(table, column);
  return (row: TableRow): Paths | undefined => {
    const ids =
      table.list(row, column) ??
      readId(row)
        ?.replace(/^\[|\]$/g, '')
        .split(/\s*[|,;]\s*/);
    return ids?.filter((id) => id && id !== '0' && !isNull(id)).map((id) => [id]);
  };
}

/** `A | B | C` is one path, and no list, if the cells branch and a name nearly always follows the same one. */
function arePathsWithBars(texts: readonly string[]): boolean {
  const cells = [...new Set(texts)].map((text) => splitList(text, '|'));
  if (cells.length < 2 || texts.some((text) => text.includes('>'))) return false;
  const before = new Map<string, string | undefined>();
  for (const steps of cells) steps.forEach((step, at) => before.set(step, steps[at - 1]));
  const fitting = cells.filter(
    (steps) => steps.length > 2 && steps.every((step, at) => before.get(step) === steps[at - 1]),
  );
  return fitting.length >= cells.length * 0.7;
}

/** Under a header such as "path", `A;B` is one, unless its parts are paths themselves. */
function arePathsWithSemicolons(table: Table, column: Column): boolean {
  const isSplit = (text: string) => /;/.test(text) && !/[>/|]|&#?\w+;/.test(text);
  return ABOUT_PATH.test(column.header) && most(table.header.sample(column), isSplit, 0.5);
}

/** `Meat/Poultry` is one name where most cells have no slash, and no two start alike. */
function areNamesWithSlashes(texts: readonly string[]): boolean {
  const cells = [...new Set(texts)];
  const slashed = cells.filter((text) => text.includes('/')).length;
  const starts = cells.map((text) => splitList(text, '/')[0] ?? '');
  return slashed > 0 && slashed * 2 < cells.length && areDistinct(starts);
}

function pathsReader(table: Table, column: Column) {
  const { listSeparators, stepSeparator, roots = [] } = table.platform ?? {};
  const isList = column.field === 'categories';
  const usual = isList ? ['|', ';', '\n', ','] : ['|'];
  // In WooCommerce's and Magento's tables, only `categories` is a list.
  const separators =
    listSeparators && (isList || listSeparators.length === 0) ? listSeparators : usual;
  const isBarPath =
    !listSeparators && !isMapped(column) && arePathsWithBars(table.header.sample(column));
  if (isBarPath)
    table.note(
      `The cells of ${quote(column.header)} are read as paths with "|" between their steps.`,
    );
  const separator = isBarPath ? undefined : separatorIn(table, column, separators);
  if (separators === usual && separator === ',' && table.grid.source === 'sheet') {
    table.note(`The lists in ${quote(column.header)} are split at commas; "\\," keeps one.`);
  }
  const hasNames = isGuess(column) && areNamesWithSlashes(table.header.sample(column));
  const hasSemicolons = !isList && !listSeparators && arePathsWithSemicolons(table, column);
  const step = isBarPath ? '|' : hasSemicolons ? ';' : hasNames ? '>' : stepSeparator;
  const readPath = pathReader(table, column, step);

  return (row: TableRow): Paths | undefined => {
    const text = table.text(row, column);
    if (text === undefined) return undefined;
    const list = table.list(row, column)?.map((item) => decoded(table, item));
    if (list && ABOUT_PATH.test(column.header) && !list.some((item) => item.includes('>')))
      return [list];
    const whole = decoded(table, text);
    return (list ?? (separator ? splitList(whole, separator) : [whole]))
      .filter((path) => path && !/^(?:NULL|null|NaN|nan)$/.test(path))
      .map((path) => readPath(row, path) ?? [])
      .map((path) => (roots.includes(path[0] ?? '') ? path.slice(1) : path))
      .filter((path) => path.length > 0);
  };
}
