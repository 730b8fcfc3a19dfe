import { errorCode } from '../store/error-code.js';

const CAUSES: Readonly<Record<string, string>> = {
  ENOENT: 'it does not exist',
  ENOTDIR: 'a part of its path is not a folder',
  EISDIR: 'it is a folder',
  EACCES: 'permission is denied',
  EPERM: 'permission is denied',
  ELOOP: 'its symbolic links form a loop',
  ENOSPC: 'the disk is full',
  EROFS: 'the disk is read-only',
};

/** Why the system refused a file, in plain words. Rethrows what is no such refusal. */
export function fileErrorCause(error: unknown): string {
  const code = errorCode(error);
  if (code === undefined) throw error;
  return CAUSES[code] ?? code;
}
