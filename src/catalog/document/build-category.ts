import type { ArrangedEntry } from './arrange-entries.js';
import type { CategoryEntry } from './document.js';
import { configIn, countriesOfTree, DEFAULT_CONFIG, defaultLocaleOf } from '../edition.js';
import { EMPTY, NONE, present } from '../collections/freeze.js';
import type { Category, CountryConfig, JsonObject, LocalizedText, ProductSet } from '../model.js';
import { mergeProperties } from '../properties.js';
import { withDerivedSlugs } from '../settle-slugs.js';
import type { CountryConfigInput } from '../shapes/parts.js';

interface Surroundings {
  readonly parent: Category | undefined;
  readonly productSets: readonly ProductSet[];
  readonly defaultCustomData: JsonObject;
}

/** A file's entry as a category, with the format's defaults filled in. */
export function buildCategory(arranged: ArrangedEntry, surroundings: Surroundings): Category {
  const { entry, shop, parentId, categoryTreeId } = arranged;
  const localize = (text: string | LocalizedText | null | undefined) =>
    typeof text === 'string' ? { [defaultLocaleOf(shop, categoryTreeId)]: text } : (text ?? EMPTY);

  const category: Category = {
    id: entry.id,
    shopKey: shop.key,
    categoryTreeId,
    parentId,
    name: localize(entry.name),
    description: localize(entry.description),
    slug: localize(entry.slug),
    derivedSlugs: EMPTY,
    suffixedSlugs: entry.suffixedSlugs ?? EMPTY,
    placedAt: entry.placedAt ?? 0,
    formerPlaces: entry.formerPlaces ?? NONE,
    formerPaths:
      entry.formerPaths?.map((former) =>
        typeof former === 'string'
          ? { path: former, until: 0 }
          : present({ ...former, until: former.until ?? 0 }),
      ) ?? NONE,
    supportedFilterGroups: distinct(entry.supportedFilterGroups),
    pinnedProductIds: distinct(entry.pinnedProductIds),
    productSets: surroundings.productSets,
    customData: entry.customData ?? surroundings.defaultCustomData,
    countries: buildConfigs(arranged, surroundings.parent),
    ...present({ referenceKey: entry.referenceKey }),
  };
  return withDerivedSlugs(category, shop);
}

function buildConfigs(
  { entry, shop, categoryTreeId }: ArrangedEntry,
  parent: Category | undefined,
) {
  const shared = sharedConfig(entry);
  const configs: Record<string, CountryConfig> = {};
  for (const { countryCode } of countriesOfTree(shop, categoryTreeId)) {
    const override = entry.countries?.find((each) => each.countryCode === countryCode);
    const config = override ? mergeConfig(shared, override) : shared;
    const isCutOff = parent && !configIn(parent, countryCode).isActive;
    configs[countryCode] = isCutOff ? { ...config, isActive: false } : config;
  }
  return configs;
}

function sharedConfig({ isActive, isVisible, isExcludedFromSearch, properties }: CategoryEntry) {
  if ((isActive ?? isVisible ?? isExcludedFromSearch ?? properties) == null) return DEFAULT_CONFIG;
  return mergeConfig(DEFAULT_CONFIG, { isActive, isVisible, isExcludedFromSearch, properties });
}

/** What the patch carries replaces the base, and properties do so key by key. Null clears a text. */
export function mergeConfig(base: CountryConfig, patch: CountryConfigInput): CountryConfig {
  const optional = <K extends 'name' | 'seo' | 'smartSortingKey' | 'customSortingKey'>(field: K) =>
    patch[field] === undefined ? base[field] : patch[field];
  return present({
    isActive: patch.isActive ?? base.isActive,
    isVisible: patch.isVisible ?? base.isVisible,
    isExcludedFromSearch: patch.isExcludedFromSearch ?? base.isExcludedFromSearch,
    name: optional('name'),
    properties: patch.properties
      ? mergeProperties(base.properties, patch.properties)
      : base.properties,
    customData: patch.customData ?? base.customData,
    seo: optional('seo'),
    smartSortingKey: optional('smartSortingKey'),
    customSortingKey: optional('customSortingKey'),
  });
}

export function distinct<T>(list: readonly T[] | null | undefined): readonly T[] {
  return list?.length ? [...new Set(list)] : NONE;
}
