import type { Product, ProductAttribute, Variant } from '../catalog/model.js';
import {
  attributesOf,
  cheapest,
  type OfferedVariant,
  offeredVariants,
} from '../catalog/products/variants.js';
import type { ProductPage } from '../products/listing.js';
import type { ShopView } from '../snapshot/shop-view.js';

/** A product in one country. What its fields have in common is worked out once. */
export class ShownProduct {
  readonly id: number;
  readonly referenceKey: string | undefined;
  readonly offered: readonly OfferedVariant[];
  readonly cheapest: OfferedVariant | undefined;
  #attributes?: readonly ProductAttribute[];

  constructor(
    readonly stored: Product,
    countryCode: string,
  ) {
    this.id = stored.id;
    this.referenceKey = stored.referenceKey;
    this.offered = offeredVariants(stored, countryCode);
    this.cheapest = cheapest(this.offered);
  }

  get offeredAttributes(): readonly ProductAttribute[] {
    this.#attributes ??= attributesOf(
      this.stored,
      this.offered.flatMap(({ variant }) => variant ?? []),
    );
    return this.#attributes;
  }
}

/** One variant of a product, or the product itself where it has none. */
export interface ShownOffer extends OfferedVariant {
  readonly product: ShownProduct;
}

export interface ShownVariant extends ShownOffer {
  readonly variant: Variant;
}

export interface ShownPage {
  readonly page: ProductPage;
  readonly totalCount: number;
  /** The text that ties a cursor to this listing. It takes a hash, which most requests do without. */
  readonly listing: () => string;
  /** `nodes` and `tiles` share them. */
  products?: readonly ShownProduct[];
}

const STEPS_PER_DECODING = 4;

/** Pays for having decoded it. Undefined when the country does not offer it. */
export function showProduct(stored: Product | undefined, view: ShopView): ShownProduct | undefined {
  if (!stored) return undefined;
  view.budget.spendSteps(STEPS_PER_DECODING * (1 + (stored.variants?.length ?? 0)));
  const product = new ShownProduct(stored, view.edition.country.countryCode);
  return product.cheapest && product;
}

/** It stops decoding once the request is refused. */
export function productsOf(source: ShownPage, view: ShopView): readonly ShownProduct[] {
  const { products } = view.snapshot.catalog;
  source.products ??= source.page.entries.flatMap(
    ({ id }) => (view.budget.refusal ? undefined : showProduct(products.get(id), view)) ?? [],
  );
  return source.products;
}
