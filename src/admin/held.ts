import { countriesOfTree } from '../catalog/edition.js';
import type { Catalog } from '../catalog/model.js';
import { productSetsOf } from '../catalog/product-sets.js';
import { findShop } from '../catalog/tree.js';
import type { HeldCategory, HeldCountry, HeldSet } from './context.js';

export function holdCategory(
  catalog: Catalog,
  id: number | null | undefined,
): HeldCategory | undefined {
  const category = catalog.categories.get(id ?? 0);
  return category && { catalog, category };
}

export function holdCountries({ catalog, category }: HeldCategory): HeldCountry[] {
  const shop = findShop(catalog.shops, category.shopKey);
  if (!shop) return [];
  return countriesOfTree(shop, category.categoryTreeId).map((country) => ({
    catalog,
    category,
    shop,
    country,
  }));
}

export function holdCountry(held: HeldCategory, countryCode: string): HeldCountry | undefined {
  return holdCountries(held).find(({ country }) => country.countryCode === countryCode);
}

export function holdSet(catalog: Catalog, productSetId: number): HeldSet | undefined {
  const owned = productSetsOf(catalog.categories).get(productSetId);
  const held = holdCategory(catalog, owned?.categoryId);
  return owned && held && { ...held, set: owned.set };
}

const referrersOf = new WeakMap<Catalog, Map<number, number[]>>();

/** The sets that refer to this one, by rising id. A page of categories costs one pass over all sets. */
export function holdReferrers(catalog: Catalog, productSetId: number): HeldSet[] {
  let referrers = referrersOf.get(catalog);
  if (!referrers) {
    referrersOf.set(catalog, (referrers = new Map<number, number[]>()));
    for (const [id, { set }] of productSetsOf(catalog.categories)) {
      const target = set.referencedProductSetId;
      if (target && !referrers.get(target)?.push(id)) referrers.set(target, [id]);
    }
  }
  const ids = referrers.get(productSetId) ?? [];
  return ids.toSorted((a, b) => a - b).flatMap((id) => holdSet(catalog, id) ?? []);
}
