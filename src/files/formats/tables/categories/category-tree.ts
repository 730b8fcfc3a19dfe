import type { CategoryRow, NamePath } from '../../../../catalog/document/rows.js';
import { quote } from '../../../../catalog/problem.js';
import { pathKey, pathReader, splitList } from '../cells/name-paths.js';
import { idReader, textsOf } from '../cells/plain-cells.js';
import { type CategoryField, MAGENTO_CATEGORY_HEADERS } from '../column-names.js';
import { type Column, foldHeader, MAPPED } from '../header.js';
import type { Table, TableRow } from '../table.js';

/** The paths of a table's rows, from a path column or from level columns. */
export interface RowPaths {
  readonly column: Column;
  /** By the index of the row. Undefined where the cell is refused. */
  readonly paths: readonly (NamePath | undefined)[];
  /** Whether a path ends in the row's own category, or in its parent. */
  readonly endsIn: 'category' | 'parent';
}

export function readRowPaths(
  table: Table<CategoryField>,
  names: readonly Column[],
): RowPaths | undefined {
  const levels = levelColumns(table);
  const column =
    levels[0] ?? table.column('parentPath') ?? table.column('path') ?? table.column('category');
  if (!column) return undefined;
  const paths = levels.length > 0 ? readLevels(table, levels) : readPathColumn(table, column);
  return { column, paths, endsIn: whatPathsEndIn(table, column, paths, names) };
}

function levelColumns(table: Table<CategoryField>): Column<CategoryField>[] {
  const numbered = table.columns('level').sort((a, b) => Number(a.key) - Number(b.key));
  if (numbered.length > 0 || !table.has('subcategory')) return numbered;
  const fields = ['category', 'subcategory', 'subsubcategory'] as const;
  return fields.flatMap((field) => table.column(field) ?? []);
}

function readPathColumn(table: Table, column: Column) {
  const readPath = pathReader(table, column);
  return table.rows.map((row) => {
    const text = table.text(row, column);
    return text ? readPath(row, text) : [];
  });
}

/** As in an outline, empty cells before the first filled one repeat the row above. */
function readLevels(table: Table, levels: readonly Column[]) {
  let above: NamePath = [];
  return table.rows.map((row) => {
    const cells = levels.map((level) => table.text(row, level) ?? '');
    const first = Math.max(cells.findIndex(Boolean), 0);
    const steps = cells
      .slice(0, cells.findLastIndex(Boolean) + 1)
      .map((cell, level) => (level < first ? (above[level] ?? '') : cell));
    const gap = steps.indexOf('');
    if (gap < 0) return (above = steps);
    table.refuse(row, levels[gap], 'This level is empty, but a deeper one is filled.');
    return undefined;
  });
}

/** Beside a name, `Men > Tops` may be the place of Tops, or of something under Tops. */
function whatPathsEndIn(
  table: Table<CategoryField>,
  column: Column<CategoryField>,
  paths: RowPaths['paths'],
  names: readonly Column[],
): RowPaths['endsIn'] {
  if (column.field === 'parentPath') return 'parent';
  if (names.length === 0 || (column.field === 'path' && column.rank === MAPPED)) return 'category';
  const namesOf = (row: TableRow) => names.flatMap((name) => table.text(row, name) ?? []);
  const named = table.rows
    .map((row, index) => ({ own: namesOf(row).map(foldHeader), path: paths[index] }))
    .filter(({ own, path }) => own.length > 0 && path);
  const matching = named.filter(({ own, path }) => own.includes(foldHeader(path?.at(-1) ?? '/')));
  const hasRoot = named.some(({ path }) => path?.length === 0);
  if (!hasRoot && matching.length * 2 >= named.length) return 'category';
  if (hasRoot || table.hasHeader(MAGENTO_CATEGORY_HEADERS)) return 'parent';
  const areDistinct = new Set(named.map(({ path }) => pathKey(path ?? []))).size === named.length;
  if (areDistinct && names.every(({ key }) => key !== undefined)) return 'category';
  if (column.field !== 'path') return 'parent';
  const header = quote(column.header);
  const message = `These paths do not end in the rows' names. Give --map parentPath=${header} if they lead to each row's parent, or --map path=${header} if to the row itself.`;
  table.refuse(undefined, column, message);
  return 'parent';
}

/** The values by which another row can name this one as its parent. */
export interface Identity extends Pick<CategoryRow, 'referenceKey' | 'name'> {
  readonly row: TableRow;
  readonly id?: string;
  readonly code?: string;
  /** Its name in the table's language. */
  readonly step?: string;
}

type Parent = CategoryRow['parent'];

const NO_PARENT = /^(?:0|-1?|null|none|\\N)$/i;

/** Paths can be made of slugs, as in `/women/tops`. Such a step is replaced by its row's name. */
export function parentsByPath({ paths, endsIn }: RowPaths, identities: readonly Identity[]) {
  if (endsIn === 'parent') return paths.map((path): Parent => path && { path });
  const renamed = new Map<string, string>();
  paths.forEach((path, index) => {
    const step = identities[index]?.step;
    if (path && step !== undefined && step !== path.at(-1)) renamed.set(pathKey(path), step);
  });
  const inNames = (path: NamePath) =>
    renamed.size === 0
      ? path
      : path.map((step, level) => renamed.get(pathKey(path.slice(0, level + 1))) ?? step);
  return paths.map((path): Parent =>
    path?.length ? { path: inNames(path.slice(0, -1)) } : undefined,
  );
}

/** A parent that is not in the table is passed on as written: the catalog may have it. */
export function parentsByColumn(
  table: Table,
  column: Column,
  identities: readonly Identity[],
  deepest: number,
): Parent[] {
  const readId = idReader(table, column);
  const written = new Map(identities.map((identity) => [identity, readId(identity.row)]));
  const lookups = lookupsFor(identities, [...written.values()], column.field === 'parentKey');

  const parentOf = (child: Identity, level = 0): Parent => {
    const text = written.get(child);
    if (text === undefined) return null;
    const found = lookups.map((lookup) => lookup.get(text)).find(Boolean) ?? [];
    // Women > Sale > Sale: by name, a row does not mean itself.
    const [parent, twin] = found.length > 1 ? found.filter((each) => each !== child) : found;
    if (!parent) {
      if (NO_PARENT.test(text)) return null;
      return text.includes(' > ') ? { path: splitList(text, '>').filter(Boolean) } : { id: text };
    }
    const address = addressOf(parent);
    if (twin && (address === undefined || address !== addressOf(twin))) {
      const message = `${quote(text)} may be row ${parent.row.number} or row ${twin.row.number}. Name the parent by an id, or by its path, as "A > B".`;
      table.refuse(child.row, column, message);
      return undefined;
    }
    if (address !== undefined) return { id: address };
    if (level > deepest) {
      table.refuse(child.row, column, 'The parents of this row form a cycle, or too long a line.');
      return undefined;
    }
    const above = parentOf(parent, level + 1);
    if (above === undefined || parent.step === undefined) return undefined;
    if (above === null || 'path' in above) return { path: [...(above?.path ?? []), parent.step] };
    const message = `The parent in row ${parent.row.number} needs an id, or a parent that this table names.`;
    table.refuse(child.row, column, message);
    return undefined;
  };
  return identities.map((identity) => parentOf(identity));
}

function addressOf({ id, referenceKey }: Identity): string | undefined {
  return id ?? referenceKey;
}

/** Indexes of the rows by id, key, code and name. That which finds the most parents is tried first. */
function lookupsFor(
  identities: readonly Identity[],
  written: readonly (string | undefined)[],
  prefersKeys: boolean,
) {
  const by = (wordsOf: (identity: Identity) => readonly (string | undefined)[]) => {
    const lookup = new Map<string | undefined, Identity[]>();
    for (const identity of identities) {
      for (const word of new Set(wordsOf(identity))) {
        const rows = lookup.get(word) ?? [];
        // Three are enough to tell that a word is ambiguous.
        if (word !== undefined && rows.length < 3) lookup.set(word, [...rows, identity]);
      }
    }
    return { lookup, hits: written.filter((word) => lookup.has(word)).length };
  };
  const ids = by(({ id }) => [id]);
  const keys = [by(({ referenceKey }) => [referenceKey]), by(({ code }) => [code])];
  const codes = (prefersKeys ? [...keys, ids] : [ids, ...keys]).sort((a, b) => b.hits - a.hits);
  // A number is an id, perhaps of the catalog, even where a category is called "2026".
  const names = by(({ name, id }) => textsOf(name).filter((text) => !id || !/^\d+$/.test(text)));
  return [...codes, names].map(({ lookup }) => lookup);
}
