import type { z } from 'zod';
import { formatPath, type FieldPath } from '../../../catalog/problem.js';
import { compactProduct, productShape, type ProductInput } from '../../../catalog/product-shape.js';
import { parseShape } from '../../../catalog/shapes/parse-shape.js';
import { isRecord } from '../../../catalog/shapes/values.js';
import type { Note, Reading, TextReader } from '../reading.js';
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

const LINE_END = /\r\n?|\n/;
/** What tells the other JSON formats from a product, when they stand on one line. */
const OTHER_FIELDS = 'shops entities parentId parent children childrenIds path slug'.split(' ');

/** A line for a known product may leave out the name, as a price feed does. */
const lineShape = productShape.partial({ name: true });

export function startsAsProductLines(head: string): boolean {
  const [line = ''] = head.trimStart().split(LINE_END, 1);
  try {
    const first: unknown = JSON.parse(line);
    return isRecord(first) && 'id' in first && !OTHER_FIELDS.some((field) => field in first);
  } catch {
    return false;
  }
}

/** Products as JSON Lines. */
export class ProductLinesReader implements TextReader {
  readonly #products = new ProductEntries(lineShape, () => []);
  #unfinished = '';
  #endsInReturn = false;
  #line = 1;

  write(text: string): void {
    const isSplitLineEnd = this.#endsInReturn && text.startsWith('\n');
    if (text) this.#endsInReturn = text.endsWith('\r');
    const [first = '', ...others] = text.slice(isSplitLineEnd ? 1 : 0).split(LINE_END);
    this.#unfinished += first;
    for (const next of others) {
      this.#endLine();
      this.#unfinished = next;
    }
  }

  end(): Reading {
    this.#endLine();
    const products = this.#products;
    return {
      data: { products: products.entries },
      errors: products.errors,
      warnings: [],
      placeOf: ([list, ...path]) => (list === 'products' ? products.placeOf(path) : undefined),
    };
  }

  #endLine(): void {
    const text = this.#unfinished;
    if (text.trim()) this.#products.add({ text, line: this.#line, column: 1 });
    this.#line++;
  }
}
