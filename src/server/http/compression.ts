import { promisify } from 'node:util';
import { brotliCompress, constants, gzip } from 'node:zlib';
import { LRUCache } from 'lru-cache';
import Negotiator from 'negotiator';
import type { Answer } from './exchange.js';

export type Encoding = 'br' | 'gzip' | 'identity';

/** Below this, a body fits one packet anyway. */
const SMALLEST_COMPRESSED = 1024;
/** The default, 11, is some fifty times slower for a few percent. */
const BROTLI = { params: { [constants.BROTLI_PARAM_QUALITY]: 4 } };

const encodings = new LRUCache<string, Encoding>({
  max: 100,
  memoMethod(accepted) {
    const negotiator = new Negotiator({ headers: { 'accept-encoding': accepted } });
    const offered = negotiator.encodings(['br', 'gzip']);
    return (['br', 'gzip'] as const).find((each) => offered.includes(each)) ?? 'identity';
  },
});

export function chooseEncoding(acceptEncoding: string | undefined): Encoding {
  return acceptEncoding ? encodings.memo(acceptEncoding) : 'identity';
}

export async function compress<T extends Answer>(answer: T, encoding: Encoding): Promise<T> {
  if (encoding === 'identity' || answer.body.length < SMALLEST_COMPRESSED) return answer;
  const body = await (encoding === 'br'
    ? promisify(brotliCompress)(answer.body, BROTLI)
    : promisify(gzip)(answer.body));
  const headers = {
    ...answer.headers,
    'content-encoding': encoding,
    'content-length': String(body.length),
  };
  return { ...answer, headers, body };
}
