import { countryMeantBy } from './country-code.js';
import type { Locale, LocalizedText } from '../model.js';

const LOCALE = /^([a-z]{2,3})(?:[-_]([a-z]{4}))?(?:[-_]([a-z]{2}|\d{3}))?$/i;

/** The canonical form of `de-de`, `de_DE` and the like; undefined when it is no locale. */
export function parseLocale(text: string): Locale | undefined {
  const [, language, script, region] = LOCALE.exec(text) ?? [];
  if (!language) return undefined;
  let locale = language.toLowerCase();
  if (script) locale += `_${script.charAt(0).toUpperCase()}${script.slice(1).toLowerCase()}`;
  if (region) locale += `_${region.toUpperCase()}`;
  return locale;
}

export function languageOf(locale: Locale): string {
  const end = locale.indexOf('_');
  return end < 0 ? locale : locale.slice(0, end);
}

/** The exact locale, else the first of the same language. */
export function matchLocale(wanted: Locale, offered: readonly Locale[]): Locale | undefined {
  if (offered.includes(wanted)) return wanted;
  const language = languageOf(wanted);
  return offered.find((locale) => languageOf(locale) === language);
}

/** Which translation to show: the first preference that it can meet, else its first. */
export function pickLocale(text: LocalizedText, preferred: readonly Locale[]): Locale | undefined {
  const offered = Object.keys(text);
  if (offered.length > 1) {
    for (const wanted of preferred) {
      const match = matchLocale(wanted, offered);
      if (match) return match;
    }
  }
  return offered[0];
}

export function pickText(text: string | LocalizedText, preferred: readonly Locale[]): string {
  if (typeof text === 'string') return text;
  const locale = pickLocale(text, preferred);
  return locale === undefined ? '' : (text[locale] ?? '');
}

/** The locale's region where that is a country, else the likely one of its language. */
export function countryOfLocale(locale: Locale): string | undefined {
  return (
    countryMeantBy(/_([A-Z]{2})$/.exec(locale)?.[1] ?? '') ??
    countryMeantBy(new Intl.Locale(languageOf(locale)).maximize().region ?? '')
  );
}
