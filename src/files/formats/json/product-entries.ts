import type { z } from 'zod';
import { formatPath, type FieldPath } from '../../../catalog/problem.js';
import { compactProduct, productShape, type ProductInput } from '../../../catalog/product-shape.js';
import { parseShape } from '../../../catalog/shapes/parse-shape.js';
import type { Note, TextReader } from '../reading.js';
import { isKnownField } from '../records/keys.js';
import { firstRecords, LinesReader } from './json-lines.js';
import { parseJsonText, type TextPiece } from './json-text.js';

/** Reads products one by one, and keeps of each only its entry and its line. */
export class ProductEntries<Given extends Partial<ProductInput>> {
  readonly entries: ReturnType<typeof compactProduct<Given>>[] = [];
  readonly errors: Note[] = [];
  readonly #origins = { lines: [] as number[], indexes: [] as number[] };
  #count = 0;

  constructor(
    private readonly shape: z.ZodType<Given>,
    private readonly pathOf: (index: number) => FieldPath,
  ) {}

  /** False when the text is no JSON. */
  add(piece: TextPiece): boolean {
    const index = this.#count++;
    const json = parseJsonText(piece, this.errors, this.pathOf(index));
    if (!json) return false;
    const parsed = parseShape(this.shape, json.value);
    if (parsed.ok) {
      this.entries.push(compactProduct(parsed.value));
      this.#origins.lines.push(piece.line);
      this.#origins.indexes.push(index);
    }
    for (const { path, message } of parsed.ok ? [] : parsed.problems) {
      this.errors.push({ place: json.placeOf(path) ?? `line ${piece.line}`, message });
    }
    return true;
  }

  /** For a path that starts at `entries`. */
  placeOf([position, ...fields]: FieldPath): string {
    const { lines, indexes } = this.#origins;
    const path = formatPath([...this.pathOf(indexes[Number(position)] ?? 0), ...fields]);
    return `line ${lines[Number(position)]}${path && `, ${path}`}`;
  }
}

/** A line for a known product may leave out the name, as a price feed does. */
const lineShape = productShape.partial({ name: true });

/** Lines with fields that only other systems write, such as `price`, are read as a table's rows. */
export function startsAsProductLines(start: string): boolean {
  const records = firstRecords(start);
  const [first] = records;
  if (!first || !('id' in first) || 'shops' in first) return false;
  // A SCAYLE category can stand on one line too.
  if (records.length === 1 && !hasProductField(first) && 'slug' in first) return false;
  if (Array.isArray(first.prices) || 'referenceKey' in first) return true;
  const keys = new Set(records.flatMap((record) => Object.keys(record)));
  const isForeign = (key: string) => !(key in productShape.shape) && isKnownField(key);
  return typeof first.id === 'number' && ![...keys].some(isForeign);
}

function hasProductField(record: object): boolean {
  return ['prices', 'attributes', 'variants', 'isAvailable'].some((field) => field in record);
}

export function productLinesReader(): TextReader {
  const products = new ProductEntries(lineShape, () => []);
  return new LinesReader(
    (piece) => products.add(piece),
    () => ({
      data: { products: products.entries },
      errors: products.errors,
      warnings: [],
      placeOf: ([list, ...path]) => (list === 'products' ? products.placeOf(path) : undefined),
    }),
  );
}
