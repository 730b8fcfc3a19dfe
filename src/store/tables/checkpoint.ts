import { EMPTY_CATALOG } from '../../catalog/document/build-catalog.js';
import type { Catalog } from '../../catalog/model.js';
import type { Transition } from '../../changes/effect.js';
import { damaged, type Database, inBatches, type Sql } from '../drivers/database.js';
import {
  changedRecords,
  checksum,
  RECORD_KINDS,
  recordJson,
  type RecordKey,
  RecordReader,
  recordValue,
  ROWS_PER_READ,
} from './records.js';
import type { Head } from './migrations.js';

interface RecordRow extends RecordKey {
  readonly json: string;
  readonly checksum: number;
}

/** The whole catalog at the head, with every record verified. */
export async function readCheckpoint(database: Database, sql: Sql, head: Head): Promise<Catalog> {
  const reader = new RecordReader(EMPTY_CATALOG);
  let count = 0;
  for (const kind of RECORD_KINDS) {
    for (let lastId: number | undefined = -1; lastId !== undefined;) {
      const rows: RecordRow[] = await sql<RecordRow>(
        `SELECT * FROM rootline_records WHERE kind = ? AND id > ? ORDER BY id LIMIT ${ROWS_PER_READ}`,
        [kind, lastId],
      );
      for (const row of rows) {
        if (checksum(row, row.json) !== row.checksum)
          throw damaged(database, `record ${row.id} of ${kind} is altered`);
        reader.put(row, row.json);
      }
      count += rows.length;
      lastId = rows[ROWS_PER_READ - 1]?.id;
    }
  }
  if (count !== head.record_count)
    throw damaged(database, `it has ${count} of its ${head.record_count} records`);
  return reader.done();
}

/** Writes the records that differ, and returns by how many their number grew. */
export async function advanceCheckpoint(sql: Sql, { before, after }: Transition): Promise<number> {
  const keys = [...changedRecords(before, after)];
  let growth = 0;
  for (const kind of RECORD_KINDS) {
    const replaced = keys.filter((key) => key.kind === kind && recordValue(before, key));
    const ids = replaced.map(({ id }) => [id]);
    const statement = `DELETE FROM rootline_records WHERE kind = '${kind}' AND id IN (…) RETURNING id`;
    growth -= (await inBatches(sql, statement, ids)).length;
  }
  function* rows() {
    for (const key of keys) {
      const json = recordJson(after, key);
      if (json === null) continue;
      growth++;
      yield [key.kind, key.id, json, checksum(key, json)];
    }
  }
  await inBatches(sql, 'INSERT INTO rootline_records VALUES …', rows());
  return growth;
}
