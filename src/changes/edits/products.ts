import { z } from 'zod';
import { inSlices } from '../../catalog/collections/sliced.js';
import type { Product } from '../../catalog/model.js';
import {
  compactProduct,
  productShape,
  toProduct,
  withoutDefaults,
} from '../../catalog/product-shape.js';
import { mergeBy, pricesField } from '../../catalog/products/fields.js';
import type { Offer } from '../../catalog/products/variants.js';
import * as value from '../../catalog/shapes/values.js';
import { defineChange } from '../define-change.js';
import { refuse } from '../working-copy.js';

const counted = ({ length }: readonly unknown[], what = 'product') =>
  `${length} ${what}${length === 1 ? '' : 's'}`;

/** Each product replaces the whole of the one with its id. */
export const productsUpsert = defineChange({
  shape: z.strictObject({ products: z.array(productShape.transform(toProduct)) }),
  batch: 'products',
  describe: ({ products }) => `Saved ${counted(products)}`,
  apply(working, { products }) {
    const seen = new Set<number>();
    return inSlices(products, (product) => {
      const { id } = product;
      if (seen.has(id))
        refuse('INVALID', ['products', seen.size, 'id'], `The product ${id} is sent twice.`);
      seen.add(id);
      working.products.set(id, product);
    });
  },
});

/** An unknown id is no error, so that a feed can repeat itself. */
export const productsDelete = defineChange({
  shape: z.strictObject({ ids: z.array(value.id) }),
  describe: ({ ids }) => `Deleted ${counted(ids)}`,
  apply: (working, { ids }) => inSlices(ids, (id) => working.products.delete(id)),
});

const offerShape = z.strictObject({
  referenceKey: value.key,
  prices: pricesField.shape,
  isAvailable: value.flag,
});

/** For feeds that know a SKU and its new price or stock. An unknown key is passed over. */
export const offersUpdate = defineChange({
  shape: z.strictObject({ offers: z.array(offerShape) }),
  batch: 'offers',
  describe: ({ offers }) => `Updated ${counted(offers, 'offer')}`,
  apply: (working, { offers }) =>
    inSlices(offers, (offer) => {
      const [product] = working.products.withReferenceKey(offer.referenceKey);
      if (product) working.products.set(product.id, withOffer(product, offer));
    }),
});

/** Where a product and one of its variants have the key, it means the variant. */
function withOffer(product: Product, offer: z.output<typeof offerShape>): Product {
  const { referenceKey, prices, isAvailable } = compactProduct(offer);
  const update = <Target extends Offer>(target: Target) => ({
    ...target,
    // A variant that had its product's prices keeps those of the other countries.
    prices: prices?.length
      ? mergeBy('countryCode', target.prices ?? product.prices, prices)
      : target.prices,
    isAvailable: isAvailable ?? target.isAvailable,
  });
  const { variants } = product;
  if (!variants?.some((variant) => variant.referenceKey === referenceKey))
    return withoutDefaults(update(product));
  return withoutDefaults({
    ...product,
    variants: variants.map((each) => (each.referenceKey === referenceKey ? update(each) : each)),
  });
}
