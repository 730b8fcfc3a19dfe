import { isUtf8 } from 'node:buffer';
import iconv from 'iconv-lite';

/** UTF-8 or UTF-16, with or without a mark; what is neither is taken as Windows-1252. */
export function decodeText(bytes: Buffer, encoding?: string): string {
  return iconv.decode(bytes, encoding ?? detectEncoding(bytes));
}

function detectEncoding(bytes: Buffer): 'utf-16le' | 'utf-16be' | 'utf-8' | 'windows-1252' {
  const [first, second] = bytes;
  if ((first === 0xff && second === 0xfe) || (first && second === 0)) return 'utf-16le';
  if ((first === 0xfe && second === 0xff) || (first === 0 && second)) return 'utf-16be';
  return isUtf8(bytes) ? 'utf-8' : 'windows-1252';
}
