import type { NamePath } from '../../../../catalog/document/rows.js';
import { pathKey, pathReader, stepIn } from '../cells/name-paths.js';
import { decoded } from '../cells/plain-cells.js';
import type { CategoryField } from '../columns/column-names.js';
import { isGuess, isMapped, type Column } from '../columns/header.js';
import { foldHeader } from '../columns/vocabulary.js';
import type { Table, TableRow } from '../table.js';
import type { Identity, Parent } from './category-parents.js';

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
  const levels = table.columns('level').sort((a, b) => Number(a.key) - Number(b.key));
  const column =
    levels[0] ?? table.column('parentPath') ?? table.column('path') ?? table.column('category');
  if (!column) return undefined;
  const paths = levels.length > 0 ? readLevels(table, levels) : readPathColumn(table, column);
  return { column, paths, endsIn: whatPathsEndIn(table, column, paths, names) };
}

function readPathColumn(table: Table, column: Column) {
  const readPath = pathReader(table, column);
  return table.rows.map((row) => {
    const text = table.text(row, column);
    const steps = table.list(row, column)?.map((step) => decoded(table, step));
    if (steps && steps.length > 1) return steps;
    return text ? readPath(row, decoded(table, text)) : [];
  });
}

/** As in an outline, empty cells before the first filled one repeat the row above. */
function readLevels(table: Table, levels: readonly Column[]) {
  let above: NamePath = [];
  return table.rows.map((row) => {
    const cells = levels.map((level) => stepIn(table, row, level));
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
  if (names.length === 0 || (column.field === 'path' && isMapped(column))) return 'category';
  const namesOf = (row: TableRow) =>
    names.flatMap((name) => decoded(table, table.text(row, name) ?? '') || []);
  const named = table.rows
    .map((row, index) => ({ own: namesOf(row).map(foldHeader), path: paths[index] }))
    .filter(({ own, path }) => own.length > 0 && path);
  const matching = named.filter(({ own, path }) => own.includes(foldHeader(path?.at(-1) ?? '/')));
  const hasRoot = named.some(({ path }) => path?.length === 0);
  if (!hasRoot && matching.length * 2 >= named.length) return 'category';
  if (hasRoot || table.platform?.hasParentPaths) return 'parent';
  const areDistinct = new Set(named.map(({ path }) => pathKey(path ?? []))).size === named.length;
  if (areDistinct && names.every(({ key }) => key !== undefined)) return 'category';
  if (column.field !== 'path' || isGuess(column)) return 'parent';
  const [toParent, toRow] = [table.mapFlag('parentPath', column), table.mapFlag('path', column)];
  const message = `These paths do not end in the rows' names. Give ${toParent} if they lead to each row's parent, or ${toRow} if to the row itself.`;
  table.refuse(undefined, column, message);
  return 'parent';
}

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
