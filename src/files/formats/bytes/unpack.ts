import { open } from 'node:fs/promises';
import { Readable } from 'node:stream';
import { createGunzip } from 'node:zlib';
import { describeLimit, type Limits } from '../../../catalog/limits.js';
import { fileErrorCause } from '../../file-error.js';
import { errorCode } from '../../../store/error-code.js';
import { UnreadableFile } from '../reading.js';

const CHUNK_BYTES = 256 * 1024;
/** Deflate shrinks data by this factor at most. */
const BEST_COMPRESSION = 1032;

/**
 * The bytes of a file, or of an upload in memory, unpacked if they are gzip. `onProgress` gets the
 * share that is done.
 */
export async function* unpack(
  source: string | Uint8Array,
  limits: Limits,
  onProgress?: (share: number) => void,
): AsyncGenerator<Buffer> {
  try {
    const input = typeof source === 'string' ? await openFile(source) : openBytes(source);
    try {
      let { size } = input;
      if (size > limits.fileBytes) throw tooLarge(limits);
      const { head, all } = await peek(input.chunks());
      let chunks = withinLimit(all, limits);
      if (head[0] === 0x1f && head[1] === 0x8b) {
        const packed = await collect(chunks);
        size = 0;
        // A gzip bomb must not fill the memory, so the size is measured before anything is kept.
        if (packed.length * BEST_COMPRESSION > limits.fileBytes) {
          for await (const chunk of withinLimit(gunzip(packed), limits)) size += chunk.length;
        }
        chunks = gunzip(packed);
      }
      let done = 0;
      for await (const chunk of chunks) {
        yield chunk;
        done += chunk.length;
        if (size > 0) onProgress?.(done / size);
      }
    } finally {
      await input.close();
    }
  } catch (error) {
    if (error instanceof UnreadableFile) throw error;
    const cause = errorCode(error)?.startsWith('Z_')
      ? 'its gzip data is damaged or cut short'
      : fileErrorCause(error);
    throw new UnreadableFile(`The file cannot be read: ${cause}.`);
  }
}

async function openFile(file: string) {
  const handle = await open(file);
  return {
    size: (await handle.stat()).size,
    chunks: () => handle.createReadStream({ highWaterMark: CHUNK_BYTES, autoClose: false }),
    close: () => handle.close(),
  };
}

function openBytes({ buffer, byteOffset, length }: Uint8Array) {
  const bytes = Buffer.from(buffer, byteOffset, length);
  const pieces = Array.from({ length: Math.ceil(length / CHUNK_BYTES) }, (_, index) =>
    bytes.subarray(index * CHUNK_BYTES, (index + 1) * CHUNK_BYTES),
  );
  return { size: length, chunks: () => Readable.from(pieces), close: () => Promise.resolve() };
}

function tooLarge(limits: Limits): UnreadableFile {
  return new UnreadableFile(`The file is too large: ${describeLimit(limits, 'fileBytes')}.`);
}

/** For pipes and packed data, whose size is not known beforehand. */
async function* withinLimit(chunks: AsyncIterable<Buffer>, limits: Limits): AsyncIterable<Buffer> {
  let size = 0;
  for await (const chunk of chunks) {
    size += chunk.length;
    if (size > limits.fileBytes) throw tooLarge(limits);
    yield chunk;
  }
}

function gunzip(packed: Buffer): AsyncIterable<Buffer> {
  return createGunzip({ chunkSize: CHUNK_BYTES }).end(packed);
}

export async function collect(chunks: AsyncIterable<Buffer>): Promise<Buffer> {
  const all = [];
  for await (const chunk of chunks) all.push(chunk);
  return Buffer.concat(all);
}

/** The first chunks, enough to tell a format by, and all of them from the start. */
export async function peek(chunks: AsyncIterable<Buffer>) {
  const iterator = chunks[Symbol.asyncIterator]();
  const first: Buffer[] = [];
  for (let size = 0; size < CHUNK_BYTES;) {
    const next = await iterator.next();
    if (next.done) break;
    first.push(next.value);
    size += next.value.length;
  }
  const head = Buffer.concat(first);
  async function* all(): AsyncIterable<Buffer> {
    try {
      yield head;
      yield* { [Symbol.asyncIterator]: () => iterator };
    } finally {
      await iterator.return?.();
    }
  }
  return { head, all: all() };
}
