import { getHeapStatistics, setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';

// V8 aborts the process when its heap is full, and nothing can catch that. So whatever builds a
// catalog asks beforehand, and stops with an error while there is still room to serve and to report.

const MIB = 2 ** 20;
/** V8 gives up on a heap that stays over 80% full after several collections. */
const FULL_SHARE = 0.8;
/** The heap in use includes garbage, so only a collection can tell. It takes too long to do often. */
const COLLECT_SHARE = 0.88;
/** The part of the limit that is for young objects is not reported, and is at most this. */
const YOUNG_BYTES = 192 * MIB;
const CALLS_PER_LOOK = 512;

export class HeapFull extends Error {
  override readonly name = 'HeapFull';
}

const limitBytes = (() => {
  const flags = [process.env.NODE_OPTIONS, ...process.execArgv].join(' ');
  const given = [...flags.matchAll(/--max[-_]old[-_]space[-_]size=(\d+)/g)].at(-1)?.[1];
  const { heap_size_limit: whole } = getHeapStatistics();
  return Number(given) * MIB || Math.max(whole - YOUNG_BYTES, whole * 0.75);
})();

let calls = 0;

/** For a loop that keeps something small each time. */
export function noteGrowth(): void {
  calls = (calls + 1) % CALLS_PER_LOOK;
  if (calls === 0) checkHeap();
}

/** Throws `HeapFull` when the heap is nearly full, or would be with `comingBytes` more. */
export function checkHeap(comingBytes = 0): void {
  const share = () => (getHeapStatistics().used_heap_size + comingBytes) / limitBytes;
  if (share() < COLLECT_SHARE) return;
  setFlagsFromString('--expose-gc');
  (runInNewContext('gc') as () => void)();
  if (share() < FULL_SHARE) return;
  const limit = Math.round(limitBytes / MIB);
  throw new HeapFull(
    `The catalog is too large for this process's heap of ${limit} MiB. Start Rootline with more, as in NODE_OPTIONS=--max-old-space-size=${limit * 2}.`,
  );
}
