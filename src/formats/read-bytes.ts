import { constants } from 'node:buffer';
import { Readable } from 'node:stream';
import { decodeChunks, decodeText } from './decode-text.js';
import { errorCode } from './file-error.js';
import { ProductLinesReader, startsAsProductLines } from './product-lines.js';
import { JsonReader } from './read-json.js';
import { type Reading, type ReadOptions, type TextReader, unreadable } from './reading.js';
import { collect, peek, UnreadableFile } from './unpack.js';

/** A table's title may start with a bracket too, as in `[Draft] Categories`. */
const JSON_START = /^\s*(?:\{|\[\s*(?:[[\]{"]|$))/;
const EMPTY_FILE = { message: 'The file is empty.' };

/** Tells the format from the content, and reads it. */
export async function readBytes(
  bytes: Buffer | AsyncIterable<Buffer>,
  options: ReadOptions,
): Promise<Reading> {
  try {
    const { head, all } = await peek(Buffer.isBuffer(bytes) ? Readable.from(bytes) : bytes);
    const start = decodeText(head, options.encoding);
    if (start.trim() !== '' && !JSON_START.test(start)) {
      // Loaded here, so that JSON is served without the libraries for tables.
      const { readTableOrTaxonomy } = await import('./tables/read.js');
      return await readTableOrTaxonomy(await collect(all), options);
    }
    const reader = readerFor(start, options);
    let isEmpty = true;
    for await (const text of decodeChunks(all, options.encoding)) {
      isEmpty &&= text.trim() === '';
      reader.write(text);
    }
    return isEmpty ? unreadable(EMPTY_FILE) : reader.end();
  } catch (error) {
    if (error instanceof UnreadableFile) return unreadable({ message: error.message });
    if (!isStringTooLong(error)) throw error;
    const message = `The file is too large: only products in JSON can take more than ${constants.MAX_STRING_LENGTH} characters.`;
    return unreadable({ message });
  }
}

/** For the JSON formats, which need no waiting. */
export function readJsonBytes(bytes: Buffer, options: ReadOptions): Reading {
  const text = decodeText(bytes, options.encoding);
  if (text.trim() === '') return unreadable(EMPTY_FILE);
  const reader = readerFor(text, options);
  reader.write(text);
  return reader.end();
}

function readerFor(start: string, options: ReadOptions): TextReader {
  return startsAsProductLines(start) ? new ProductLinesReader() : new JsonReader(options);
}

function isStringTooLong(error: unknown): boolean {
  return errorCode(error) === 'ERR_STRING_TOO_LONG' || /Invalid string length/.test(String(error));
}
