import { isDeepStrictEqual } from 'node:util';
import type { Catalog, Category, ProductAttribute, ShopCountry } from '../catalog/model.js';
import { cheapest, offeredVariants } from '../catalog/products/variants.js';
import { pickText } from '../catalog/text/locale.js';
import { allCategories, findShop, inSameTree, subtrees } from '../catalog/tree.js';
import { Assortment } from '../products/assortment.js';
import { listProducts as listPage } from '../products/listing.js';
import { productIndexOf } from '../products/product-index.js';
import { Selection } from '../products/selection.js';
import { readLocale } from './arguments.js';
import type { CountryTransition } from './context.js';
import type { ProductResolvers } from './generated/resolvers.js';
import { type CountrySource, countrySource } from './sources.js';

export const productResolvers: ProductResolvers = {
  name: ({ name }, { locale }) => pickText(name, locale ? [readLocale(locale)] : []),
  attributes: ({ attributes }) => attributes ?? [],
  master: ({ master }) => master && { attributes: [], ...master },
  prices: ({ prices }) => prices ?? [],
  isNew: ({ isNew }) => isNew ?? false,
  isAvailable: ({ isAvailable }) => isAvailable ?? true,
  image: ({ image, variants }) => image ?? variants?.find((variant) => variant.image)?.image,
  variants: ({ variants = [] }) =>
    variants.map((variant) => ({ attributes: [], prices: [], isAvailable: true, ...variant })),
  priceIn: (product, { countryCode }) => cheapest(offeredVariants(product, countryCode))?.price,
};

const selections = new WeakMap<
  Catalog,
  Map<ShopCountry, { day: number; selection: Selection<Assortment> }>
>();

/** All that the country offers. It is shared, since a whole tree's counts need it once. */
export function offeredIn(
  { catalog, shop, country }: Omit<CountrySource, 'category'>,
  day: number,
): Selection<Assortment> {
  const byCountry = selections.get(catalog) ?? new Map<ShopCountry, never>();
  selections.set(catalog, byCountry);
  const known = byCountry.get(country);
  if (known?.day === day) return known.selection;
  const selection = new Selection(new Assortment(catalog, shop, country.countryCode, day));
  byCountry.set(country, { day, selection });
  return selection;
}

export function countProducts(source: CountrySource, day: number): number {
  if (source.category.productSets.length === 0) return 0;
  const selection = offeredIn(source, day);
  return selection.count(selection.assortment.membersOf(source.category));
}

export function listProducts(source: CountrySource, day: number, first: number) {
  const selection = offeredIn(source, day);
  const page = { sort: 'CURATED', pinnedIds: source.category.pinnedProductIds, first } as const;
  return listPage(selection, selection.assortment.membersOf(source.category), page).products;
}

export function attributesOf(catalog: Catalog): ProductAttribute[] {
  const { attributes, live } = productIndexOf(catalog.products);
  return [...attributes.countAll(live)]
    .map(([name, counts]) => ({ name, values: [...counts.keys()].sort() }))
    .sort((a, b) => (a.name < b.name ? -1 : 1));
}

export function productCountChanges(effect: CountryTransition, day: number) {
  const { shop, country } = effect;
  const tree = { shopKey: shop.key, categoryTreeId: country.categoryTreeId };
  const ids = new Set(
    categoriesToRecount(effect).flatMap((each) => (inSameTree(each, tree) ? each.id : [])),
  );
  return [...ids]
    .sort((a, b) => a - b)
    .flatMap((id) => {
      const [old, now] = [effect.before, effect.after].map((catalog) => {
        const category = catalog.categories.get(id);
        return category && countrySource({ catalog, category }, country.countryCode);
      });
      const [before = 0, after = 0] = [old, now].map(
        (source) => source && countProducts(source, day),
      );
      const category = now ?? old;
      return category && before !== after ? { category, before, after } : [];
    });
}

/**
 * The categories whose count a write may have changed. Most writes affect only the subtrees that
 * they edit, which inherit the property `sale`.
 */
function categoriesToRecount({ before, after, shop }: CountryTransition): Category[] {
  const changedIds = new Set(after.categories.idsChangedSince(before.categories));
  const changedIn = (catalog: Catalog) =>
    [...changedIds].flatMap((id) => catalog.categories.get(id) ?? []);
  const reachesAll =
    before.products !== after.products ||
    before.propertyKeys !== after.propertyKeys ||
    shop !== findShop(before.shops, shop.key) ||
    changedIn(before).some(
      ({ id, productSets }) =>
        !isDeepStrictEqual(productSets, after.categories.get(id)?.productSets ?? []),
    );
  const tops = changedIn(after).filter(({ parentId }) => !changedIds.has(parentId));
  const present = reachesAll ? allCategories(after, shop.key) : subtrees(after, tops);
  return [...changedIn(before), ...present];
}
