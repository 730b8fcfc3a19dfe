import { constants } from 'node:buffer';
import { Decoder, previewText } from './bytes/decode-text.js';
import { errorCode } from '../../store/error-code.js';
import { ProductLinesReader, startsAsProductLines } from './json/product-lines.js';
import { JsonReader } from './json/read-json.js';
import {
  type Reading,
  type ReadOptions,
  type TextReader,
  unreadable,
  UnreadableFile,
} from './reading.js';
import { collect, peek } from './bytes/unpack.js';

/** A table's title may start with a bracket too, as in `[Draft] Categories`. */
const JSON_START = /^\s*(?:\{|\[\s*(?:[[\]{"]|$)|$)/;
/** Still JSON, so that the message is about them. */
const COMMENT_LINES = /^(?:\s*(?:\/[/*]|```).*[\r\n]){1,50}/;
/** A zip archive, or a file of an old Office. */
const WORKBOOK_START = /^(?:504b0304|d0cf11e0)/;

/** Loaded when needed, so that JSON is served without the libraries for tables. */
const tables = () => import('./tables/read.js');

/** Tells the format from the content, and reads it. */
export async function readBytes(
  bytes: AsyncIterable<Buffer>,
  options: ReadOptions,
): Promise<Reading> {
  try {
    const { head, all } = await peek(bytes);
    if (WORKBOOK_START.test(head.toString('hex', 0, 4))) {
      return await (await tables()).readWorkbook(await collect(all), options);
    }
    const start = previewText(head, options.encoding);
    const reader = JSON_START.test(start.replace(COMMENT_LINES, ''))
      ? jsonReaderFor(start, options)
      : (await tables()).tableOrTaxonomyReader(options);
    const sink = decodingInto(reader, options);
    for await (const chunk of all) sink.write(chunk);
    return sink.end();
  } catch (error) {
    return explain(error);
  }
}

/** For the JSON formats, which need no waiting. */
export function readJsonBytes(bytes: Buffer, options: ReadOptions): Reading {
  try {
    const sink = decodingInto(
      jsonReaderFor(previewText(bytes, options.encoding), options),
      options,
    );
    sink.write(bytes);
    return sink.end();
  } catch (error) {
    return explain(error);
  }
}

function jsonReaderFor(start: string, options: ReadOptions): TextReader {
  return startsAsProductLines(start) ? new ProductLinesReader() : new JsonReader(options);
}

function decodingInto(reader: TextReader, { encoding }: ReadOptions) {
  const decoder = new Decoder(encoding);
  let isEmpty = true;
  const pass = (text: string) => {
    isEmpty &&= text.trim() === '';
    reader.write(text);
  };
  return {
    write: (chunk: Buffer) => pass(decoder.write(chunk)),
    end(): Reading {
      pass(decoder.end());
      if (isEmpty) return unreadable({ message: 'The file is empty.' });
      const reading = reader.end();
      return { ...reading, notes: [...decoder.notes, ...(reading.notes ?? [])] };
    },
  };
}

function explain(error: unknown): Reading {
  if (error instanceof UnreadableFile) {
    return unreadable({ place: error.place, message: error.message });
  }
  if (errorCode(error) !== 'ERR_STRING_TOO_LONG' && !/Invalid string length/.test(String(error))) {
    throw error;
  }
  const message = `The file is too large: only products in JSON can take more than ${constants.MAX_STRING_LENGTH} characters.`;
  return unreadable({ message });
}
