import { stat } from 'node:fs/promises';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Logger } from 'pino';
import type { Snapshot } from '../snapshot/snapshot.js';
import { CatalogError } from './catalog-error.js';
import { parseFileName } from './read-files.js';
import type { SnapshotSource } from '../store/source.js';

const POLL_MS = 150;

/**
 * Loads the files, and again whenever they have changed and then stood still. It polls by name,
 * because file events lose track of a file that is replaced by a rename or behind a link.
 */
export async function watchFiles(
  files: readonly string[],
  load: () => Promise<Snapshot>,
  logger: Logger,
): Promise<SnapshotSource> {
  let tried = await signatureOf(files);
  let snapshot = await load();
  const closing = new AbortController();

  const reload = async (signature: string) => {
    try {
      const next = await load();
      if ((await signatureOf(files)) !== signature) return;
      snapshot = next;
      logger.info({ categories: next.catalog.categories.size }, 'Reloaded the changed files');
    } catch (error) {
      const reason = error instanceof CatalogError ? { reason: error.message } : { err: error };
      logger.error(
        reason,
        'The changed files are not usable; the last good version is still served',
      );
    }
    tried = signature;
  };
  const poll = async () => {
    let previous = tried;
    while (!closing.signal.aborted) {
      const signature = await signatureOf(files);
      if (signature !== tried && signature === previous) await reload(signature);
      previous = signature;
      await sleep(POLL_MS);
    }
  };
  const polling = poll();

  return {
    get snapshot() {
      return snapshot;
    },
    close() {
      closing.abort();
      return polling;
    },
  };
}

async function signatureOf(files: readonly string[]): Promise<string> {
  const states = files.map((file) =>
    stat(parseFileName(file).file).then(
      ({ dev, ino, size, mtimeMs, ctimeMs }) => [dev, ino, size, mtimeMs, ctimeMs].join(),
      () => 'missing',
    ),
  );
  return (await Promise.all(states)).join(' ');
}
