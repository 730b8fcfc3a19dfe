import { createContext, use } from 'react';
import type { SettingsQuery } from '../api/generated/operations.js';
import type { Address } from './address.js';

export type Shop = SettingsQuery['shops'][number];
export type ShopCountry = Shop['countries'][number];

/** The `categoryTreeId` of the countries that have no tree of their own. */
export const SHARED_TREE = 1;

/** The shop, country and language that the page shows. */
export interface Edition {
  readonly settings: SettingsQuery;
  readonly shop: Shop;
  readonly country: ShopCountry;
  readonly countryCode: string;
  readonly locale: string;
}

export const SettingsContext = createContext<SettingsQuery | undefined>(undefined);

/** Unlike the edition, they are there before the first shop is. */
export function useSettings(): SettingsQuery {
  const settings = use(SettingsContext);
  if (!settings) throw new Error('The settings have not been loaded.');
  return settings;
}

export const EditionContext = createContext<Edition | undefined>(undefined);

export function useEdition(): Edition {
  const edition = use(EditionContext);
  if (!edition) throw new Error('No edition has been chosen.');
  return edition;
}

export function shopsWithCountries({ shops }: SettingsQuery): Shop[] {
  return shops.filter(({ countries }) => countries.length > 0);
}

/** What the address names, and the first or the default where it names nothing that exists. */
export function chooseEdition(settings: SettingsQuery, address: Address): Edition | undefined {
  const shops = shopsWithCountries(settings);
  const shop = shops.find(({ key }) => key === address.shop) ?? shops[0];
  const country =
    shop?.countries.find(({ countryCode }) => countryCode === address.country) ??
    shop?.countries[0];
  if (!shop || !country) return undefined;
  const locale =
    country.supportedLanguageCodes.find((code) => code === address.locale) ??
    country.defaultLanguageCode;
  return { settings, shop, country, countryCode: country.countryCode, locale };
}

/** The countries that show the same tree, the chosen one among them. */
export function countriesOfTree({ shop, country }: Edition): ShopCountry[] {
  return shop.countries.filter(({ categoryTreeId }) => categoryTreeId === country.categoryTreeId);
}

/** The languages in which the tree is shown, in any country. */
export function localesOfTree(edition: Edition): string[] {
  return [...new Set(countriesOfTree(edition).flatMap((each) => each.supportedLanguageCodes))];
}
