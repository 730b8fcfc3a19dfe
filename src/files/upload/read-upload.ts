import { Worker } from 'node:worker_threads';
import { errorCode } from '../../store/error-code.js';
import { unreadable } from '../formats/reading.js';
import { fromPlainFile, type PlainFile } from './plain-file.js';
import type { ReadFile } from '../read-files.js';
import type { UploadJob } from './upload-worker.js';

// By way of the package's root, so that it is also found from the source, as in tests.
const WORKER = new URL('../../../dist/files/upload/upload-worker.js', import.meta.url);
const MOST_HEAP_MB = 1024;
const MOST_SECONDS = 120;

let lastUpload: Promise<unknown> = Promise.resolve();

/**
 * Reads a file with the command's readers, in a thread of its own, so that shoppers do not wait for
 * it and a file that fills the heap ends only that thread. Uploads take turns, to bound the memory.
 */
export function readUpload(job: UploadJob): Promise<ReadFile> {
  const read = lastUpload.then(() => readInWorker(job));
  lastUpload = read.catch(() => undefined);
  return read;
}

async function readInWorker(job: UploadJob): Promise<ReadFile> {
  const { limits } = job.options;
  const options = { ...job.options, limits: { ...limits, fileBytes: limits.adminBodyBytes } };
  const worker = new Worker(WORKER, {
    workerData: { ...job, options },
    execArgv: [],
    resourceLimits: { maxOldGenerationSizeMb: MOST_HEAP_MB },
  });
  const tooMuch = (what: string) => ({
    file: job.file,
    ...unreadable({
      message: `Reading the file takes more than ${what}. Split it, or use rootline import.`,
    }),
  });
  let timer: NodeJS.Timeout | undefined;
  try {
    return await new Promise<ReadFile>((resolve, reject) => {
      timer = setTimeout(() => resolve(tooMuch(`${MOST_SECONDS} seconds`)), MOST_SECONDS * 1000);
      worker.on('message', (plain: PlainFile) => resolve(namingTheLimit(fromPlainFile(plain))));
      worker.on('error', (error) => {
        if (errorCode(error) === 'ERR_WORKER_OUT_OF_MEMORY')
          resolve(tooMuch(`${MOST_HEAP_MB} MiB`));
        else reject(error);
      });
    });
  } finally {
    clearTimeout(timer);
    await worker.terminate();
  }
}

/** The readers know the bound as `fileBytes`, which is not the limit to raise for an upload. */
function namingTheLimit(read: ReadFile): ReadFile {
  const errors = read.errors.map((error) => ({
    ...error,
    message: error.message.replace('the limit "fileBytes"', 'the limit "adminBodyBytes"'),
  }));
  return { ...read, errors };
}
