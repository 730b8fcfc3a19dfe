import { CATEGORY_TEXTS, type TextField } from './category-texts.js';
import { EMPTY, NONE } from './collections/freeze.js';
import type {
  Category,
  CountryConfig,
  EditionKey,
  Locale,
  LocalizedText,
  Shop,
  ShopCountry,
} from './model.js';
import {
  languageOf,
  scriptOf,
  matchLanguage,
  matchLocale,
  pickLocale,
  pickText,
} from './text/locale.js';

/** A shop country in one of its locales. Names, slugs and paths exist per edition. */
export interface Edition {
  readonly key: EditionKey;
  readonly shop: Shop;
  readonly country: ShopCountry;
  readonly locale: Locale;
  /** The order in which a text falls back. */
  readonly preferredLocales: readonly Locale[];
}

const editionsByShop = new WeakMap<Shop, readonly Edition[]>();

export function editionsOf(shop: Shop): readonly Edition[] {
  let editions = editionsByShop.get(shop);
  if (!editions) {
    editions = shop.countries.flatMap((country) =>
      country.supportedLanguageCodes.map((locale) => ({
        key: editionKey(country.countryCode, locale),
        shop,
        country,
        locale,
        preferredLocales: [locale, country.defaultLanguageCode, defaultLocaleOf(shop)],
      })),
    );
    editionsByShop.set(shop, editions);
  }
  return editions;
}

export function editionKey(countryCode: string, locale: Locale): EditionKey {
  return `${countryCode}/${locale}`;
}

/** The country's first edition of the same language, where that is written in another script. */
export function editionInOtherScript({ shop, country, locale }: Edition): Edition | undefined {
  const first = [country.defaultLanguageCode, ...country.supportedLanguageCodes].find(
    (each) => languageOf(each) === languageOf(locale),
  );
  if (!first || scriptOf(first) === scriptOf(locale)) return undefined;
  return editionsOf(shop).find((each) => each.country === country && each.locale === first);
}

export function editionsOfTree(shop: Shop, categoryTreeId: number): Edition[] {
  return editionsOf(shop).filter(({ country }) => country.categoryTreeId === categoryTreeId);
}

export function countriesOfTree(shop: Shop, categoryTreeId: number): ShopCountry[] {
  return shop.countries.filter((country) => country.categoryTreeId === categoryTreeId);
}

export const FALLBACK_LOCALE = 'en_US';

/** The language of a plain name: that of the tree's first country, else of the shop's. */
export function defaultLocaleOf(shop: Shop, categoryTreeId?: number): Locale {
  const country = shop.countries.find((each) => each.categoryTreeId === categoryTreeId);
  return (country ?? shop.countries[0])?.defaultLanguageCode ?? FALLBACK_LOCALE;
}

export const DEFAULT_CONFIG: CountryConfig = Object.freeze({
  isActive: true,
  isVisible: true,
  isExcludedFromSearch: false,
  properties: NONE,
  customData: EMPTY,
});
export const NOT_CONFIGURED: CountryConfig = Object.freeze({ ...DEFAULT_CONFIG, isActive: false });

export function configIn(category: Category, countryCode: string): CountryConfig {
  return category.countries[countryCode] ?? NOT_CONFIGURED;
}

export interface ShownName {
  readonly text: string;
  readonly locale: Locale;
  /** Its key in `derivedSlugs`: the locale, or the edition for a country's own name. */
  readonly source: string;
}

export function shownName(category: Category, edition: Edition, match = matchLocale): ShownName {
  const { country } = edition;
  if (edition.locale === country.defaultLanguageCode) {
    const own = configIn(category, country.countryCode).name;
    if (own !== undefined) return { text: own, locale: edition.locale, source: edition.key };
  }
  const locale = pickLocale(category.name, edition.preferredLocales, match) ?? edition.locale;
  return { text: category.name[locale] ?? '', locale, source: locale };
}

/**
 * The name that the slug comes from. The first release fell back on a language whatever its script,
 * and a category that it stored keeps that slug. For any other, where the script makes a
 * difference, `derivedSlugs` has the edition's key.
 */
export function sluggedName(category: Category, edition: Edition): ShownName {
  const match = edition.key in category.derivedSlugs ? matchLocale : matchLanguage;
  return shownName(category, edition, match);
}

/** The slug that a category has unless a sibling had it first. */
export function wantedSlug(category: Category, edition: Edition) {
  const { locale, source } = sluggedName(category, edition);
  const given = category.slug[locale];
  return {
    slug: given ?? category.derivedSlugs[source] ?? String(category.id),
    givenIn: given === undefined ? undefined : locale,
  };
}

export function slugIn(category: Category, edition: Edition): string {
  return category.suffixedSlugs[edition.key] ?? wantedSlug(category, edition).slug;
}

/** Undefined for an SEO text that the language lacks: one in another is worse than none. */
export function shownText(category: Category, field: TextField, edition: Edition) {
  const text = CATEGORY_TEXTS[field];
  if (!('seoKey' in text)) return pickText(category[field], edition.preferredLocales);
  const { country, locale } = edition;
  const own = configIn(category, country.countryCode).seo?.[text.seoKey];
  if (locale === country.defaultLanguageCode && typeof own === 'string' && own) return own;
  return textInLanguage(category[field], locale);
}

/** The text in that locale or in its language, and never in another. An empty text is none. */
export function textInLanguage(text: string | LocalizedText | undefined, locale: Locale) {
  if (typeof text !== 'object') return text || undefined;
  const offered = Object.keys(text).filter((each) => text[each]);
  return text[matchLocale(locale, offered) ?? ''];
}
