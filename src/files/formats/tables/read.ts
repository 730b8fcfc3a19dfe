import { quote } from '../../../catalog/problem.js';
import { type Reading, type ReadOptions, type TextReader, unreadable } from '../reading.js';
import { readTaxonomy } from '../taxonomy.js';
import { readCategoryTable } from './categories/category-table.js';
import { previewCsv, readCsvGrid } from './grids/csv-grid.js';
import { type Grid, isBlank } from './grids/grid.js';
import { checkMap, findLayout, type Layout } from './layout.js';
import { readProductTable } from './products/product-table.js';
import { Table } from './table.js';
import { toReading } from './table-reading.js';

const COLUMNS_SHOWN = 30;

/** For CSV, TSV and taxonomies, where a later row can settle what an earlier one means. */
export function tableOrTaxonomyReader(options: ReadOptions): TextReader {
  let whole = '';
  return {
    write: (text) => void (whole += text),
    end: () => readText(withoutFence(whole), options),
  };
}

/** Text copied from a chat or a wiki. The fence's lines stay, empty, so that rows keep their numbers. */
function withoutFence(text: string): string {
  if (!text.startsWith('```')) return text;
  return text.trimEnd().replace(/^```\w*|```$/g, '');
}

function readText(text: string, options: ReadOptions): Reading {
  const previews = previewCsv(text);
  const [best] = previews
    .map((preview) => ({ ...preview, score: findLayout(preview, options.map)?.score ?? 0 }))
    .filter(({ score }) => score > 0)
    .sort((a, b) => b.score - a.score);
  if (!best) return readTaxonomy(text, options) ?? unknownFormat(previews, options);
  const grid = readCsvGrid(text, best.delimiter);
  if (!('rows' in grid)) return unreadable(grid);
  const layout = findLayout(grid, options.map);
  return layout ? readTable(grid, layout, options) : unknownFormat([grid], options);
}

export async function readWorkbook(bytes: Buffer, options: ReadOptions): Promise<Reading> {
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
  const mistakes = checkMap(
    options.map,
    layout.columns.map(({ header }) => header),
  );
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
