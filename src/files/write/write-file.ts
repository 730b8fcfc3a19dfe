import { randomUUID } from 'node:crypto';
import { createWriteStream, renameSync } from 'node:fs';
import { chmod, open, realpath, rm, stat } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';
import { Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { createGzip } from 'node:zlib';

/**
 * A reader, or a crash, meets the old file or the new one. A name that ends in `.gz` is packed.
 * `lastCheck` can throw to keep the old file.
 */
export async function writeAtomically(
  file: string,
  pieces: Iterable<string>,
  lastCheck?: () => void,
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
    // With no turn of the event loop between them, in which the file could change.
    lastCheck?.();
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
