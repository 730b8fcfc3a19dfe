import { createHash, type Hash } from 'node:crypto';
import { EMPTY_CATALOG } from '../catalog/document/build-catalog.js';
import { readJsonBytes } from './formats/read-bytes.js';
import type { ReadOptions } from './formats/reading.js';
import { Snapshot } from '../snapshot/snapshot.js';
import type { Finding } from './catalog-error.js';
import { mergeReadFiles } from './merge-read-files.js';
import { inLocale, type ReadFile, readFiles, type Surroundings } from './read-files.js';

export interface Loaded {
  readonly snapshot: Snapshot;
  readonly warnings: readonly Finding[];
  readonly notes: readonly Finding[];
}

/** Merges files into a snapshot, or throws a `CatalogError` with all that is wrong in them. */
export async function loadFiles(
  files: readonly string[],
  options: ReadOptions,
  onProgress?: Surroundings['onProgress'],
): Promise<Loaded> {
  const hash = createHash('sha256');
  return load(await readFiles(files, options, { hash, onProgress }), options, hash);
}

/** `loadFiles` for JSON that is in memory. */
export function loadBytes(file: string, bytes: Buffer, options: ReadOptions): Loaded {
  const read = inLocale({ ...readJsonBytes(bytes, options), file }, options.locale);
  return load([read], options, createHash('sha256').update(`\n${options.locale}\n`).update(bytes));
}

function load(files: readonly ReadFile[], options: ReadOptions, hash: Hash): Loaded {
  const { catalog, warnings, notes } = mergeReadFiles(EMPTY_CATALOG, files, options);
  // The same bytes read another way are another catalog.
  const { shop, country, currency, map = [], encoding, decimal, dateOrder } = options;
  hash.update(JSON.stringify([shop, country, currency, [...map], encoding, decimal, dateOrder]));
  return { snapshot: new Snapshot(catalog, hash.digest('hex').slice(0, 16)), warnings, notes };
}
