import { LRUCache } from 'lru-cache';
import { type SqlValue, StoreError } from './database.js';

/** What is used of `node:sqlite`. The types of Node 20 do not have it. */
interface Driver {
  readonly DatabaseSync: new (file: string) => Handle;
}

interface Handle {
  readonly isTransaction: boolean;
  exec(text: string): void;
  prepare(text: string): Statement;
  close(): void;
}

interface Statement {
  all(...values: SqlValue[]): object[];
  columns(): unknown[];
}

/** A build of `node:sqlite` as a package, with binaries for Node 20 and later. */
const PORT = '@photostructure/sqlite';

/** Before this version, a checkpoint beside another process's write could damage the file. */
const OLDEST_SQLITE = '3.51.3';

/** Node's own SQLite where that is recent enough, since it gets Node's fixes. Otherwise the port. */
export async function loadDriver(): Promise<Driver> {
  const own = process.versions.sqlite ?? '0';
  if (own.localeCompare(OLDEST_SQLITE, 'en', { numeric: true }) >= 0) {
    const driver = process.getBuiltinModule('node:sqlite');
    if (driver) return driver as Driver;
  }
  try {
    return (await import(PORT)) as Driver;
  } catch (error) {
    throw new StoreError(
      `A SQLite store needs the latest release of Node 22 or 24, or the optional package ${PORT}, which is missing or does not load here.`,
      { cause: error },
    );
  }
}

/** A connection that keeps its prepared statements. It never waits for a lock. */
export class SqliteConnection {
  readonly #statements = new LRUCache<string, Statement>({
    max: 100,
    memoMethod: (text) => this.handle.prepare(text),
  });

  private constructor(private readonly handle: Handle) {}

  static async open(file: string): Promise<SqliteConnection> {
    const { DatabaseSync } = await loadDriver();
    return new SqliteConnection(new DatabaseSync(file));
  }

  get inTransaction(): boolean {
    return this.handle.isTransaction;
  }

  exec(text: string): void {
    this.handle.exec(text);
  }

  query<Row = unknown>(text: string, values: readonly SqlValue[] = []): Row[] {
    const statement = this.#statements.memo(text);
    const rows = statement.all(...values);
    // Node counts the columns before SQLite notices that a migration has changed the table.
    const isOutdated =
      text.startsWith('SELECT *') &&
      rows[0] !== undefined &&
      Object.keys(rows[0]).length !== statement.columns().length;
    return (isOutdated ? statement.all(...values) : rows) as Row[];
  }

  /** The first column of the first row. */
  value(text: string): unknown {
    return Object.values(this.query<object>(text)[0] ?? {})[0];
  }

  close(): void {
    this.#statements.clear();
    this.handle.close();
  }
}
