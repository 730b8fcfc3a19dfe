// One bit a row, in signed words: V8 keeps those in registers, where unsigned ones may be boxed.

// Looked up once: a global is slow to reach inside a vm context, as under a user's Jest.
const { clz32, imul } = Math;

export function emptyBitmap(capacity: number): Int32Array {
  return new Int32Array(Math.ceil(capacity / 32));
}

export function addRow(bitmap: Int32Array, row: number): void {
  bitmap[row >> 5] = (bitmap[row >> 5] ?? 0) | (1 << row);
}

export function removeRow(bitmap: Int32Array, row: number): void {
  bitmap[row >> 5] = (bitmap[row >> 5] ?? 0) & ~(1 << row);
}

/** 1 or 0, so that counting needs no branch. */
export function hasRow(bitmap: Int32Array, row: number): number {
  return ((bitmap[row >> 5] ?? 0) >> row) & 1;
}

/** A copy with room for `capacity` rows. */
export function copyOf(bitmap: Int32Array, capacity: number): Int32Array {
  const copy = emptyBitmap(capacity);
  copy.set(bitmap.subarray(0, copy.length));
  return copy;
}

/** The position of the lowest bit that is set. */
export function lowestBit(word: number): number {
  return 31 - clz32(word & -word);
}

export function countBits(word: number): number {
  const pairs = (word - ((word >>> 1) & 0x55555555)) | 0;
  const nibbles = (pairs & 0x33333333) + ((pairs >>> 2) & 0x33333333);
  return imul((nibbles + (nibbles >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24;
}

export function rowsOfBitmap(bitmap: Int32Array, size: number): Int32Array {
  const rows = new Int32Array(size);
  let end = 0;
  for (let at = 0; at < bitmap.length; at++) {
    for (let word = bitmap[at] ?? 0; word !== 0; word &= word - 1) {
      rows[end++] = at * 32 + lowestBit(word);
    }
  }
  return rows;
}

/** Where an ascending list holds the value, or would. */
export function lowerBound(sorted: Int32Array, value: number): number {
  let low = 0;
  let high = sorted.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if ((sorted[middle] ?? 0) < value) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** Sorts in place, and returns each value once. */
export function sortDistinct(list: Int32Array): Int32Array {
  list.sort();
  let end = 0;
  for (let at = 0; at < list.length; at++) {
    if (end === 0 || list[at] !== list[end - 1]) list[end++] = list[at] ?? 0;
  }
  return end === list.length ? list : list.slice(0, end);
}
