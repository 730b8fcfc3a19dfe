import { parseShape, type Parsed } from '../catalog/shapes/parse-shape.js';
import type { ChangeDefinition } from './define-change.js';
import * as attributes from './edits/attributes.js';
import * as countries from './edits/country-config.js';
import { categoryCreate } from './edits/create-category.js';
import * as customData from './edits/custom-data.js';
import * as paths from './edits/former-paths.js';
import { categoryMerge } from './edits/merge-category.js';
import { categoriesReorder, categoryDelete, categoryMove } from './edits/position.js';
import { productSetUnlink } from './edits/product-sets.js';
import * as products from './edits/products.js';
import * as propertyKeys from './edits/property-keys.js';
import * as shops from './edits/shops.js';
import { categoryUpdate } from './edits/update-category.js';

/**
 * Every edit there is. Admin GraphQL has one mutation for each, under the same name. A file that
 * is spread here exports nothing but changes.
 */
export const CHANGES = {
  categoryCreate,
  categoryUpdate,
  categoryMove,
  categoriesReorder,
  categoryDelete,
  categoryMerge,
  productSetUnlink,
  ...attributes,
  ...countries,
  ...customData,
  ...paths,
  ...products,
  ...propertyKeys,
  ...shops,
};

export type ChangeType = keyof typeof CHANGES;
type InputOf<Type extends ChangeType> = Parameters<(typeof CHANGES)[Type]['apply']>[1];
export type Change = { [Type in ChangeType]: { readonly type: Type } & InputOf<Type> }[ChangeType];

/** The compiler cannot see that a change always suits the definition that its type names. */
export function definitionOf({ type }: Change) {
  return CHANGES[type] as ChangeDefinition<unknown, Change>;
}

/** Validates what a client sent. Paths start at the input. */
export function parseChange(type: ChangeType, input: unknown): Parsed<Change> {
  const parsed = parseShape<object>(CHANGES[type].shape, input);
  return parsed.ok ? { ok: true, value: { ...parsed.value, type } as Change } : parsed;
}
