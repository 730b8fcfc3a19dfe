import { ProductLinesReader, startsAsProductLines } from './json/product-entries.js';
import type { JsonFile } from './json/read-json.js';
import type { Reading, ReadOptions, TextReader } from './reading.js';
import { isScayleAdmin, readScayleAdmin } from './scayle/admin-page.js';
import { isScayleStorefront, readScayleStorefront } from './scayle/storefront-answer.js';
import { isCsv, isWorkbook, readCsv, readWorkbook } from './tables/read.js';
import { isTaxonomy, readTaxonomy } from './taxonomy.js';

interface Format<Takes, Input, Result = Reading> {
  readonly name: string;
  readonly takes: Takes;
  readonly detect: (input: Input, options: ReadOptions) => boolean;
  readonly read: (input: Input, options: ReadOptions) => Result;
}

type AnyFormat =
  /** `detect` gets the first bytes, and `read` all. */
  | Format<'bytes', Buffer, Promise<Reading>>
  /** Both get the start of the text. The reader is then given all of it, piece by piece. */
  | Format<'stream', string, TextReader>
  | Format<'json', JsonFile>
  | Format<'text', string>;

/** A file is read by the first format that detects it. Any other JSON is a catalog file. */
export const FORMATS: readonly AnyFormat[] = [
  { name: 'workbook', takes: 'bytes', detect: isWorkbook, read: readWorkbook },
  {
    name: 'product lines',
    takes: 'stream',
    detect: startsAsProductLines,
    read: () => new ProductLinesReader(),
  },
  { name: 'SCAYLE Admin page', takes: 'json', detect: isScayleAdmin, read: readScayleAdmin },
  { name: 'SCAYLE answer', takes: 'json', detect: isScayleStorefront, read: readScayleStorefront },
  { name: 'CSV table', takes: 'text', detect: isCsv, read: readCsv },
  { name: 'taxonomy', takes: 'text', detect: isTaxonomy, read: readTaxonomy },
];
