import type { Catalog } from '../catalog/model.js';
import type { Transition } from '../changes/effect.js';
import { damaged, type Database, inBatches, type Sql } from './database.js';
import { changedRecords, checksum, recordJson, type RecordKey, RecordReader } from './records.js';

interface LogRow extends RecordKey {
  readonly revision: number;
  readonly old_json: string | null;
  readonly new_json: string | null;
  readonly checksum: number;
}

/** Logs each changed record as it was and as it is, so that the log runs both ways. */
export async function appendToLog(
  sql: Sql,
  revision: number,
  { before, after }: Transition,
): Promise<void> {
  function* rows() {
    for (const key of changedRecords(before, after)) {
      const [old, next] = [recordJson(before, key), recordJson(after, key)];
      yield [revision, key.kind, key.id, old, next, checksum(key, old, next)];
    }
  }
  await inBatches(sql, 'INSERT INTO rootline_log VALUES …', rows());
}

export interface Replay {
  /** The versions after this one, up to and including `last`. */
  readonly after: number;
  readonly last: number;
  readonly direction: 'forward' | 'back';
  readonly skipsProducts?: boolean;
  /** Sees the two sides of each version, in the order of the replay. */
  readonly onVersion?: (transition: Transition) => void;
}

export async function replayLog(
  database: Database,
  sql: Sql,
  start: Catalog,
  replay: Replay,
): Promise<Catalog> {
  const isForward = replay.direction === 'forward';
  const rows = await sql<LogRow>(
    `SELECT * FROM rootline_log WHERE revision > ? AND revision <= ?
     ${replay.skipsProducts ? "AND kind <> 'products'" : ''} ORDER BY revision ${isForward ? 'ASC' : 'DESC'}`,
    [replay.after, replay.last],
  );
  const reader = new RecordReader(start);
  let previous = start;
  rows.forEach((row, index) => {
    if (checksum(row, row.old_json, row.new_json) !== row.checksum) {
      throw damaged(database, `the log of revision ${row.revision} is altered`);
    }
    reader.put(row, isForward ? row.new_json : row.old_json);
    if (!replay.onVersion || rows[index + 1]?.revision === row.revision) return;
    const reached = reader.done();
    replay.onVersion(
      isForward ? { before: previous, after: reached } : { before: reached, after: previous },
    );
    previous = reached;
  });
  return reader.done();
}
