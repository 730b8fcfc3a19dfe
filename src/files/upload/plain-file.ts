import { formatPath } from '../../catalog/problem.js';
import type { ReadFile } from '../read-files.js';

/** A read file that can be sent to another thread. */
export interface PlainFile extends Omit<ReadFile, 'placeOf'> {
  /** By the name of a list of rows, where each row stands. */
  readonly places: Readonly<Record<string, readonly (string | undefined)[]>>;
}

export function toPlainFile({ placeOf, ...file }: ReadFile): PlainFile {
  const lists = Object.entries(file.data && !('shops' in file.data) ? file.data : {});
  const places = lists.map(([list, rows]): [string, (string | undefined)[]] => [
    list,
    Array.isArray(rows) ? rows.map((_, index) => placeOf([list, index])) : [],
  ]);
  return { ...file, places: Object.fromEntries(places) };
}

/** The merge's errors then name a row without its column, or a catalog file's path without its line. */
export function fromPlainFile({ places, ...file }: PlainFile): ReadFile {
  return {
    ...file,
    placeOf: (path) => places[path[0] ?? '']?.[Number(path[1])] ?? formatPath(path),
  };
}
