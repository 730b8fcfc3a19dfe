import { isDeepStrictEqual } from 'node:util';
import { byField, EMPTY_CONTENT } from '../category-fields.js';
import { NONE, present } from '../collections/freeze.js';
import { mergeConfig, SHARED_CONFIG_FIELDS } from '../country-config.js';
import { configIn, countriesOfTree, DEFAULT_CONFIG } from '../edition.js';
import {
  ROOT,
  SHARED_TREE,
  type Catalog,
  type Category,
  type CategoryContent,
  type CountryConfig,
  type Product,
  type Shop,
} from '../model.js';
import { toProductJson } from '../product-shape.js';
import { settingsOf } from '../settings.js';
import { allCategories } from '../tree.js';
import { FORMAT_VERSION } from './document.js';

/** The catalog as format 1 JSON that loses nothing. Equal catalogs give equal JSON. */
export function toDocumentJson(catalog: Catalog) {
  return { ...toOutlineJson(catalog), products: Array.from(productsById(catalog), toProductJson) };
}

/** All but the products, which can be too many for one string. */
export function toOutlineJson(catalog: Catalog) {
  const { category, productSet, shop, shopCountry, propertyKey } = catalog.counters;
  return present({
    formatVersion: FORMAT_VERSION,
    nextIds: { category, productSet, shop, shopCountry, propertyKey },
    ...settingsOf(catalog),
    // Left out when unused, so that the first release can read the file.
    attributes: unlessEmpty(catalog.attributes),
    shops: catalog.shops.map((each) => ({
      ...each,
      categories: allCategories(catalog, each.key).map((one) => toCategoryJson(one, each)),
    })),
  });
}

/** One by one, since a million do not fit in memory as objects. */
export function* productsById({ products }: Catalog): Generator<Product> {
  const ids = Array.from(products.facts(), ({ id }) => id);
  for (const id of Int32Array.from(ids).sort()) {
    const product = products.get(id);
    if (product) yield product;
  }
}

function toCategoryJson(category: Category, shop: Shop) {
  const isRoot = category.parentId === ROOT;
  return present({
    id: category.id,
    parentId: isRoot ? undefined : category.parentId,
    categoryTreeId:
      isRoot && category.categoryTreeId !== SHARED_TREE ? category.categoryTreeId : undefined,
    ...byField<Partial<CategoryContent>>((name) => {
      // Custom data that is left out would get the config's defaults when read.
      const isEmpty = isDeepStrictEqual(category[name], EMPTY_CONTENT[name]);
      return isEmpty && name !== 'customData' ? undefined : category[name];
    }),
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
  const [first = DEFAULT_CONFIG] = configs;
  const agreed = SHARED_CONFIG_FIELDS.filter((field) =>
    configs.every((config) => isDeepStrictEqual(config[field], first[field])),
  );
  const shared = mergeConfig(DEFAULT_CONFIG, first, agreed);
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
