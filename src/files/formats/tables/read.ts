import { quote } from '../../../catalog/problem.js';
import { type Reading, type ReadOptions, unreadable } from '../reading.js';
import { readCategoryTable } from './categories/category-table.js';
import { previewCsv, readCsvGrid } from './grids/csv-grid.js';
import { type Grid, isBlank } from './grids/grid.js';
import { checkMap, findLayout, type Layout } from './header.js';
import { readProductTable } from './products/product-table.js';
import { Table, toReading } from './table.js';

const COLUMNS_SHOWN = 30;

export function isCsv(text: string, options: ReadOptions): boolean {
  return delimiterOf(text, options) !== undefined;
}

export function readCsv(text: string, options: ReadOptions): Reading {
  const grid = readCsvGrid(text, delimiterOf(text, options) ?? ',');
  if (!('rows' in grid)) return unreadable(grid);
  const layout = findLayout(grid, options.map);
  return layout ? readTable(grid, layout, options) : unknownFormat([grid], options);
}

export function explainUnknownText(text: string, options: ReadOptions): Reading {
  return unknownFormat(previewCsv(text), options);
}

/** The one that gives a header with the most known columns. */
function delimiterOf(text: string, { map }: ReadOptions): string | undefined {
  return previewCsv(text)
    .map((preview) => ({ ...preview, score: findLayout(preview, map)?.score ?? 0 }))
    .filter(({ score }) => score > 0)
    .sort((a, b) => b.score - a.score)[0]?.delimiter;
}

/** A zip archive, or a file of an old Office. */
export function isWorkbook(head: Buffer): boolean {
  return ['504b0304', 'd0cf11e0'].includes(head.toString('hex', 0, 4));
}

export async function readWorkbook(bytes: Buffer, options: ReadOptions): Promise<Reading> {
  // Loaded late, so that other formats start without the workbook libraries.
  const { readXlsxGrids } = await import('./grids/xlsx-grid.js');
  const grids = await readXlsxGrids(bytes, options.limits);
  if (!Array.isArray(grids)) return unreadable(grids);
  const filled = grids.filter(({ rows }) => rows.length > 0);
  const tables = filled.flatMap((grid) => {
    const layout = findLayout(grid, options.map);
    return layout ? { grid, layout } : [];
  });
  // A cover sheet may well hold one word that we know.
  const table = tables.find(({ layout }) => layout.score > 1) ?? tables[0];
  if (!table) return unknownFormat(filled, options);
  const reading = readTable(table.grid, table.layout, options);
  const others = filled.filter((grid) => grid !== table.grid).map(({ sheet = '' }) => quote(sheet));
  if (others.length === 0) return reading;
  const message = `Only the sheet ${quote(table.grid.sheet ?? '')} is read, not ${others.join(', ')}.`;
  return { ...reading, warnings: [{ message }, ...reading.warnings] };
}

function readTable(grid: Grid, layout: Layout, options: ReadOptions): Reading {
  const headers = layout.columns.map(({ header }) => header);
  const mistakes = checkMap(options.map, headers);
  if (mistakes.length > 0) return unreadable(...mistakes);
  if (layout.kind === 'products') {
    const table = new Table(grid, layout.headerIndex, layout.columns);
    return toReading(table, readProductTable(table, options));
  }
  const table = new Table(grid, layout.headerIndex, layout.columns);
  return toReading(table, readCategoryTable(table, options));
}

function unknownFormat(grids: readonly Grid[], options: ReadOptions): Reading {
  const tried =
    'The format is not known. Tried: JSON, a taxonomy ("id - A > B"), a category table (with a column such as "name", "path" or "level 1") and a product table ("sku" or "id", with "price" or "categories").';
  const headers = likelyHeader(grids);
  if (headers.some((header) => /[^\P{Cc}\t\r\n]/u.test(header))) {
    return unreadable({ message: `${tried} The file is not text, or needs --encoding.` });
  }
  const more = headers.length > COLUMNS_SHOWN ? ` and ${headers.length - COLUMNS_SHOWN} more` : '';
  const found = headers.slice(0, COLUMNS_SHOWN).map(quote).join(', ') || 'none';
  const message = `${tried} Columns found: ${found}${more}. --map name=COLUMN says what a column holds.`;
  return unreadable({ message }, ...checkMap(options.map, headers));
}

/** Of the first rows, the one with the most cells. */
function likelyHeader(grids: readonly Grid[]): string[] {
  const filled = grids.flatMap(({ rows }) =>
    rows
      .map((row) => row.filter((cell) => !isBlank(cell)).map(String))
      .filter((row) => row.length > 0)
      .slice(0, 3),
  );
  return filled.sort((a, b) => b.length - a.length)[0] ?? [];
}
