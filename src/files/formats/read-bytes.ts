import { constants } from 'node:buffer';
import { errorCode } from '../../store/error-code.js';
import { Decoder, previewText } from './bytes/decode-text.js';
import { collect, peek } from './bytes/unpack.js';
import { FORMATS } from './formats.js';
import { JsonReader, readCatalog } from './json/read-json.js';
import {
  unreadable,
  UnreadableFile,
  type Reading,
  type ReadOptions,
  type TextReader,
} from './reading.js';
import { explainUnknownText } from './tables/read.js';

/** A table's title may start with a bracket too, as in `[Draft] Categories`. */
const JSON_START = /^\s*(?:\{|\[\s*(?:[[\]{"]|$)|$)/;
/** JSON below comments or a code fence is still taken as JSON, so that the error names them. */
const COMMENT_LINES = /^(?:\s*(?:\/[/*]|```).*[\r\n]){1,50}/;

/** Tells the format from the content, and reads it. */
export async function readBytes(
  bytes: AsyncIterable<Buffer>,
  options: ReadOptions,
): Promise<Reading> {
  try {
    const { head, all } = await peek(bytes);
    for (const { takes, detect, read } of FORMATS) {
      if (takes !== 'bytes' || !detect(head, options)) continue;
      return await read(await collect(all), options);
    }
    const sink = textSink(head, options);
    for await (const chunk of all) sink.write(chunk);
    return sink.end();
  } catch (error) {
    return explain(error);
  }
}

/** For a text format that is in memory. */
export function readJsonBytes(bytes: Buffer, options: ReadOptions): Reading {
  try {
    const sink = textSink(bytes, options);
    sink.write(bytes);
    return sink.end();
  } catch (error) {
    return explain(error);
  }
}

function textReaderFor(head: Buffer, options: ReadOptions): TextReader {
  const start = previewText(head, options.encoding);
  for (const { takes, detect, read } of FORMATS) {
    if (takes === 'stream' && detect(start, options)) return read(start, options);
  }
  if (JSON_START.test(start.replace(COMMENT_LINES, ''))) {
    return new JsonReader((json) => {
      for (const { takes, detect, read } of FORMATS) {
        if (takes === 'json' && detect(json, options)) return read(json, options);
      }
      return readCatalog(json);
    });
  }
  let whole = '';
  return {
    write: (text) => void (whole += text),
    end: () => readText(withoutFence(whole), options),
  };
}

function readText(text: string, options: ReadOptions): Reading {
  for (const { takes, detect, read } of FORMATS) {
    if (takes === 'text' && detect(text, options)) return read(text, options);
  }
  return explainUnknownText(text, options);
}

/** Text copied from a chat or a wiki. The fence's lines stay, empty, so that rows keep their numbers. */
function withoutFence(text: string): string {
  return text.startsWith('```') ? text.trimEnd().replace(/^```\w*|```$/g, '') : text;
}

/** Takes bytes, and passes them as text to the reader that `head` calls for. */
function textSink(head: Buffer, options: ReadOptions) {
  const reader = textReaderFor(head, options);
  const decoder = new Decoder(options.encoding);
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
