// The patterns match bytes, read as Latin-1.

const TAIL = '[\\x80-\\xbf]';
const UTF8_CHARACTER = [
  `[\\xc2-\\xdf]${TAIL}`,
  `(?:\\xe0[\\xa0-\\xbf]|\\xed[\\x80-\\x9f]|[\\xe1-\\xec\\xee\\xef]${TAIL})${TAIL}`,
  `(?:\\xf0[\\x90-\\xbf]|\\xf4[\\x80-\\x8f]|[\\xf1-\\xf3]${TAIL})${TAIL}{2}`,
].join('|');
const CHARACTER_OR_STRAY = new RegExp(`${UTF8_CHARACTER}|[\\x80-\\xff]`, 'g');
/** Windows-1252 that is UTF-8 by chance: the ends of `„Groß“`, `CAFÉ®` and `« été »`. */
const BY_CHANCE = /^(?:\xdf|\xc9[\x92\x94\x99\xa0\xae\xbb]|\xe9\xa0\xbb)/;

/** The index of the first byte that is no part of a UTF-8 character. */
export function firstStrayByte(bytes: Buffer): number {
  for (const { 0: found, index } of bytes.toString('latin1').matchAll(CHARACTER_OR_STRAY)) {
    if (found.length === 1) return index;
  }
  return bytes.length;
}

/** Whether something beyond ASCII in the bytes was written as UTF-8. */
export function hasUtf8Character(bytes: Buffer): boolean {
  for (const [found] of bytes.toString('latin1').matchAll(CHARACTER_OR_STRAY)) {
    if (found.length > 1 && !BY_CHANCE.test(found)) return true;
  }
  return false;
}

/** A chunk can end within a character, which takes up to four bytes. */
export function startOfCutCharacter(chunk: Buffer): number {
  const end = chunk.subarray(-3);
  const lead = end.findLastIndex((byte) => byte >= 0xc0);
  return lead < 0 ? chunk.length : chunk.length - end.length + lead;
}
