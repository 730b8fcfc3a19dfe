import { parseDocument } from '../../../catalog/document/document.js';
import { productShape, type ProductInput } from '../../../catalog/product-shape.js';
import {
  unreadable,
  type Note,
  type Reading,
  type ReadOptions,
  type TextReader,
} from '../reading.js';
import { isRecord } from '../../../catalog/shapes/values.js';
import { findLists } from '../records/lists.js';
import { RecordGrids } from '../records/record-grids.js';
import { placeInLine } from './json-lines.js';
import { JsonSlicer } from './json-slicer.js';
import { parseJsonText, type JsonText, type TextPiece } from './json-text.js';
import { ProductEntries } from './product-entries.js';

/** A table's title may start with a bracket too, as in `[Draft] Categories`. */
const JSON_START = /^\s*(?:\{|\[\s*(?:[[\]{"]|$)|$)/;
/** JSON below comments or a code fence is still taken as JSON, so that the error names them. */
const COMMENT_LINES = /^(?:\s*(?:\/[/*]|```).*[\r\n]){1,50}/;
const CATALOG_KEYS = ['shops', 'formatVersion', 'propertyKeys', 'customDataConfigs'];

/** A file that is one JSON value. Its top-level `products` are read apart, as they arrive. */
export interface JsonFile extends JsonText {
  /** Those in the catalog's own shape. */
  readonly products: ProductEntries<ProductInput>;
  /** Those in any other. */
  readonly records: RecordGrids;
}

export function startsAsJson(start: string): boolean {
  return JSON_START.test(start.replace(COMMENT_LINES, ''));
}

/** Parses a file, and hands it to `read`. */
export class JsonReader implements TextReader {
  readonly #products = new ProductEntries(productShape, (index) => ['products', index]);
  readonly #records: RecordGrids;
  readonly #errors: Note[] = [];
  #json?: JsonText;
  /** The first product decides, unless the file starts as a catalog. */
  #areOwn?: boolean;
  /** After a syntax error nothing tells where the next product starts. */
  #isBroken = false;
  readonly #slicer = new JsonSlicer((piece) => {
    this.#isBroken ||= !this.#addProduct(piece);
  });

  constructor(
    start: string,
    options: ReadOptions,
    private readonly read: (json: JsonFile) => Reading,
  ) {
    if (CATALOG_KEYS.some((key) => start.includes(`"${key}"`))) this.#areOwn = true;
    this.#records = new RecordGrids(
      (path, line) => (line ? placeInLine(path, line) : (this.#json?.placeOf(path) ?? 'line 1')),
      options,
    );
  }

  write(text: string): void {
    if (!this.#isBroken) this.#slicer.write(text);
  }

  end(): Reading {
    const rest = this.#slicer.end();
    if (this.#isBroken) {
      return {
        ...unreadable(),
        errors: this.#areOwn === false ? this.#errors : this.#products.errors,
      };
    }
    this.#json = parseJsonText(rest, this.#errors);
    if (!this.#json) return { ...unreadable(), errors: this.#errors };
    const reading = this.read({ ...this.#json, products: this.#products, records: this.#records });
    return { ...reading, errors: [...this.#errors, ...reading.errors] };
  }

  /** False when the text is no JSON. */
  #addProduct(piece: TextPiece): boolean {
    if (this.#areOwn !== false && !this.#products.add(piece)) return false;
    this.#areOwn ??= this.#products.errors.length === 0;
    if (this.#areOwn) return true;
    const json = parseJsonText(piece, this.#errors);
    if (isRecord(json?.value)) this.#records.addStreamed(json.value, piece.line, 'products');
    return json !== undefined;
  }
}

/** Any JSON with a list in it, but a catalog file, which is to get the errors of one. */
export function holdsRecords(
  { value, products, records }: JsonFile,
  { map }: ReadOptions,
): boolean {
  if (isRecord(value) && CATALOG_KEYS.some((key) => key in value)) return false;
  if (!records.isEmpty || [...(map ?? [])].length > 0) return true;
  const [first] = findLists(value)[0]?.records ?? [];
  return first !== undefined && products.entries.length + products.errors.length === 0;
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
