import { diffContent, EMPTY_CONTENT, type SentContent } from '../../catalog/category-fields.js';
import { byText, type TextField } from '../../catalog/category-texts.js';
import { EMPTY, present } from '../../catalog/collections/freeze.js';
import { groupBy } from '../../catalog/collections/group-by.js';
import type { Sliced } from '../../catalog/collections/sliced.js';
import { CONFIG_FIELDS } from '../../catalog/country-config.js';
import { distinctRows, locateRows, type LocatedRow } from '../../catalog/document/arrange-rows.js';
import type { CatalogDocument, ShopEntry } from '../../catalog/document/document.js';
import type { CategoryRow } from '../../catalog/document/rows.js';
import {
  countriesOfTree,
  DEFAULT_CONFIG,
  defaultLocaleOf,
  FALLBACK_LOCALE,
} from '../../catalog/edition.js';
import { counterAfter, IdCounter } from '../../catalog/ids.js';
import { ROOT, type Category, type Locale, type Settings, type Shop } from '../../catalog/model.js';
import type { FieldPath } from '../../catalog/problem.js';
import { toShop, toShopCountry } from '../../catalog/settings.js';
import { toCustomDataConfig } from '../../catalog/shapes/parts.js';
import { findShop, siblingsAt } from '../../catalog/tree.js';
import { proposeAttributes } from './attributes.js';
import { CategoryMatcher } from './category-matcher.js';
import { proposeProducts } from './products.js';
import { treeKey, type Proposal, type Target } from './proposal.js';
import { proposeCategories, reserveProductSetIds } from './propose-categories.js';
import { treeFinder } from './review-document.js';

type ProposeSetting = (proposal: Proposal, document: CatalogDocument) => void;

/** Shops follow below, with their categories. */
const PROPOSE_SETTING: Record<Exclude<keyof Settings, 'shops'>, ProposeSetting> = {
  propertyKeys(proposal, { propertyKeys }) {
    propertyKeys?.forEach(({ key, isInheritable }, index) => {
      const type = proposal.propertyKeys.has(key) ? 'propertyKeyUpdate' : 'propertyKeyCreate';
      proposal.add(['propertyKeys', index], { type, key, isInheritable });
    });
  },
  attributes: (proposal, { attributes }) => proposeAttributes(proposal, attributes ?? []),
  customDataConfigs(proposal, { customDataConfigs }) {
    const config = customDataConfigs?.shopCategory;
    if (!config) return;
    const entity = 'shopCategory';
    proposal.add(['customDataConfigs'], { type: 'customDataConfigSet', entity, ...config });
    const configs = { [entity]: toCustomDataConfig(config) };
    proposal.settings = { ...proposal.settings, customDataConfigs: configs };
  },
};

/** The changes for a catalog file that is merged into another catalog. */
export function* proposeDocument(proposal: Proposal, document: CatalogDocument): Sliced<void> {
  const { attributes: proposeLabels, ...others } = PROPOSE_SETTING;
  for (const propose of Object.values(others)) propose(proposal, document);
  const located = locateRows(document);
  reserveProductSetIds(
    proposal,
    located.map(({ row }) => row),
  );
  const byShop = groupBy(
    distinctRows(located, proposal.problems).values(),
    ({ shopIndex }) => shopIndex,
  );
  const givenIds = document.shops.flatMap(({ countries }) => countries.map(({ id }) => id));
  const countryIds = counterAfter(givenIds, proposal.catalog.counters.shopCountry);
  const shops: Shop[] = [];
  for (const [shopIndex, entry] of document.shops.entries()) {
    const shop = proposeShop(proposal, entry, ['shops', shopIndex], countryIds);
    const treeOf = treeFinder(proposal.catalog, entry, proposal.options.limits);
    for (const [treeId, rows] of groupBy(byShop.get(shopIndex) ?? [], ({ row }) => treeOf(row))) {
      yield* proposeTree(proposal, shop, treeId, rows);
    }
    shops.push(shop);
  }
  // After the shops, which give the language of a plain label.
  proposeLabels(proposal, document);
  const first = [...proposal.catalog.shops, ...shops].find(({ countries }) => countries.length > 0);
  const locale = first ? defaultLocaleOf(first) : FALLBACK_LOCALE;
  yield* proposeProducts(proposal, document.products ?? [], { ofFile: locale, ofShop: locale });
}

/** Returns the shop as it will be. */
function proposeShop(
  proposal: Proposal,
  entry: ShopEntry,
  origin: FieldPath,
  countryIds: IdCounter,
): Shop {
  const { key, name, newProductDays, priceGroupKey } = entry;
  const existing = findShop(proposal.catalog.shops, key);
  const type = existing ? 'shopUpdate' : 'shopCreate';
  proposal.add(origin, { type, key, name, newProductDays, priceGroupKey });

  const countries = new Map(existing?.countries.map((country) => [country.countryCode, country]));
  entry.countries.forEach(({ id, ...input }, index) => {
    const known = countries.get(input.countryCode);
    if (known && id != null && id !== known.id) {
      const message = `${known.countryCode} keeps its id ${known.id}, so requests name it by that and not by ${id}.`;
      proposal.warnings.push({ path: [...origin, 'countries', index, 'id'], message });
    }
    const change = known
      ? ({ type: 'shopCountryUpdate', shopKey: key, ...input } as const)
      : ({
          type: 'shopCountryCreate',
          shopKey: key,
          ...input,
          id: id ?? countryIds.take(),
        } as const);
    proposal.add([...origin, 'countries', index], change);
    const kept = known && { ...known, supportedLanguageCodes: [...known.supportedLanguageCodes] };
    countries.set(input.countryCode, toShopCountry({ ...kept, ...present(input) }, 0));
  });
  return toShop(entry, 0, [...countries.values()]);
}

function* proposeTree(
  proposal: Proposal,
  shop: Shop,
  categoryTreeId: number,
  entries: readonly Omit<LocatedRow, 'shop'>[],
): Sliced<void> {
  const { catalog, options, named } = proposal;
  const roots = siblingsAt(catalog, { shopKey: shop.key, categoryTreeId, parentId: ROOT });
  const target: Target = {
    shop,
    shopKey: shop.key,
    categoryTreeId,
    countryCodes: countriesOfTree(shop, categoryTreeId).map(({ countryCode }) => countryCode),
    locale: defaultLocaleOf(shop, categoryTreeId),
    isVerbatim: roots.length === 0,
    originOf: (index) => entries[index]?.path ?? [],
  };
  const rows = entries.map(({ row }) => row);
  const matcher = new CategoryMatcher(proposal, target, rows);
  yield* matcher.matchRows();
  const { matches } = matcher;
  for (const row of options.replace ? rows : []) {
    const match = matches.get(row.id);
    if (!match?.existing || named.categoryIds.has(row.id)) continue;
    match.rows.unshift(clearingRow(match.existing, row, target.locale));
  }
  named.trees.add(treeKey(target));
  yield* proposeCategories(proposal, target, matches);
  const lost = entries.find(({ row }) => row.formerPlaces && !catalog.categories.get(row.id));
  if (lost) {
    const message =
      'The former places of new categories are kept only by an import into an empty catalog.';
    proposal.warnings.push({ path: [...lost.path, 'formerPlaces'], message });
  }
}

/** With `--replace` this stands before a file's row, and clears what that row does not give. */
function clearingRow(existing: Category, row: CategoryRow, locale: Locale): CategoryRow {
  const keptText = (field: TextField) => {
    const given = row[field] ?? EMPTY;
    const isGiven = (each: Locale) => (typeof given === 'string' ? each === locale : each in given);
    return Object.fromEntries(Object.entries(existing[field]).filter(([each]) => isGiven(each)));
  };
  const { referenceKey, customData } = existing;
  const kept = { ...EMPTY_CONTENT, ...byText(keptText), referenceKey, customData };
  const cleared = Object.fromEntries(CONFIG_FIELDS.map((field) => [field, null]));
  return {
    ...(diffContent(existing, kept) as SentContent),
    countries: Object.entries(existing.countries).map(([countryCode, { properties }]) => ({
      countryCode,
      ...cleared,
      ...DEFAULT_CONFIG,
      properties: properties.map(({ key }) => ({ key, value: null })),
    })),
  };
}
