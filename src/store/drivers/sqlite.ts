import { Worker } from 'node:worker_threads';
import { type Database, MissingStore, type Sql, StoreError } from './database.js';
import type { Call, Reply } from './sqlite-worker.js';

// By way of the package's root, so that it is also found from the source, as in tests.
const WORKER = new URL('../../../dist/store/drivers/sqlite-worker.js', import.meta.url);

export interface SqliteOptions {
  readonly mustExist?: boolean;
}

type Run = (...call: Call) => Promise<unknown>;

/** A store in one file. Its caller runs one transaction at a time; other processes may share the file. */
export async function openSqlite(name: string, options: SqliteOptions = {}): Promise<Database> {
  const run = inWorker(name);
  try {
    await run('open', options.mustExist ?? false);
  } catch (error) {
    await run('close');
    throw error;
  }
  const sql = ((text, values) => run('query', text, values)) as Sql;
  const transaction =
    (isWrite: boolean) =>
    async <T>(work: (sql: Sql) => Promise<T>) => {
      try {
        await run('begin', isWrite);
        const result = await work(sql);
        await run('commit', isWrite);
        return result;
      } catch (error) {
        await run('rollback');
        throw error;
      }
    };

  return {
    name,
    engine: 'sqlite',
    read: transaction(false),
    write: transaction(true),
    hasTables: async (query) =>
      (await query("SELECT 1 FROM sqlite_schema WHERE name = 'rootline_head'")).length > 0,
    async close() {
      await run('close');
    },
  };
}

/**
 * SQLite has a thread of its own, so that this one never waits for the disk. Ending that thread
 * also frees the prepared statements, until which the driver for Node 20 keeps the file open.
 */
function inWorker(name: string): Run {
  // Not all flags of this thread are valid for another. Node 22 warns of its own SQLite.
  const execArgv = ['--disable-warning=ExperimentalWarning'];
  const worker = new Worker(WORKER, { workerData: name, execArgv });
  const waiting: ((reply: Reply) => void)[] = [];
  let end: Reply | undefined;
  const onEnd = (cause: unknown) => {
    const message = `The store ${name} cannot be used: its thread has ended (${String(cause)}).`;
    end ??= { failure: { message, type: 'store' } };
    for (const settle of waiting.splice(0)) settle(end);
  };
  worker.on('error', onEnd).on('exit', onEnd);
  worker.on('message', (reply: Reply) => {
    waiting.shift()?.(reply);
    if (waiting.length === 0) worker.unref();
  });

  return async (...call) => {
    const { value, failure } =
      end ??
      (await new Promise<Reply>((settle) => {
        waiting.push(settle);
        worker.ref();
        worker.postMessage(call);
      }));
    if (call[0] === 'close') return worker.terminate();
    if (failure) throw new ERRORS[failure.type](failure.message);
    return value;
  };
}

const ERRORS = { missing: MissingStore, store: StoreError, other: Error };
