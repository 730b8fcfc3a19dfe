import { z } from 'zod';
import { fitsType } from '../custom-data.js';
import { present } from '../collections/freeze.js';
import type { CustomDataConfig } from '../model.js';
import * as value from './values.js';

// The parts that catalog files and changes have in common.

export const propertyShape = z.strictObject({ key: value.key, value: z.string() });
export const propertiesShape = value.distinctBy('key', propertyShape);

export const propertyKeyShape = z.strictObject({ key: value.key, isInheritable: value.flag });

const bound = z.int().min(0).nullish();
const priceRuleShape = z.strictObject({
  countryCode: value.countryCode.nullish(),
  min: bound,
  max: bound,
});

export const productSetShape = z.strictObject({
  productSetId: value.id.nullish(),
  referencedProductSetId: value.id.nullish(),
  includeProductIds: z.array(value.id).readonly().nullish(),
  excludeProductIds: z.array(value.id).readonly().nullish(),
  isNew: value.flag,
  attributes: z
    .array(
      z.strictObject({
        name: value.key,
        include: z.array(z.string()).readonly().nullish(),
        exclude: z.array(z.string()).readonly().nullish(),
      }),
    )
    .readonly()
    .nullish(),
  prices: value.distinctBy('countryCode', priceRuleShape).readonly().nullish(),
});
export type ProductSetInput = z.output<typeof productSetShape>;

const customDataFieldShape = z
  .strictObject({
    name: value.key,
    type: z.enum(['string', 'number', 'integer', 'boolean', 'json']),
    defaultValue: value.json.nullish(),
    inherit: value.flag,
    rules: z.strictObject({ required: value.flag }).nullish(),
  })
  .refine(
    ({ name, type, defaultValue }) =>
      defaultValue == null || fitsType({ name, type }, defaultValue),
    {
      path: ['defaultValue'],
      error: 'The default value is not of the given type.',
    },
  );

export const customDataConfigShape = z.strictObject({
  properties: value.distinctBy('name', customDataFieldShape),
});

export function toCustomDataConfig(
  input: z.output<typeof customDataConfigShape>,
): CustomDataConfig {
  return {
    properties: input.properties.map((field) =>
      present({ ...field, rules: field.rules && present(field.rules) }),
    ),
  };
}

export const shopShape = z.strictObject({
  key: value.shopKey,
  name: value.name.nullish(),
  newProductDays: z.int().min(0).max(36_500).nullish(),
  priceGroupKey: z.string().nullish(),
});
export type ShopInput = z.output<typeof shopShape>;

export const shopCountryShape = z.strictObject({
  countryCode: value.countryCode,
  defaultLanguageCode: value.locale,
  supportedLanguageCodes: z.array(value.locale).nullish(),
  categoryTreeId: value.id.nullish(),
  currencyCode: value.currencyCode.nullish(),
  currencyDigits: z.int().min(0).max(8).nullish(),
  url: z.string().nullish(),
  smartSortingKey: z.string().nullish(),
});
export type ShopCountryInput = z.output<typeof shopCountryShape>;

export const formerPathShape = z.strictObject({
  path: value.path,
  countryCode: value.countryCode.nullish(),
  locale: value.locale.nullish(),
});
