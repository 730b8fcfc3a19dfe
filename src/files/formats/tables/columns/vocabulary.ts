import { TEXT_FIELDS } from '../../../../catalog/category-texts.js';
import type { Locale } from '../../../../catalog/model.js';
import { parseLocale } from '../../../../catalog/text/locale.js';
import { plainLatin } from '../../../../catalog/text/slug.js';
import type { NameLists } from './likely-names.js';

export interface Meaning<Field extends string = string> {
  readonly field?: Field;
  /** A translation's locale, a level's number, a property's key, a price's currency. */
  readonly key?: string;
  /** Of two columns for one field, that with the lower rank is read. */
  readonly rank: number;
}

/** Where the ranks start for each source of a meaning. The usual headers count up from 0. */
export const RANK = { mapped: -1000, platform: -100, likely: 100, reworded: 300, values: 600 };

export interface Names<Field extends string> {
  readonly headers: Readonly<Partial<Record<Field, readonly string[]>>>;
  readonly series?: Readonly<Partial<Record<Field, RegExp>>>;
  readonly likely?: NameLists<Field>;
  /** Words that add nothing to a header of this kind of table, with spaces between. */
  readonly fillers?: string;
}

const TRANSLATED: readonly string[] = [...TEXT_FIELDS, 'imageAlt', 'label', 'url'];
const LONGEST_HEADER = 600;
const WITH_LOCALE =
  /^(.+?)\s*([\s._:([/-])\s*((?!in )[a-z]{2} [a-z]{2}|[a-z]{2,3}(?:[-_][a-z]{4})?(?:[-_](?:[a-z]{2}|\d{3}))?)\s*[)\]]?$/i;
const LOCALE_FIRST = /^(?:\w+\.)?([a-z]{2}(?:[-_][A-Z]{2})?)\.(\w+)$/;
const WITH_CURRENCY = /^(.+?)[\s_.([]+(?:in )?([a-z]{3})[)\]]?$/i;
const REMARK = /\([^()]*\)|\[[^[\]]*\]|^g:/g;
const CURRENCIES = new Set(Intl.supportedValuesOf('currency'));
const languageNames = new Intl.DisplayNames('en', { type: 'language', fallback: 'none' });

export function foldHeader(header: string): string {
  return plainLatin(header.normalize('NFKC').toLowerCase()).replace(/[^\p{L}\p{N}]/gu, '');
}

export function isSameHeader(a: string, b: string): boolean {
  return (foldHeader(a) || a) === (foldHeader(b) || b);
}

/** `CategoryParentID (optional)` has the words category, parent and id. */
export function wordsOf(header: string): string[] {
  const spaced = header
    .slice(0, LONGEST_HEADER)
    .replace(REMARK, ' ')
    .replace(/(?<=\p{Ll})(?=\p{Lu})|(?<=\p{L})(?=\d)|(?<=\p{Lu})(?=\p{Lu}\p{Ll}{2})/gu, ' ');
  return spaced
    .split(/[^\p{L}\p{M}\p{N}]+/u)
    .map(foldHeader)
    .filter(Boolean);
}

/** The folded names of a list with commas between. */
export function namesIn(list = ''): string[] {
  return list.split(',').map(foldHeader).filter(Boolean);
}

/** Tells what a header means in one kind of table. */
export class Vocabulary<Field extends string> {
  readonly fields: readonly Field[];
  readonly #series: readonly (readonly [Field, RegExp])[];
  readonly #known = new Map<string, Meaning<Field>>();
  readonly #fillers: ReadonlySet<string>;

  constructor({ headers, series, likely, fillers = '' }: Names<Field>) {
    this.fields = Object.keys(headers) as Field[];
    this.#series = Object.entries(series ?? {}) as [Field, RegExp][];
    this.#fillers = new Set(fillers.split(/\s+/).map(foldHeader));
    for (const field of this.fields) {
      for (const [index, name] of namesIn(likely?.[field]).entries()) {
        if (!this.#known.has(name)) this.#known.set(name, { field, rank: RANK.likely + index });
      }
    }
    for (const field of this.fields) {
      headers[field]?.forEach((header, rank) =>
        this.#known.set(foldHeader(header), { field, rank }),
      );
    }
  }

  /** For `--map`, which takes a field's own name or any header for it. */
  ofField(name: string): Meaning<Field> | undefined {
    const field = this.fields.find((each) => each === name);
    return field ? { field, rank: 0 } : this.ofHeader(name);
  }

  ofHeader(header: string): Meaning<Field> | undefined {
    if (header.length > LONGEST_HEADER) return undefined;
    for (const [field, pattern] of this.#series) {
      const key = (pattern.exec(header) ?? pattern.exec(header.normalize('NFKC')))?.[1];
      if (key === undefined) continue;
      // In `PROPERTY.BANNER` the capitals are the header's style, and no part of the key.
      return { field, key: header === header.toUpperCase() ? key.toLowerCase() : key, rank: 0 };
    }
    return this.#known.get(foldHeader(header)) ?? this.#withKey(header) ?? this.#reworded(header);
  }

  /** The header without its remarks, and then without its fillers. */
  #reworded(header: string): Meaning<Field> | undefined {
    const words = wordsOf(header);
    const meaning =
      this.#known.get(words.join('')) ??
      this.#known.get(words.filter((word) => !this.#fillers.has(word)).join(''));
    // `Name (old)` says less than `Name`, and more words say less than few.
    return meaning && { ...meaning, rank: RANK.reworded + meaning.rank + words.length / 100 };
  }

  #withKey(header: string): Meaning<Field> | undefined {
    const meaningOf = (stem: string) => this.#known.get(foldHeader(stem)) ?? this.#reworded(stem);
    const [, stem = '', mark = '', suffix = ''] =
      WITH_LOCALE.exec(header.replace(LOCALE_FIRST, '$2.$1')) ?? [];
    const text = stem ? meaningOf(stem) : undefined;
    if (text?.field && TRANSLATED.includes(text.field)) {
      // `Category name ID` is not in Indonesian.
      const key = text.rank < RANK.likely || !/^id$/i.test(suffix) ? localeOf(suffix, mark) : '';
      return key ? { ...text, key } : undefined;
    }
    const [, amount = '', code = ''] = WITH_CURRENCY.exec(header) ?? [];
    const key = code.toUpperCase();
    const price = CURRENCIES.has(key) ? meaningOf(amount) : undefined;
    return price && /price$/i.test(price.field ?? '') ? { ...price, key } : undefined;
  }
}

/** Many short words are language codes too: `name_new` does not mean Newari, nor `Name (alt)` Altai. */
function localeOf(suffix: string, mark: string): Locale | undefined {
  const locale = parseLocale(suffix.replace(' ', '_'));
  if (locale === undefined || locale.includes('_')) return locale;
  if (locale.length === 2) return mark === '.' || languageNames.of(locale) ? locale : undefined;
  return mark === '.' && languageNames.of(locale) ? locale : undefined;
}
