export type SqlValue = string | number | Uint8Array | null;

/** Runs one statement of the SQL that SQLite and PostgreSQL share, with `?` for each value. */
export type Sql = <Row = never>(statement: string, values?: readonly SqlValue[]) => Promise<Row[]>;

/** What a store needs of a database. Its own failures come as `StoreError`. */
export interface Database {
  /** For messages, so it holds no password. */
  readonly name: string;
  readonly engine: 'sqlite' | 'postgres';
  /** Sees one state of the database throughout. */
  read<T>(work: (sql: Sql) => Promise<T>): Promise<T>;
  /** Runs while no other write does, in any process. All or nothing, and durable on return. */
  write<T>(work: (sql: Sql) => Promise<T>): Promise<T>;
  /** Reads with one statement and no values, in one round trip where `read` takes three. */
  readonly quickRead?: <Row>(statement: string) => Promise<Row[]>;
  /** Whether the store's tables exist. */
  hasTables(sql: Sql): Promise<boolean>;
  /** From now on, gives up within seconds on a database that does not answer. */
  failFast?(): void;
  /** Calls the listener when another process may have written. Polling covers what it misses. */
  onWrite?(listener: () => void): void;
  close(): Promise<void>;
}

export interface Transaction {
  readonly database: Database;
  readonly sql: Sql;
}

/** A fault of the store and not of the request. The message is fit to show. */
export class StoreError extends Error {
  override readonly name = 'StoreError';
}

/** No store is there yet, which an import can mend. */
export class MissingStore extends StoreError {}

export function damaged(database: Pick<Database, 'name'>, what: string): StoreError {
  return new StoreError(
    `The store ${database.name} is damaged: ${what}. Restore it from a backup.`,
  );
}

const ROWS_PER_STATEMENT = 500;

/** Runs `statement` on the rows in batches, with each batch's placeholders for its `…`. */
export async function inBatches<Row = never>(
  sql: Sql,
  statement: string,
  rows: Iterable<readonly SqlValue[]>,
) {
  const results: Row[] = [];
  let batch: (readonly SqlValue[])[] = [];
  const flush = async () => {
    const one = batch[0]?.length === 1 ? '?' : `(${batch[0]?.map(() => '?').join()})`;
    results.push(
      ...(await sql<Row>(statement.replace('…', batch.map(() => one).join()), batch.flat())),
    );
    batch = [];
  };
  for (const row of rows) {
    batch.push(row);
    if (batch.length === ROWS_PER_STATEMENT) await flush();
  }
  if (batch.length > 0) await flush();
  return results;
}
