import { z } from 'zod';
import { present } from './collections/freeze.js';
import type { Price, Product, ProductAttribute } from './model.js';
import { expected } from './shapes/parse-shape.js';
import * as value from './shapes/values.js';

const TEXT_LIST = { type: 'array', items: { type: 'string' } } as const;

const attributesShape = value.checkedBy<readonly ProductAttribute[]>(
  { type: 'object', additionalProperties: TEXT_LIST },
  (input, refuse) => {
    if (!value.isRecord(input)) return refuse(expected('an object of lists by name', input));
    return Object.entries(input).map(([name, values]) =>
      Array.isArray(values) && values.every((each) => typeof each === 'string')
        ? { name, values: values.length > 1 ? [...new Set(values)] : values }
        : refuse(expected('a list of texts', values), [name]),
    );
  },
);

const dateOrTime = z.union([z.iso.date(), z.iso.datetime({ offset: true })]);

const dayShape = value.checkedBy({ type: 'string' }, (input, refuse) => {
  const { data } = dateOrTime.safeParse(input);
  if (data === undefined) return refuse(expected('a date such as "2026-03-01"', input));
  return data.includes('T') ? new Date(data).toISOString().slice(0, 10) : data;
});

const amount = z.int().min(0);
const priceShape = z.strictObject({
  countryCode: value.countryCode.nullish(),
  price: amount,
  oldPrice: amount.nullish(),
});

export const productShape = z.strictObject({
  id: value.id,
  referenceKey: value.key.nullish(),
  name: value.localizedName,
  attributes: attributesShape.nullish(),
  master: z
    .strictObject({ referenceKey: value.key.nullish(), attributes: attributesShape.nullish() })
    .nullish(),
  prices: value.distinctBy('countryCode', priceShape).nullish(),
  isNew: value.flag,
  isAvailable: value.flag,
  firstLiveAt: dayShape.nullish(),
});
export type ProductInput = z.output<typeof productShape>;

export function toProduct(input: ProductInput): Product {
  const { id, referenceKey, name, attributes, master, prices, isNew, isAvailable } = input;
  const product: { -readonly [Field in keyof Product]: Product[Field] } =
    referenceKey == null ? { id, name } : { id, referenceKey, name };
  if (attributes?.length) product.attributes = Object.freeze(attributes.map(sharedAttribute));
  if (master) product.master = toMaster(master);
  if (prices?.length) product.prices = Object.freeze(prices.map(toPrice));
  if (isNew) product.isNew = true;
  if (isAvailable === false) product.isAvailable = false;
  if (input.firstLiveAt != null) product.firstLiveAt = input.firstLiveAt;
  Object.freeze(name);
  return Object.freeze(product);
}

/** An equal product, frozen, that shares its attribute entries with others. For stored records. */
export function compactProduct(product: Product): Product {
  return toProduct(product as ProductInput);
}

function toMaster({ referenceKey, attributes }: NonNullable<ProductInput['master']>) {
  const shared = attributes && Object.freeze(attributes.map(sharedAttribute));
  return Object.freeze(present({ referenceKey, attributes: shared }));
}

/** An object literal has no spare slots, which counts at a million products. */
function toPrice({ countryCode, price, oldPrice }: z.output<typeof priceShape>): Price {
  if (countryCode == null) return Object.freeze(oldPrice == null ? { price } : { price, oldPrice });
  return Object.freeze(
    oldPrice == null ? { countryCode, price } : { countryCode, price, oldPrice },
  );
}

/** Forgetting all at this size keeps values that never repeat, such as barcodes, from piling up. */
const MOST_SHARED_ATTRIBUTES = 250_000;
const sharedAttributes = new Map<string, Map<string, ProductAttribute>>();
let sharedCount = 0;

function sharedAttribute({ name, values }: ProductAttribute): ProductAttribute {
  const key = values.length === 1 ? (values[0] ?? '') : values.join('\n');
  const known = sharedAttributes.get(name)?.get(key);
  // A value may hold a line break itself, so equal keys are not proof.
  if (known && haveSameValues(known.values, values)) return known;
  if (++sharedCount > MOST_SHARED_ATTRIBUTES) {
    sharedAttributes.clear();
    sharedCount = 1;
  }
  const entry = Object.freeze({ name, values: Object.freeze(values.slice()) });
  const byValues = sharedAttributes.get(name) ?? new Map<string, ProductAttribute>();
  sharedAttributes.set(name, byValues.set(key, entry));
  return entry;
}

// By index: V8 is slow to iterate frozen arrays.
function haveSameValues(a: readonly string[], b: readonly string[]): boolean {
  if (a.length !== b.length) return false;
  for (let at = 0; at < a.length; at++) if (a[at] !== b[at]) return false;
  return true;
}

/** The product as a catalog file writes it. */
export function toProductJson(product: Product) {
  const byName = (attributes: readonly ProductAttribute[] | undefined) =>
    attributes && Object.fromEntries(attributes.map(({ name, values }) => [name, values]));
  const { attributes, master } = product;
  return present({
    ...product,
    attributes: byName(attributes),
    master: master && present({ ...master, attributes: byName(master.attributes) }),
  });
}
