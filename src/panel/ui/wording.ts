const NUMBERS = new Intl.NumberFormat('en');
const COUNTRIES = new Intl.DisplayNames('en', { type: 'region' });
const LANGUAGES = new Intl.DisplayNames('en', { type: 'language' });

export function formatNumber(number: number): string {
  return NUMBERS.format(number);
}

/** As `1 path changes` or `1,400 paths change`. */
export function counted(count: number, one: string, many = `${one}s`): string {
  return `${formatNumber(count)} ${count === 1 ? one : many}`;
}

const RIGHT_TO_LEFT = /[\u0590-\u08ff\ufb1d-\ufdff\ufe70-\ufefc]/;

/** What `<bdi>` does, in plain text: an Arabic name then reorders no words around it. */
export function isolated(text: string): string {
  return RIGHT_TO_LEFT.test(text) ? `\u2068${text}\u2069` : text;
}

export function quoted(text: string): string {
  return `“${isolated(text)}”`;
}

/** Keeps a path's segments in their order, from left to right. */
export function shownPath(path: string): string {
  return path.split('/').map(isolated).join('/');
}

/** For a sentence of the server's, in which names stand between straight quotes. */
export function shownSentence(text: string): string {
  return text.replaceAll(/"([^"]*)"/g, (_, name: string) => `"${isolated(name)}"`);
}

/** A developer's key in words: `heroBanner` and `hero_banner` give `Hero banner`. */
export function keyInWords(key: string): string {
  const words = key
    .replaceAll(/(\p{Ll})(\p{Lu})/gu, '$1 $2')
    .replaceAll(/[_-]+/g, ' ')
    .toLowerCase()
    .replaceAll(/\b(seo|url|id|sku)\b/g, (word) => word.toUpperCase());
  return words.charAt(0).toUpperCase() + words.slice(1);
}

export function countryName(countryCode: string): string {
  return COUNTRIES.of(countryCode) ?? countryCode;
}

/** For the attribute `lang`. */
export function languageTag(locale: string): string {
  return locale.replaceAll('_', '-');
}

/** As `German (de_DE)`. */
export function languageName(locale: string): string {
  const [language = locale] = locale.split('_');
  return `${LANGUAGES.of(language) ?? language} (${locale})`;
}
