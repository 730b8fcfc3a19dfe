import { configIn } from '../catalog/edition.js';
import { present } from '../catalog/freeze.js';
import { languageOf } from '../catalog/locale.js';
import type { Shop, ShopCountry } from '../catalog/model.js';
import { quote } from '../catalog/problem.js';
import { toShop, toShopCountry } from '../catalog/shops.js';
import { allCategories, findShop } from '../catalog/tree.js';
import type { ChangeOf } from './change.js';
import { type Draft, refuse } from './draft.js';

export function createShop(draft: Draft, change: ChangeOf<'shopCreate'>): undefined {
  const { shops } = draft.settings;
  if (findShop(shops, change.key))
    refuse('ALREADY_EXISTS', ['key'], `There is a shop ${quote(change.key)} already.`);
  draft.settings = {
    ...draft.settings,
    shops: [...shops, toShop(change, draft.allocate('shop'), [])],
  };
}

export function updateShop(draft: Draft, change: ChangeOf<'shopUpdate'>): undefined {
  const shop = draft.shop(change.key, 'key');
  const { priceGroupKey = shop.priceGroupKey } = change;
  replaceShop(
    draft,
    toShop({ ...shop, ...present(change), priceGroupKey }, shop.id, shop.countries),
  );
}

export function createShopCountry(draft: Draft, change: ChangeOf<'shopCountryCreate'>): undefined {
  const shop = draft.shop(change.shopKey);
  if (shop.countries.some(({ countryCode }) => countryCode === change.countryCode)) {
    refuse(
      'ALREADY_EXISTS',
      ['countryCode'],
      `The shop has the country ${change.countryCode} already.`,
    );
  }
  const isTaken = draft.settings.shops.some(({ countries }) =>
    countries.some(({ id }) => id === change.id),
  );
  const country = toShopCountry(
    change,
    draft.allocate('shopCountry', isTaken ? undefined : change.id),
  );
  replaceShop(draft, { ...shop, countries: [...shop.countries, country] });
}

export function updateShopCountry(draft: Draft, change: ChangeOf<'shopCountryUpdate'>): undefined {
  const shop = draft.shop(change.shopKey);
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
  replaceShop(draft, {
    ...shop,
    countries: shop.countries.map((each) => (each === country ? next : each)),
  });
}

export function copyCountryConfig(
  draft: Draft,
  change: ChangeOf<'shopCountryCopyConfig'>,
): undefined {
  const shop = draft.shop(change.shopKey);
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
  for (const category of allCategories(draft, shop.key)) {
    if (category.categoryTreeId !== to.categoryTreeId) continue;
    const source = configIn(category, from.countryCode);
    draft.updateConfig(category.id, to.countryCode, (own) =>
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

function replaceShop(draft: Draft, next: Shop): void {
  const shops = draft.settings.shops.map((shop) => (shop.key === next.key ? next : shop));
  draft.settings = { ...draft.settings, shops };
}
