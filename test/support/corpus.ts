import { existsSync } from 'node:fs';
import { resolve } from 'node:path';

/** The path of one of the real files that are not part of this repository. */
export function corpusFile(name) {
  const folder = process.env.ROOTLINE_CORPUS;
  if (!folder)
    throw new Error('Set ROOTLINE_CORPUS to the folder of real files. CONTRIBUTING.md lists them.');
  const file = resolve(folder, name);
  if (!existsSync(file)) throw new Error(`${file} does not exist. Check ROOTLINE_CORPUS.`);
  return file;
}
