import { z } from 'zod';
import type { Property } from '../../../catalog/model.js';
import { quote } from '../../../catalog/problem.js';
import * as value from '../../../catalog/shapes/values.js';
import type { Note } from '../reading.js';

/** PHP writes an empty object as `[]`. */
export const customData = z.preprocess(
  (data) => (Array.isArray(data) && !data.length ? {} : data),
  value.jsonObject,
);

export const propertyValue = z.union([z.string(), z.number(), z.boolean()]).nullish();

/** Numbers and booleans become text, and a null value is an absent one. */
export function toProperties(
  pairs: readonly (readonly [string, z.output<typeof propertyValue>])[],
): Property[] {
  return [...new Map(pairs)].flatMap(([key, text]) =>
    text == null ? [] : { key, value: String(text) },
  );
}

export function fieldsLeftOut(records: readonly unknown[], known: readonly string[]): Note[] {
  const fields = new Set(records.filter(value.isRecord).flatMap((record) => Object.keys(record)));
  const others = [...fields].filter((field) => !known.includes(field));
  return others.length > 0
    ? [{ message: `Fields left out: ${others.map(quote).join(', ')}.` }]
    : [];
}
