import { DEFAULT_LIMITS } from '../catalog/limits.js';
import type { Catalog } from '../catalog/model.js';
import type { Snapshot } from '../snapshot/snapshot.js';
import { type Database, MissingStore, StoreError } from './drivers/database.js';
import { follow, Store, type StoreSettings } from './store.js';
import { migrate, readHead } from './tables/migrations.js';
import { commit } from './write.js';

export const DEFAULT_KEEP_VERSIONS = 1000;

export interface OpenOptions extends Partial<StoreSettings> {
  /** Refuses to create a store, for commands that only read one. */
  readonly mustExist?: boolean;
  /** Once open, a server gives up on a slow database in seconds. */
  readonly isServing?: boolean;
  /** Gives the first version of a store that has none. It is not called otherwise. */
  readonly seed?: () => Promise<Catalog>;
}

/** Opens the store at a file's path or a `postgres://` address, creating it where there is none. */
export async function openStore(location: string, options: OpenOptions = {}): Promise<Store> {
  const {
    limits = DEFAULT_LIMITS,
    keepVersions = DEFAULT_KEEP_VERSIONS,
    mustExist = false,
    now = Date.now,
    seed,
  } = options;
  const database = await connect(location, mustExist);
  try {
    if (mustExist && !(await database.read((sql) => database.hasTables(sql)))) {
      throw new MissingStore(`There is no store in ${database.name}.`);
    }
    if (!options.isReadOnly) await migrate(database);
    let snapshot = await database.read(async (sql) => {
      const head = await readHead(database, sql);
      // A backup is made of the records, and verifies them.
      return follow(
        { database, sql },
        options.isReadOnly ? { ...head, packed_products: null } : head,
      );
    });
    if (seed && snapshot.revision === 0)
      snapshot = await writeSeed(database, snapshot, await seed());
    if (options.isServing) database.failFast?.();
    return new Store(database, snapshot, {
      limits,
      keepVersions,
      now,
      isReadOnly: options.isReadOnly,
    });
  } catch (error) {
    await database.close();
    throw error;
  }
}

/** A driver is loaded only when its store is used, so serving files needs no native code. */
async function connect(location: string, mustExist: boolean): Promise<Database> {
  if (/^postgres(?:ql)?:\/\//.test(location)) {
    return (await import('./drivers/postgres.js')).openPostgres(location);
  }
  // A mistyped address may hold a password, so it goes into no message and no file's name.
  if (location === '' || /^[a-z][\w+:]+:\/|password=/i.test(location)) {
    throw new StoreError(
      'A store is the path of a file, or an address that starts with postgres://.',
    );
  }
  return (await import('./drivers/sqlite.js')).openSqlite(location, { mustExist });
}

function writeSeed(database: Database, empty: Snapshot, catalog: Catalog): Promise<Snapshot> {
  return database.write(async (sql) => {
    const head = await readHead(database, sql);
    // Another process that started at the same time was first.
    if (head.revision > 0) return follow({ database, sql }, head, empty);
    const latest = { catalog: empty.catalog, head, database, sql, limits: DEFAULT_LIMITS };
    const planned = { catalog, changedIds: [], categoryIds: [], summary: 'Started from files' };
    return commit(latest, planned, { author: 'rootline serve', keepVersions: 1, isSeed: true });
  });
}
