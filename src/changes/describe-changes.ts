import { defaultLocaleOf } from '../catalog/edition.js';
import { pickText } from '../catalog/text/locale.js';
import type { Catalog } from '../catalog/model.js';
import { quote } from '../catalog/problem.js';
import { findShop } from '../catalog/tree.js';
import type { Applied } from './apply-changes.js';
import type { Change } from './change.js';

const MOST_DESCRIBED = 3;

/** One line for the history, such as `Renamed "Shoes" to "Footwear"`. */
export function describeChanges(
  changes: readonly Change[],
  before: Catalog,
  applied: Applied,
): string {
  const lines = changes.slice(0, MOST_DESCRIBED).map((change, index) => {
    const id = applied.categoryIds[index] ?? 0;
    const [then, now] = [nameIn(before, id), nameIn(applied.catalog, id)];
    return describe(change, then ?? now ?? `category ${id}`, now);
  });
  if (changes.length > MOST_DESCRIBED) lines.push(`and ${changes.length - MOST_DESCRIBED} more`);
  return lines.join('; ');
}

function nameIn(catalog: Catalog, id: number): string | undefined {
  const category = catalog.categories.get(id);
  const shop = category && findShop(catalog.shops, category.shopKey);
  return shop && quote(pickText(category.name, [defaultLocaleOf(shop, category.categoryTreeId)]));
}

function describe(change: Change, name: string, newName = name): string {
  const products = (count: number) => `${count} ${count === 1 ? 'product' : 'products'}`;
  switch (change.type) {
    case 'categoryCreate':
      return `Created ${name}`;
    case 'categoryUpdate':
      return name === newName
        ? `Changed ${sentFields(change)} of ${name}`
        : `Renamed ${name} to ${newName}`;
    case 'categoryMove':
      return `Moved ${name}`;
    case 'categoriesReorder':
      return `Reordered ${change.ids.length} categories`;
    case 'categoryDelete':
      return `Deleted ${name}`;
    case 'categoryCountryUpdate':
      if (change.isActive != null)
        return `${change.isActive ? 'Activated' : 'Deactivated'} ${name} in ${change.countryCode}`;
      if (change.isVisible != null)
        return `${change.isVisible ? 'Showed' : 'Hid'} ${name} in ${change.countryCode}`;
      return `Changed ${sentFields(change)} of ${name} in ${change.countryCode}`;
    case 'categoryPropertySet':
      return `Set the property ${quote(change.key)} of ${name} in ${change.countryCode}`;
    case 'categoryPropertyDelete':
      return `Removed the property ${quote(change.key)} of ${name} in ${change.countryCode}`;
    case 'categoryCustomDataSet':
    case 'categoryCustomDataDelete':
      return `Changed the custom data of ${name}`;
    case 'categoryFormerPathAdd':
      return `Led ${quote(change.path)} to ${name}`;
    case 'categoryFormerPathDelete':
      return `Removed the former path ${quote(change.path)} of ${name}`;
    case 'productSetUnlink':
      return `Unlinked product set ${change.productSetId}`;
    case 'propertyKeyCreate':
      return `Created the property key ${quote(change.key)}`;
    case 'propertyKeyUpdate':
      return `Changed the property key ${quote(change.key)}`;
    case 'propertyKeyDelete':
      return `Deleted the property key ${quote(change.key)}`;
    case 'customDataConfigSet':
      return 'Set the custom data config';
    case 'customDataConfigDelete':
      return 'Deleted the custom data config';
    case 'shopCreate':
      return `Created the shop ${quote(change.key)}`;
    case 'shopUpdate':
      return `Changed the shop ${quote(change.key)}`;
    case 'shopCountryCreate':
      return `Added ${change.countryCode} to the shop ${quote(change.shopKey)}`;
    case 'shopCountryUpdate':
      return `Changed ${change.countryCode} of the shop ${quote(change.shopKey)}`;
    case 'shopCountryCopyConfig':
      return `Copied the configuration of ${change.fromCountryCode} to ${change.countryCode}`;
    case 'productsUpsert':
      return `Saved ${products(change.products.length)}`;
    case 'productsDelete':
      return `Deleted ${products(change.ids.length)}`;
  }
}

/** As `product sets, pinned product ids`. */
function sentFields(change: Change): string {
  return Object.entries(change)
    .filter(
      ([field, value]) => value !== undefined && !['type', 'id', 'countryCode'].includes(field),
    )
    .map(([field]) =>
      field
        .replace(/^is/, '')
        .replace(/\B[A-Z]/g, ' $&')
        .toLowerCase(),
    )
    .join(', ');
}
