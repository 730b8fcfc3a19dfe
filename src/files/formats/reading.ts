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
  /** From `--map field=Column`. The field can also be `IGNORE` or `ROWS`, and start with `FILE:`. */
  readonly map?: Iterable<readonly [field: string, header: string]>;
  /** `FILE:`, where several files are read, for a message that suggests a `--map`. */
  readonly mapPrefix?: string;
  /** Without its folder. It never tells the format, but can raise a doubt. */
  readonly fileName?: string;
  /** By country code, those of the shop merged into. */
  readonly currencies?: Readonly<Record<string, string>>;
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

/** For `--map`: leaves a column out. */
export const IGNORE = 'ignore';
/** For `--map`: chooses among the lists of a document. */
export const ROWS = 'rows';

/** What a table, or a list of records, was taken for. It is plain data. */
export interface Understanding {
  /** Absent where no column was understood. */
  readonly kind?: string;
  readonly platform?: string;
  readonly rowCount: number;
  /** The fields that were read as lists of children, products or variants. */
  readonly lists: readonly string[];
  /** `field` is as `--map` spells it, and absent for a column that is left out. */
  readonly columns: readonly { header: string; field?: string; examples: readonly string[] }[];
  /** What `--map` can name in this kind of table. */
  readonly fields: readonly string[];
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
  /** Also for a file that is refused. */
  readonly tables?: readonly Understanding[];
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
