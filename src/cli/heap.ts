import { getHeapStatistics, setFlagsFromString } from 'node:v8';

const LARGE_HEAP_BYTES = 256 * 2 ** 20;

/**
 * V8 lets a heap grow to four times its live size between collections, and a catalog is live for
 * good. So growth is capped while one loads, and stays capped if the catalog proves large.
 */
export async function withTightHeap<Result>(load: () => Promise<Result>): Promise<Result> {
  setFlagsFromString('--heap-growing-percent=50');
  const result = await load();
  if (getHeapStatistics().used_heap_size < LARGE_HEAP_BYTES) {
    setFlagsFromString('--heap-growing-percent=0');
  }
  return result;
}
