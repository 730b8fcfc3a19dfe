import { parentPort, workerData } from 'node:worker_threads';
import type { ReadOptions } from '../formats/reading.js';
import { toPlainFile } from './plain-file.js';
import { readFiles, type Surroundings } from '../read-files.js';

export interface UploadJob {
  readonly file: string;
  readonly base64: string;
  readonly options: ReadOptions;
  readonly shops: Surroundings['shops'];
}

const { file, base64, options, shops } = workerData as UploadJob;
const bytes = Buffer.from(base64, 'base64');
for (const read of await readFiles([{ file, bytes }], options, { shops })) {
  parentPort?.postMessage(toPlainFile(read));
}
