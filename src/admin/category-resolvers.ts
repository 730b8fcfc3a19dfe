import { byField } from '../catalog/category-fields.js';
import { configIn, shownName } from '../catalog/edition.js';
import { pathsOverTime } from '../catalog/former-paths.js';
import { propertiesIn } from '../catalog/properties.js';
import { pathIn } from '../catalog/tree.js';
import { editionFor, withinLimit } from './arguments.js';
import type {
  CategoryCountryResolvers,
  CategoryResolvers,
  ProductSetResolvers,
} from './generated/resolvers.js';
import { countProducts, listProducts } from './product-resolvers.js';
import {
  categorySource,
  countrySource,
  countrySources,
  referringSets,
  type CategorySource,
  type CountrySource,
} from './sources.js';

export const categoryResolvers: CategoryResolvers = {
  id: ({ category }) => category.id,
  shopKey: ({ category }) => category.shopKey,
  categoryTreeId: ({ category }) => category.categoryTreeId,
  parentId: ({ category }) => category.parentId,
  childrenIds: ({ catalog, category }) => catalog.childIds.get(category.id) ?? [],
  ...byField<CategoryResolvers>(
    (name) =>
      ({ category }: CategorySource) =>
        category[name],
  ),
  productSets: (source) => source.category.productSets.map((set) => ({ ...source, set })),
  countries: (source) => countrySources(source),
  country: (source, { countryCode }) => countrySource(source, countryCode),
};

const configOf = ({ category, country }: CountrySource) => configIn(category, country.countryCode);

const editionOf = ({ shop, country }: CountrySource, locale: string | null | undefined) =>
  editionFor([shop], { countryCode: country.countryCode, locale: locale ?? undefined });

export const categoryCountryResolvers: CategoryCountryResolvers = {
  id: ({ category }) => category.id,
  parentId: ({ category }) => category.parentId,
  category: (source) => source,
  countryCode: ({ country }) => country.countryCode,
  isActive: (source) => configOf(source).isActive,
  isVisible: (source) => configOf(source).isVisible,
  isExcludedFromSearch: (source) => configOf(source).isExcludedFromSearch,
  liveFrom: (source) => configOf(source).liveFrom,
  liveUntil: (source) => configOf(source).liveUntil,
  name: (source) => configOf(source).name,
  customData: (source) => configOf(source).customData,
  shownName: (source, { locale }) => shownName(source.category, editionOf(source, locale)).text,
  path: (source, { locale }) => pathIn(source.catalog, source.category, editionOf(source, locale)),
  productCount: (source, _, { day }) => countProducts(source, day),
  products: (source, { first }, { day, limits }) =>
    listProducts(source, day, withinLimit(limits, 'pageSize', 'first', first)),

  formerPaths(source, { locale }) {
    const byHand = new Set(source.category.formerPaths.map(({ path }) => path));
    return pathsOverTime(source.catalog, source.category, editionOf(source, locale))
      .filter(({ until }) => until !== Infinity)
      .map(({ path }) => ({ path, isRemovable: byHand.has(path) }));
  },

  properties(source) {
    const { catalog, category } = source;
    return propertiesIn(catalog, category, source.country.countryCode).map(
      ({ key, value, ownerId }) => {
        const owner = ownerId === category.id ? undefined : categorySource(catalog, ownerId);
        return { key, value, inheritedFrom: owner && { ...source, ...owner } };
      },
    );
  },
};

export const productSetResolvers: ProductSetResolvers = {
  productSetId: ({ set }) => set.productSetId,
  category: (source) => source,
  referencedProductSetId: ({ set }) => set.referencedProductSetId,
  includeProductIds: ({ set }) => set.includeProductIds ?? [],
  excludeProductIds: ({ set }) => set.excludeProductIds ?? [],
  isNew: ({ set }) => set.isNew ?? false,
  prices: ({ set }) => set.prices ?? [],
  attributes: ({ set }) =>
    (set.attributes ?? []).map(({ name, include = [], exclude = [] }) => ({
      name,
      include,
      exclude,
    })),
  referencedBy: ({ catalog, set }) => referringSets(catalog, set.productSetId),
};
