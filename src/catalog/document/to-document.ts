import { isDeepStrictEqual } from 'node:util';
import { FORMAT_VERSION } from './document.js';
import { configIn, countriesOfTree, DEFAULT_CONFIG } from '../edition.js';
import { NONE, present } from '../collections/freeze.js';
import {
  type Catalog,
  type Category,
  type CountryConfig,
  ROOT,
  SHARED_TREE,
  type Shop,
} from '../model.js';
import { toProductJson } from '../product-shape.js';
import { allCategories } from '../tree.js';

/** The catalog as format 1 JSON that loses nothing. Equal catalogs give equal JSON. */
export function toDocumentJson(catalog: Catalog) {
  return { ...toOutlineJson(catalog), products: productsById(catalog).map(toProductJson) };
}

/** All but the products, which can be too many for one string. */
export function toOutlineJson(catalog: Catalog) {
  const { category, productSet, shop, shopCountry, propertyKey } = catalog.counters;
  return {
    formatVersion: FORMAT_VERSION,
    nextIds: { category, productSet, shop, shopCountry, propertyKey },
    propertyKeys: catalog.propertyKeys,
    customDataConfigs: catalog.customDataConfigs,
    shops: catalog.shops.map((each) => ({
      ...each,
      categories: allCategories(catalog, each.key).map((one) => toCategoryJson(one, each)),
    })),
  };
}

export function productsById(catalog: Catalog) {
  return [...catalog.products.values()].sort((a, b) => a.id - b.id);
}

function toCategoryJson(category: Category, shop: Shop) {
  const isRoot = category.parentId === ROOT;
  return present({
    id: category.id,
    parentId: isRoot ? undefined : category.parentId,
    categoryTreeId:
      isRoot && category.categoryTreeId !== SHARED_TREE ? category.categoryTreeId : undefined,
    referenceKey: category.referenceKey,
    name: category.name,
    slug: unlessEmpty(category.slug),
    description: unlessEmpty(category.description),
    // Always written: left out, it would get the config's defaults when read.
    customData: category.customData,
    supportedFilterGroups: unlessEmpty(category.supportedFilterGroups),
    pinnedProductIds: unlessEmpty(category.pinnedProductIds),
    productSets: unlessEmpty(category.productSets),
    ...toConfigsJson(category, shop),
    formerPaths: unlessEmpty(category.formerPaths),
    suffixedSlugs: unlessEmpty(category.suffixedSlugs),
    placedAt: category.placedAt || undefined,
    formerPlaces: unlessEmpty(category.formerPlaces),
  });
}

/** What all countries agree on stands once, on the category. */
function toConfigsJson(category: Category, shop: Shop) {
  const codes = countriesOfTree(shop, category.categoryTreeId).map(
    ({ countryCode }) => countryCode,
  );
  const configs = codes.map((code) => configIn(category, code));
  const agreed = <K extends keyof CountryConfig>(field: K): CountryConfig[K] => {
    const [first = DEFAULT_CONFIG] = configs;
    const isShared = configs.every((config) => isDeepStrictEqual(config[field], first[field]));
    return (isShared ? first : DEFAULT_CONFIG)[field];
  };
  const shared: CountryConfig = {
    ...DEFAULT_CONFIG,
    isActive: agreed('isActive'),
    isVisible: agreed('isVisible'),
    isExcludedFromSearch: agreed('isExcludedFromSearch'),
    properties: agreed('properties'),
  };
  const countries = codes.flatMap((countryCode) => {
    const own = unlessEmpty(differences(configIn(category, countryCode), shared));
    return own ? [{ countryCode, ...own }] : NONE;
  });
  return { ...differences(shared, DEFAULT_CONFIG), countries: unlessEmpty(countries) };
}

function differences(config: CountryConfig, base: CountryConfig): Partial<CountryConfig> {
  return Object.fromEntries(
    Object.entries(config).filter(
      ([field, value]) => !isDeepStrictEqual(value, base[field as keyof CountryConfig]),
    ),
  );
}

export function unlessEmpty<T extends object>(value: T): T | undefined {
  return Object.keys(value).length > 0 ? value : undefined;
}
