import { versionOn } from '../snapshot/shop-view.js';
import type { ShopResolvers } from './generated/resolvers.js';

export const shopResolvers: ShopResolvers = {
  shopId: ({ country }) => country.id,
  shopKey: ({ shop }) => shop.key,
  countryCode: ({ country }) => country.countryCode,
  locale: ({ locale }) => locale,
  locales: ({ country }) => country.supportedLanguageCodes,
  currencyCode: ({ country }) => country.currencyCode,
  version: (_, __, { view }) => versionOn(view.snapshot, view.day),
  revision: (_, __, { view }) => view.snapshot.revision,
};
