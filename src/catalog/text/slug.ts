import { languageOf } from './locale.js';
import type { Locale } from '../model.js';

// URLs outlive releases: these tables are pinned by tests and must not change.
const AND = new Map(
  Object.entries({
    ...{ en: 'and', de: 'und', fr: 'et', it: 'e', es: 'y', pt: 'e', nl: 'en', ca: 'i' },
    ...{ pl: 'i', cs: 'a', sk: 'a', hr: 'i', sl: 'in', hu: 'es', ro: 'si', tr: 've' },
    ...{ sv: 'och', da: 'og', nb: 'og', nn: 'og', no: 'og', fi: 'ja', et: 'ja' },
    ...{ lv: 'un', lt: 'ir', el: 'και', ru: 'и', bg: 'и', uk: 'і' },
  }),
);
const UMLAUTS = new Map(Object.entries({ ä: 'ae', ö: 'oe', ü: 'ue' }));
/** Latin letters that Unicode does not decompose. */
const PLAIN_FORMS = new Map(
  Object.entries({
    ...{ ß: 'ss', æ: 'ae', œ: 'oe', ø: 'o', ł: 'l', đ: 'd', ð: 'd', þ: 'th' },
    ...{ ħ: 'h', ı: 'i', ŋ: 'n', ŧ: 't', ə: 'e', ĸ: 'k' },
  }),
);

export const APOSTROPHES = /['’‘ʼ`´]/g;
/** Soft hyphens, joiners, direction marks and the like, and the frame of a keycap such as 1️⃣. */
export const INVISIBLE = /[\p{Default_Ignorable_Code_Point}\p{Cf}\p{Me}]|(?!\s|\x85)\p{Cc}/gu;
/** Unicode files this emoji under the letters. */
const INFORMATION_SIGN = 'ℹ';

/** The language's word for `&`; empty where it is not known. */
export function andIn(language: string): string {
  return AND.get(language) ?? '';
}

/** For lower-case text. */
export function spellOutUmlauts(text: string): string {
  return text.replace(/[äöü]/g, (umlaut) => UMLAUTS.get(umlaut) ?? umlaut);
}

/** For lower-case text. Marks stay on other scripts, where they make another word. */
export function plainLatin(text: string): string {
  if (/^[ -~]*$/.test(text)) return text;
  return text.replace(/\p{Script=Latin}\p{M}*/gu, (letter) =>
    letter
      .normalize('NFKD')
      .toLowerCase()
      .replace(/\P{L}/gu, '')
      .replace(/[^a-z]/gu, (rest) => PLAIN_FORMS.get(rest) ?? rest),
  );
}

/** The slug of a name in that name's language; empty when the name has no letter or digit. */
export function deriveSlug(name: string, locale: Locale): string {
  return deriveFirstReleaseSlug(visiblePart(name), locale);
}

export function visiblePart(name: string): string {
  return name.replace(INVISIBLE, '').replaceAll(INFORMATION_SIGN, ' ');
}

/** Whether the name gives this slug, or did in the release that wrote a file. */
export function isSlugOfName(slug: string, name: string, locale: Locale): boolean {
  return slug === deriveSlug(name, locale) || slug === deriveFirstReleaseSlug(name, locale);
}

/** The first release let invisible characters into slugs. Its URLs must still be found. */
export function deriveFirstReleaseSlug(name: string, locale: Locale): string {
  const language = languageOf(locale);
  const lower = name.normalize('NFC').toLowerCase();
  return (
    plainLatin(language === 'de' ? spellOutUmlauts(lower) : lower)
      .replaceAll('&', ` ${andIn(language)} `)
      .replace(/(?<=\d)\/(?=\d)/g, '')
      .replace(APOSTROPHES, '')
      // A mark with no letter before it, such as a stray accent, is no part of a word.
      .replace(/(?:^|[^\p{L}\p{M}\p{N}])[^\p{L}\p{N}]*/gu, '-')
      .replace(/^-|-$/g, '')
      .normalize('NFC')
  );
}

/** The form in which slugs and paths are compared. */
export function foldSlug(slug: string): string {
  return slug.toLowerCase().normalize('NFC').replaceAll('ς', 'σ');
}

export function isValidSlug(slug: string): boolean {
  return /^[^/\\?#%\s\p{Cc}\p{Cs}]+$/u.test(slug) && slug !== '.' && slug !== '..';
}

/** The folded segments of a path, however it was cased, encoded or slashed. */
export function pathSegments(path: string): string[] {
  return foldSlug(percentDecode(path)).split('/').filter(Boolean);
}

function percentDecode(text: string): string {
  try {
    return text.includes('%') ? decodeURIComponent(text) : text;
  } catch {
    return text;
  }
}
