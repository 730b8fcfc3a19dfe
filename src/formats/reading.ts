import type { CatalogDocument } from '../catalog/document.js';
import type { Limits } from '../catalog/limits.js';
import type { Locale } from '../catalog/model.js';
import type { FieldPath } from '../catalog/problem.js';

export interface ReadOptions {
  /** The language of plain names in a file that has no shop. */
  readonly locale?: Locale;
  readonly limits: Limits;
}

/** Something to tell the user about a file. */
export interface Note {
  /** A line, a cell or a JSON path; absent when it concerns the whole file. */
  readonly place?: string;
  readonly message: string;
}

/** What a reader makes of a file. It knows no category rule. */
export interface Reading {
  /** With errors, whatever could be read: good only for finding more of them. */
  readonly document?: CatalogDocument;
  readonly errors: readonly Note[];
  readonly warnings: readonly Note[];
  /** Where in the file a part of the document came from. */
  readonly placeOf: (path: FieldPath) => string | undefined;
}

export function unreadable(...errors: Note[]): Reading {
  return { errors, warnings: [], placeOf: () => undefined };
}
