import { existsSync, realpathSync, statSync } from 'node:fs';
import type { SqliteConnection } from './sqlite-connection.js';

const stat = (path: string) => statSync(path, { bigint: true, throwIfNoEntry: false });

/**
 * Notices that a store's files are no longer those that were opened. SQLite does not: it goes on
 * committing to files that no start will find. Only `stat` may be used on them, since closing a
 * file drops all of the process's locks on it.
 */
export class FileGuard {
  readonly #paths: readonly string[];
  readonly #inodes = new Map<string, string>();
  #seen?: { readonly stamp: string; readonly wal: string; readonly dataVersion: unknown };
  #mayOthersCheckpoint = false;

  constructor(
    private readonly file: string,
    private readonly connection: SqliteConnection,
  ) {
    const real = existsSync(file) ? realpathSync(file) : file;
    this.#paths = [file, `${real}-wal`, `${real}-shm`];
  }

  /** Whether one of them is gone, or another file has its name. */
  isDetached(): boolean {
    for (const path of this.#paths) {
      const stats = stat(path);
      const inode = stats && `${stats.dev}/${stats.ino}`;
      if (this.#inodes.has(path) && this.#inodes.get(path) !== inode) return true;
      if (inode) this.#inodes.set(path, inode);
    }
    return false;
  }

  /**
   * Whether something was copied over the file. In WAL mode only a checkpoint writes to it. That
   * shows in the WAL's counters once it has ended, and until then by the commit that set it off.
   */
  isOverwritten({ hasJustWritten = false } = {}): boolean {
    const seen = this.#seen;
    const stamp = this.#stamp();
    const dataVersion = this.connection.value('PRAGMA data_version');
    const [{ log, checkpointed }] = this.connection.query('PRAGMA wal_checkpoint(NOOP)') as [
      Counters,
    ];
    const wal = `${log}/${checkpointed}`;
    this.#mayOthersCheckpoint ||= dataVersion !== seen?.dataVersion;
    const isExplained = hasJustWritten || this.#mayOthersCheckpoint || wal !== seen?.wal || log < 0;
    if (!isExplained && stamp !== seen.stamp) return true;
    if (log === checkpointed) this.#mayOthersCheckpoint = false;
    // Taken again, since a checkpoint may have ended in between.
    this.#seen = { stamp: this.#stamp(), wal, dataVersion };
    return false;
  }

  #stamp(): string {
    const stats = stat(this.file);
    return `${stats?.size}/${stats?.mtimeNs}`;
  }
}

/** The pages in the WAL, and how many of them the file has too. Both are -1 without a WAL. */
interface Counters {
  readonly log: number;
  readonly checkpointed: number;
}
