import { DEFAULT_LIMITS, type Limits } from '../catalog/limits.js';

export interface StorefrontSettings {
  readonly limits: Limits;
  /** The response cache's size; 0 turns it off. */
  readonly cacheMb: number;
  /** How long browsers and CDNs may keep an answer without asking again, in seconds. */
  readonly maxAge: number;
  /** Empty allows any origin. */
  readonly corsOrigins: readonly string[];
  readonly introspection: boolean;
  readonly sandbox: boolean;
  /** The present, in milliseconds since 1970. */
  readonly clock: () => number;
}

export const DEFAULT_SETTINGS: StorefrontSettings = {
  limits: DEFAULT_LIMITS,
  cacheMb: 64,
  maxAge: 0,
  corsOrigins: [],
  introspection: true,
  sandbox: true,
  clock: () => Date.now(),
};

/** Longer than the idle time of most load balancers, so that they close first. */
export const DEFAULT_KEEP_ALIVE_SECONDS = 72;

export const MIB = 2 ** 20;

/** The most bytes that each cache of documents holds. `--cache-mb` bounds the one of replies. */
export const CACHE_BYTES = Object.freeze({
  measured: 4 * MIB,
  parsed: 16 * MIB,
  persisted: 8 * MIB,
  seenOnce: 2 * MIB,
  compiled: 32 * MIB,
});

/** A text as a key or a value, with the cache's own links. */
export function bytesOfText(text: string): number {
  return text.length * 2 + 300;
}
