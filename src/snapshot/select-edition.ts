import { type Edition, editionsOf } from '../catalog/edition.js';
import { matchLocale, parseLocale } from '../catalog/locale.js';
import type { Shop } from '../catalog/model.js';
import { quote } from '../catalog/problem.js';

export interface EditionRequest {
  readonly shopId?: string;
  readonly shopKey?: string;
  readonly countryCode?: string;
  readonly locale?: string;
}

/** The edition asked for, or a message that lists the ones there are. */
export function selectEdition(shops: readonly Shop[], asked: EditionRequest): Edition | string {
  const countries = shops.flatMap((shop) => shop.countries.map((country) => ({ shop, country })));
  const found = countries.find(
    ({ shop, country }) =>
      (!asked.shopId || asked.shopId === String(country.id)) &&
      (!asked.shopKey || asked.shopKey === shop.key) &&
      (!asked.countryCode || asked.countryCode.toUpperCase() === country.countryCode),
  );
  if (!found) {
    if (countries.length === 0) return 'The catalog has no shop country yet.';
    const wanted = (['shopId', 'shopKey', 'countryCode'] as const).flatMap((name) =>
      asked[name] ? [`${name} ${quote(asked[name])}`] : [],
    );
    const known = countries.map(
      ({ shop, country }) => `${country.id} (${shop.key}, ${country.countryCode})`,
    );
    return `No shop country has ${wanted.join(' and ')}. Known: ${known.join(', ')}.`;
  }

  const { shop, country } = found;
  const { defaultLanguageCode, supportedLanguageCodes } = country;
  const wanted = asked.locale ? parseLocale(asked.locale) : defaultLanguageCode;
  const locale = wanted && matchLocale(wanted, [defaultLanguageCode, ...supportedLanguageCodes]);
  return (
    editionsOf(shop).find((edition) => edition.country === country && edition.locale === locale) ??
    `${country.countryCode} has no locale ${quote(asked.locale ?? '')}. Known: ${supportedLanguageCodes.join(', ')}.`
  );
}
