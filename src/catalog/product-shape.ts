import { z } from 'zod';
import { present } from './freeze.js';
import type { Product, ProductAttribute } from './model.js';
import { expected } from './parse-shape.js';
import * as value from './value-shapes.js';

const TEXT_LIST = { type: 'array', items: { type: 'string' } } as const;

const attributesShape = value.checkedBy<readonly ProductAttribute[]>(
  { type: 'object', additionalProperties: TEXT_LIST },
  (input, refuse) => {
    if (!value.isRecord(input)) return refuse(expected('an object of lists by name', input));
    return Object.entries(input).map(([name, values]) =>
      Array.isArray(values) && values.every((each) => typeof each === 'string')
        ? { name, values: [...new Set(values)] }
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
  const { id, referenceKey, name, attributes, master, prices, firstLiveAt } = input;
  return present({
    id,
    referenceKey,
    name,
    attributes: attributes?.length ? attributes : undefined,
    master: master && present(master),
    prices: prices?.length ? prices.map(present) : undefined,
    isNew: input.isNew ? (true as const) : undefined,
    isAvailable: input.isAvailable === false ? (false as const) : undefined,
    firstLiveAt,
  });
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
