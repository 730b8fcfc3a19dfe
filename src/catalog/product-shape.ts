import { z } from 'zod';
import { present } from './collections/freeze.js';
import { Pool } from './collections/pool.js';
import type { Locale, Price, Product, ProductAttribute } from './model.js';
import { expected } from './shapes/parse-shape.js';
import * as value from './shapes/values.js';

/**
 * A product as a file gives it. It stands for the product with its id, else its reference key, and
 * only a new one needs a name. It may name a default, which a merge must not overlook.
 */
export interface ProductRow extends Partial<Omit<Product, 'id' | 'isNew' | 'isAvailable'>> {
  /** As it is written; see `WrittenId`. */
  readonly id?: string | number;
  readonly isNew?: boolean;
  readonly isAvailable?: boolean;
  /** The categories that list it, as names from the root down. Missing ones are created. */
  readonly categoryPaths?: readonly (readonly string[])[];
}

/** The language of a file's plain texts, and that of the plain texts in the catalog. */
export interface Languages {
  readonly ofFile: Locale;
  readonly ofShop: Locale;
}

interface ProductField<Value> {
  readonly shape: z.ZodType;
  /** An equal value that is frozen, holds no null, and is shared with other products if it can be. */
  compact?(value: Value): Value;
  /** A product leaves such a value out. */
  isDefault?(value: Value): boolean;
  /** For an import. Without it, the given value replaces the known one. */
  merge?(known: Value, given: Value, languages: Languages): Value;
  /** As a catalog file writes it, where that differs. */
  toJson?(value: Value): unknown;
}

type Attributes = readonly ProductAttribute[];

const attributesShape = value.checkedBy<Attributes>(
  { type: 'object', additionalProperties: { type: 'array', items: { type: 'string' } } },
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

// Products have most of their parts in common, so one object for each halves their memory.
const singleValues = new Pool<ProductAttribute>(250_000);
const valueLists = new Pool<ProductAttribute>(250_000);
const prices = new Pool<Price>(100_000);
const masters = new Pool<NonNullable<Product['master']>>(20_000);
const days = new Pool<string>(20_000);

function shareAttribute({ name, values }: ProductAttribute): ProductAttribute {
  // Keeping the parser's own array would teach V8 to allocate all of them in the old generation.
  const copy = () => ({ name, values: values.slice() });
  return values.length === 1
    ? singleValues.share(name, values[0], copy)
    : valueLists.share(name, JSON.stringify(values), copy);
}

function sharePrice({ countryCode, price, oldPrice }: Price): Price {
  const copy = () => present({ countryCode, price, oldPrice });
  return prices.share(countryCode, `${price} ${oldPrice}`, copy);
}

/** The known items, with each given one added or put in the place of the one with its `key`. */
function mergeBy<Item>(key: keyof Item, known?: readonly Item[], given?: readonly Item[]) {
  const items = [...(known ?? []), ...(given ?? [])];
  return [...new Map(items.map((item) => [item[key], item])).values()];
}

function mergeTexts(known: Product['name'], given: Product['name'], languages: Languages) {
  const { ofFile, ofShop } = languages;
  const arePlain = typeof known === 'string' && typeof given === 'string';
  if (arePlain && (ofFile === ofShop || known === given)) return given;
  return {
    ...(typeof known === 'string' ? { [ofShop]: known } : known),
    ...(typeof given === 'string' ? { [ofFile]: given } : given),
  };
}

const byName = (attributes: Attributes) =>
  Object.fromEntries(attributes.map(({ name, values }) => [name, values]));
const isEmpty = (list: readonly unknown[]) => list.length === 0;

/** Every field of a product, in the order in which files and stores write them. */
const PRODUCT_FIELDS = {
  id: { shape: value.id },
  referenceKey: { shape: value.key.nullish() },
  name: { shape: value.localizedName, compact: (name) => Object.freeze(name), merge: mergeTexts },
  attributes: {
    shape: attributesShape.nullish(),
    compact: (attributes) => Object.freeze(attributes.map(shareAttribute)),
    isDefault: isEmpty,
    merge: (known, given) => mergeBy('name', known, given),
    toJson: byName,
  },
  master: {
    shape: z
      .strictObject({ referenceKey: value.key.nullish(), attributes: attributesShape.nullish() })
      .nullish(),
    compact: ({ referenceKey, attributes }) =>
      masters.share(undefined, JSON.stringify([referenceKey, attributes]), () =>
        present({ referenceKey, attributes: attributes?.map(shareAttribute) }),
      ),
    merge: (known, given) => ({
      referenceKey: given.referenceKey ?? known.referenceKey,
      attributes: given.attributes
        ? mergeBy('name', known.attributes, given.attributes)
        : known.attributes,
    }),
    toJson: ({ referenceKey, attributes }) =>
      present({ referenceKey, attributes: attributes && byName(attributes) }),
  },
  prices: {
    shape: value.distinctBy('countryCode', priceShape).nullish(),
    compact: (list) => Object.freeze(list.map(sharePrice)),
    isDefault: isEmpty,
    merge: (known, given) => mergeBy('countryCode', known, given),
  },
  isNew: { shape: value.flag, isDefault: (isNew) => !isNew },
  isAvailable: { shape: value.flag, isDefault: (isAvailable) => isAvailable },
  firstLiveAt: {
    shape: dayShape.nullish(),
    compact: (day) => days.share(undefined, day, () => day),
  },
} satisfies { [Name in keyof Required<Product>]: ProductField<NonNullable<ProductRow[Name]>> };

const FIELDS = Object.entries(PRODUCT_FIELDS) as [keyof Product, ProductField<unknown>][];

export const productShape = z.strictObject(
  Object.fromEntries(FIELDS.map(([name, { shape }]) => [name, shape])) as {
    [Name in keyof Required<Product>]: (typeof PRODUCT_FIELDS)[Name]['shape'];
  },
);
export type ProductInput = z.output<typeof productShape>;

type AnyRow = Partial<Record<keyof Product, unknown>>;
type NoNulls<T> = T extends object ? { [Key in keyof T]: NoNulls<Exclude<T[Key], null>> } : T;
/** A row that can stand for a product with nothing else known. */
export type WholeRow = ProductRow & Pick<Product, 'id' | 'name'>;

/** Maps each field that the row has, and keeps the results that are defined. */
function mapFields(row: AnyRow, map: (value: unknown, field: ProductField<unknown>) => unknown) {
  const mapped: AnyRow = {};
  for (const [name, field] of FIELDS) {
    const result = row[name] == null ? undefined : map(row[name], field);
    if (result !== undefined) mapped[name] = result;
  }
  return mapped;
}

/** An equal row, frozen, that shares its parts with others. It keeps the defaults that it names. */
export function compactProduct<Row extends AnyRow>(row: Row): NoNulls<Row> {
  const compacted = mapFields(row, (given, field) => field.compact?.(given) ?? given);
  return Object.freeze(compacted) as NoNulls<Row>;
}

/** The row itself where it names no default, since a million copies take much memory. */
export function withoutDefaults(row: WholeRow): Product {
  const isDefault = (given: unknown, field: ProductField<unknown>) =>
    given !== undefined && field.isDefault?.(given);
  if (!FIELDS.some(([name, field]) => isDefault(row[name], field))) return row as Product;
  const kept = mapFields(row, (given, field) => (isDefault(given, field) ? undefined : given));
  return Object.freeze(kept) as Product;
}

export function toProduct(input: ProductInput): Product {
  return withoutDefaults(compactProduct(input));
}

/** What the row leaves out stays as it is. */
export function mergeProduct(known: Product, row: ProductRow, languages: Languages): Product {
  const merged: AnyRow = {};
  for (const [name, field] of FIELDS) {
    const [old, given] = [known[name], row[name]];
    const hasBoth = old !== undefined && given !== undefined;
    merged[name] = hasBoth && field.merge ? field.merge(old, given, languages) : (given ?? old);
  }
  return withoutDefaults(compactProduct(merged) as WholeRow);
}

/** The product as a catalog file writes it. */
export function toProductJson(product: Product): object {
  return mapFields(product, (given, field) => field.toJson?.(given) ?? given);
}
