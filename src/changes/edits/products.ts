import { isDeepStrictEqual } from 'node:util';
import { deepFreeze } from '../../catalog/collections/freeze.js';
import type { ChangeOf } from '../change.js';
import { type WorkingCopy, refuse } from '../working-copy.js';

/** Each product replaces the whole of the one with its id. */
export function upsertProducts(
  working: WorkingCopy,
  { products }: ChangeOf<'productsUpsert'>,
): undefined {
  const seen = new Set<number>();
  products.forEach((product, index) => {
    const { id } = product;
    if (seen.has(id))
      refuse('INVALID', ['products', index, 'id'], `The product ${id} is sent twice.`);
    seen.add(id);
    if (!isDeepStrictEqual(working.products.get(id), product))
      working.products.set(id, deepFreeze(product));
  });
}

/** An unknown id is no error, so that a feed can repeat itself. */
export function deleteProducts(
  working: WorkingCopy,
  { ids }: ChangeOf<'productsDelete'>,
): undefined {
  for (const id of ids) working.products.delete(id);
}
