import { isDeepStrictEqual } from 'node:util';
import { z } from 'zod';
import { deepFreeze } from '../../catalog/collections/freeze.js';
import { productShape, toProduct } from '../../catalog/product-shape.js';
import * as value from '../../catalog/shapes/values.js';
import { defineChange } from '../define-change.js';
import { refuse } from '../working-copy.js';

const counted = ({ length }: readonly unknown[]) => `${length} product${length === 1 ? '' : 's'}`;

/** Each product replaces the whole of the one with its id. */
export const productsUpsert = defineChange({
  shape: z.strictObject({ products: z.array(productShape.transform(toProduct)) }),
  describe: ({ products }) => `Saved ${counted(products)}`,
  apply(working, { products }) {
    const seen = new Set<number>();
    products.forEach((product, index) => {
      const { id } = product;
      if (seen.has(id))
        refuse('INVALID', ['products', index, 'id'], `The product ${id} is sent twice.`);
      seen.add(id);
      if (!isDeepStrictEqual(working.products.get(id), product))
        working.products.set(id, deepFreeze(product));
    });
  },
});

/** An unknown id is no error, so that a feed can repeat itself. */
export const productsDelete = defineChange({
  shape: z.strictObject({ ids: z.array(value.id) }),
  describe: ({ ids }) => `Deleted ${counted(ids)}`,
  apply(working, { ids }) {
    for (const id of ids) working.products.delete(id);
  },
});
