import { stat } from 'node:fs/promises';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Logger } from 'pino';
import type { Catalog } from '../catalog/model.js';
import type { Snapshot } from '../snapshot/snapshot.js';
import type { SnapshotSource } from '../store/source.js';
import { CatalogError } from './catalog-error.js';
import { parseFileName } from './read-files.js';

const POLL_MS = 150;
/** How long the files must stand still. A writer that pauses longer cannot be told from one that is done. */
const SETTLE_MS = 1000;
/** A half-written table is a valid and smaller one, so a catalog that shrinks waits longer. */
const SHRUNK_SETTLE_MS = 5000;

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

  async function loadOrLog(): Promise<Snapshot | undefined> {
    try {
      return await load();
    } catch (error) {
      const reason = error instanceof CatalogError ? { reason: error.message } : { err: error };
      logger.error(
        reason,
        'The changed files are not usable; the last good version is still served',
      );
      return undefined;
    }
  }

  /** False when the files change within that time, or the source is closed. */
  async function standStill(signature: string, until: number): Promise<boolean> {
    do {
      await sleep(POLL_MS);
      if (closing.signal.aborted || (await signatureOf(files)) !== signature) return false;
    } while (performance.now() < until);
    return true;
  }

  async function poll(): Promise<void> {
    while (!closing.signal.aborted) {
      await sleep(POLL_MS);
      const signature = await signatureOf(files);
      const since = performance.now();
      if (signature === tried || !(await standStill(signature, since + SETTLE_MS))) continue;
      const next = await loadOrLog();
      const wait = next && isSmaller(next.catalog, snapshot.catalog) ? SHRUNK_SETTLE_MS : 0;
      if (!(await standStill(signature, since + wait))) continue;
      tried = signature;
      if (!next) continue;
      snapshot = next;
      logger.info({ categories: next.catalog.categories.size }, 'Reloaded the changed files');
    }
  }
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

function isSmaller(next: Catalog, served: Catalog): boolean {
  return next.categories.size < served.categories.size || next.products.size < served.products.size;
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
