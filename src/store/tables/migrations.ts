import { randomBytes } from 'node:crypto';
import { damaged, type Database, type Sql, StoreError } from '../drivers/database.js';

/** SQL for both engines, or for those that it names. */
type Statement = string | Partial<Record<Database['engine'], string>>;

/** Step n takes a store from format n to n + 1. A released step never changes: add another. */
const MIGRATIONS: readonly (readonly Statement[])[] = [
  [
    `CREATE TABLE rootline_head (
      format INTEGER NOT NULL,
      revision BIGINT NOT NULL,
      version TEXT NOT NULL,
      record_count BIGINT NOT NULL,
      -- The log has every version after this one,
      complete_after BIGINT NOT NULL,
      -- and after this one, every version that changed more than products.
      edits_after BIGINT NOT NULL
    )`,
    // The checkpoint. Each write moves it along, so a start replays nothing.
    `CREATE TABLE rootline_records (
      kind TEXT NOT NULL, id INTEGER NOT NULL, json TEXT NOT NULL, checksum BIGINT NOT NULL,
      PRIMARY KEY (kind, id)
    )`,
    `CREATE TABLE rootline_versions (
      revision BIGINT PRIMARY KEY, parent_version TEXT NOT NULL, is_edit INTEGER NOT NULL, json TEXT NOT NULL
    )`,
    `CREATE TABLE rootline_log (
      revision BIGINT NOT NULL, kind TEXT NOT NULL, id INTEGER NOT NULL,
      old_json TEXT, new_json TEXT, checksum BIGINT NOT NULL,
      PRIMARY KEY (revision, kind, id)
    )`,
    `CREATE TABLE rootline_version_categories (
      revision BIGINT NOT NULL, category_id INTEGER NOT NULL, PRIMARY KEY (revision, category_id)
    )`,
    // When each category and shop last changed. Unlike history, it is never pruned.
    `CREATE TABLE rootline_last_changes (
      kind TEXT NOT NULL, id INTEGER NOT NULL, revision BIGINT NOT NULL, PRIMARY KEY (kind, id)
    )`,
    `CREATE TABLE rootline_receipts (key_hash TEXT PRIMARY KEY, created_at BIGINT NOT NULL, json TEXT NOT NULL)`,
    `CREATE INDEX rootline_receipts_by_age ON rootline_receipts (created_at)`,
    `CREATE TABLE rootline_webhooks (
      receiver TEXT NOT NULL, shop_id INTEGER NOT NULL, told BIGINT NOT NULL, pending TEXT,
      PRIMARY KEY (receiver, shop_id)
    )`,
  ],
  [
    // Without a key, PostgreSQL refuses to update a table that is published for replication.
    { postgres: 'ALTER TABLE rootline_head ADD PRIMARY KEY (format)' },
    'ALTER TABLE rootline_log ADD COLUMN delta TEXT',
    // From here on, the last changes of settings and feeds are noted too.
    `INSERT INTO rootline_last_changes SELECT kind, 0, max(revision) FROM rootline_log
      WHERE kind IN ('shops', 'propertyKeys', 'customDataConfigs', 'products') GROUP BY kind`,
    // Up to which time a receiver has been told of the categories that came and went by the clock.
    'ALTER TABLE rootline_webhooks ADD COLUMN told_at BIGINT NOT NULL DEFAULT 0',
    'ALTER TABLE rootline_head ADD COLUMN packed_products TEXT',
    'ALTER TABLE rootline_head ADD COLUMN packing_until BIGINT',
    `CREATE TABLE rootline_packed_products (
      version TEXT NOT NULL, piece INTEGER NOT NULL, bytes BYTEA NOT NULL, PRIMARY KEY (version, piece)
    )`,
    'ALTER TABLE rootline_head ADD COLUMN drafts_version TEXT',
    'ALTER TABLE rootline_head ADD COLUMN reserved_ids TEXT',
    'CREATE TABLE rootline_drafts (id INTEGER PRIMARY KEY, status TEXT NOT NULL, json TEXT NOT NULL)',
    // A draft's differences, by category. The id 0 has those of the settings.
    `CREATE TABLE rootline_draft_patches (
      draft_id INTEGER NOT NULL, id INTEGER NOT NULL, edited_in BIGINT NOT NULL,
      json TEXT NOT NULL, checksum BIGINT NOT NULL,
      PRIMARY KEY (draft_id, id)
    )`,
    `CREATE TABLE rootline_previews (
      token_hash TEXT PRIMARY KEY, draft_id INTEGER, shown_at BIGINT, expires_at BIGINT NOT NULL
    )`,
  ],
];

export const STORE_FORMAT = MIGRATIONS.length;

export interface Head {
  readonly format: number;
  readonly revision: number;
  readonly version: string;
  readonly record_count: number;
  readonly complete_after: number;
  readonly edits_after: number;
  /** For a quick start: the copy as JSON, and until when a process may be writing the next. */
  readonly packed_products: string | null;
  readonly packing_until: number | null;
  /** New with each write to a draft or a preview. */
  readonly drafts_version: string | null;
  /** As JSON: how far drafts have counted each kind of id. */
  readonly reserved_ids: string | null;
}

/** Random, so that a restored database never gives an old version's name to other data. */
export function newVersion(): string {
  return randomBytes(8).toString('hex');
}

export async function readHead(database: Database, sql: Sql): Promise<Head> {
  const [head] = await sql<Head>('SELECT * FROM rootline_head');
  if (!head) throw damaged(database, 'it does not say what it holds');
  if (head.format > STORE_FORMAT) {
    const formats = `format ${head.format}, and this release reads format ${STORE_FORMAT}`;
    throw new StoreError(`The store ${database.name} has ${formats}. Upgrade Rootline.`);
  }
  return head;
}

/** Creates or upgrades the tables. Of processes that start together, one does it. */
export async function migrate(database: Database, migrations = MIGRATIONS): Promise<void> {
  const formatOf = async (sql: Sql) =>
    (await database.hasTables(sql)) ? (await readHead(database, sql)).format : 0;
  if ((await database.read(formatOf)) === migrations.length) return;
  await database.write(async (sql) => {
    const format = await formatOf(sql);
    for (const statement of migrations.slice(format).flat()) {
      const text = typeof statement === 'string' ? statement : statement[database.engine];
      if (text === undefined) continue;
      // Restoring an older backup into PostgreSQL leaves the tables of later formats behind.
      const table = /^CREATE TABLE (\w+)/.exec(text)?.[1];
      if (table && format > 0) await sql(`DROP TABLE IF EXISTS ${table}`);
      await sql(text);
    }
    if (format === 0)
      await sql(
        'INSERT INTO rootline_head (format, revision, version, record_count, complete_after, edits_after) VALUES (0, 0, ?, 0, 0, 0)',
        [newVersion()],
      );
    await sql('UPDATE rootline_head SET format = ?', [migrations.length]);
  });
}
