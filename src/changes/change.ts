import type { Sliced } from '../catalog/collections/sliced.js';
import type { Problem } from '../catalog/problem.js';
import { parseShape, type Parsed } from '../catalog/shapes/parse-shape.js';
import { isRecord } from '../catalog/shapes/values.js';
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

const ITEMS_PER_PIECE = 100;

/** As `parseChange`, with a batch taken in pieces. */
export function* parseChangeInSlices(type: ChangeType, input: unknown): Sliced<Parsed<Change>> {
  const { batch = '' } = CHANGES[type];
  const items = isRecord(input) ? input[batch] : undefined;
  if (!Array.isArray(items) || items.length <= ITEMS_PER_PIECE) return parseChange(type, input);
  const pieces: unknown[] = [];
  const problems: Problem[] = [];
  for (let start = 0; start < items.length; start += ITEMS_PER_PIECE) {
    const piece = { [batch]: items.slice(start, start + ITEMS_PER_PIECE) };
    const parsed = parseShape<Record<string, unknown>>(CHANGES[type].shape, piece);
    if (parsed.ok) pieces.push(parsed.value[batch]);
    for (const problem of parsed.ok ? [] : parsed.problems)
      problems.push({ ...problem, path: problem.path.with(1, start + Number(problem.path[1])) });
    yield;
  }
  if (problems.length > 0) return { ok: false, problems };
  return { ok: true, value: { type, [batch]: pieces.flat() } as Change };
}
