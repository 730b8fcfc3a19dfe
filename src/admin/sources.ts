import { appendTo } from '../catalog/collections/group-by.js';
import { countriesOfTree, type Edition } from '../catalog/edition.js';
import type { Catalog, Category, ProductSet, Shop, ShopCountry } from '../catalog/model.js';
import { productSetsOf } from '../catalog/product-sets.js';
import { findShop } from '../catalog/tree.js';
import type { Understanding } from '../files/formats/reading.js';
import type { WriteOutcome } from './context.js';

// What resolvers get as their source (parent) value. Each carries its catalog, because a payload
// can show one that is not being served: that of a dry run, or the one before a write.

export interface CategorySource {
  readonly catalog: Catalog;
  readonly category: Category;
}

export interface CountrySource extends CategorySource {
  readonly shop: Shop;
  readonly country: ShopCountry;
}

export interface ProductSetSource extends CategorySource {
  readonly set: ProductSet;
}

export interface FindingsSource extends Edition {
  readonly catalog: Catalog;
}

export function categorySource(
  catalog: Catalog,
  id: number | null | undefined,
): CategorySource | undefined {
  const category = catalog.categories.get(id ?? 0);
  return category && { catalog, category };
}

export function countrySources({ catalog, category }: CategorySource): CountrySource[] {
  const shop = findShop(catalog.shops, category.shopKey);
  if (!shop) return [];
  return countriesOfTree(shop, category.categoryTreeId).map((country) => ({
    catalog,
    category,
    shop,
    country,
  }));
}

export function countrySource(
  source: CategorySource,
  countryCode: string,
): CountrySource | undefined {
  return countrySources(source).find(({ country }) => country.countryCode === countryCode);
}

export function productSetSource(
  catalog: Catalog,
  productSetId: number,
): ProductSetSource | undefined {
  const owned = productSetsOf(catalog.categories).get(productSetId);
  const source = categorySource(catalog, owned?.categoryId);
  return owned && source && { ...source, set: owned.set };
}

const referrersOf = new WeakMap<Catalog, Map<number, number[]>>();

/** The sets that refer to this one, by rising id. A page of categories costs one pass over all sets. */
export function referringSets(catalog: Catalog, productSetId: number): ProductSetSource[] {
  let referrers = referrersOf.get(catalog);
  if (!referrers) {
    referrers = new Map<number, number[]>();
    referrersOf.set(catalog, referrers);
    for (const [id, { set }] of productSetsOf(catalog.categories)) {
      const target = set.referencedProductSetId;
      if (target) appendTo(referrers, target, id);
    }
  }
  const ids = referrers.get(productSetId) ?? [];
  return ids.toSorted((a, b) => a - b).flatMap((id) => productSetSource(catalog, id) ?? []);
}

export interface ImportOutcome extends WriteOutcome {
  readonly shopKey?: string;
  readonly countryCode?: string;
  readonly tables?: readonly Understanding[];
  readonly notes?: readonly string[];
}
