import { NONE } from '../collections/freeze.js';
import { groupBy } from '../collections/group-by.js';
import type { Price, Product, ProductAttribute, Variant } from '../model.js';

// What a variant takes from its product. A product with no variants is its own only one.

/** The part of a product or a variant that a price or stock feed changes. */
export type Offer = Pick<Product, 'prices' | 'isAvailable'>;

/** The entry of the country, else the one that names none. */
export function entryFor<Entry extends { readonly countryCode?: string }>(
  entries: readonly Entry[] | undefined,
  countryCode: string | undefined,
): Entry | undefined {
  let fallback: Entry | undefined;
  for (const entry of entries ?? NONE) {
    if (entry.countryCode === countryCode) return entry;
    if (entry.countryCode === undefined) fallback = entry;
  }
  return fallback;
}

export function priceIn(product: Offer, variant: Offer, countryCode: string): Price | undefined {
  return entryFor(variant.prices ?? product.prices, countryCode);
}

/** `price` is what `priceIn` gave. What has no prices at all is offered everywhere. */
export function isOffered(product: Offer, variant: Offer, price: Price | undefined): boolean {
  const isAvailable = product.isAvailable !== false && variant.isAvailable !== false;
  return isAvailable && (price !== undefined || !(variant.prices ?? product.prices));
}

export const PRICE_NOT_SHOWN =
  "This price is not shown, since every variant of the product has its own. Give the variants' SKUs.";

/** Whether a price that is sent for the product, or under this key of it, reaches no variant. */
export function isPriceOverridden({ variants }: Product, referenceKey?: string): boolean {
  return variants?.every((each) => each.prices && each.referenceKey !== referenceKey) ?? false;
}

export function isReduced(price: Price | undefined): boolean {
  return price?.oldPrice !== undefined && price.price < price.oldPrice;
}

export interface OfferedVariant {
  /** Absent where the product has no variants. */
  readonly variant?: Variant;
  readonly price?: Price;
}

/** In the order given. Empty when the country does not offer the product. */
export function offeredVariants(product: Product, countryCode: string): OfferedVariant[] {
  const offered: OfferedVariant[] = [];
  for (const variant of product.variants ?? [undefined]) {
    const price = priceIn(product, variant ?? product, countryCode);
    if (isOffered(product, variant ?? product, price)) offered.push({ variant, price });
  }
  return offered;
}

/** Of equals, the first. One with no price comes last. */
export function cheapest(offered: readonly OfferedVariant[]): OfferedVariant | undefined {
  const amount = ({ price }: OfferedVariant) => price?.price ?? Infinity;
  let [best] = offered;
  for (const each of offered) if (best && amount(each) < amount(best)) best = each;
  return best;
}

/**
 * What the variants have between them, with each name and value once. A variant has its product's
 * attributes and then the master's, but its own values replace theirs of the same name.
 */
export function attributesOf(
  { attributes = NONE, master }: Product,
  variants: readonly Variant[] = NONE,
): readonly ProductAttribute[] {
  if (!master?.attributes && variants.length === 0) return attributes;
  const inherited = [...attributes, ...(master?.attributes ?? NONE)];
  const own = variants.flatMap((variant) => variant.attributes ?? NONE);
  const replacing = groupBy(own, ({ name }) => name);
  const byName = new Map<string, Set<string>>();
  const add = (name: string, values: readonly string[]) => {
    const known = byName.get(name) ?? new Set();
    for (const value of values) known.add(value);
    byName.set(name, known);
  };
  for (const { name, values } of inherited) {
    const isReplacedByAll = replacing.get(name)?.length === variants.length;
    add(name, isReplacedByAll ? NONE : values);
  }
  for (const { name, values } of own) add(name, values);
  return Array.from(byName, ([name, values]) => ({ name, values: [...values] }));
}
