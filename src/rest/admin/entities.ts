import { z } from 'zod';
import { byText } from '../../catalog/category-texts.js';
import { countryConfigShape } from '../../catalog/country-config.js';
import type { CategoryContent } from '../../catalog/model.js';
import * as part from '../../catalog/shapes/parts.js';
import * as value from '../../catalog/shapes/values.js';

// What the routes answer with, for the OpenAPI document. These are open objects, so that a client
// that is generated from it survives a new field.

const texts = z.record(z.string(), z.string());

export const property = z.object(part.propertyShape.shape);
export const productSet = z.object({ ...part.productSetShape.shape, productSetId: value.id });

export const categoryCountry = z.object({
  ...countryConfigShape.shape,
  liveFrom: z.string().optional(),
  liveUntil: z.string().optional(),
  countryCode: z.string(),
  shopCountryId: value.id,
  path: z.string().describe('In the default language of the country.'),
  isActive: z.boolean(),
  isVisible: z.boolean(),
  isExcludedFromSearch: z.boolean(),
});

export const category = z.object({
  id: value.id,
  parentId: value.idOrZero.describe('0 for a root.'),
  leftSiblingId: value.idOrZero.optional().describe('Only under `with`. 0 for the first.'),
  categoryTreeId: value.id.optional().describe('Absent in the shared tree.'),
  referenceKey: z.string().optional(),
  ...byText(() => texts.optional()),
  name: texts,
  slug: texts.optional().describe('The slugs that were given by hand.'),
  image: z
    .object({
      url: z.string(),
      alt: texts.optional(),
      width: z.int().optional(),
      height: z.int().optional(),
    })
    .optional(),
  liveFrom: z.string().optional(),
  liveUntil: z.string().optional(),
  productSets: z.array(productSet),
  supportedFilterGroups: z.array(z.string()),
  pinnedProductIds: z.array(value.id).optional(),
  customData: value.jsonObject.optional(),
  countries: z.array(categoryCountry).optional(),
} satisfies Record<keyof CategoryContent, z.ZodType> & z.ZodRawShape);

export const propertyKey = z.object({
  id: value.idOrZero.describe('0 for the built-in key `sale`, until it is created.'),
  key: z.string(),
  isInheritable: z.boolean(),
});

export const customDataConfig = z.object(part.customDataConfigShape.shape);
export const shop = z.object({ id: value.id, ...part.shopShape.shape });
export const shopCountry = z.object({ id: value.id, ...part.shopCountryShape.shape });

export const errors = z.object({
  errors: z.array(
    z.object({
      errorKey: z.string().describe('The code that admin GraphQL gives.'),
      message: z.string(),
      context: z.object({ field: z.array(z.string()).optional(), limit: z.string().optional() }),
    }),
  ),
});

/** A field of an answer that an update takes and ignores, so that an entity can be sent back. */
export const readOnly = z
  .unknown()
  .meta({ readOnly: true })
  .transform(() => undefined)
  .optional();

/** Under SCAYLE's names. */
export const NAMED_ENTITIES: Readonly<Record<string, z.ZodType>> = {
  ShopCategory: category,
  ShopCategoryCountry: categoryCountry,
  ShopCategoryProductSet: productSet,
  ShopCategoryProperty: property,
  ShopCategoryPropertyKey: propertyKey,
  CustomDataConfig: customDataConfig,
  Shop: shop,
  ShopCountry: shopCountry,
  Errors: errors,
};
