import { type Edition, editionsOf } from '../catalog/edition.js';
import { matchLocale, parseLocale } from '../catalog/text/locale.js';
import type { Shop, ShopCountry } from '../catalog/model.js';
import { quote } from '../catalog/problem.js';

export interface EditionRequest {
  readonly shopId?: string;
  readonly shopKey?: string;
  readonly countryCode?: string;
  readonly locale?: string;
}

/** The edition asked for, or a message that lists the ones there are. */
export function selectEdition(shops: readonly Shop[], asked: EditionRequest): Edition | string {
  for (const shop of shops) {
    if (asked.shopKey && asked.shopKey !== shop.key) continue;
    for (const country of shop.countries) {
      const isAsked =
        (!asked.shopId || asked.shopId === String(country.id)) &&
        (!asked.countryCode || asked.countryCode.toUpperCase() === country.countryCode);
      if (isAsked) return selectLocale(shop, country, asked.locale);
    }
  }

  const known = shops.flatMap(({ key, countries }) =>
    countries.map(({ id, countryCode }) => `${id} (${key}, ${countryCode})`),
  );
  if (known.length === 0) return 'The catalog has no shop country yet.';
  const wanted = (['shopId', 'shopKey', 'countryCode'] as const).flatMap((name) =>
    asked[name] ? [`${name} ${quote(asked[name])}`] : [],
  );
  return `No shop country has ${wanted.join(' and ')}. Known: ${known.join(', ')}.`;
}

function selectLocale(shop: Shop, country: ShopCountry, asked = ''): Edition | string {
  const { defaultLanguageCode, supportedLanguageCodes } = country;
  const wanted = asked && parseLocale(asked);
  const locale = asked
    ? wanted && matchLocale(wanted, [defaultLanguageCode, ...supportedLanguageCodes])
    : defaultLanguageCode;
  return (
    editionsOf(shop).find((edition) => edition.country === country && edition.locale === locale) ??
    `${country.countryCode} has no locale ${quote(asked)}. Known: ${supportedLanguageCodes.join(', ')}.`
  );
}
