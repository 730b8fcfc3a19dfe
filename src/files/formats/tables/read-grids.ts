import { present } from '../../../catalog/collections/freeze.js';
import type { FileRows } from '../../../catalog/document/rows.js';
import { didYouMean, quote, type FieldPath } from '../../../catalog/problem.js';
import { IGNORE, ROWS, unreadable } from '../reading.js';
import type { Note, Reading, ReadOptions, Understanding } from '../reading.js';
import { CATEGORY_TABLE } from './categories/category-columns.js';
import { isGuess, isMeant, type Column } from './columns/header.js';
import { wordsOf } from './columns/vocabulary.js';
import { columnLetters, Grid } from './grids/grid.js';
import { LABEL_TABLE } from './label-table.js';
import { PRODUCT_TABLE } from './products/product-columns.js';
import { Table, type TableContent, type TableKind } from './table.js';

/** A grid is of the first kind that understands it. */
const TABLE_KINDS: readonly TableKind[] = [LABEL_TABLE, PRODUCT_TABLE, CATEGORY_TABLE];

const EXAMPLES_SHOWN = 3;
const LONGEST_EXAMPLE = 100;
const COLUMNS_NAMED = 40;

function understand(grid: Grid, options: ReadOptions) {
  for (const kind of TABLE_KINDS) {
    const header = kind.understand(grid, options);
    if (header) return { kind, header };
  }
  return undefined;
}

/** How much a row looks like a header: 1 for each usual name, and a half for each guess. */
export function scoreHeader(headers: readonly string[], options: ReadOptions): number {
  const grid = new Grid('sheet', () => undefined);
  for (const header of headers) grid.addColumn(header);
  const known = understand(grid, options)?.header.columns.filter(({ field }) => field) ?? [];
  return known.reduce((score, column) => score + (isGuess(column) ? 0.5 : 1), 0);
}

/** Most of a large product feed is descriptions and the like, which need not be kept. */
export function dropUnread(grid: Grid, options: ReadOptions): void {
  const { kind, header } = understand(grid, options) ?? {};
  if (kind?.name !== 'products' || !header) return;
  const needed = new Set(header.columns.filter(({ field }) => field).map(({ index }) => index));
  for (const { index, header: name } of header.columns) {
    // One that is empty so far, or has a known name, may yet turn out to be needed.
    const isOpen = grid.isEmpty(index) || kind.vocabulary.ofHeader(name);
    if (!needed.has(index) && !isOpen) grid.drop(index);
  }
}

/** Reads the tables of one file: one of categories, one of products, or both. */
export function readGrids(grids: readonly Grid[], options: ReadOptions): Reading {
  const names = grids.flatMap(({ headers, listNames }) => [...headers, ...listNames]);
  const mistakes = checkMap(options, names);
  // The name of a file with two lists says nothing about either.
  const fileName = grids.length > 1 ? undefined : options.fileName;
  const readings = grids.map((grid) => readGrid(grid, { ...options, fileName }));
  const tables = readings.flatMap((each) => each.tables ?? []);
  if (mistakes.length > 0) return { ...unreadable(...mistakes), tables };
  const [first, second] = readings;
  if (!first || !second) return first ?? unreadable({ message: 'The file has no rows.' });
  const kinds = tables.map(({ kind }) => kind);
  if (kinds[0] && kinds[0] === kinds[1]) {
    const message = `The file has two lists of ${kinds[0]}. --map ${ROWS}=NAME chooses one.`;
    return { ...unreadable({ place: grids[1]?.placeOf(), message }), tables };
  }
  return {
    data: first.data && second.data && ({ ...second.data, ...first.data } as FileRows),
    errors: [...first.errors, ...second.errors],
    warnings: [...first.warnings, ...second.warnings],
    notes: [...(first.notes ?? []), ...(second.notes ?? [])],
    tables,
    placeOf: (path) => (path[0] === kinds[0] ? first : second).placeOf(path),
  };
}

function readGrid(grid: Grid, options: ReadOptions): Reading {
  const understood = understand(grid, options);
  if (!understood) {
    const found = listOf(grid.headers.map(quote)) || 'none';
    const message = `No field is known as a name, a path or a SKU. Fields found: ${found}. --map name=FIELD says what a field holds.`;
    const tables = [unknownTable(grid.headers)];
    return { ...unreadable({ place: grid.placeOf(), message }), tables };
  }
  const { kind, header } = understood;
  const table = new Table(header, options);
  const { data, sources, columns } = kind.read(table, options);
  const isInDoubt = raiseDoubts(table, kind);
  const leftOut = table.columnsLeftOut().map(({ header, index }) => {
    return header ? quote(header) : `${columnLetters(index)} (no header)`;
  });
  const noun = grid.source === 'sheet' ? 'Columns' : 'Fields';
  if (leftOut.length > 0) table.note(`${noun} left out: ${listOf(leftOut)}.`);
  if (grid.size === 0 && grid.errors.length === 0) {
    table.refuse(undefined, undefined, 'The table has a header, but no rows.');
  }
  const tables = [describe(table, kind)];
  grid.release();
  return {
    // Errors that follow from a column's wrong meaning would hide the one that says so.
    data: isInDoubt ? undefined : data,
    errors: [...grid.errors, ...table.errors()],
    warnings: table.warnings,
    notes: [...grid.notes, ...table.notes],
    tables,
    placeOf: placeFinder(grid, sources, columns),
  };
}

function placeFinder(
  grid: Grid,
  sources: TableContent['sources'],
  columns: TableContent['columns'],
) {
  return ([, index, field, key]: FieldPath) => {
    const row = sources[Number(index)];
    if (row === undefined) return undefined;
    const candidates = field !== undefined && Object.hasOwn(columns, field) ? columns[field] : [];
    const column = candidates?.find((each) => each?.key === key) ?? candidates?.[0];
    return grid.placeOf(row, column?.index);
  };
}

/** Refuses the first column that each doubt falls on, and tells whether there was one. */
function raiseDoubts(table: Table, { doubts = [] }: TableKind): boolean {
  const read = new Set(Array.from(table.read, ({ field }) => field));
  if (table.grid.nestedIn.size > 0) read.add('parent');
  const open = table.columnsLeftOut().filter(({ rank }) => rank >= 0);
  const raised = [...table.header.doubts];
  for (const doubt of doubts) {
    if (doubt.settledBy.some((field) => read.has(field))) continue;
    const column = open.find((each) =>
      doubt.looksSo(wordsOf(each.header).join(' '), table.header.sample(each)),
    );
    if (column) raised.push({ ...doubt, column });
  }
  for (const { column, what, field } of raised) {
    const [yes, no] = [table.mapFlag(field, column), table.mapFlag(IGNORE, column)];
    const message = `This seems to hold ${what}. Give ${yes} if it does, or ${no} to leave it out.`;
    table.refuse(undefined, column, message);
  }
  return raised.length > 0;
}

function describe(table: Table, kind: TableKind): Understanding {
  const { grid, platform } = table;
  const read = [...table.read];
  const columns = grid.headers.map((header, index) => {
    const meanings = read.filter((column) => column.index === index).map(spell);
    const examples = [...new Set(grid.sample(index))].slice(0, EXAMPLES_SHOWN);
    return present({
      header,
      field: meanings[0],
      examples: examples.map((text) => text.slice(0, LONGEST_EXAMPLE)),
    });
  });
  return present({
    kind: kind.name,
    platform: platform?.name,
    rowCount: grid.size,
    lists: [...grid.listNames],
    columns,
    fields: [...kind.vocabulary.fields],
  });
}

/** As `--map` takes it. */
function spell({ field, key, header }: Column): string | undefined {
  if (key === undefined || (key === header && field !== 'attribute')) return field;
  if (field === 'level') return `level ${key}`;
  const [, series, part] = /^(option|attribute)(Name|Value)s?$/.exec(field ?? '') ?? [];
  return series ? `${series} ${key} ${part?.toLowerCase()}` : `${field}.${key}`;
}

export function unknownTable(headers: readonly string[]): Understanding {
  const fields = [...new Set(TABLE_KINDS.flatMap(({ vocabulary }) => vocabulary.fields))];
  const columns = headers.map((header) => ({ header, examples: [] }));
  return { rowCount: 0, lists: [], columns, fields };
}

/** A `--map` that names no field, or no column of this file. */
export function checkMap({ map = [], mapPrefix }: ReadOptions, headers: readonly string[]): Note[] {
  return [...map].flatMap(([field, wanted]) => {
    if (field === ROWS) return [];
    if (field !== IGNORE && !TABLE_KINDS.some(({ vocabulary }) => vocabulary.ofField(field))) {
      const hint = didYouMean(field, unknownTable([]).fields);
      return { message: `--map names the unknown field ${quote(field)}.${hint}` };
    }
    if (headers.some((header) => isMeant(header, field, wanted))) return [];
    const forOne = mapPrefix ? ` --map FILE:${field}=… holds for one file.` : '';
    const hint = didYouMean(wanted, headers) || forOne;
    return { message: `--map names the column ${quote(wanted)}, which the table lacks.${hint}` };
  });
}

function listOf(names: readonly string[]): string {
  const more = names.length > COLUMNS_NAMED ? ` and ${names.length - COLUMNS_NAMED} more` : '';
  return names.slice(0, COLUMNS_NAMED).join(', ') + more;
}
