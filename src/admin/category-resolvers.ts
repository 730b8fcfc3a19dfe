import { configIn, shownName } from '../catalog/edition.js';
import { pathsOverTime } from '../catalog/former-paths.js';
import { propertiesIn } from '../catalog/properties-in.js';
import { pathIn } from '../catalog/tree.js';
import { editionFor, withinLimit } from './arguments.js';
import type { HeldCountry } from './context.js';
import type {
  CategoryCountryResolvers,
  CategoryResolvers,
  ProductSetResolvers,
} from './generated/resolvers.js';
import { holdCategory, holdCountries, holdCountry, holdReferrers } from './held.js';
import { countProducts, listProducts } from './products.js';

export const categoryResolvers: CategoryResolvers = {
  id: ({ category }) => category.id,
  shopKey: ({ category }) => category.shopKey,
  categoryTreeId: ({ category }) => category.categoryTreeId,
  parentId: ({ category }) => category.parentId,
  childrenIds: ({ catalog, category }) => catalog.childIds.get(category.id) ?? [],
  referenceKey: ({ category }) => category.referenceKey,
  name: ({ category }) => category.name,
  slug: ({ category }) => category.slug,
  description: ({ category }) => category.description,
  customData: ({ category }) => category.customData,
  supportedFilterGroups: ({ category }) => category.supportedFilterGroups,
  pinnedProductIds: ({ category }) => category.pinnedProductIds,
  productSets: (held) => held.category.productSets.map((set) => ({ ...held, set })),
  countries: (held) => holdCountries(held),
  country: (held, { countryCode }) => holdCountry(held, countryCode),
};

const configOf = ({ category, country }: HeldCountry) => configIn(category, country.countryCode);

const editionOf = ({ shop, country }: HeldCountry, locale: string | null | undefined) =>
  editionFor([shop], { countryCode: country.countryCode, locale: locale ?? undefined });

export const categoryCountryResolvers: CategoryCountryResolvers = {
  id: ({ category }) => category.id,
  parentId: ({ category }) => category.parentId,
  category: (held) => held,
  countryCode: ({ country }) => country.countryCode,
  isActive: (held) => configOf(held).isActive,
  isVisible: (held) => configOf(held).isVisible,
  isExcludedFromSearch: (held) => configOf(held).isExcludedFromSearch,
  name: (held) => configOf(held).name,
  customData: (held) => configOf(held).customData,
  shownName: (held, { locale }) => shownName(held.category, editionOf(held, locale)).text,
  path: (held, { locale }) => pathIn(held.catalog, held.category, editionOf(held, locale)),
  productCount: (held, _, { day }) => countProducts(held, day),
  products: (held, { first }, { day, limits }) =>
    listProducts(held, day, withinLimit(limits, 'pageSize', 'first', first)),

  formerPaths(held, { locale }) {
    const byHand = new Set(held.category.formerPaths.map(({ path }) => path));
    return pathsOverTime(held.catalog, held.category, editionOf(held, locale))
      .filter(({ until }) => until !== Infinity)
      .map(({ path }) => ({ path, isRemovable: byHand.has(path) }));
  },

  properties(held) {
    const { catalog, category } = held;
    return propertiesIn(catalog, category, held.country.countryCode).map(
      ({ key, value, ownerId }) => {
        const owner = ownerId === category.id ? undefined : holdCategory(catalog, ownerId);
        return { key, value, inheritedFrom: owner && { ...held, ...owner } };
      },
    );
  },
};

export const productSetResolvers: ProductSetResolvers = {
  productSetId: ({ set }) => set.productSetId,
  category: (held) => held,
  referencedProductSetId: ({ set }) => set.referencedProductSetId,
  includeProductIds: ({ set }) => set.includeProductIds ?? [],
  excludeProductIds: ({ set }) => set.excludeProductIds ?? [],
  isNew: ({ set }) => set.isNew ?? false,
  attributes: ({ set }) =>
    (set.attributes ?? []).map(({ name, include = [], exclude = [] }) => ({
      name,
      include,
      exclude,
    })),
  referencedBy: ({ catalog, set }) => holdReferrers(catalog, set.productSetId),
};
