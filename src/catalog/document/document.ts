import { z } from 'zod';
import { CONTENT_SHAPES } from '../category-fields.js';
import { present } from '../collections/freeze.js';
import { countryConfigShape, SHARED_CONFIG_SHAPES } from '../country-config.js';
import { productShape, type WholeRow } from '../product-shape.js';
import * as part from '../shapes/parts.js';
import * as value from '../shapes/values.js';
import type { FileRows, NumberedRow } from './rows.js';

// Catalog file format 1. Every reader yields this, with only what its file carries filled in.

export const FORMAT_VERSION = 1;

const tick = z.int().min(0);
const slugsByEdition = z.record(z.string().regex(/^[A-Z]{2}\/\w+$/), value.key);

const categoryEntryShape = z.strictObject({
  id: value.id,
  parentId: value.idOrZero.nullish(),
  categoryTreeId: value.id.nullish(),
  ...CONTENT_SHAPES,
  ...SHARED_CONFIG_SHAPES,
  countries: value
    .distinctBy(
      'countryCode',
      z.strictObject({ countryCode: value.countryCode, ...countryConfigShape.shape }),
    )
    .nullish(),
  formerPaths: z
    .array(z.union([value.path, part.formerPathShape.extend({ until: tick.nullish() })]))
    .nullish(),
  suffixedSlugs: slugsByEdition.nullish(),
  placedAt: tick.nullish(),
  formerPlaces: z
    .array(
      z.strictObject({ parentId: value.idOrZero, slugs: slugsByEdition, from: tick, until: tick }),
    )
    .nullish(),
});

/** With no `parentId` a category of a catalog file is a root. */
export const categoryRowShape = categoryEntryShape.transform(
  ({ parentId, ...entry }): NumberedRow =>
    Object.assign(present(entry), { parent: parentId ? { id: parentId } : null }),
);

const nextId = z.int().min(1).nullish();

function documentShapeOf<C extends z.ZodType, P extends z.ZodType>(category: C, product: P) {
  return z.strictObject({
    $schema: z.string().nullish(),
    formatVersion: z.literal(FORMAT_VERSION).nullish(),
    propertyKeys: value
      .distinctBy('key', part.propertyKeyShape.extend({ id: value.id.nullish() }))
      .nullish(),
    customDataConfigs: z
      .strictObject({ shopCategory: part.customDataConfigShape.nullish() })
      .nullish(),
    shops: value.distinctBy(
      'key',
      part.shopShape.extend({
        id: value.id.nullish(),
        countries: value.distinctBy(
          'countryCode',
          part.shopCountryShape.extend({ id: value.id.nullish() }),
        ),
        categories: z.array(category).nullish(),
      }),
    ),
    products: z.array(product).nullish(),
    nextIds: z
      .strictObject({
        category: nextId,
        productSet: nextId,
        shop: nextId,
        shopCountry: nextId,
        propertyKey: nextId,
      })
      .nullish(),
  });
}

/** The whole format, from which `schema/catalog.schema.json` is generated. */
export const documentShape = documentShapeOf(categoryRowShape, productShape);

/** The format less its two long lists, whose entries are checked one by one. */
export const outlineShape = documentShapeOf(z.unknown(), z.unknown());

type FullDocument = z.output<typeof documentShape>;
/** What a file holds: a catalog with its shops, or rows that name no shop. */
export type FileData = CatalogDocument | FileRows;

export type ShopEntry = FullDocument['shops'][number];

export type CatalogDocument = Omit<FullDocument, 'products'> & {
  readonly products?: readonly WholeRow[];
};
