import type { z } from 'zod';
import type { Product, Variant } from './model.js';
import {
  attributesField,
  dayField,
  type Fields,
  flagField,
  imageField,
  keyField,
  type Languages,
  pricesField,
  recordOf,
  textField,
  unlessEmpty,
} from './products/fields.js';
import * as packing from './products/packing.js';
import * as value from './shapes/values.js';

export type { Languages };

/** A variant as a file gives it. It stands for its product's variant with the same key. */
export interface VariantRow extends Omit<Variant, 'isAvailable'> {
  readonly isAvailable?: boolean;
}

/**
 * A product as a file gives it. It stands for the product with its id, else its reference key, and
 * only a new one needs a name. It may name a default, which a merge must not overlook.
 */
export interface ProductRow extends Partial<
  Omit<Product, 'id' | 'isNew' | 'isAvailable' | 'variants'>
> {
  /** As it is written; see `WrittenId`. */
  readonly id?: string | number;
  readonly isNew?: boolean;
  readonly isAvailable?: boolean;
  readonly variants?: readonly VariantRow[];
  /** The categories that list it, as names from the root down. Missing ones are created. */
  readonly categoryPaths?: readonly (readonly string[])[];
}

/** A row that can stand for a product with nothing else known. */
export type WholeRow = ProductRow & Pick<Product, 'id' | 'name'>;

/** A request that shows a product decodes all of its variants. */
export const MOST_VARIANTS = 2048;

type Master = NonNullable<Product['master']>;
const MASTER_FIELDS = {
  referenceKey: keyField(value.key.nullish()),
  attributes: attributesField,
} satisfies Fields<Master>;
const master = recordOf<Master, typeof MASTER_FIELDS>(MASTER_FIELDS);

const VARIANT_FIELDS = {
  referenceKey: keyField(value.key),
  image: imageField,
  attributes: attributesField,
  prices: pricesField,
  isAvailable: flagField(true),
} satisfies Fields<VariantRow>;
const variant = recordOf<VariantRow, typeof VARIANT_FIELDS>(VARIANT_FIELDS);

function mergeVariants(
  known: readonly VariantRow[],
  given: readonly VariantRow[],
  languages: Languages,
) {
  const byKey = new Map(known.map((each) => [each.referenceKey, each]));
  for (const each of given) {
    const old = byKey.get(each.referenceKey);
    byKey.set(each.referenceKey, old ? variant.merge(old, each, languages) : each);
  }
  return [...byKey.values()];
}

type FieldValues = { [Name in keyof Product]: WholeRow[Name] };

/** Every field of a product, in the order in which files and stores write them. */
const PRODUCT_FIELDS = {
  id: { shape: value.id, codec: packing.number },
  referenceKey: keyField(value.key.nullish()),
  name: textField(value.localizedName),
  slug: textField(value.localizedText.nullish()),
  url: textField(value.localizedUrl.nullish()),
  image: imageField,
  attributes: attributesField,
  master: { ...master, shape: master.shape.nullish(), trim: undefined },
  prices: pricesField,
  isNew: flagField(false),
  isAvailable: flagField(true),
  firstLiveAt: dayField,
  variants: {
    shape: value.distinctBy('referenceKey', variant.shape).max(MOST_VARIANTS).nullish(),
    codec: packing.list(variant.codec),
    compact: (variants) => variants.map(variant.compact),
    trim: (variants) => unlessEmpty(variants.map(variant.trim)),
    merge: mergeVariants,
    toJson: (variants) => variants.map(variant.toJson),
  },
} satisfies Fields<FieldValues>;
const product = recordOf<FieldValues, typeof PRODUCT_FIELDS>(PRODUCT_FIELDS);

export const productShape = product.shape;
export type ProductInput = z.output<typeof productShape>;

export const productCodec = product.codec as packing.Codec<Product>;
/** The fields of a packed product, in their order. */
export const PRODUCT_LAYOUT = [PRODUCT_FIELDS, MASTER_FIELDS, VARIANT_FIELDS]
  .map((fields) => Object.keys(fields).join())
  .join(' ');

type NoNulls<T> = T extends object ? { [Key in keyof T]: NoNulls<Exclude<T[Key], null>> } : T;

/** An equal row that shares its parts with others. It keeps the defaults that it names. */
export function compactProduct<Row extends Partial<Record<keyof Product, unknown>>>(row: Row) {
  return product.compact(row as FieldValues) as NoNulls<Row>;
}

export function withoutDefaults(row: WholeRow): Product {
  return product.trim(row) as Product;
}

export function toProduct(input: ProductInput): Product {
  return withoutDefaults(compactProduct(input));
}

/** What the row leaves out stays as it is, and so do the variants that it does not name. */
export function mergeProduct(known: Product, row: ProductRow, languages: Languages): Product {
  return withoutDefaults(product.merge(known, row as FieldValues, languages));
}

/** The product as a catalog file writes it. */
export const toProductJson: (product: Product) => object = product.toJson;
