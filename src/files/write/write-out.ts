import { statSync } from 'node:fs';
import { fileErrorCause } from '../file-error.js';
import { writeAtomically } from './write-file.js';
import { CatalogError } from '../catalog-error.js';

/** Writes the file of `--out`. With `readAs`, only if that is still its stamp. */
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
