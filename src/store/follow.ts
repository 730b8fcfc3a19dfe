import { Snapshot } from '../snapshot/snapshot.js';
import { readCheckpoint } from './tables/checkpoint.js';
import type { Database, Sql } from './drivers/database.js';
import { replayLog } from './tables/log.js';
import type { Head } from './tables/migrations.js';

/**
 * The snapshot at the head. It comes by the log where that continues from `known`, and from the
 * checkpoint where `known` is too old, or is of a history that a restore has replaced.
 */
export async function follow(
  database: Database,
  sql: Sql,
  head: Head,
  known?: Snapshot,
): Promise<Snapshot> {
  if (known?.version === head.version) return known;
  const catalog =
    known && (await logContinues(sql, head, known))
      ? await replayLog(database, sql, known.catalog, {
          after: known.revision,
          last: head.revision,
          direction: 'forward',
        })
      : await readCheckpoint(database, sql, head);
  return new Snapshot(catalog, head.version, head.revision);
}

async function logContinues(
  sql: Sql,
  head: Head,
  { revision, version }: Snapshot,
): Promise<boolean> {
  if (revision < head.complete_after) return false;
  const next = await sql(
    'SELECT 1 FROM rootline_versions WHERE revision = ? AND parent_version = ?',
    [revision + 1, version],
  );
  return next.length > 0;
}
