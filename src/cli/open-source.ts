import { fileURLToPath } from 'node:url';
import type { Logger } from 'pino';
import { loadFiles } from '../files/load-files.js';
import { openStore } from '../store/open-store.js';
import { fixedSource, type SnapshotSource } from '../store/source.js';
import { watchFiles } from '../files/watch-files.js';
import { CommandError, EXIT } from './command-error.js';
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
  const load = async () => {
    const { snapshot, warnings, notes } = await loadFiles(served, options);
    for (const { message, ...where } of warnings) logger.warn(where, message);
    for (const { message, ...where } of notes) logger.info(where, message);
    return snapshot;
  };
  if (flags.store === undefined)
    return flags.watch ? watchFiles(served, load, logger) : fixedSource(await load());
  if (flags.watch) {
    throw new CommandError(
      '--watch is for files. Bring a changed file into a store with "rootline import".',
      EXIT.badUsage,
    );
  }

  let unread = files;
  const seed = async () => {
    unread = [];
    return (await load()).catalog;
  };
  const settings = { limits: options.limits, keepVersions: flags.keepVersions, isServing: true };
  const store = await openStore(flags.store, {
    ...settings,
    seed: files.length > 0 ? seed : undefined,
  });
  if (unread.length > 0)
    logger.info({ files }, 'The store is not empty, so the files were not read');
  store.startFollowing(logger);
  return store;
}
