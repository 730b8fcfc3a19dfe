import { existsSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import Sqlite from 'better-sqlite3';
import { LRUCache } from 'lru-cache';
import { errorCode } from '../error-code.js';
import {
  damaged,
  type Database,
  MissingStore,
  type Sql,
  type SqlValue,
  StoreError,
} from './database.js';

const LONGEST_WAIT_MS = 10_000;
/** The log file shrinks back to this after a large write. */
const WAL_BYTES = 64 * 2 ** 20;

const FAULTS: Readonly<Record<string, string>> = {
  SQLITE_FULL: 'the disk is full',
  SQLITE_IOERR: 'the disk reported an error, or is full',
  SQLITE_BUSY: 'another process has been writing to it for too long',
  SQLITE_READONLY: 'it is read-only',
  SQLITE_CANTOPEN: 'it cannot be opened; check the path and its permissions',
  SQLITE_NOTADB: 'it is not a Rootline store',
};

/** A store in one file. Its caller runs one transaction at a time; other processes may share the file. */
export async function openSqlite(name: string, mustExist: boolean): Promise<Database> {
  const guarded = async <T>(work: () => T | Promise<T>): Promise<T> => {
    try {
      return await work();
    } catch (error) {
      throw explain(error, name);
    }
  };
  const connection = await guarded(() => connect(name, mustExist));
  const statements = new LRUCache<string, Sqlite.Statement<SqlValue[]>>({
    max: 100,
    memoMethod: (text) => connection.prepare(text),
  });
  const sql: Sql = <Row>(text: string, values: readonly SqlValue[] = []) => {
    const statement = statements.memo(text);
    if (statement.reader) return Promise.resolve(statement.all(...values) as Row[]);
    statement.run(...values);
    return Promise.resolve([]);
  };
  const transaction =
    (mode: 'DEFERRED' | 'IMMEDIATE') =>
    <T>(work: (sql: Sql) => Promise<T>) =>
      guarded(async () => {
        try {
          // Only for a write, so that a copy that is refused or only read stays as it is.
          if (mode === 'IMMEDIATE')
            await whenFree(() => connection.exec('PRAGMA journal_mode = WAL'));
          // The read makes a deferred transaction take its lock here, where waiting is safe.
          await whenFree(() =>
            connection.exec(
              `${connection.inTransaction ? '' : `BEGIN ${mode}`}; PRAGMA schema_version`,
            ),
          );
          const result = await work(sql);
          connection.exec('COMMIT');
          return result;
        } finally {
          if (connection.inTransaction) connection.exec('ROLLBACK');
        }
      });

  return {
    name,
    engine: 'sqlite',
    read: transaction('DEFERRED'),
    write: transaction('IMMEDIATE'),
    hasTables: async (run) =>
      (await run("SELECT 1 FROM sqlite_schema WHERE name = 'rootline_head'")).length > 0,
    close: () => Promise.resolve(void connection.close()),
  };
}

async function connect(name: string, mustExist: boolean): Promise<Sqlite.Database> {
  // Resolved, so that ":memory:" and "" are no special names.
  const file = resolve(name);
  if (!existsSync(mustExist ? file : dirname(file))) {
    throw new MissingStore(
      `The store ${name} cannot be opened: ${mustExist ? 'it' : 'its folder'} does not exist.`,
    );
  }
  const connection = load(file);
  try {
    // Before any write, so that a file that is not ours, or is damaged, stays as it is.
    const tables = await whenFree(() =>
      connection.prepare('SELECT name FROM sqlite_schema').pluck().all(),
    );
    if (tables.length > 0 && !tables.includes('rootline_head')) {
      throw new StoreError(`${name} is a database of another program, not a Rootline store.`);
    }
    if ((await whenFree(() => connection.pragma('quick_check(1)', { simple: true }))) !== 'ok') {
      throw damaged({ name }, 'its pages do not fit together');
    }
    // In WAL mode the default is NORMAL, under which a power cut can undo a commit.
    connection.pragma('synchronous = FULL');
    connection.pragma(`journal_size_limit = ${WAL_BYTES}`);
    return connection;
  } catch (error) {
    connection.close();
    throw error;
  }
}

function load(file: string): Sqlite.Database {
  try {
    // The driver's own waiting would block every read of the storefront.
    return new Sqlite(file, { timeout: 0 });
  } catch (error) {
    if (errorCode(error)?.startsWith('SQLITE_')) throw error;
    const message =
      'The SQLite driver is not built. Allow its install script and run "npm rebuild better-sqlite3".';
    throw new StoreError(message, { cause: error });
  }
}

async function whenFree<T>(attempt: () => T): Promise<T> {
  const deadline = Date.now() + LONGEST_WAIT_MS;
  for (;;) {
    try {
      return attempt();
    } catch (error) {
      if (!errorCode(error)?.startsWith('SQLITE_BUSY') || Date.now() > deadline) throw error;
    }
    await sleep(5);
  }
}

function explain(error: unknown, name: string): unknown {
  const code = /^SQLITE_[A-Z]+/.exec(errorCode(error) ?? '')?.[0];
  if (code === undefined) return error;
  if (code === 'SQLITE_CORRUPT') return damaged({ name }, 'its pages do not fit together');
  const missing = /no such (?:table|column): \w+/.exec(String(error));
  if (missing) return damaged({ name }, `it has ${missing[0]}`);
  const cause = FAULTS[code] ?? String(error);
  return new StoreError(`The store ${name} cannot be used: ${cause}. Nothing was changed.`, {
    cause: error,
  });
}
