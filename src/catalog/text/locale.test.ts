import { GraphQLCountryCode } from 'graphql-scalars';
import { countryOfLocale, matchLocale, parseLocale } from './locale.js';
import { countryCode } from '../shapes/values.js';

test.each([
  ['de_DE', 'de_DE'],
  ['de-DE', 'de_DE'],
  ['DE-de', 'de_DE'],
  ['de', 'de'],
  ['en_EN', 'en_EN'],
  ['zh-hant-tw', 'zh_Hant_TW'],
  ['es-419', 'es_419'],
  ['german', undefined],
  ['de_', undefined],
  ['', undefined],
])('%j reads as the locale %s', (text, locale) => {
  expect(parseLocale(text)).toBe(locale);
});

test.each([
  ['zh_HK', 'zh_CN zh_TW', 'zh_TW'],
  ['zh_SG', 'zh_TW zh_CN', 'zh_CN'],
  ['zh', 'zh_HK zh_CN', 'zh_CN'],
  ['zh_Hans_HK', 'zh_HK zh_CN', 'zh_CN'],
  ['zh_MO', 'zh zh_Hant', 'zh_Hant'],
  ['zh_HK', 'en_GB zh_CN zh_SG', 'zh_CN'],
  ['sr_ME', 'sr_RS sr_Latn_RS', 'sr_Latn_RS'],
  ['ja_JP', 'ja_Latn ja', 'ja'],
  ['de_AT', 'de_CH de_DE', 'de_CH'],
])('for %s, of %s, %s is taken', (wanted, offered, taken) => {
  expect(matchLocale(wanted, offered.split(' '))).toBe(taken);
});

test.each([
  ['de_CH', 'CH'],
  ['de', 'DE'],
  ['en_UK', 'GB'],
  ['en_EN', 'US'],
  ['fr_EU', 'FR'],
  ['eo', undefined],
])('the country of %s is %s', (locale, country) => {
  expect(countryOfLocale(locale)).toBe(country);
});

describe('of all pairs of capitals', () => {
  const letters = [...'ABCDEFGHIJKLMNOPQRSTUVWXYZ'];
  const pairs = letters.flatMap((first) => letters.map((second) => first + second));
  const isSerialisable = (code) => {
    try {
      return GraphQLCountryCode.serialize(code) === code;
    } catch {
      return false;
    }
  };

  test('a catalog accepts just those that CountryCode can serialise', () => {
    const accepted = pairs.filter((code) => countryCode.safeParse(code).success);
    expect(accepted).toEqual(pairs.filter(isSerialisable));
    expect(accepted).toContain('DE');
  });

  test('none, as a region or a language, implies a country that it cannot', () => {
    const locales = pairs.flatMap((pair) => [`en_${pair}`, pair.toLowerCase()]);
    const countries = locales.flatMap((locale) => countryOfLocale(locale) ?? []);
    expect(countries.filter((code) => !isSerialisable(code))).toEqual([]);
  });
});
