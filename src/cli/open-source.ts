import { fileURLToPath } from 'node:url';
import { getHeapStatistics, setFlagsFromString } from 'node:v8';
import type { Logger } from 'pino';
import { openStore } from '../store/open-store.js';
import { fixedSource, type SnapshotSource } from '../store/source.js';
import { badUsage } from './command-error.js';
import { toReadOptions } from './options.js';
import type { ServeFlags } from './serve-flags.js';

const DEMO = fileURLToPath(new URL('../../fixtures/demo.json', import.meta.url));

/** What `serve` serves: a store, the files, or the demo. */
export async function openSource(
  files: readonly string[],
  flags: ServeFlags,
  logger: Logger,
): Promise<SnapshotSource> {
  const options = toReadOptions(flags);
  const served = files.length > 0 ? files : [DEMO];
  let loads = 0;
  const load = async () => {
    loads++;
    // A server on a store that is not empty starts without the readers of files.
    const { loadFiles } = await import('../files/load-files.js');
    const { snapshot, warnings, notes } = await loadFiles(served, options);
    for (const { message, ...where } of warnings) logger.warn(where, message);
    for (const { message, ...where } of notes) logger.info(where, message);
    return snapshot;
  };
  if (flags.store === undefined) {
    if (!flags.watch) return fixedSource(await load());
    const { watchFiles } = await import('../files/watch-files.js');
    return watchFiles(served, load, logger);
  }
  if (flags.watch) {
    badUsage('--watch is for files. Bring a changed file into a store with "rootline import".');
  }

  const seed = async () => (await load()).catalog;
  const store = await openStore(flags.store, {
    limits: options.limits,
    keepVersions: flags.keepVersions,
    isServing: true,
    seed: files.length > 0 ? seed : undefined,
  });
  if (files.length > 0 && loads === 0) {
    logger.info({ files }, 'The store is not empty, so the files were not read');
  }
  store.startFollowing(logger);
  return store;
}

const LARGE_HEAP_BYTES = 256 * 2 ** 20;

/**
 * V8 lets a heap grow to four times its live size between collections, and a catalog stays
 * live. So growth is capped while one loads, and stays capped if the catalog proves large.
 */
export async function withTightHeap<Result>(load: () => Promise<Result>): Promise<Result> {
  setFlagsFromString('--heap-growing-percent=50');
  const result = await load();
  if (getHeapStatistics().used_heap_size < LARGE_HEAP_BYTES) {
    setFlagsFromString('--heap-growing-percent=0');
  }
  return result;
}
