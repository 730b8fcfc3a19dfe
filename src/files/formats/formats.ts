import { explainForeignFile, isForeignFile } from './foreign-files.js';
import { recordLinesReader, startsAsRecordLines } from './json/json-lines.js';
import { productLinesReader, startsAsProductLines } from './json/product-entries.js';
import {
  holdsRecords,
  JsonReader,
  readCatalog,
  startsAsJson,
  type JsonFile,
} from './json/read-json.js';
import type { Reading, ReadOptions, TextReader } from './reading.js';
import { isScayleAdmin, readScayleAdmin } from './scayle/admin-page.js';
import { isScayleStorefront, readScayleStorefront } from './scayle/storefront-answer.js';
import { CsvReader, isCsv } from './tables/grids/csv.js';
import { isOutline, isTaxonomy, readOutline, readTaxonomy } from './taxonomy.js';

interface Format<Takes, Input, Result> {
  readonly name: string;
  readonly takes: Takes;
  readonly detect: (input: Input, options: ReadOptions) => boolean;
  readonly read: (input: Input, options: ReadOptions) => Result;
}

/** A reader that needs a large library imports it when it is called. */
type Late<Result> = Result | Promise<Result>;

type AnyFormat =
  /** `detect` gets the first bytes, and `read` all. */
  | Format<'bytes', Buffer, Late<Reading>>
  /** Both get the start of the text. The reader is then given all of it, piece by piece. */
  | Format<'stream', string, Late<TextReader>>
  /** `detect` gets the start of the text, and `read` all. */
  | Format<'text', string, Late<Reading>>
  | Format<'json', JsonFile, Reading>;

/** A file is read by the first format that detects it. */
export const FORMATS: readonly AnyFormat[] = [
  {
    name: 'workbook',
    takes: 'bytes',
    detect: (head) => head.toString('hex', 0, 4) === '504b0304',
    read: async (...given) => (await import('./tables/grids/xlsx.js')).readWorkbook(...given),
  },
  { name: 'foreign file', takes: 'bytes', detect: isForeignFile, read: explainForeignFile },
  {
    name: 'product lines',
    takes: 'stream',
    detect: startsAsProductLines,
    read: productLinesReader,
  },
  { name: 'JSON Lines', takes: 'stream', detect: startsAsRecordLines, read: recordLinesReader },
  { name: 'JSON', takes: 'stream', detect: startsAsJson, read: jsonReader },
  { name: 'SCAYLE Admin page', takes: 'json', detect: isScayleAdmin, read: readScayleAdmin },
  { name: 'SCAYLE answer', takes: 'json', detect: isScayleStorefront, read: readScayleStorefront },
  {
    name: 'records',
    takes: 'json',
    detect: holdsRecords,
    read: (json) => json.records.read(json.value),
  },
  {
    name: 'XML',
    takes: 'stream',
    detect: (start) => /^\s*<[?!a-z]/i.test(start),
    read: async (_, options) => new (await import('./records/xml.js')).XmlReader(options),
  },
  {
    name: 'YAML',
    takes: 'text',
    detect: startsAsYaml,
    read: async (...given) => (await import('./records/yaml.js')).readYaml(...given),
  },
  { name: 'CSV', takes: 'stream', detect: isCsv, read: (...given) => new CsvReader(...given) },
  { name: 'taxonomy', takes: 'text', detect: isTaxonomy, read: readTaxonomy },
  { name: 'outline', takes: 'text', detect: isOutline, read: readOutline },
];

/** JSON that no format detects is to be a catalog file. */
export function jsonReader(start: string, options: ReadOptions): TextReader {
  return new JsonReader(start, options, (json) => {
    for (const { takes, detect, read } of FORMATS) {
      if (takes === 'json' && detect(json, options)) return read(json, options);
    }
    return readCatalog(json);
  });
}

/** Every line at the margin is a key or an item, and some line has a key. */
function startsAsYaml(start: string): boolean {
  const lines = start
    .split(/[\r\n]+/, 60)
    .slice(0, 50)
    .filter((line) => !/^\s*(?:#|$)/.test(line));
  const key = /^[\s-]*(?:"[^"]*"|[^\s:"][^:]*?)(?<! ):(?:\s|$)/;
  const isYaml = (line: string) => /^(?:\s|-(?:\s|$)|---|%YAML)/.test(line) || key.test(line);
  return lines.every(isYaml) && lines.some((line) => key.test(line));
}
