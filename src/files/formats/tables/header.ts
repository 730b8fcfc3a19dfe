import { parseLocale } from '../../../catalog/text/locale.js';
import type { Locale } from '../../../catalog/model.js';
import { plainLatin } from '../../../catalog/text/slug.js';
import { fromCellText } from './cells/cell-text.js';
import { TRANSLATED_FIELDS } from './column-names.js';
import type { Cell } from './grids/grid.js';

export interface Column<Field extends string = string> {
  readonly index: number;
  readonly header: string;
  readonly field?: Field;
  /** A translation's locale, a level's number, a property's key, a price's currency. */
  readonly key?: string;
  /** Of two columns for one field, the lower is read. */
  readonly rank: number;
}

/** The rank of a column that `--map` names. */
export const MAPPED = -1;

export type Meaning<Field extends string> = Pick<Column<Field>, 'field' | 'key' | 'rank'>;
export type Vocabulary<Field extends string> = (header: string) => Meaning<Field> | undefined;

const LONGEST_HEADER = 600;
const WITH_LOCALE =
  /^(.+?)\s*([\s._:([-])\s*((?!in )[a-z]{2} [a-z]{2}|[a-z]{2,3}(?:[-_][a-z]{4})?(?:[-_](?:[a-z]{2}|\d{3}))?)\s*[)\]]?$/i;
const WITH_CURRENCY = /^(.+?)[\s_([]+(?:in )?([a-z]{3})[)\]]?$/i;
const CURRENCIES = new Set(Intl.supportedValuesOf('currency'));
const languageNames = new Intl.DisplayNames('en', { type: 'language', fallback: 'none' });

export function foldHeader(header: string): string {
  return plainLatin(header.normalize('NFKC').toLowerCase()).replace(/[^\p{L}\p{N}]/gu, '');
}

export function vocabularyOf<Named extends string, Series extends string>(
  headers: Readonly<Record<Named, readonly string[]>>,
  series: Readonly<Record<Series, RegExp>>,
): Vocabulary<Named | Series> {
  const known = new Map<string, Meaning<Named>>();
  for (const field of Object.keys(headers) as Named[]) {
    headers[field].forEach((header, rank) => known.set(foldHeader(header), { field, rank }));
  }
  return (header) => {
    if (header.length > LONGEST_HEADER) return undefined;
    for (const field of Object.keys(series) as Series[]) {
      const match = series[field].exec(header) ?? series[field].exec(header.normalize('NFKC'));
      const key = match?.[1];
      if (key === undefined) continue;
      // In `PROPERTY.BANNER` the capitals are the header's style, and no part of the key.
      return { field, key: header === header.toUpperCase() ? key.toLowerCase() : key, rank: 0 };
    }
    return known.get(foldHeader(header)) ?? withSuffix(header, known);
  };
}

function withSuffix<Field extends string>(header: string, known: Map<string, Meaning<Field>>) {
  const [, stem = '', mark = '', suffix = ''] = WITH_LOCALE.exec(header) ?? [];
  const text = known.get(foldHeader(stem));
  if (text?.field && TRANSLATED_FIELDS.includes(text.field)) {
    const key = localeOf(suffix, mark);
    return key === undefined ? undefined : { ...text, key };
  }
  const [, amount = '', code = ''] = WITH_CURRENCY.exec(header) ?? [];
  const price = known.get(foldHeader(amount));
  const key = code.toUpperCase();
  return /price$/i.test(price?.field ?? '') && price && CURRENCIES.has(key)
    ? { ...price, key }
    : undefined;
}

/** `name_new` and `Name (alt)` are not in Newari and Altai. */
function localeOf(suffix: string, mark: string): Locale | undefined {
  const locale = parseLocale(suffix.replace(' ', '_'));
  if (locale === undefined || locale.includes('_')) return locale;
  if (locale.length === 2) return mark === '.' || languageNames.of(locale) ? locale : undefined;
  return mark === '.' && languageNames.of(locale) ? locale : undefined;
}

/** `map` gives, by field, the header that the user says stands for it. */
export function readHeader<Field extends string>(
  cells: readonly Cell[],
  vocabulary: Vocabulary<Field>,
  map: ReadonlyMap<string, string> = new Map(),
): Column<Field>[] {
  return cells.flatMap((cell, index) => {
    const header = fromCellText(String(cell));
    const mapped = [...map].filter(([, wanted]) => isSameHeader(wanted, header));
    return mapped.length > 0
      ? mapped.map(([field]) => ({ index, header, ...vocabulary(field), rank: MAPPED }))
      : { index, header, rank: 0, ...vocabulary(header) };
  });
}

export function isSameHeader(a: string, b: string): boolean {
  return (foldHeader(a) || a) === (foldHeader(b) || b);
}
