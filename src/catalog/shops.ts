import { present } from './collections/freeze.js';
import { SHARED_TREE, type Shop, type ShopCountry } from './model.js';
import type { ShopCountryInput, ShopInput } from './shapes/parts.js';

const DEFAULT_NEW_PRODUCT_DAYS = 28;

export function toShop(input: ShopInput, id: number, countries: readonly ShopCountry[]): Shop {
  return present({
    id,
    key: input.key,
    name: input.name ?? input.key,
    newProductDays: input.newProductDays ?? DEFAULT_NEW_PRODUCT_DAYS,
    priceGroupKey: input.priceGroupKey,
    countries,
  });
}

export function toShopCountry(input: ShopCountryInput, id: number): ShopCountry {
  const { countryCode, defaultLanguageCode, currencyCode, url, smartSortingKey } = input;
  const supported = [...new Set(input.supportedLanguageCodes)];
  if (!supported.includes(defaultLanguageCode)) supported.unshift(defaultLanguageCode);
  return present({
    id,
    countryCode,
    defaultLanguageCode,
    supportedLanguageCodes: supported,
    categoryTreeId: input.categoryTreeId ?? SHARED_TREE,
    currencyCode,
    url,
    smartSortingKey,
  });
}

/** The shared tree always exists; any other needs a country that uses it. */
export function hasTree(shop: Shop, categoryTreeId: number): boolean {
  return (
    categoryTreeId === SHARED_TREE ||
    shop.countries.some((country) => country.categoryTreeId === categoryTreeId)
  );
}
