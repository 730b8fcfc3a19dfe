import { deepFreeze, NONE } from './collections/freeze.js';
import { configIn } from './edition.js';
import type { Catalog, Category, Property, PropertyKey } from './model.js';
import { didYouMean, quote, type Problem } from './problem.js';
import { rootline } from './tree.js';

export const SALE_KEY = 'sale';
const SALE_VALUES = ['Sale', 'NoSale', ''];
/** Id 0 is never allocated. */
const BUILT_IN_SALE: PropertyKey = Object.freeze({ id: 0, key: SALE_KEY, isInheritable: true });

/** The declared keys, with `sale` where it is not among them. */
export function usableKeys(declared: readonly PropertyKey[]): readonly PropertyKey[] {
  return declared.some(({ key }) => key === SALE_KEY) ? declared : [BUILT_IN_SALE, ...declared];
}

export function* checkProperties(
  properties: readonly Property[],
  declared: readonly PropertyKey[],
): Generator<Problem> {
  for (const { key, value } of properties) {
    if (key === SALE_KEY) {
      if (SALE_VALUES.includes(value)) continue;
      const message = `The property "sale" takes "Sale", "NoSale" or "", not ${quote(value)}.`;
      yield { code: 'INVALID', path: ['properties'], message };
    } else if (!declared.some((each) => each.key === key)) {
      const known = usableKeys(declared).map((each) => each.key);
      const message = `The property key ${quote(key)} is not declared.${didYouMean(key, known)}`;
      yield { code: 'NOT_FOUND', path: ['properties'], message };
    }
  }
}

export interface ShownProperty extends Property {
  /** The category on which the value is set. */
  readonly ownerId: number;
}

/** A category's own properties, then those that reach it from the ones its parent shows. */
export function inheritProperties(
  categoryId: number,
  own: readonly Property[],
  ofParent: readonly ShownProperty[],
  declared: readonly PropertyKey[],
): readonly ShownProperty[] {
  if (own.length === 0 && ofParent.length === 0) return NONE;
  const keys = usableKeys(declared);
  const inherited = ofParent.filter(
    ({ key }) =>
      keys.some((each) => each.isInheritable && each.key === key) &&
      !own.some((each) => each.key === key),
  );
  return deepFreeze([
    ...own.map(({ key, value }) => ({ key, value, ownerId: categoryId })),
    ...inherited,
  ]);
}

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
