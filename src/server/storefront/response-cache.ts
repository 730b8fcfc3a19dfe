import { LRUCache } from 'lru-cache';
import type { Encoding } from '../http/compression.js';
import type { Request } from '../http/exchange.js';
import type { Reply } from '../http/reply.js';
import { MIB } from '../settings.js';

/**
 * Everything that a reply can depend on. Only the body, which is last, can hold a line break.
 * Joining makes one flat string, which a Map hashes faster than a chain of concatenations.
 */
export function cacheKey({ method, url, headers, body }: Request, encoding: Encoding): string {
  return [
    encoding,
    method,
    url,
    headers.accept ?? '',
    headers['content-type'] ?? '',
    headers['content-encoding'] ?? '',
    headers['x-shop-id'] ?? '',
    headers['x-country-id'] ?? '',
    headers['x-locale'] ?? '',
    body.toString('latin1'),
  ].join('\n');
}

/** The headers, the objects around them and the cache's own links. */
const BYTES_PER_ENTRY = 1000;

/** Finished replies of one version, bounded in bytes. */
export class ResponseCache {
  readonly #replies: LRUCache<string, Reply>;
  readonly #pending = new Map<string, Promise<Reply>>();

  constructor(megabytes: number) {
    this.#replies = new LRUCache({
      maxSize: Math.ceil(megabytes * MIB),
      sizeCalculation: (reply, key) => reply.body.length + key.length + BYTES_PER_ENTRY,
    });
  }

  get(key: string): Reply | undefined {
    return this.#replies.get(key);
  }

  /** Computes a missing reply once, however many requests wait for it. */
  fill(key: string, compute: () => Promise<Reply>): Promise<Reply> {
    let pending = this.#pending.get(key);
    if (!pending) {
      pending = compute()
        .then((reply) => {
          if (reply.isCacheable)
            this.#replies.set(key, { ...reply, body: withOwnMemory(reply.body) });
          return reply;
        })
        .finally(() => this.#pending.delete(key));
      this.#pending.set(key, pending);
    }
    return pending;
  }
}

/** A small Buffer is a slice of Node's shared pool, and would keep the whole pool alive. */
function withOwnMemory(body: Buffer): Buffer {
  if (body.length === body.buffer.byteLength) return body;
  const copy = Buffer.allocUnsafeSlow(body.length);
  body.copy(copy);
  return copy;
}
