import { checkHeap } from '../../catalog/collections/heap.js';
import { EMPTY_CATALOG } from '../../catalog/document/build-catalog.js';
import type { Catalog } from '../../catalog/model.js';
import { damaged, inBatches, type Transaction } from '../drivers/database.js';
import type { Head } from './migrations.js';
import {
  checksum,
  RECORD_KINDS,
  recordJson,
  type RecordKey,
  type RecordKind,
  RecordReader,
  ROWS_PER_READ,
} from './records.js';

interface RecordRow extends RecordKey {
  readonly json: string;
  readonly checksum: number;
}

/** Records of one kind as they are stored, by id. */
export type StoredRecords = ReadonlyMap<number, string>;

function verified({ database }: Transaction, rows: readonly RecordRow[]): StoredRecords {
  // Room for their values, and for the next piece.
  checkHeap(2 * rows.reduce((length, { json }) => length + json.length, 0));
  const altered = rows.find((row) => checksum(row, row.json) !== row.checksum);
  if (altered) throw damaged(database, `record ${altered.id} of ${altered.kind} is altered`);
  return new Map(rows.map(({ id, json }) => [id, json]));
}

/** The whole catalog at the head, with every record verified that `products` does not stand for. */
export async function readCheckpoint(
  transaction: Transaction,
  head: Head,
  products?: Catalog['products'],
): Promise<Catalog> {
  const reader = new RecordReader(products ? { ...EMPTY_CATALOG, products } : EMPTY_CATALOG);
  let count = products?.size ?? 0;
  for (const kind of RECORD_KINDS) {
    if (products && kind === 'products') continue;
    for (let lastId: number | undefined = -1; lastId !== undefined;) {
      const rows: RecordRow[] = await transaction.sql<RecordRow>(
        `SELECT * FROM rootline_records WHERE kind = ? AND id > ? ORDER BY id LIMIT ${ROWS_PER_READ}`,
        [kind, lastId],
      );
      for (const [id, json] of verified(transaction, rows))
        reader.put({ kind, id }, JSON.parse(json));
      reader.endPiece();
      count += rows.length;
      lastId = rows[ROWS_PER_READ - 1]?.id;
    }
  }
  if (count !== head.record_count)
    throw damaged(transaction.database, `it has ${count} of its ${head.record_count} records`);
  return reader.done();
}

export async function readRecords(
  transaction: Transaction,
  kind: RecordKind,
  ids: readonly number[],
): Promise<StoredRecords> {
  const statement = `SELECT * FROM rootline_records WHERE kind = '${kind}' AND id IN (…)`;
  const keys = ids.map((id) => [id]);
  return verified(transaction, await inBatches<RecordRow>(transaction.sql, statement, keys));
}

/** Stores these records as `catalog` has them. Gives what they were, and how their number grew. */
export async function replaceRecords(
  transaction: Transaction,
  catalog: Catalog,
  kind: RecordKind,
  ids: readonly number[],
): Promise<{ replaced: StoredRecords; growth: number }> {
  const { sql } = transaction;
  const statement = `DELETE FROM rootline_records WHERE kind = '${kind}' AND id IN (…) RETURNING *`;
  const keys = ids.map((id) => [id]);
  const replaced = verified(transaction, await inBatches<RecordRow>(sql, statement, keys));
  const rows = ids.flatMap((id) => {
    const json = recordJson(catalog, { kind, id });
    return json === null ? [] : [[kind, id, json, checksum({ kind, id }, json)]];
  });
  await inBatches(sql, 'INSERT INTO rootline_records VALUES …', rows);
  return { replaced, growth: rows.length - replaced.size };
}
