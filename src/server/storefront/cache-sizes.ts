export const MIB = 2 ** 20;

/** The most bytes that each cache of documents holds. `--cache-mb` bounds the one of replies. */
export const CACHE_BYTES = Object.freeze({
  measured: 4 * MIB,
  parsed: 16 * MIB,
  persisted: 8 * MIB,
  metOnce: 2 * MIB,
  compiled: 32 * MIB,
});

/** A text as a key or a value, with the cache's own links. */
export function bytesOfText(text: string): number {
  return text.length * 2 + 300;
}
