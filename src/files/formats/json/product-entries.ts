import type { z } from 'zod';
import { parseShape } from '../../../catalog/shapes/parse-shape.js';
import { type FieldPath, formatPath } from '../../../catalog/problem.js';
import { compactProduct, type ProductInput } from '../../../catalog/product-shape.js';
import { parseJsonText, type TextPiece } from './json-text.js';
import type { Note } from '../reading.js';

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
