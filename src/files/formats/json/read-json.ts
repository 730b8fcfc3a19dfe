import { parseDocument } from '../../../catalog/document/document.js';
import { productShape, type ProductInput } from '../../../catalog/product-shape.js';
import { unreadable, type Note, type Reading, type TextReader } from '../reading.js';
import { JsonSlicer } from './json-slicer.js';
import { parseJsonText, type JsonText } from './json-text.js';
import { ProductEntries } from './product-entries.js';

/** A file that is one JSON value. Its top-level `products` are read apart, as they arrive. */
export interface JsonFile extends JsonText {
  readonly products: ProductEntries<ProductInput>;
}

/** Parses a file, and hands it to `read`. */
export class JsonReader implements TextReader {
  readonly #products = new ProductEntries(productShape, (index) => ['products', index]);
  /** After a syntax error nothing tells where the next product starts. */
  #isBroken = false;
  readonly #slicer = new JsonSlicer((piece) => {
    this.#isBroken ||= !this.#products.add(piece);
  });

  constructor(private readonly read: (json: JsonFile) => Reading) {}

  write(text: string): void {
    if (!this.#isBroken) this.#slicer.write(text);
  }

  end(): Reading {
    const rest = this.#slicer.end();
    if (this.#isBroken) return { ...unreadable(), errors: this.#products.errors };
    const errors: Note[] = [];
    const json = parseJsonText(rest, errors);
    if (!json) return unreadable(...errors);
    const reading = this.read({ ...json, products: this.#products });
    return { ...reading, errors: [...errors, ...reading.errors] };
  }
}

export function readCatalog({ products: sliced, ...json }: JsonFile): Reading {
  const { document, problems } = parseDocument(json.value);
  const errors = problems.map(({ path, message }) => ({ place: json.placeOf(path), message }));
  const isSliced = sliced.entries.length > 0;
  const isLaterFormat = problems.some(({ path }) => path[0] === 'formatVersion');
  return {
    data: document && isSliced ? { ...document, products: sliced.entries } : document,
    errors: isLaterFormat ? errors : [...errors, ...sliced.errors],
    warnings: [],
    placeOf: (path) =>
      isSliced && path[0] === 'products' ? sliced.placeOf(path.slice(1)) : json.placeOf(path),
  };
}
