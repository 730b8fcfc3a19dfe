import { mergeAttribute } from '../attributes.js';
import { deepFreeze, present } from '../collections/freeze.js';
import { counterAfter } from '../ids.js';
import type { Settings } from '../model.js';
import { SALE_KEY } from '../properties.js';
import { toShop, toShopCountry } from '../settings.js';
import { toCustomDataConfig } from '../shapes/parts.js';
import type { CatalogDocument } from './document.js';

export function buildSettings(document: CatalogDocument) {
  const { nextIds } = document;
  const keys = document.propertyKeys ?? [];
  const pool = (entries: readonly { id?: number | null }[], next?: number | null) =>
    counterAfter(
      entries.map(({ id }) => id),
      next,
    );
  const shopIds = pool(document.shops, nextIds?.shop);
  const countries = document.shops.flatMap((shop) => shop.countries);
  const countryIds = pool(countries, nextIds?.shopCountry);
  const keyIds = pool(keys, nextIds?.propertyKey);
  const config = document.customDataConfigs?.shopCategory;

  const shops = document.shops.map((shop) =>
    toShop(
      shop,
      shop.id ?? shopIds.take(),
      shop.countries.map((country) => toShopCountry(country, country.id ?? countryIds.take())),
    ),
  );
  const settings: Settings = deepFreeze({
    shops,
    attributes: (document.attributes ?? []).map((each) => mergeAttribute(undefined, each, shops)),
    propertyKeys: keys.map(({ id, key, isInheritable }) => ({
      id: id ?? keyIds.take(),
      key,
      isInheritable: isInheritable ?? key === SALE_KEY,
    })),
    customDataConfigs: present({ shopCategory: config && toCustomDataConfig(config) }),
  });
  const counters = { shop: shopIds.next, shopCountry: countryIds.next, propertyKey: keyIds.next };
  return { settings, counters };
}
