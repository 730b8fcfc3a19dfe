import { isAscii, isUtf8 } from 'node:buffer';
import iconv from 'iconv-lite';

/** UTF-8 or UTF-16, with or without a mark; what is neither is taken as Windows-1252. */
export function decodeText(bytes: Buffer, encoding?: string): string {
  return iconv.decode(bytes, encoding ?? detectEncoding(bytes));
}

/** `decodeText` for bytes that arrive in chunks. */
export async function* decodeChunks(chunks: AsyncIterable<Buffer>, encoding?: string) {
  let decoder: ReturnType<typeof iconv.getDecoder> | undefined;
  for await (const chunk of chunks) {
    // Plain ASCII does not yet tell UTF-8 from Windows-1252.
    if (!decoder && !encoding && isAscii(chunk) && !chunk.includes(0)) {
      yield chunk.toString('latin1');
      continue;
    }
    decoder ??= iconv.getDecoder(encoding ?? detectEncoding(withoutCutCharacter(chunk)));
    yield decoder.write(chunk);
  }
  yield decoder?.end() ?? '';
}

/** A chunk can end within a character of UTF-8, which takes up to four bytes. */
function withoutCutCharacter(chunk: Buffer): Buffer {
  const start = chunk.subarray(-3).findLastIndex((byte) => byte >= 0xc0);
  return start < 0 ? chunk : chunk.subarray(0, Math.max(0, chunk.length - 3) + start);
}

function detectEncoding(bytes: Buffer): 'utf-16le' | 'utf-16be' | 'utf-8' | 'windows-1252' {
  const [first, second] = bytes;
  if ((first === 0xff && second === 0xfe) || (first && second === 0)) return 'utf-16le';
  if ((first === 0xfe && second === 0xff) || (first === 0 && second)) return 'utf-16be';
  return isUtf8(bytes) ? 'utf-8' : 'windows-1252';
}
