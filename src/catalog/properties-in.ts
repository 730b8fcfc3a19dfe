import { configIn } from './edition.js';
import type { Catalog, Category } from './model.js';
import { inheritProperties, type ShownProperty } from './properties.js';
import { rootline } from './tree.js';

/** The properties of any category, active or not. A snapshot's nodes remember theirs. */
export function propertiesIn(catalog: Catalog, category: Category, countryCode: string) {
  return rootline(catalog, category).reduce<readonly ShownProperty[]>(
    (above, each) =>
      inheritProperties(
        each.id,
        configIn(each, countryCode).properties,
        above,
        catalog.propertyKeys,
      ),
    [],
  );
}
