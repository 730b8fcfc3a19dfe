import { parentPort, workerData } from 'node:worker_threads';
import { MissingStore, StoreError } from './database.js';
import { type Call, SqliteFile } from './sqlite-file.js';

export type { Call };

export interface Reply {
  readonly value?: unknown;
  /** An error loses its class on the way to another thread. */
  readonly failure?: { readonly message: string; readonly type: 'missing' | 'store' | 'other' };
}

const file = new SqliteFile(workerData as string);

async function answer(call: Call): Promise<Reply> {
  try {
    return { value: await file.run(call) };
  } catch (error) {
    if (!(error instanceof StoreError))
      return { failure: { message: String(error), type: 'other' } };
    const type = error instanceof MissingStore ? 'missing' : 'store';
    return { failure: { message: error.message, type } };
  }
}

// One after another, since replies are matched to calls by their order.
let last = Promise.resolve();
parentPort?.on('message', (call: Call) => {
  last = last.then(async () => parentPort?.postMessage(await answer(call)));
});
