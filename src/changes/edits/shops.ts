import { present } from '../../catalog/collections/freeze.js';
import { configIn } from '../../catalog/edition.js';
import type { Shop, ShopCountry } from '../../catalog/model.js';
import { quote } from '../../catalog/problem.js';
import { toShop, toShopCountry } from '../../catalog/settings.js';
import { languageOf } from '../../catalog/text/locale.js';
import { allCategories, findShop } from '../../catalog/tree.js';
import type { ChangeOf } from '../change.js';
import { refuse, type WorkingCopy } from '../working-copy.js';

export function createShop(working: WorkingCopy, change: ChangeOf<'shopCreate'>): undefined {
  const { shops } = working.settings;
  if (findShop(shops, change.key))
    refuse('ALREADY_EXISTS', ['key'], `There is a shop ${quote(change.key)} already.`);
  working.settings = {
    ...working.settings,
    shops: [...shops, toShop(change, working.allocate('shop'), [])],
  };
}

export function updateShop(working: WorkingCopy, change: ChangeOf<'shopUpdate'>): undefined {
  const shop = working.shop(change.key, 'key');
  const { priceGroupKey = shop.priceGroupKey } = change;
  replaceShop(
    working,
    toShop({ ...shop, ...present(change), priceGroupKey }, shop.id, shop.countries),
  );
}

export function createShopCountry(
  working: WorkingCopy,
  change: ChangeOf<'shopCountryCreate'>,
): undefined {
  const shop = working.shop(change.shopKey);
  if (shop.countries.some(({ countryCode }) => countryCode === change.countryCode)) {
    refuse(
      'ALREADY_EXISTS',
      ['countryCode'],
      `The shop has the country ${change.countryCode} already.`,
    );
  }
  const isTaken = working.settings.shops.some(({ countries }) =>
    countries.some(({ id }) => id === change.id),
  );
  const country = toShopCountry(
    change,
    working.allocate('shopCountry', isTaken ? undefined : change.id),
  );
  replaceShop(working, { ...shop, countries: [...shop.countries, country] });
}

export function updateShopCountry(
  working: WorkingCopy,
  change: ChangeOf<'shopCountryUpdate'>,
): undefined {
  const shop = working.shop(change.shopKey);
  const country = existingCountry(shop, change.countryCode, 'countryCode');
  if ((change.categoryTreeId ?? country.categoryTreeId) !== country.categoryTreeId) {
    refuse('INVALID', ['categoryTreeId'], 'A country gets its tree on creation, and keeps it.');
  }
  const {
    currencyCode = country.currencyCode,
    url = country.url,
    smartSortingKey = country.smartSortingKey,
  } = change;
  const next = toShopCountry(
    {
      ...country,
      defaultLanguageCode: change.defaultLanguageCode ?? country.defaultLanguageCode,
      supportedLanguageCodes: change.supportedLanguageCodes ?? [...country.supportedLanguageCodes],
      currencyCode,
      url,
      smartSortingKey,
    },
    country.id,
  );
  replaceShop(working, {
    ...shop,
    countries: shop.countries.map((each) => (each === country ? next : each)),
  });
}

export function copyCountryConfig(
  working: WorkingCopy,
  change: ChangeOf<'shopCountryCopyConfig'>,
): undefined {
  const shop = working.shop(change.shopKey);
  const to = existingCountry(shop, change.countryCode, 'countryCode');
  const from = existingCountry(shop, change.fromCountryCode, 'fromCountryCode');
  if (from.categoryTreeId !== to.categoryTreeId) {
    refuse(
      'INVALID',
      ['fromCountryCode'],
      `${from.countryCode} and ${to.countryCode} use different trees.`,
    );
  }
  // A country's own name is in its default language, so it travels only within a language.
  const sharesLanguage =
    languageOf(from.defaultLanguageCode) === languageOf(to.defaultLanguageCode);
  for (const category of allCategories(working, shop.key)) {
    if (category.categoryTreeId !== to.categoryTreeId) continue;
    const source = configIn(category, from.countryCode);
    working.updateConfig(category.id, to.countryCode, (own) =>
      present({ ...source, name: sharesLanguage ? source.name : own.name }),
    );
  }
}

function existingCountry(shop: Shop, code: string, field: string): ShopCountry {
  return (
    shop.countries.find(({ countryCode }) => countryCode === code) ??
    refuse('NOT_FOUND', [field], `The shop ${quote(shop.key)} has no country ${code}.`)
  );
}

function replaceShop(working: WorkingCopy, next: Shop): void {
  const shops = working.settings.shops.map((shop) => (shop.key === next.key ? next : shop));
  working.settings = { ...working.settings, shops };
}
