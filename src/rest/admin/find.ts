import type { Category, PropertyKey, Shop, ShopCountry } from '../../catalog/model.js';
import { quote } from '../../catalog/problem.js';
import { productSetsOf } from '../../catalog/product-sets.js';
import { usableKeys } from '../../catalog/properties.js';
import { findShop } from '../../catalog/tree.js';
import { notFound } from '../rest-error.js';
import type { Place } from './operation.js';

// What a URL names, or a 404. Ids are unique in the catalog, but a URL reaches only its own shop's.

export function shopAt({ catalog, shopKey }: Place): Shop {
  return findShop(catalog.shops, shopKey) ?? notFound(`There is no shop ${quote(shopKey)}.`);
}

export function countryAt(place: Place): ShopCountry {
  const { shopKey, countryCode } = place;
  return (
    shopAt(place).countries.find((country) => country.countryCode === countryCode) ??
    notFound(`The shop ${quote(shopKey)} has no country ${quote(countryCode)}.`)
  );
}

/** With a country in the address, the category must be of that country's tree. */
export function categoryAt(place: Place): Category {
  const { catalog, shopCategoryId: id, countryCode } = place;
  const { key } = shopAt(place);
  const category = catalog.categories.get(id);
  if (category?.shopKey !== key) return notFound(`The shop ${quote(key)} has no category ${id}.`);
  if (countryCode && countryAt(place).categoryTreeId !== category.categoryTreeId) {
    notFound(`Category ${id} is not in the tree of ${countryCode}.`);
  }
  return category;
}

export function productSetAt(place: Place) {
  const { catalog, productSetId } = place;
  const { key } = shopAt(place);
  const owned = productSetsOf(catalog.categories).get(productSetId);
  return owned && catalog.categories.get(owned.categoryId)?.shopKey === key
    ? owned.set
    : notFound(`The shop ${quote(key)} has no product set ${productSetId}.`);
}

export function propertyKeyAt({ catalog, shopCategoryPropertyKey: key }: Place): PropertyKey {
  return (
    usableKeys(catalog.propertyKeys).find((each) => each.key === key) ??
    notFound(`There is no property key ${quote(key)}.`)
  );
}
