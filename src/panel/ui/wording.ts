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

export function quoted(text: string): string {
  return `“${text}”`;
}

export function countryName(countryCode: string): string {
  return COUNTRIES.of(countryCode) ?? countryCode;
}

/** As `German (de_DE)`. */
export function languageName(locale: string): string {
  const [language = locale] = locale.split('_');
  return `${LANGUAGES.of(language) ?? language} (${locale})`;
}
