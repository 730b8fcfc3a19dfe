import { z } from 'zod';
import { deepFreeze, present } from '../collections/freeze.js';
import { Pool } from '../collections/pool.js';
import { imageShape } from '../image.js';
import type { Image, Locale, Price, Product, ProductAttribute } from '../model.js';
import { expected } from '../shapes/parse-shape.js';
import * as value from '../shapes/values.js';
import * as packing from './packing.js';

// The kinds of field that products and variants are made of.

/** The language of a file's plain texts, and that of the plain texts in the catalog. */
export interface Languages {
  readonly ofFile: Locale;
  readonly ofShop: Locale;
}

export interface Field<Value> {
  readonly shape: z.ZodType;
  /** How it is held in memory. */
  readonly codec: packing.Codec<Value>;
  /** For rows that wait to be merged: an equal value with no null, shared where it can be. */
  compact?(value: Value): Value;
  /** What a product keeps of the value; undefined for a default. */
  trim?(value: Value): Value | undefined;
  /** For an import. Without it, the given value replaces the known one. */
  merge?(known: Value, given: Value, languages: Languages): Value;
  /** As a catalog file writes it, where that differs. */
  toJson?(value: Value): unknown;
}

export const unlessEmpty = <Item>(list: readonly Item[]) => (list.length > 0 ? list : undefined);

/** The known items, with each given one added or put in the place of the one with its `key`. */
export function mergeBy<Item>(key: keyof Item, known?: readonly Item[], given?: readonly Item[]) {
  const items = [...(known ?? []), ...(given ?? [])];
  return [...new Map(items.map((item) => [item[key], item])).values()];
}

type Text = Product['name'];

function mergeTexts(known: Text, given: Text, { ofFile, ofShop }: Languages): Text {
  const arePlain = typeof known === 'string' && typeof given === 'string';
  if (arePlain && (ofFile === ofShop || known === given)) return given;
  return {
    ...(typeof known === 'string' ? { [ofShop]: known } : known),
    ...(typeof given === 'string' ? { [ofFile]: given } : given),
  };
}

export const textField = <Shape extends z.ZodType>(shape: Shape) =>
  ({ shape, codec: packing.shown<Text>(), merge: mergeTexts }) satisfies Field<Text>;

export const keyField = <Shape extends z.ZodType>(shape: Shape) =>
  ({ shape, codec: packing.shown<string>() }) satisfies Field<string>;

export const imageField = {
  shape: imageShape.nullish(),
  codec: packing.shown<Image>(),
  compact: deepFreeze,
  // A feed that knows only the URL leaves the rest of the same picture alone.
  merge: (known, given) => (known.url === given.url ? { ...known, ...given } : given),
} satisfies Field<Image>;

type Attributes = readonly ProductAttribute[];

// Rows have most of their parts in common, so one object for each halves an import's memory.
const singleValues = new Pool<ProductAttribute>(250_000);
const valueLists = new Pool<ProductAttribute>(250_000);
const prices = new Pool<Price>(100_000);
const days = new Pool<string>(20_000);

function shareAttribute({ name, values }: ProductAttribute): ProductAttribute {
  // Keeping the parser's own array would teach V8 to allocate all of them in the old generation.
  const copy = () => ({ name, values: values.slice() });
  return values.length === 1
    ? singleValues.share(name, values[0], copy)
    : valueLists.share(name, JSON.stringify(values), copy);
}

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

export const attributesField = {
  shape: attributesShape.nullish(),
  codec: packing.attributes,
  compact: (attributes) => attributes.map(shareAttribute),
  trim: unlessEmpty,
  merge: (known, given) => mergeBy('name', known, given),
  toJson: (attributes) => Object.fromEntries(attributes.map(({ name, values }) => [name, values])),
} satisfies Field<Attributes>;

const amount = z.int().min(0);
const priceShape = z.strictObject({
  countryCode: value.countryCode.nullish(),
  price: amount,
  oldPrice: amount.nullish(),
});

function sharePrice({ countryCode, price, oldPrice }: Price): Price {
  const copy = () => present({ countryCode, price, oldPrice });
  return prices.share(countryCode, `${price} ${oldPrice}`, copy);
}

export const pricesField = {
  shape: value.distinctBy('countryCode', priceShape).nullish(),
  codec: packing.list(
    packing.record<Price>({
      countryCode: packing.text,
      price: packing.number,
      oldPrice: packing.number,
    }),
  ),
  compact: (list) => list.map(sharePrice),
  trim: unlessEmpty,
  merge: (known, given) => mergeBy('countryCode', known, given),
} satisfies Field<readonly Price[]>;

export const flagField = (byDefault: boolean) =>
  ({
    shape: value.flag,
    codec: packing.flag,
    trim: (isSet) => (isSet === byDefault ? undefined : isSet),
  }) satisfies Field<boolean>;

const dateOrTime = z.union([z.iso.date(), z.iso.datetime({ offset: true })]);
const dayShape = value.checkedBy({ type: 'string' }, (input, refuse) => {
  const { data } = dateOrTime.safeParse(input);
  const day = data?.includes('T') ? new Date(data).toISOString().slice(0, 10) : data;
  // An offset can carry an instant out of the years that have four digits.
  return day && /^\d/.test(day) ? day : refuse(expected('a date such as "2026-03-01"', input));
});

export const dayField = {
  shape: dayShape.nullish(),
  codec: packing.day,
  compact: (day) => days.share(undefined, day, () => day),
} satisfies Field<string>;

export type Fields<Row> = { [Name in keyof Required<Row>]: Field<NonNullable<Row[Name]>> };

/** What walks a table of fields. Its results have the fields in the table's order. */
export function recordOf<Row extends object, Table extends Fields<Row>>(table: Table) {
  const fields = Object.entries(table) as [keyof Row, Field<unknown>][];
  const byField = (pick: (field: Field<unknown>) => unknown) =>
    Object.fromEntries(fields.map(([name, field]) => [name, pick(field)]));

  /** Keeps the results that are defined. */
  const map = (toValue: (field: Field<unknown>, name: keyof Row) => unknown) => {
    const mapped: Partial<Record<keyof Row, unknown>> = {};
    for (const [name, field] of fields) {
      const result = toValue(field, name);
      if (result != null) mapped[name] = result;
    }
    return mapped as Row;
  };
  const applying = (method: 'compact' | 'trim' | 'toJson') => (row: Row) =>
    map((field, name) =>
      row[name] != null && field[method] ? field[method](row[name]) : row[name],
    );

  return {
    shape: z.strictObject(
      byField(({ shape }) => shape) as {
        [Name in keyof Table]: Table[Name] extends { shape: infer Shape extends z.ZodType }
          ? Shape
          : never;
      },
    ),
    codec: packing.record(byField(({ codec }) => codec) as packing.Codecs<Row>),
    compact: applying('compact'),
    trim: applying('trim'),
    toJson: applying('toJson') as (row: Row) => object,
    merge: (known: Row, given: Row, languages: Languages) =>
      map((field, name) =>
        known[name] !== undefined && given[name] !== undefined && field.merge
          ? field.merge(known[name], given[name], languages)
          : (given[name] ?? known[name]),
      ),
  };
}
