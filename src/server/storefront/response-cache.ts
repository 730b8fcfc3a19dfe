import { LRUCache } from 'lru-cache';
import type { Basis } from '../../snapshot/reads.js';
import type { Snapshot } from '../../snapshot/snapshot.js';
import type { Encoding } from '../http/compression.js';
import type { Request } from '../http/exchange.js';
import type { Reply } from '../http/reply.js';
import { MIB } from '../settings.js';
import { WriteLog } from './write-log.js';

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
    headers['x-shop-id'] ?? '',
    headers['x-country-id'] ?? '',
    headers['x-locale'] ?? '',
    body.toString('latin1'),
  ].join('\n');
}

/** The headers, the objects around them and the cache's own links. */
const BYTES_PER_ENTRY = 1000;

/** A reply, with what it was made from if it may be kept. */
export interface Computed {
  readonly reply: Reply;
  readonly basis?: Basis;
}

interface Entry extends Required<Computed> {
  /** The last snapshot in which it is known to be right, by its number in the log. */
  checkedIn: number;
}

/**
 * Finished replies, bounded in bytes. A write drops none of them by itself: each is checked
 * against the writes since, when it is next asked for.
 */
export class ResponseCache {
  readonly #entries: LRUCache<string, Entry>;
  readonly #log: WriteLog;
  #pending = new Map<string, Promise<Computed>>();

  constructor(megabytes: number, snapshot: Snapshot) {
    this.#log = new WriteLog(snapshot);
    this.#entries = new LRUCache({
      maxSize: Math.ceil(megabytes * MIB),
      sizeCalculation: ({ reply, basis: { uses } }, key) =>
        reply.body.length +
        key.length +
        (typeof uses === 'string' ? 0 : uses.bytes) +
        BYTES_PER_ENTRY,
    });
  }

  /** Moves on to the next snapshot. Undefined where nothing can be kept. */
  follow(snapshot: Snapshot): this | undefined {
    // A request that comes after a write must not wait for a reply from before it.
    this.#pending = new Map();
    return this.#log.add(snapshot) ? this : undefined;
  }

  get(key: string): Computed | undefined {
    const entry = this.#entries.get(key);
    if (!entry || entry.checkedIn === this.#log.latest) return entry;
    if (!this.#log.stillHolds(entry.checkedIn, entry.basis)) {
      this.#entries.delete(key);
      return undefined;
    }
    entry.checkedIn = this.#log.latest;
    return entry;
  }

  /** Computes a missing reply from the latest snapshot, once, however many requests wait for it. */
  fill(key: string, compute: () => Promise<Computed>): Promise<Computed> {
    const pending = this.#pending;
    const checkedIn = this.#log.latest;
    let computing = pending.get(key);
    if (!computing) {
      computing = compute()
        .then((computed) => {
          const { reply, basis } = computed;
          if (!basis) return computed;
          const kept = { ...reply, body: withOwnMemory(reply.body) };
          this.#entries.set(key, { reply: kept, basis, checkedIn });
          return computed;
        })
        .finally(() => pending.delete(key));
      pending.set(key, computing);
    }
    return computing;
  }
}

/** A small Buffer is a slice of Node's shared pool, and would keep the whole pool alive. */
function withOwnMemory(body: Buffer): Buffer {
  if (body.length === body.buffer.byteLength) return body;
  const copy = Buffer.allocUnsafeSlow(body.length);
  body.copy(copy);
  return copy;
}
