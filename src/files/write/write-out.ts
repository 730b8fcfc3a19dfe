import { randomUUID } from 'node:crypto';
import { createWriteStream, renameSync, statSync } from 'node:fs';
import { chmod, open, realpath, rm, stat } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';
import { Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { createGzip } from 'node:zlib';
import { CatalogError } from '../catalog-error.js';
import { fileErrorCause } from '../file-error.js';

/** Writes the file of `--out`. With `readAs`, a result of `stampOf`, only if it has not changed since. */
export async function writeOut(
  file: string,
  pieces: Iterable<string>,
  readAs?: string,
): Promise<void> {
  const refuseIfChanged = () => {
    if (readAs === undefined || readAs === stampOf(file)) return;
    const message = 'The file changed during the import, so it is not overwritten. Import again.';
    throw new CatalogError([{ file, message }]);
  };
  try {
    await writeAtomically(file, pieces, refuseIfChanged);
  } catch (error) {
    if (error instanceof CatalogError) throw error;
    const cause = fileErrorCause(error).replace('it does not', 'its folder does not');
    throw new CatalogError([{ file, message: `The file cannot be written: ${cause}.` }]);
  }
}

/** Changes when the file is created, written, replaced or removed. */
export function stampOf(file: string): string {
  try {
    const { ino, size, mtimeNs } = statSync(file, { bigint: true });
    return `${ino} ${size} ${mtimeNs}`;
  } catch {
    return '';
  }
}

/**
 * Writes a temporary file and renames it, so that no reader and no crash sees half a file. A name
 * that ends in `.gz` is compressed. `lastCheck` can throw to keep the old file.
 */
async function writeAtomically(
  file: string,
  pieces: Iterable<string>,
  lastCheck: () => void,
): Promise<void> {
  const write = (path: string) =>
    file.endsWith('.gz')
      ? pipeline(Readable.from(pieces), createGzip(), createWriteStream(path))
      : pipeline(Readable.from(pieces), createWriteStream(path));
  const existing = await stat(file).catch(() => undefined);
  // A pipe or a device cannot be replaced.
  if (existing && !existing.isFile()) return write(file);

  const target = existing ? await realpath(file) : file;
  const temporary = join(dirname(target), `.${basename(target).slice(0, 50)}.${randomUUID()}.tmp`);
  try {
    await (await open(temporary, 'wx', existing && 0o600)).close();
    await write(temporary);
    await flush(temporary);
    if (existing) await chmod(temporary, existing.mode);
    // Both are synchronous, which leaves the least time for the file to change between them.
    lastCheck();
    renameSync(temporary, target);
  } catch (error) {
    await rm(temporary, { force: true });
    throw error;
  }
}

async function flush(file: string): Promise<void> {
  const handle = await open(file, 'r+');
  await handle.sync().finally(() => handle.close());
}
