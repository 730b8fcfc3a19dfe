import type { z } from 'zod';
import type { Product } from '../model.js';
import { under, type FieldPath, type Problem } from '../problem.js';
import { productShape, toProduct } from '../product-shape.js';
import { parseShape } from '../shapes/parse-shape.js';
import { isRecord } from '../shapes/values.js';
import {
  categoryRowShape,
  FORMAT_VERSION,
  outlineShape,
  type CatalogDocument,
} from './document.js';
import type { NumberedRow } from './rows.js';

/** Stands for an id that could not be read. Its entry is already reported, and is skipped. */
export const UNKNOWN_ID = 0;

export interface ParsedDocument {
  /** With problems, what could be saved: good only for finding more of them. */
  readonly document?: CatalogDocument;
  readonly problems: readonly Problem[];
}

/** Validates the shape of catalog JSON. `buildCatalog` checks how its parts fit together. */
export function parseDocument(input: unknown): ParsedDocument {
  const version = isRecord(input) ? input.formatVersion : undefined;
  if (typeof version === 'number' && version > FORMAT_VERSION) {
    const message = `This is format ${version}, and this release reads format ${FORMAT_VERSION}. Upgrade Rootline.`;
    return { problems: [{ code: 'INVALID', path: ['formatVersion'], message }] };
  }
  const problems: Problem[] = [];
  const parse = <T>(shape: z.ZodType<T>, entry: unknown, at: FieldPath): T | undefined => {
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
