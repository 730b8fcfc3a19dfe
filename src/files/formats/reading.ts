import type { FileData } from '../../catalog/document/document.js';
import type { Limits } from '../../catalog/limits.js';
import type { Locale } from '../../catalog/model.js';
import type { FieldPath } from '../../catalog/problem.js';

export interface ReadOptions {
  /** The language of plain names in a file that has no shop: `FILE@locale`, else `--locale`. */
  readonly locale?: Locale;
  /** The shop that a file with none goes to. */
  readonly shop?: string;
  /** The country whose tree and flags such a file means. */
  readonly country?: string;
  /** Sets the minor unit of prices: `--currency`, else that of the country merged into. */
  readonly currency?: string;
  /** The decimals that the country merged into has set for `currency`. */
  readonly currencyDigits?: number;
  /** The header of the column for each field, from `--map field=Column`. */
  readonly map?: ReadonlyMap<string, string>;
  /** A name that iconv-lite knows. Left out, it is told from the bytes. */
  readonly encoding?: string;
  /** Settles a price such as `1,234`: `--decimal point` or `--decimal comma`. */
  readonly decimal?: 'point' | 'comma';
  /** Settles a date such as `03/04/2026`: `--date-order dmy` or `--date-order mdy`. */
  readonly dateOrder?: 'dmy' | 'mdy';
  /** Deletes what the files do not name. */
  readonly replace?: boolean;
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
  readonly data?: FileData;
  /** One of several files that make up a list, whose rows can refer to each other. */
  readonly isPage?: boolean;
  readonly errors: readonly Note[];
  /** Something is likely to be wrong, though the file can be used. */
  readonly warnings: readonly Note[];
  /** For the summary: columns left out, rows folded or skipped, what was assumed. */
  readonly notes?: readonly Note[];
  /**
   * Where in the file a part of the data came from. For rows, a path is `['categories', 3]` or
   * `['products', 3]`, then perhaps a field of the row, then perhaps a locale or an index.
   */
  readonly placeOf: (path: FieldPath) => string | undefined;
}

export function unreadable(...errors: Note[]): Reading {
  return { errors, warnings: [], placeOf: () => undefined };
}

/** A file whose bytes or text cannot be had. The message is fit to show. */
export class UnreadableFile extends Error {
  constructor(
    message: string,
    readonly place?: string,
  ) {
    super(message);
  }
}

/** Reads a format piece by piece, so that its files can be longer than a string. */
export interface TextReader {
  write(text: string): void;
  end(): Reading;
}
