import { existsSync, statSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { errorCode } from '../error-code.js';
import { damaged, MissingStore, type SqlValue, StoreError } from './database.js';
import { SqliteConnection } from './sqlite-connection.js';
import { FileGuard } from './sqlite-guard.js';

const LONGEST_WAIT_MS = 10_000;
/** The log file shrinks back to this after a large write. */
const WAL_BYTES = 64 * 2 ** 20;

/** A larger file is checked before its first write. Until then, checksums verify what is read. */
const MOST_BYTES_CHECKED_AT_START = 64 * 2 ** 20;

// By SQLite's messages, since the driver for Node 20 gives a failed query no result code.
const BUSY = /database is locked/;
const CORRUPT = /image is malformed|malformed database schema/;
const OUT_OF_RANGE = /too large to be represented/;
const FAULTS: readonly (readonly [RegExp, string])[] = [
  [/disk is full/, 'the disk is full'],
  [/disk I\/O error/, 'the disk reported an error, or is full'],
  [BUSY, 'another process has been writing to it for too long'],
  [/readonly database/, 'it is read-only'],
  [/unable to open database/, 'it cannot be opened; check the path and its permissions'],
  [/not a database/, 'it is not a Rootline store'],
];

export type Call =
  | ['open', mustExist: boolean]
  | ['begin' | 'commit', isWrite: boolean]
  | ['query', text: string, values?: readonly SqlValue[]]
  | ['rollback' | 'close'];

/** One connection to a store's file. It takes calls as data, since they come from another thread. */
export class SqliteFile {
  #open?: { readonly connection: SqliteConnection; readonly guard: FileGuard };
  /** What SQLite has said of the file's structure, once it has been asked. */
  #pages?: unknown;
  #isInWalMode = false;
  #whyClosed = 'it is closed';

  constructor(private readonly name: string) {}

  async run(call: Call): Promise<unknown> {
    try {
      return await this.#dispatch(call);
    } catch (error) {
      throw explain(error, this.name);
    }
  }

  #dispatch(call: Call): unknown {
    switch (call[0]) {
      case 'open':
        return this.#connect(call[1]);
      case 'begin':
        return this.#begin(call[1]);
      case 'query':
        return this.#connection.query(call[1], call[2]);
      case 'commit':
        this.#connection.exec('COMMIT');
        // A commit to a file that went away meanwhile must not be acknowledged.
        return call[1] ? this.#checkFiles({ hasJustWritten: true }) : undefined;
      case 'rollback':
        if (this.#open?.connection.inTransaction) this.#connection.exec('ROLLBACK');
        return undefined;
      case 'close':
        this.#close();
        return undefined;
    }
  }

  get #connection(): SqliteConnection {
    if (this.#open) return this.#open.connection;
    throw this.#unusable(this.#whyClosed);
  }

  async #connect(mustExist: boolean): Promise<void> {
    const { name } = this;
    // Resolved, so that ":memory:" and "" are no special names.
    const file = resolve(name);
    if (!existsSync(mustExist ? file : dirname(file))) {
      throw new MissingStore(
        `The store ${name} cannot be opened: ${mustExist ? 'it' : 'its folder'} does not exist.`,
      );
    }
    if (isCutToNothing(file)) throw damaged({ name }, 'it is cut short');
    const connection = await SqliteConnection.open(file);
    this.#open = { connection, guard: new FileGuard(file, connection) };
    // Before any write, so that a file that is not ours, or is damaged, stays as it is.
    const tables = await whenFree(() =>
      connection.query<{ name: string }>('SELECT name FROM sqlite_schema'),
    );
    if (tables.length > 0 && !tables.some((table) => table.name === 'rootline_head')) {
      throw new StoreError(`${name} is a database of another program, not a Rootline store.`);
    }
    if (statSync(file).size <= MOST_BYTES_CHECKED_AT_START) await this.#checkPages();
    // In WAL mode the default is NORMAL, under which a power cut can undo a commit.
    connection.exec('PRAGMA synchronous = FULL');
    // On macOS, a plain fsync leaves the data in the drive's cache.
    connection.exec('PRAGMA fullfsync = ON');
    connection.exec(`PRAGMA journal_size_limit = ${WAL_BYTES}`);
  }

  async #checkPages(): Promise<void> {
    this.#pages ??= await whenFree(() => this.#connection.value('PRAGMA quick_check(1)'));
    if (this.#pages !== 'ok') throw damaged({ name: this.name }, 'its pages do not fit together');
  }

  async #begin(isWrite: boolean): Promise<void> {
    const connection = this.#connection;
    await this.#checkFiles();
    if (isWrite || this.#pages) await this.#checkPages();
    // Only for a write, so that a copy that is refused or only read stays as it is.
    if (isWrite && !this.#isInWalMode) {
      await whenFree(() => connection.exec('PRAGMA journal_mode = WAL; PRAGMA schema_version'));
      await this.#checkFiles({ hasJustWritten: true });
      this.#isInWalMode = true;
    }
    await whenFree(() => {
      if (!connection.inTransaction) connection.exec(isWrite ? 'BEGIN IMMEDIATE' : 'BEGIN');
      // This read makes a deferred transaction take its lock here, where waiting is safe.
      connection.exec('PRAGMA schema_version');
    });
  }

  async #checkFiles(moment?: { hasJustWritten: boolean }): Promise<void> {
    const guard = this.#open?.guard;
    if (guard?.isDetached()) {
      this.#whyClosed =
        'its file was deleted, moved or replaced. Restart to open what is there now';
      try {
        // A file that was moved gets its last writes, and one in its place gets no stranger's WAL.
        this.#connection.exec('PRAGMA wal_checkpoint(TRUNCATE)');
      } finally {
        this.#close();
      }
      throw this.#unusable(this.#whyClosed);
    }
    if (await whenFree(() => guard?.isOverwritten(moment))) {
      throw this.#unusable('its file was overwritten. Stop the server before you restore a copy');
    }
  }

  #close(): void {
    this.#open?.connection.close();
    this.#open = undefined;
  }

  #unusable(cause: string): StoreError {
    return new StoreError(`The store ${this.name} cannot be used: ${cause}.`);
  }
}

/** SQLite takes a file of one byte, or of none, for a new database, and deletes its WAL. */
function isCutToNothing(file: string): boolean {
  const sizeOf = (path: string) => statSync(path, { throwIfNoEntry: false })?.size;
  const hasWal = Boolean(sizeOf(`${file}-wal`));
  // The size is read last, since another process may be creating the store.
  const size = sizeOf(file);
  return size === 1 || (size === 0 && hasWal);
}

async function whenFree<T>(attempt: () => T): Promise<T> {
  const deadline = Date.now() + LONGEST_WAIT_MS;
  for (;;) {
    try {
      return attempt();
    } catch (error) {
      if (!BUSY.test(String(error)) || Date.now() > deadline) throw error;
    }
    await sleep(5);
  }
}

function explain(error: unknown, name: string): unknown {
  const message = String(error);
  if (OUT_OF_RANGE.test(message)) return damaged({ name }, 'a number is too large');
  if (errorCode(error) !== 'ERR_SQLITE_ERROR') return error;
  if (CORRUPT.test(message)) return damaged({ name }, 'its pages do not fit together');
  const missing = /no such (?:table|column): \w+/.exec(message);
  if (missing) return damaged({ name }, `it has ${missing[0]}`);
  const cause = FAULTS.find(([pattern]) => pattern.test(message))?.[1] ?? message;
  return new StoreError(`The store ${name} cannot be used: ${cause}. Nothing was changed.`, {
    cause: error,
  });
}
