import { parse } from 'csv-parse/sync';
import { present } from '../../../../catalog/collections/freeze.js';
import type { CategoryRow } from '../../../../catalog/document/rows.js';
import type { Locale } from '../../../../catalog/model.js';
import { expected } from '../../../../catalog/shapes/parse-shape.js';
import { isWebUrl } from '../../../../catalog/shapes/values.js';
import { isNull } from '../cells/cell-text.js';
import { readText } from '../cells/plain-cells.js';
import type { CategoryField } from '../columns/column-names.js';
import type { Column } from '../columns/header.js';
import { isList } from '../grids/grid.js';
import { type Table, type TableRow } from '../table.js';

/** Reads what a category's page shows beside its texts: the image and the filters. */
export function pageReader(table: Table<CategoryField>, locale: Locale | undefined) {
  const image = table.column('image');
  const alts = image ? table.columns('imageAlt') : [];
  const [width, height] = image ? [table.column('imageWidth'), table.column('imageHeight')] : [];
  const filters = table.column('filters');

  // These are warnings, since other platforms use such headers for other things.
  function leaveOut(row: TableRow, column: Column | undefined, what: string): void {
    const message = `${expected(what, table.text(row, column))} It is left out.`;
    table.warnings.push({ place: table.place(row, column), message });
  }

  function readPixels(row: TableRow, column: Column | undefined) {
    const text = table.text(row, column);
    if (!text) return text === '' ? null : undefined;
    if (/^[1-9]\d{0,8}$/.test(text)) return Number(text);
    leaveOut(row, column, 'a whole number of pixels');
    return undefined;
  }

  function readImage(row: TableRow): CategoryRow['image'] {
    const url = table.text(row, image);
    if (!url || isNull(url)) return url === '' ? null : undefined;
    if (!isWebUrl(url)) {
      leaveOut(row, image, 'an http, https or relative URL');
      return undefined;
    }
    const alt = readText(table, row, alts, { locale });
    return { url, alt, width: readPixels(row, width), height: readPixels(row, height) };
  }

  function readFilters(row: TableRow): string[] | undefined {
    const text = table.text(row, filters);
    if (text === undefined) return undefined;
    if (isList(table.cell(row, filters))) return table.list(row, filters)?.slice();
    try {
      return parse(text, { trim: true, relax_column_count: true }).flat().filter(Boolean);
    } catch {
      leaveOut(row, filters, 'names with commas between');
      return undefined;
    }
  }

  return (row: TableRow): CategoryRow => {
    const picture = readImage(row);
    return {
      ...(picture !== undefined && { image: picture }),
      ...present({ supportedFilterGroups: readFilters(row) }),
    };
  };
}
