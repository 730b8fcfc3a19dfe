import type { z } from 'zod';
import type { TextPatch } from '../../../../catalog/category-fields.js';
import { FALLBACK_LOCALE } from '../../../../catalog/edition.js';
import type { Locale } from '../../../../catalog/model.js';
import { matchLocale } from '../../../../catalog/text/locale.js';
import type { Column } from '../header.js';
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
    table.refuse(
      undefined,
      plain,
      'Other columns name their language, and this one does not. Give it with --locale.',
    );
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
    const text = table.text(row, column);
    if (text === undefined) continue;
    if (column.key === undefined) plain = text;
    else translations[column.key] = text === '' ? null : text;
  }
  if (Object.keys(translations).length === 0) return plain === '' ? undefined : plain;
  return plain ? { [locale]: plain, ...translations } : translations;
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
