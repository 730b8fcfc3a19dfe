import type { Catalog } from '../../catalog/model.js';
import type { Transition } from '../../changes/effect.js';
import { damaged, type Database, inBatches, type Sql, type SqlValue } from '../drivers/database.js';
import {
  changedRecords,
  checksum,
  IS_FEED,
  recordJson,
  type RecordKey,
  RecordReader,
  ROWS_PER_READ,
} from './records.js';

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
  readonly skipsFeeds?: boolean;
  /** Sees the categories on both sides of each version that changed any, in the replay's order. */
  readonly onEdit?: (transition: Transition) => void;
}

export async function replayLog(
  database: Database,
  sql: Sql,
  start: Catalog,
  replay: Replay,
): Promise<Catalog> {
  const isForward = replay.direction === 'forward';
  const reader = new RecordReader(start);
  let previous = start;
  let editedIn: number | undefined;
  const endEdit = () => {
    const reached = reader.done();
    const [before, after] = isForward ? [previous, reached] : [reached, previous];
    replay.onEdit?.({ before, after });
    [previous, editedIn] = [reached, undefined];
  };
  for await (const rows of readLog(sql, replay)) {
    for (const row of rows) {
      if (checksum(row, row.old_json, row.new_json) !== row.checksum) {
        throw damaged(database, `the log of revision ${row.revision} is altered`);
      }
      if (editedIn && editedIn !== row.revision) endEdit();
      if (replay.onEdit && row.kind === 'categories') editedIn = row.revision;
      reader.put(row, isForward ? row.new_json : row.old_json);
    }
  }
  if (editedIn) endEdit();
  return reader.done();
}

/** In pieces, since one import can log a million products twice over. */
async function* readLog(sql: Sql, replay: Replay): AsyncGenerator<LogRow[]> {
  const { after, last, direction, skipsFeeds } = replay;
  const [beyond, order, bound] =
    direction === 'forward' ? ['>', 'ASC', 'revision <= ?'] : ['<', 'DESC', 'revision > ?'];
  const statement = `SELECT * FROM rootline_log
    WHERE (revision, kind, id) ${beyond} (?, ?, ?) AND ${bound} ${skipsFeeds ? `AND NOT ${IS_FEED}` : ''}
    ORDER BY revision ${order}, kind ${order}, id ${order} LIMIT ${ROWS_PER_READ}`;
  const [first, end] = direction === 'forward' ? [after + 1, last] : [last + 1, after];
  for (let from: SqlValue[] | undefined = [first, '', 0]; from;) {
    const rows: LogRow[] = await sql<LogRow>(statement, [...from, end]);
    yield rows;
    const full = rows[ROWS_PER_READ - 1];
    from = full && [full.revision, full.kind, full.id];
  }
}
