import { pickText } from '../catalog/text/locale.js';
import type { Product } from '../catalog/model.js';
import { firstNewDay, isNewSince } from '../products/launches.js';
import { isReduced, priceIn } from '../products/offers.js';
import { attributesOf } from '../products/terms.js';
import { categoriesOfProduct } from '../snapshot/product-query.js';
import { Window } from '../snapshot/window.js';
import { pickByName } from './arguments.js';
import type { StorefrontContext } from './context.js';
import type { ProductResolvers } from './generated/resolvers.js';

function priceOf(product: Product, { view }: StorefrontContext) {
  return priceIn(product, view.edition.country.countryCode);
}

export const productResolvers: ProductResolvers = {
  name: ({ name }, _, { view }) => pickText(name, view.edition.preferredLocales),
  price: (product, _, context) => priceOf(product, context)?.price,
  oldPrice: (product, _, context) => priceOf(product, context)?.oldPrice,
  isSale: (product, _, context) => isReduced(priceOf(product, context)),
  isNew: (product, _, { view }) =>
    isNewSince(product, firstNewDay(view.day, view.edition.shop.newProductDays)),
  attributes: (product, { names }, context) =>
    pickByName(attributesOf(product), ({ name }) => name, names, context),
  categories: ({ id }, { includeHidden }, context) => productCategories(id, includeHidden, context),
};

export function productCategories(
  productId: number,
  includeHidden: boolean | null | undefined,
  context: StorefrontContext,
) {
  const window = new Window(1, { includeHidden: includeHidden ?? false });
  return context.inWindow(window.listed(categoriesOfProduct(context.view, productId)), window);
}
