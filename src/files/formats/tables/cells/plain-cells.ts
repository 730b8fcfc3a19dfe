import { decodeHTMLStrict } from 'entities/decode';
import type { z } from 'zod';
import { FALLBACK_LOCALE } from '../../../../catalog/edition.js';
import type { Locale } from '../../../../catalog/model.js';
import { quote } from '../../../../catalog/problem.js';
import { matchLocale } from '../../../../catalog/text/locale.js';
import type { TextPatch } from '../../../../catalog/text/merge-text.js';
import type { Column } from '../columns/header.js';
import type { Table, TableRow } from '../table.js';

/**
 * The language of a table's plain texts. `plain` is the column of its names that states none; beside
 * translations, it needs a language of its own.
 */
export function tableLocale(
  table: Table,
  translated: readonly Column[],
  plain: Column | undefined,
  given: Locale | undefined,
): Locale | undefined {
  const locales = translated.flatMap(({ key }) => key ?? []);
  if (given !== undefined || locales.length === 0) return given;
  if (!plain) return locales[0];
  if (matchLocale(FALLBACK_LOCALE, locales)) {
    const message =
      'Other columns name their language, and this one does not. Give it with --locale.';
    table.refuse(undefined, plain, message);
  } else {
    table.note(`Texts with no language are taken as ${FALLBACK_LOCALE}; --locale sets another.`);
  }
  return FALLBACK_LOCALE;
}

/** A field's text in each language that the row fills. `plain` stands in for a plain column. */
export function readText(
  table: Table,
  row: TableRow,
  columns: readonly Column[],
  { locale = FALLBACK_LOCALE, plain }: { locale?: Locale; plain?: string },
): TextPatch | undefined {
  const translations: Record<Locale, string | null> = {};
  for (const column of columns) {
    const written = table.text(row, column);
    if (written === undefined) continue;
    const text = column.field === 'name' ? decoded(table, written) : written;
    if (column.key === undefined) plain = text;
    else translations[column.key] = text === '' ? null : text;
  }
  if (Object.keys(translations).length === 0) return plain === '' ? undefined : plain;
  return plain ? { [locale]: plain, ...translations } : translations;
}

/** A name as it is shown, for the platforms that write `Pots &amp; Pans`. */
export function decoded({ platform }: Table, text: string): string {
  return platform?.writesEntities && text.includes('&') ? decodeHTMLStrict(text) : text;
}

export function textsOf(text: TextPatch | undefined): string[] {
  if (text === undefined) return [];
  return typeof text === 'string' ? [text] : Object.values(text).filter((each) => each !== null);
}

/** Refuses the cells that the catalog's shape for such a text does not take. */
export function checkTexts(
  table: Table,
  row: TableRow,
  columns: readonly Column[],
  shape: z.ZodType,
) {
  for (const column of columns) {
    const text = table.text(row, column);
    const issue = text && shape.safeParse(text).error?.issues[0];
    if (issue) table.refuse(row, column, issue.message);
  }
}

const SHORTENED = /^\d(?:[.,]\d+)?E\+\d+$/i;
const AS_FRACTION = /^(\d+)[.,]00?$/;

/** Reads a column of ids, keys or codes, which stay text. */
export function idReader(table: Table, column: Column | undefined) {
  // A column of numbers may be saved as 1.0, 2.0. Beside 1.1, the same cells are codes.
  const isOfFractions = table.rows.every((row) => {
    const text = table.text(row, column);
    return !text || AS_FRACTION.test(text);
  });
  return (row: TableRow): string | undefined => {
    const text = table.text(row, column);
    if (!text) return undefined;
    if (SHORTENED.test(text)) {
      const message = `A spreadsheet has shortened this to ${quote(text)}. Format the column as text, and enter it again.`;
      table.refuse(row, column, message);
    }
    return isOfFractions ? text.replace(AS_FRACTION, '$1') : text;
  };
}
