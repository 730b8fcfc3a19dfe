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
