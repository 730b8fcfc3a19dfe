import { productShape } from '../../../catalog/product-shape.js';
import { isRecord } from '../../../catalog/shapes/values.js';
import { ProductEntries } from './product-entries.js';
import type { Reading, TextReader } from '../reading.js';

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
