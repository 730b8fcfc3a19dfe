import { z } from 'zod';
import { attributeShape } from '../attributes.js';
import { CONTENT_SHAPES } from '../category-fields.js';
import { checkHeap, noteGrowth } from '../collections/heap.js';
import { present } from '../collections/freeze.js';
import { countryConfigShape, SHARED_CONFIG_SHAPES } from '../country-config.js';
import type { Product } from '../model.js';
import { under, type FieldPath, type Problem } from '../problem.js';
import { productShape, toProduct, type WholeRow } from '../product-shape.js';
import { parseShape } from '../shapes/parse-shape.js';
import * as part from '../shapes/parts.js';
import * as value from '../shapes/values.js';
import { isRecord } from '../shapes/values.js';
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
const categoryRowShape = categoryEntryShape.transform(({ parentId, ...entry }): NumberedRow =>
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
    attributes: value.distinctBy('name', attributeShape).nullish(),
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
const outlineShape = documentShapeOf(z.unknown(), z.unknown());

type FullDocument = z.output<typeof documentShape>;
/** What a file holds: a catalog with its shops, or rows that name no shop. */
export type FileData = CatalogDocument | FileRows;

export type ShopEntry = FullDocument['shops'][number];

export type CatalogDocument = Omit<FullDocument, 'products'> & {
  readonly products?: readonly WholeRow[];
};

/** Stands for an id that could not be read. Its entry is already reported, and is skipped. */
export const UNKNOWN_ID = 0;

export interface ParsedDocument {
  /** With problems, what could be saved: good only for finding more of them. */
  readonly document?: CatalogDocument;
  readonly problems: readonly Problem[];
}

/** For each category: the lists and maps that come next grow without asking the heap. */
const BYTES_TO_ARRANGE = 300;

/** Validates the shape of catalog JSON. `buildCatalog` checks how its parts fit together. */
export function parseDocument(input: unknown): ParsedDocument {
  const version = isRecord(input) ? input.formatVersion : undefined;
  if (typeof version === 'number' && version > FORMAT_VERSION) {
    const message = `This is format ${version}, and this release reads format ${FORMAT_VERSION}. Upgrade Rootline.`;
    return { problems: [{ code: 'INVALID', path: ['formatVersion'], message }] };
  }
  const problems: Problem[] = [];
  const parse = <T>(shape: z.ZodType<T>, entry: unknown, at: FieldPath): T | undefined => {
    noteGrowth();
    const parsed = parseShape(shape, entry);
    if (parsed.ok) return parsed.value;
    for (const problem of parsed.problems) problems.push(under(at, problem));
    return salvage(shape, entry, parsed.problems);
  };

  const outline = parse(outlineShape, input, []);
  const categoriesByShop = listAt(input, 'shops').map((shop, shopIndex) =>
    listAt(shop, 'categories').map(
      (entry, index) =>
        parse(categoryRowShape, entry, ['shops', shopIndex, 'categories', index]) ?? standIn(entry),
    ),
  );
  checkHeap(categoriesByShop.reduce((count, { length }) => count + length, 0) * BYTES_TO_ARRANGE);
  const products = listAt(input, 'products').map((entry, index): Product => {
    const product = parse(productShape, entry, ['products', index]);
    return product ? toProduct(product) : { id: UNKNOWN_ID, name: '?' };
  });
  if (!outline) return { problems };
  const shops = outline.shops.map((shop, index) => ({
    ...shop,
    categories: categoriesByShop[index],
  }));
  return { document: { ...outline, shops, products }, problems };
}

function listAt(record: unknown, field: string): readonly unknown[] {
  const list = isRecord(record) ? record[field] : undefined;
  return Array.isArray(list) ? list : [];
}

/** Each removal copies the entry, so a hopeless one is not worth it. */
const MOST_SALVAGED = 100;

/** The entry without the fields that were refused, if that is enough to make it valid. */
function salvage<T>(
  shape: z.ZodType<T>,
  entry: unknown,
  problems: readonly Problem[],
): T | undefined {
  if (problems.length > MOST_SALVAGED) return undefined;
  const pruned = problems.reduce((rest, { path }) => without(rest, path), entry);
  return shape.safeParse(pruned).data;
}

function without(value: unknown, [step, ...rest]: FieldPath): unknown {
  if (Array.isArray(value) && typeof step === 'number') {
    return (value as unknown[]).with(step, without(value[step], rest));
  }
  if (!isRecord(value) || typeof step !== 'string') return value;
  const { [step]: member, ...others } = value;
  return rest.length === 0 ? others : { ...others, [step]: without(member, rest) };
}

/** Holds a broken entry's place in the tree, so that its children are not reported too. */
function standIn(entry: unknown): NumberedRow {
  const read = (field: string) => {
    const number = Number(isRecord(entry) && typeof entry[field] !== 'object' ? entry[field] : 0);
    return Number.isInteger(number) && number > 0 ? number : undefined;
  };
  const parentId = read('parentId');
  return { id: read('id') ?? UNKNOWN_ID, parent: parentId ? { id: parentId } : null, name: '?' };
}
