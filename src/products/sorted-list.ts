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
