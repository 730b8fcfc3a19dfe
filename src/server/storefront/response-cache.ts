import { LRUCache } from 'lru-cache';
import { MIB } from './cache-sizes.js';
import type { Reply } from '../http/reply.js';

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
          if (reply.isCacheable) this.#replies.set(key, { ...reply, body: ownCopy(reply.body) });
          return reply;
        })
        .finally(() => this.#pending.delete(key));
      this.#pending.set(key, pending);
    }
    return pending;
  }
}

/** A small buffer is a slice of a shared slab, all of which it would keep alive. */
function ownCopy(body: Buffer): Buffer {
  if (body.length === body.buffer.byteLength) return body;
  const copy = Buffer.allocUnsafeSlow(body.length);
  body.copy(copy);
  return copy;
}
