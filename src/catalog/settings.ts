import { deepFreeze, present } from './collections/freeze.js';
import { SHARED_TREE, type Settings, type Shop, type ShopCountry } from './model.js';
import type { Problem } from './problem.js';
import type { ShopCountryInput, ShopInput } from './shapes/parts.js';

/** Each setting with its value in a new catalog. Stores, writes and files walk its keys. */
export const EMPTY_SETTINGS: Settings = deepFreeze({
  propertyKeys: [],
  customDataConfigs: {},
  attributes: [],
  shops: [],
});

export const SETTING_NAMES = Object.keys(EMPTY_SETTINGS) as readonly (keyof Settings)[];

export function bySetting(valueOf: <Name extends keyof Settings>(name: Name) => Settings[Name]) {
  const entries = SETTING_NAMES.map((name) => [name, valueOf(name)]);
  return Object.fromEntries(entries) as Settings;
}

export function settingsOf(catalog: Settings): Settings {
  return bySetting((name) => catalog[name]);
}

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
    currencyDigits: input.currencyDigits,
    url,
    smartSortingKey,
  });
}

/** The shared tree always exists; any other needs a country that uses it. */
export function checkTree(shop: Shop, categoryTreeId: number): Problem | undefined {
  const isUsed = shop.countries.some((country) => country.categoryTreeId === categoryTreeId);
  if (isUsed || categoryTreeId === SHARED_TREE) return undefined;
  const message = `No country of the shop uses tree ${categoryTreeId}.`;
  return { code: 'NOT_FOUND', path: ['categoryTreeId'], message };
}
