import type { Option } from '../ui/select-field.js';
import { countryName, languageName } from '../ui/wording.js';

// The countries, languages and currencies to choose from, as the browser knows them.

const LETTERS = 'abcdefghijklmnopqrstuvwxyz'.split('');
const PAIRS = LETTERS.flatMap((first) => LETTERS.map((second) => first + second));
/** Regions that have a name, and no ISO 3166-1 code. */
const NOT_COUNTRIES = 'AC CP CQ DG EA EU EZ IC QO TA UN XA XB ZZ'.split(' ');

const byText = (options: Option[]) => options.sort(([, a], [, b]) => a.localeCompare(b, 'en'));
const namesOf = (type: Intl.DisplayNamesType) =>
  new Intl.DisplayNames('en', { type, fallback: 'none' });

export function countryOptions(): Option[] {
  const names = namesOf('region');
  const codes = PAIRS.map((pair) => pair.toUpperCase()).filter(
    // A former code, such as DD, stands for another.
    (code) =>
      names.of(code) &&
      new Intl.Locale(`und-${code}`).region === code &&
      !NOT_COUNTRIES.includes(code),
  );
  return byText(codes.map((code) => [code, countryName(code)]));
}

export function currencyOptions(): Option[] {
  const names = namesOf('currency');
  return Intl.supportedValuesOf('currency').map((code) => [
    code,
    `${code} · ${names.of(code) ?? code}`,
  ]);
}

/** Each language as it is written in the country, or else in the country where most speak it. */
export function languageOptions(countryCode: string | undefined): Option[] {
  const names = namesOf('language');
  const languages = PAIRS.filter(
    (code) => names.of(code) && new Intl.Locale(code).language === code,
  );
  const locales = languages.map((language) => {
    const local = `${language}-${countryCode}`;
    const isLocal = countryCode && new Intl.NumberFormat(local).resolvedOptions().locale === local;
    const region = isLocal ? countryCode : new Intl.Locale(language).maximize().region;
    return region && /^[A-Z]{2}$/.test(region) ? `${language}_${region}` : language;
  });
  return byText(locales.map((locale) => [locale, languageName(locale)]));
}

export function mainLocaleOf(countryCode: string): string {
  return `${new Intl.Locale(`und-${countryCode}`).maximize().language}_${countryCode}`;
}
