import { constants } from 'node:buffer';
import { checkHeap } from '../../catalog/collections/heap.js';
import { errorCode } from '../../store/error-code.js';
import { Decoder, previewText } from './bytes/decode-text.js';
import { collect, peek } from './bytes/unpack.js';
import { FORMATS, jsonReader } from './formats.js';
import type { Reading, ReadOptions, TextReader } from './reading.js';
import { unreadable, UnreadableFile } from './reading.js';
import { explainUnknownText } from './tables/grids/csv.js';

/** Tells the format from the content, and reads it. */
export async function readBytes(
  bytes: AsyncIterable<Buffer>,
  options: ReadOptions,
): Promise<Reading> {
  try {
    const { head, all } = await peek(bytes);
    const start = withoutFence(previewText(head, options.encoding));
    const text = new TextSource(options);
    for (const { takes, detect, read } of FORMATS) {
      if (takes === 'bytes' && detect(head, options))
        return await read(await collect(all), options);
      if (takes === 'text' && detect(start, options)) {
        return text.noted(await read(withoutFence(await text.whole(all)), options));
      }
      if (takes !== 'stream' || !detect(start, options)) continue;
      const reader = await read(start, options);
      for await (const chunk of all) reader.write(text.decode(chunk));
      return text.finish(reader);
    }
    return explainUnknownText(await text.whole(all), options);
  } catch (error) {
    return explain(error);
  }
}

/** For JSON that is in memory. */
export function readJsonBytes(bytes: Buffer, options: ReadOptions): Reading {
  try {
    const reader = jsonReader(previewText(bytes, options.encoding), options);
    const text = new TextSource(options);
    reader.write(text.decode(bytes));
    return text.finish(reader);
  } catch (error) {
    return explain(error);
  }
}

class TextSource {
  readonly #decoder: Decoder;
  #isEmpty = true;

  constructor({ encoding }: ReadOptions) {
    this.#decoder = new Decoder(encoding);
  }

  decode(chunk?: Buffer): string {
    checkHeap();
    const text = chunk ? this.#decoder.write(chunk) : this.#decoder.end();
    this.#isEmpty &&= text.trim() === '';
    return text;
  }

  async whole(chunks: AsyncIterable<Buffer>): Promise<string> {
    let text = '';
    for await (const chunk of chunks) text += this.decode(chunk);
    return text + this.decode();
  }

  finish(reader: TextReader): Reading {
    reader.write(this.decode());
    return this.#isEmpty ? unreadable({ message: 'The file is empty.' }) : this.noted(reader.end());
  }

  noted(reading: Reading): Reading {
    return { ...reading, notes: [...this.#decoder.notes, ...(reading.notes ?? [])] };
  }
}

/** Text copied from a chat or a wiki. The fence's lines stay, empty, so that rows keep their numbers. */
function withoutFence(text: string): string {
  return text.startsWith('```') ? text.trimEnd().replace(/^```\w*|```$/g, '') : text;
}

function explain(error: unknown): Reading {
  if (error instanceof UnreadableFile) {
    return unreadable({ place: error.place, message: error.message });
  }
  if (errorCode(error) !== 'ERR_STRING_TOO_LONG' && !/Invalid string length/.test(String(error))) {
    throw error;
  }
  const message = `The file is too large: only a feed that is read row by row can take more than ${constants.MAX_STRING_LENGTH} characters.`;
  return unreadable({ message });
}
