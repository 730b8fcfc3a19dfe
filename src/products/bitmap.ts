// One bit a row, in signed words: V8 keeps those in registers, where unsigned ones may be boxed.

// Looked up once: a global is slow to reach inside a vm context, as under a user's Jest.
const { clz32, imul, min: lesser } = Math;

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
      rows[end++] = at * 32 + 31 - clz32(word & -word);
    }
  }
  return rows;
}

/** The rows whose value is from `min` to `max`, which are 0 or more. Sign bits spare it a branch. */
export function bitmapOfIntRange(column: Int32Array, min: number, max: number): Int32Array {
  const bitmap = emptyBitmap(column.length);
  const low = min | 0;
  const high = max | 0;
  for (let at = 0; at < bitmap.length; at++) {
    const start = at * 32;
    let word = 0;
    for (let row = lesser(start + 32, column.length) - 1; row >= start; row--) {
      const value = column[row] ?? -1;
      word = (word << 1) | (~((value - low) | (high - value)) >>> 31);
    }
    bitmap[at] = word;
  }
  return bitmap;
}

/** Where an ascending list holds the value, or -1. */
export function positionIn(sorted: Int32Array, value: number): number {
  let low = 0;
  let high = sorted.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if ((sorted[middle] ?? 0) < value) low = middle + 1;
    else high = middle;
  }
  return low < sorted.length && sorted[low] === value ? low : -1;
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
