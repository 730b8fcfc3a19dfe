import { z } from 'zod';
import { CONTENT_PATCH_SHAPES, CONTENT_SHAPES } from '../catalog/category-fields.js';
import { countryConfigShape, SHARED_CONFIG_SHAPES } from '../catalog/country-config.js';
import { productShape, toProduct } from '../catalog/product-shape.js';
import { parseShape, type Parsed } from '../catalog/shapes/parse-shape.js';
import * as part from '../catalog/shapes/parts.js';
import * as value from '../catalog/shapes/values.js';

const position = {
  parentId: value.idOrZero.nullish(),
  leftSiblingId: value.idOrZero.nullish(),
};

const inCountry = { id: value.id, countryCode: value.countryCode };
const customDataAddress = {
  id: value.id,
  countryCode: value.countryCode.nullish(),
  key: value.key.nullish(),
};
const countryAddress = { shopKey: value.shopKey, countryCode: value.countryCode };
const entity = z.enum(['shopCategory']);

/** Every edit there is. Admin GraphQL has one mutation for each, under the same name. */
export const CHANGE_SHAPES = {
  categoryCreate: z.strictObject({
    shopKey: value.shopKey,
    ...position,
    parentReferenceKey: value.key.nullish(),
    categoryTreeId: value.id.nullish(),
    ...CONTENT_SHAPES,
    ...SHARED_CONFIG_SHAPES,
  }),
  categoryUpdate: z.strictObject({
    id: value.id,
    ...position,
    ...CONTENT_PATCH_SHAPES,
    ...SHARED_CONFIG_SHAPES,
  }),
  categoryMove: z.strictObject({ id: value.id, ...position }),
  categoriesReorder: z.strictObject({ ids: z.array(value.id).min(1) }),
  categoryDelete: z.strictObject({ id: value.id, redirectToId: value.id.nullish() }),
  categoryCountryUpdate: z.strictObject({
    ...inCountry,
    ...countryConfigShape.shape,
    withDescendants: value.flag,
  }),
  categoryPropertySet: z.strictObject({ ...inCountry, ...part.propertyShape.shape }),
  categoryPropertyDelete: z.strictObject({ ...inCountry, key: value.key }),
  categoryCustomDataSet: z.strictObject({ ...customDataAddress, value: value.json }),
  categoryCustomDataDelete: z.strictObject(customDataAddress),
  categoryFormerPathAdd: z.strictObject({ id: value.id, ...part.formerPathShape.shape }),
  categoryFormerPathDelete: z.strictObject({ id: value.id, path: value.path }),
  productSetUnlink: z.strictObject({
    productSetId: value.id,
    productSetIds: z.array(value.id),
    copyConditions: value.flag,
  }),
  propertyKeyCreate: part.propertyKeyShape,
  propertyKeyUpdate: z.strictObject({
    key: value.key,
    newKey: value.key.nullish(),
    isInheritable: value.flag,
  }),
  propertyKeyDelete: z.strictObject({ key: value.key }),
  customDataConfigSet: z.strictObject({ entity, ...part.customDataConfigShape.shape }),
  customDataConfigDelete: z.strictObject({ entity }),
  shopCreate: part.shopShape,
  shopUpdate: part.shopShape,
  shopCountryCreate: z.strictObject({ shopKey: value.shopKey, ...part.shopCountryShape.shape }),
  shopCountryUpdate: z.strictObject({
    shopKey: value.shopKey,
    ...part.shopCountryShape.shape,
    defaultLanguageCode: value.locale.nullish(),
  }),
  shopCountryCopyConfig: z.strictObject({ ...countryAddress, fromCountryCode: value.countryCode }),
  productsUpsert: z.strictObject({ products: z.array(productShape.transform(toProduct)) }),
  productsDelete: z.strictObject({ ids: z.array(value.id) }),
};

export type ChangeType = keyof typeof CHANGE_SHAPES;

/** Only an import chooses ids. No shape has this field, so no request can send it. */
type ChosenId<Type> = Type extends 'categoryCreate' | 'shopCountryCreate'
  ? { readonly id?: number }
  : unknown;

export type ChangeOf<Type extends ChangeType> = { readonly type: Type } & z.output<
  (typeof CHANGE_SHAPES)[Type]
> &
  ChosenId<Type>;

export type Change = { [Type in ChangeType]: ChangeOf<Type> }[ChangeType];

/** Validates what a client sent. Paths start at the input. */
export function parseChange(type: ChangeType, input: unknown): Parsed<Change> {
  const parsed = parseShape<object>(CHANGE_SHAPES[type], input);
  return parsed.ok ? { ok: true, value: { ...parsed.value, type } as Change } : parsed;
}
