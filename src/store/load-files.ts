import { createHash } from 'node:crypto';
import { readFile, stat } from 'node:fs/promises';
import { buildCatalog } from '../catalog/build-catalog.js';
import { describeLimit } from '../catalog/limits.js';
import { fileErrorCause } from '../formats/file-error.js';
import { readBytes } from '../formats/read-bytes.js';
import type { ReadOptions } from '../formats/reading.js';
import { Snapshot } from '../snapshot/snapshot.js';
import { CatalogError, type Finding } from './catalog-error.js';

export interface Loaded {
  readonly snapshot: Snapshot;
  readonly warnings: readonly Finding[];
}

/** Reads files into a snapshot, or throws a `CatalogError` with all that is wrong in them. */
export async function loadFiles(files: readonly string[], options: ReadOptions): Promise<Loaded> {
  const [file = '', second] = files;
  if (second) throw new CatalogError([{ file: second, message: 'Give one file.' }]);
  return loadBytes(file, await readWithinLimit(file, options), options);
}

export function loadBytes(file: string, bytes: Buffer, options: ReadOptions): Loaded {
  const { data, errors, warnings, placeOf } = readBytes(bytes, options);
  const built = data && 'shops' in data ? buildCatalog(data, options.limits) : undefined;
  if (!built?.ok || errors.length > 0) {
    const problems = built?.ok === false ? built.problems : [];
    const located = problems.map(({ path, message }) => ({ place: placeOf(path), message }));
    throw new CatalogError([...errors, ...located].map((note) => ({ file, ...note })));
  }
  const version = createHash('sha256')
    .update(`${options.locale}\n`)
    .update(bytes)
    .digest('hex')
    .slice(0, 16);
  return {
    snapshot: new Snapshot(built.value, version),
    warnings: warnings.map((note) => ({ file, ...note })),
  };
}

async function readWithinLimit(file: string, { limits }: ReadOptions): Promise<Buffer> {
  let message = `The file is too large: ${describeLimit(limits, 'fileBytes')}.`;
  try {
    if ((await stat(file)).size <= limits.fileBytes) return await readFile(file);
  } catch (error) {
    message = `The file cannot be read: ${fileErrorCause(error)}.`;
  }
  throw new CatalogError([{ file, message }]);
}
