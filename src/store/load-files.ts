import { createHash, type Hash } from 'node:crypto';
import { buildCatalog } from '../catalog/build-catalog.js';
import { readBytes, readJsonBytes } from '../formats/read-bytes.js';
import type { Reading, ReadOptions } from '../formats/reading.js';
import { unpack } from '../formats/unpack.js';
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
  const hash = createHash('sha256');
  async function* hashed() {
    for await (const chunk of unpack(file, options.limits)) {
      hash.update(chunk);
      yield chunk;
    }
  }
  return load(file, await readBytes(hashed(), options), hash, options);
}

export function loadBytes(file: string, bytes: Buffer, options: ReadOptions): Loaded {
  return load(file, readJsonBytes(bytes, options), createHash('sha256').update(bytes), options);
}

function load(file: string, reading: Reading, hash: Hash, options: ReadOptions): Loaded {
  const { data, errors, warnings, placeOf } = reading;
  const built = data && 'shops' in data ? buildCatalog(data, options.limits) : undefined;
  if (!built?.ok || errors.length > 0) {
    const problems = built?.ok === false ? built.problems : [];
    const located = problems.map(({ path, message }) => ({ place: placeOf(path), message }));
    throw new CatalogError([...errors, ...located].map((note) => ({ file, ...note })));
  }
  const version = hash.update(`\n${options.locale}`).digest('hex').slice(0, 16);
  return {
    snapshot: new Snapshot(built.value, version),
    warnings: warnings.map((note) => ({ file, ...note })),
  };
}
