import { isDeepStrictEqual } from 'node:util';
import { deepFreeze } from '../catalog/freeze.js';
import type { ChangeOf } from './change.js';
import { type Draft, refuse } from './draft.js';

/** Each product replaces the whole of the one with its id. */
export function upsertProducts(draft: Draft, { products }: ChangeOf<'productsUpsert'>): undefined {
  const seen = new Set<number>();
  products.forEach((product, index) => {
    const { id } = product;
    if (seen.has(id))
      refuse('INVALID', ['products', index, 'id'], `The product ${id} is sent twice.`);
    seen.add(id);
    if (!isDeepStrictEqual(draft.products.get(id), product))
      draft.products.set(id, deepFreeze(product));
  });
}

/** An unknown id is no error, so that a feed can repeat itself. */
export function deleteProducts(draft: Draft, { ids }: ChangeOf<'productsDelete'>): undefined {
  for (const id of ids) draft.products.delete(id);
}
