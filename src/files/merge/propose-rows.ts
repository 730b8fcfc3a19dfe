import { NONE, present } from '../../catalog/collections/freeze.js';
import type { Sliced } from '../../catalog/collections/sliced.js';
import type { CategoryRow, FileRows } from '../../catalog/document/rows.js';
import { countriesOfTree, defaultLocaleOf, FALLBACK_LOCALE } from '../../catalog/edition.js';
import { SHARED_TREE, type Locale, type Shop, type ShopCountry } from '../../catalog/model.js';
import { quote } from '../../catalog/problem.js';
import { SALE_KEY } from '../../catalog/properties.js';
import { toShop, toShopCountry } from '../../catalog/settings.js';
import { countryOfLocale, languageOf, matchLocale } from '../../catalog/text/locale.js';
import { allCategories, inSameTree } from '../../catalog/tree.js';
import { proposeAttributes } from './attributes.js';
import { CategoryMatcher } from './category-matcher.js';
import { listProducts } from './product-categories.js';
import { proposeProducts } from './products.js';
import { treeKey, type Proposal, type Target } from './proposal.js';
import { proposeCategories, reserveProductSetIds } from './propose-categories.js';

/** The changes for a file with no shop. */
export function* proposeRows(proposal: Proposal, rows: FileRows): Sliced<void> {
  const target = chooseTarget(proposal, rows);
  if (!target) return;
  const { categories = [], products = [] } = rows;
  declarePropertyKeys(proposal, categories);
  proposeAttributes(proposal, rows.attributes ?? []);
  reserveProductSetIds(proposal, categories);
  if (categories.length > 0) proposal.named.trees.add(treeKey(target));

  const ofShop = defaultLocaleOf(target.shop, target.categoryTreeId);
  const ofFile = target.locale.includes('_') ? target.locale : matchLocale(target.locale, [ofShop]);
  const languages = { ofShop, ofFile: ofFile ?? target.locale };
  const productIds = yield* proposeProducts(proposal, products, languages, rows.foldsVariants);

  yield;
  const matcher = new CategoryMatcher(proposal, target, categories);
  yield* matcher.matchRows(rows.areIdsNew);
  const membership = yield* listProducts(proposal, matcher, rows, productIds);
  yield* matcher.warnOfLookAlikes();
  const mayLoseProducts = membership.exclusiveIds.size > 0 ? allCategories(proposal.catalog) : NONE;
  yield* proposeCategories(proposal, target, matcher.matches, {
    membership,
    unnamed: mayLoseProducts.filter((category) => inSameTree(category, target)),
    isUnordered: rows.isUnordered || categories.length === 0,
  });
}

function declarePropertyKeys(proposal: Proposal, rows: readonly CategoryRow[]): void {
  rows.forEach((row, index) => {
    for (const { properties } of [row, ...(row.countries ?? NONE)]) {
      for (const { key, value } of properties ?? NONE) {
        if (value === null || key === SALE_KEY || proposal.propertyKeys.has(key)) continue;
        const twin = [...proposal.propertyKeys, SALE_KEY].find(
          (known) => known.toLowerCase() === key.toLowerCase(),
        );
        if (twin) {
          const message = `${quote(key)} is a new property key beside ${quote(twin)}. If they are one, spell them alike.`;
          proposal.warnings.push({ path: ['categories', index], message });
        }
        proposal.propertyKeys.add(key);
        proposal.add(['categories', index], {
          type: 'propertyKeyCreate',
          key,
          isInheritable: false,
        });
      }
    }
  });
}

const DEFAULT_SHOP = 'default';
/** For a language with no likely country, such as Esperanto. */
const FALLBACK_COUNTRY = 'US';

/** Chooses where rows go, and adds the shop, countries and languages that they need. */
function chooseTarget(proposal: Proposal, rows: FileRows): Target | undefined {
  const { country: chosenCode } = proposal.options;
  const locales = localesOf(rows);
  const found = chooseShop(proposal);
  if (!found) return undefined;
  let shop = withCountries(proposal, found, rows, locales);

  const codes = shop.countries.map(({ countryCode }) => countryCode);
  const meantCode = chosenCode ?? rows.countries?.[0]?.countryCode;
  const country = meantCode
    ? shop.countries.find(({ countryCode }) => countryCode === meantCode)
    : (countriesOfTree(shop, SHARED_TREE)[0] ?? shop.countries[0]);
  if (!country) {
    const message = `The shop ${quote(shop.key)} has no country ${meantCode}. It has ${codes.join(', ')}.`;
    proposal.refuse('NOT_FOUND', [], message);
    return undefined;
  }
  shop = withLanguagesAndCurrency(proposal, shop, country, locales, rows.currency);

  const { categoryTreeId, defaultLanguageCode } = country;
  const inTree = countriesOfTree(shop, categoryTreeId).map(({ countryCode }) => countryCode);
  const hasPlainName = rows.categories?.some(({ name }) => typeof name === 'string');
  const isInDefault = hasPlainName || matchLocale(defaultLanguageCode, locales);
  return {
    shop,
    shopKey: shop.key,
    categoryTreeId,
    countryCodes: chosenCode ? [chosenCode] : inTree,
    locale: rows.locale ?? (isInDefault ? undefined : locales[0]) ?? defaultLanguageCode,
    originOf: (index) => ['categories', index],
  };
}

function chooseShop(proposal: Proposal): Shop | undefined {
  const { shops } = proposal.catalog;
  const { shop: key } = proposal.options;
  if (shops.length === 0) {
    const input = { key: key ?? DEFAULT_SHOP };
    proposal.add([], { type: 'shopCreate', ...input });
    return toShop(input, 0, []);
  }
  const matches = shops.filter((shop) => key === undefined || shop.key === key);
  if (matches.length === 1) return matches[0];
  const cause = key ? `There is no shop ${quote(key)}` : 'The file names no shop';
  const known = shops.map((shop) => quote(shop.key)).join(', ');
  proposal.refuse('NOT_FOUND', [], `${cause}. Choose one of ${known} with --shop.`);
  return undefined;
}

function localesOf({ locale, categories = [], products = [] }: FileRows): Locale[] {
  const locales = new Set(locale ? [locale] : []);
  for (const { name } of categories.length > 0 ? categories : products) {
    if (typeof name !== 'object') continue;
    for (const each in name) if (name[each] !== null) locales.add(each);
  }
  return [...locales];
}

function withCountries(proposal: Proposal, shop: Shop, rows: FileRows, locales: Locale[]): Shop {
  const [first = FALLBACK_LOCALE] = locales;
  const countries = [...shop.countries];
  const wanted = [...(rows.countries ?? [])];
  if (countries.length + wanted.length === 0) {
    const countryCode = proposal.options.country ?? countryOfLocale(first) ?? FALLBACK_COUNTRY;
    wanted.push({ countryCode });
  }
  for (const { countryCode, id } of wanted) {
    if (countries.some((country) => country.countryCode === countryCode)) continue;
    const own = locales.find((locale) => countryOfLocale(locale) === countryCode);
    const defaultLanguageCode = (countries.length === 0 ? rows.locale : undefined) ?? own ?? first;
    const supportedLanguageCodes = [defaultLanguageCode];
    for (const locale of locales) {
      if (!isCovered(locale, supportedLanguageCodes)) supportedLanguageCodes.push(locale);
    }
    const input = { countryCode, defaultLanguageCode, supportedLanguageCodes };
    proposal.add([], { type: 'shopCountryCreate', shopKey: shop.key, id, ...input });
    countries.push(toShopCountry(input, 0));
  }
  return { ...shop, countries };
}

/** A locale with no real region, such as `de`, stands for the supported ones of its language. */
function isCovered(locale: Locale, supported: readonly Locale[]): boolean {
  const isVague = locale === languageOf(locale) || !locale.includes(`_${countryOfLocale(locale)}`);
  return isVague ? matchLocale(locale, supported) !== undefined : supported.includes(locale);
}

/** A translation is of no use until a country serves it. One left unserved before stays so. */
function withLanguagesAndCurrency(
  proposal: Proposal,
  shop: Shop,
  country: ShopCountry,
  locales: readonly Locale[],
  ofFile: string | undefined,
): Shop {
  const { catalog, options } = proposal;
  const supported = countriesOfTree(shop, country.categoryTreeId).flatMap(
    (each) => each.supportedLanguageCodes,
  );
  const added = locales.filter(
    (locale) =>
      !isCovered(locale, supported) &&
      !allCategories(catalog, shop.key).some(({ name }) => locale in name),
  );
  const isOpen = (country.currencyCode ?? country.currencyDigits) === undefined;
  const currency = options.currency ?? (isOpen ? ofFile : undefined);
  const isKnown = !currency || shop.countries.some((each) => each.currencyCode === currency);
  if (!isKnown && country.currencyCode) {
    const message = `${country.countryCode} has its prices in ${country.currencyCode}, not ${currency}.`;
    proposal.refuse('INVALID', [], message);
  }
  if (added.length === 0 && (isKnown || country.currencyCode)) return shop;

  const supportedLanguageCodes = [...country.supportedLanguageCodes, ...added];
  const update = present({ supportedLanguageCodes, currencyCode: isKnown ? undefined : currency });
  const { countryCode } = country;
  proposal.add([], { type: 'shopCountryUpdate', shopKey: shop.key, countryCode, ...update });
  const countries = shop.countries.map((each) =>
    each === country ? { ...each, ...update } : each,
  );
  return { ...shop, countries };
}
