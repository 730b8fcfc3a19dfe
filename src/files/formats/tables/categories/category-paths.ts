import { quote } from '../../../../catalog/problem.js';
import type { NamePath } from '../../../../catalog/document/rows.js';
import { type CategoryField, MAGENTO_CATEGORY_HEADERS } from '../column-names.js';
import { type Column, foldHeader, MAPPED } from '../header.js';
import { pathKey, pathReader } from '../cells/name-paths.js';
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
