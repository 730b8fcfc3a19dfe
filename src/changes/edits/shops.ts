import { z } from 'zod';
import { present } from '../../catalog/collections/freeze.js';
import { configIn } from '../../catalog/edition.js';
import type { Shop, ShopCountry } from '../../catalog/model.js';
import { quote } from '../../catalog/problem.js';
import { shopCountryShape, shopShape } from '../../catalog/shapes/parts.js';
import { countryCode, locale, shopKey } from '../../catalog/shapes/values.js';
import { toShop, toShopCountry } from '../../catalog/settings.js';
import { languageOf } from '../../catalog/text/locale.js';
import { allCategories, findShop } from '../../catalog/tree.js';
import { defineChange, type WithChosenId } from '../define-change.js';
import { type WorkingCopy, refuse } from '../working-copy.js';

const countryShape = z.strictObject({ shopKey, ...shopCountryShape.shape });

export const shopCreate = defineChange({
  shape: shopShape,
  describe: ({ key }) => `Created the shop ${quote(key)}`,
  apply(working, change) {
    const { shops } = working.settings;
    if (findShop(shops, change.key))
      refuse('ALREADY_EXISTS', ['key'], `There is a shop ${quote(change.key)} already.`);
    working.setSetting('shops', [...shops, toShop(change, working.allocate('shop'), [])]);
  },
});

export const shopUpdate = defineChange({
  shape: shopShape,
  describe: ({ key }) => `Changed the shop ${quote(key)}`,
  apply(working, change) {
    const shop = working.shop(change.key, 'key');
    const { priceGroupKey = shop.priceGroupKey } = change;
    const merged = { ...shop, ...present(change), priceGroupKey };
    replaceShop(working, toShop(merged, shop.id, shop.countries));
  },
});

export const shopCountryCreate = defineChange({
  shape: countryShape,
  apply(working, change: WithChosenId<typeof countryShape>) {
    const shop = working.shop(change.shopKey);
    if (shop.countries.some((each) => each.countryCode === change.countryCode)) {
      const message = `The shop has the country ${change.countryCode} already.`;
      refuse('ALREADY_EXISTS', ['countryCode'], message);
    }
    const takenIds = working.settings.shops.flatMap((each) => each.countries).map(({ id }) => id);
    const chosen = change.id && takenIds.includes(change.id) ? undefined : change.id;
    const country = toShopCountry(change, working.allocate('shopCountry', chosen));
    replaceShop(working, { ...shop, countries: [...shop.countries, country] });
  },
  describe: (change) => `Added ${change.countryCode} to the shop ${quote(change.shopKey)}`,
});

export const shopCountryUpdate = defineChange({
  shape: countryShape.extend({ defaultLanguageCode: locale.nullish() }),
  describe: (change) => `Changed ${change.countryCode} of the shop ${quote(change.shopKey)}`,
  apply(working, change) {
    const shop = working.shop(change.shopKey);
    const country = existingCountry(shop, change.countryCode, 'countryCode');
    if ((change.categoryTreeId ?? country.categoryTreeId) !== country.categoryTreeId)
      refuse('INVALID', ['categoryTreeId'], 'A country gets its tree on creation, and keeps it.');
    // Null removes an optional field, and leaves a required one.
    const sent = Object.entries<unknown>(change).filter(([, given]) => given !== undefined);
    const merged = {
      ...country,
      ...Object.fromEntries(sent),
      categoryTreeId: country.categoryTreeId,
      defaultLanguageCode: change.defaultLanguageCode ?? country.defaultLanguageCode,
      supportedLanguageCodes: change.supportedLanguageCodes ?? [...country.supportedLanguageCodes],
    };
    const next = toShopCountry(merged, country.id);
    const countries = shop.countries.map((each) => (each === country ? next : each));
    replaceShop(working, { ...shop, countries });
  },
});

export const shopCountryCopyConfig = defineChange({
  shape: z.strictObject({ shopKey, countryCode, fromCountryCode: countryCode }),
  describe: (change) =>
    `Copied the configuration of ${change.fromCountryCode} to ${change.countryCode}`,
  apply(working, change) {
    const shop = working.shop(change.shopKey);
    const to = existingCountry(shop, change.countryCode, 'countryCode');
    const from = existingCountry(shop, change.fromCountryCode, 'fromCountryCode');
    if (from.categoryTreeId !== to.categoryTreeId) {
      const message = `${from.countryCode} and ${to.countryCode} use different trees.`;
      refuse('INVALID', ['fromCountryCode'], message);
    }
    // A country's own name is in its default language, so it is copied only within a language.
    const sharesLanguage =
      languageOf(from.defaultLanguageCode) === languageOf(to.defaultLanguageCode);
    for (const category of allCategories(working, shop.key)) {
      if (category.categoryTreeId !== to.categoryTreeId) continue;
      const source = configIn(category, from.countryCode);
      working.updateConfig(category.id, to.countryCode, (own) =>
        present({ ...source, name: sharesLanguage ? source.name : own.name }),
      );
    }
  },
});

function existingCountry(shop: Shop, code: string, field: string): ShopCountry {
  return (
    shop.countries.find((each) => each.countryCode === code) ??
    refuse('NOT_FOUND', [field], `The shop ${quote(shop.key)} has no country ${code}.`)
  );
}

function replaceShop(working: WorkingCopy, next: Shop): void {
  const shops = working.settings.shops.map((shop) => (shop.key === next.key ? next : shop));
  working.setSetting('shops', shops);
}
