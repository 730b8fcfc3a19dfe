import { NONE } from '../catalog/collections/freeze.js';
import { shownImage } from '../catalog/image.js';
import type { Image, Product } from '../catalog/model.js';
import { DAY_MS } from '../catalog/products/packing.js';
import { attributesOf, isReduced } from '../catalog/products/variants.js';
import { pickText } from '../catalog/text/locale.js';
import { firstNewDay } from '../products/row-table.js';
import { categoriesOfProduct } from '../snapshot/product-query.js';
import type { ShopView } from '../snapshot/shop-view.js';
import { Window } from '../snapshot/window.js';
import { pickByName } from './arguments.js';
import type { StorefrontContext } from './context.js';
import type {
  ProductResolvers,
  ProductTileResolvers,
  ProductVariantResolvers,
  QueryResolvers,
} from './generated/resolvers.js';
import { type ShownOffer, showProduct } from './shown-product.js';

export const productQueryResolvers: QueryResolvers = {
  product: (_, { id }, { view }) => showProduct(view.snapshot.catalog.products.get(id), view),

  productByReferenceKey(_, { key }, { view }) {
    for (const stored of view.snapshot.catalog.products.withReferenceKey(key)) {
      const product = showProduct(stored, view);
      if (product ?? view.budget.refusal) return product;
    }
    return null;
  },
};

function textOf(text: Product['slug'], { edition }: ShopView) {
  return (text && pickText(text, edition.preferredLocales)) || null;
}

function imageOf(image: Image | undefined, { name }: Product, { edition }: ShopView) {
  return image && shownImage(image, pickText(name, edition.preferredLocales), edition.locale);
}

export const productResolvers: ProductResolvers = {
  name: ({ stored }, _, { view }) => pickText(stored.name, view.edition.preferredLocales),
  slug: ({ stored }, _, { view }) => textOf(stored.slug, view),
  url: ({ stored }, _, { view }) => textOf(stored.url, view),
  image: ({ stored }, _, { view }) => imageOf(stored.image, stored, view),
  price: ({ cheapest }) => cheapest?.price?.price,
  oldPrice: ({ cheapest }) => cheapest?.price?.oldPrice,
  isSale: ({ cheapest }) => isReduced(cheapest?.price),
  isNew: ({ stored: { isNew, firstLiveAt = '' } }, _, { view }) =>
    isNew ??
    Date.parse(firstLiveAt) / DAY_MS >= firstNewDay(view.day, view.edition.shop.newProductDays),
  attributes: (product, { names }, context) =>
    pickByName(product.offeredAttributes, ({ name }) => name, names, context),
  categories: ({ id }, { includeHidden }, context) => productCategories(id, includeHidden, context),

  variants(product, _, { view }) {
    const offered = product.stored.variants ? view.budget.take(product.offered) : NONE;
    return offered.flatMap(({ variant, price }) => (variant ? { product, variant, price } : []));
  },

  priceRange({ offered }, _, { view }) {
    view.budget.spendSteps(offered.length / 16);
    const prices = offered.flatMap(({ price }) => price?.price ?? []);
    return prices.length > 0 ? { min: Math.min(...prices), max: Math.max(...prices) } : null;
  },
};

const offerResolvers = {
  price: ({ price }: ShownOffer) => price?.price,
  oldPrice: ({ price }: ShownOffer) => price?.oldPrice,
  image: ({ product: { stored }, variant }: ShownOffer, _: unknown, { view }: StorefrontContext) =>
    imageOf(variant?.image ?? stored.image, stored, view),
};

export const productVariantResolvers: ProductVariantResolvers = {
  ...offerResolvers,
  referenceKey: ({ variant }) => variant.referenceKey,
  attributes({ product, variant }, { names }, context) {
    const attributes = attributesOf(product.stored, [variant]);
    context.view.budget.spendSteps(
      attributes.reduce((sum, { values }) => sum + 1 + values.length / 8, 0),
    );
    return pickByName(attributes, ({ name }) => name, names, context);
  },
};

export const productTileResolvers: ProductTileResolvers = {
  ...offerResolvers,
  variant: ({ product, variant, price }) => variant && { product, variant, price },
};

export function productCategories(
  productId: number,
  includeHidden: boolean | null | undefined,
  context: StorefrontContext,
) {
  const window = new Window(1, { includeHidden: includeHidden ?? false });
  return context.inWindow(window.listed(categoriesOfProduct(context.view, productId)), window);
}
