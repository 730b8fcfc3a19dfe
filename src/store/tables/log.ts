import { groupBy } from '../../catalog/collections/group-by.js';
import type { Catalog, Json } from '../../catalog/model.js';
import type { Transition } from '../../changes/effect.js';
import {
  damaged,
  inBatches,
  type Sql,
  type SqlValue,
  type Transaction,
} from '../drivers/database.js';
import { readRecords, type StoredRecords } from './checkpoint.js';
import { applyDelta, type Delta, deltaBetween } from './delta.js';
import type { Head } from './migrations.js';
import {
  checksum,
  IS_FEED,
  isFeed,
  recordJson,
  type RecordKey,
  type RecordKind,
  RecordReader,
  recordValue,
  ROWS_PER_READ,
} from './records.js';

// The log says of each record that a version changed how to get the earlier one back. It never
// has to run forward, since the checkpoint has the result.

interface LogKey extends RecordKey {
  readonly revision: number;
}

/** A record that the version created has none of the three texts. */
interface LogRow extends LogKey {
  /** Leads from the stored record to the one stored before it, whatever their releases. */
  readonly delta: string | null;
  /** The earlier record, where it was deleted or is shorter than a delta. */
  readonly old_json: string | null;
  /** Only format 1 wrote it. */
  readonly new_json: string | null;
  readonly checksum: number;
}

const BYTES_PER_READ = 2 ** 20;
const LARGE_RECORD_LENGTH = 10_000;

export async function appendToLog(
  sql: Sql,
  revision: number,
  transition: Transition,
  changed: { kind: RecordKind; ids: readonly number[]; replaced: StoredRecords },
): Promise<void> {
  const { kind, ids, replaced } = changed;
  const rows = ids.map((id) => {
    const key = { kind, id };
    const old = replaced.get(id) ?? null;
    const delta = old && deltaBack(transition, key, old);
    const texts = delta && delta.length < old.length ? [null, delta] : [old, null];
    return [revision, kind, id, ...texts, checksum(key, ...texts)];
  });
  const columns = 'revision, kind, id, old_json, delta, checksum';
  await inBatches(sql, `INSERT INTO rootline_log (${columns}) VALUES …`, rows);
}

function deltaBack({ before, after }: Transition, key: RecordKey, old: string): string | null {
  const record = recordValue(after, key) as Json | undefined;
  if (record === undefined) return null;
  // Two versions in memory share what did not change, which is then not compared at all.
  const isInMemory = old.length > LARGE_RECORD_LENGTH && recordJson(before, key) === old;
  const earlier = (isInMemory ? recordValue(before, key) : JSON.parse(old)) as Json;
  const delta = deltaBetween(record, earlier);
  return delta ? JSON.stringify(delta) : null;
}

/** The catalog at the head, made of the one at `revision` and the records changed since. */
export async function catchUp(
  transaction: Transaction,
  head: Head,
  known: { readonly catalog: Catalog; readonly revision: number },
  only?: Range['only'],
): Promise<Catalog> {
  const reader = new RecordReader(known.catalog);
  const range = { after: known.revision, last: head.revision, only };
  for await (const keys of logKeys(transaction.sql, range)) {
    for (const [kind, ofKind] of groupBy(keys, (key) => key.kind)) {
      const ids = [...new Set(ofKind.map(({ id }) => id))];
      const stored = await readRecords(transaction, kind, ids);
      for (const id of ids) reader.put({ kind, id }, parsed(stored.get(id)));
    }
    reader.endPiece();
  }
  return reader.done();
}

/** The latest version, within a transaction. */
export interface AtHead extends Transaction {
  readonly catalog: Catalog;
  readonly head: Head;
}

/** Goes back from the head to earlier catalogs, which share with it what has not changed. */
export class Rewinder {
  readonly #reader: RecordReader;
  /** Each record met so far, before its upgrade. A feed's are many, so they are kept as text. */
  readonly #stored = new Map<string, Json | undefined>();
  #revision: number;

  /** @param skipsFeeds Leaves products as they are now, which is quicker and reaches further. */
  constructor(
    private readonly latest: AtHead,
    private readonly skipsFeeds: boolean,
  ) {
    this.#reader = new RecordReader(latest.catalog);
    this.#revision = latest.head.revision;
  }

  get oldestRevision(): number {
    const { edits_after, complete_after } = this.latest.head;
    return this.skipsFeeds ? edits_after : complete_after;
  }

  /** The catalog at a revision from `oldestRevision` up to the one asked for last. */
  async to(revision: number): Promise<Catalog> {
    if (revision < this.oldestRevision || revision > this.#revision) {
      throw new RangeError(`Revision ${revision} is out of reach.`);
    }
    const only = this.skipsFeeds ? 'edits' : undefined;
    const range: Range = { after: revision, last: this.#revision, only };
    for await (const rows of logRows(this.latest.sql, range)) {
      await this.#fetchBases(rows);
      for (const row of rows) this.#undo(row);
      this.#reader.endPiece();
    }
    this.#revision = revision;
    return this.#reader.done();
  }

  /** The catalogs before and after one version. Ask for later versions first. */
  async around(revision: number): Promise<Transition> {
    const after = await this.to(revision);
    return { before: await this.to(revision - 1), after };
  }

  async #fetchBases(rows: readonly LogRow[]): Promise<void> {
    const unmet = rows.filter((row) => row.delta && !this.#stored.has(nameOf(row)));
    for (const [kind, ofKind] of groupBy(unmet, (row) => row.kind)) {
      const ids = [...new Set(ofKind.map(({ id }) => id))];
      for (const [id, json] of await readRecords(this.latest, kind, ids)) {
        this.#stored.set(nameOf({ kind, id }), json);
      }
    }
  }

  #undo(row: LogRow): void {
    const { delta, old_json, new_json } = row;
    if (checksum(row, old_json, new_json, delta) !== row.checksum) {
      throw damaged(this.latest.database, `the log of revision ${row.revision} is altered`);
    }
    const later = this.#stored.get(nameOf(row));
    const record = delta
      ? applyDelta(typeof later === 'string' ? parsed(later) : later, JSON.parse(delta) as Delta)
      : parsed(old_json);
    this.#stored.set(nameOf(row), record && isFeed(row.kind) ? JSON.stringify(record) : record);
    this.#reader.put(row, record);
  }
}

const nameOf = ({ kind, id }: RecordKey) => `${kind}${id}`;
const parsed = (json?: string | null) => (json ? (JSON.parse(json) as Json) : undefined);

/** The versions after one, up to and including another. */
interface Range {
  readonly after: number;
  readonly last: number;
  readonly only?: 'edits' | 'feeds';
}

const KEY = '(revision, kind, id)';
const LATEST_FIRST = 'ORDER BY revision DESC, kind DESC, id DESC';
const BYTES = ['old_json', 'new_json', 'delta']
  .map((column) => `coalesce(octet_length(${column}), 0)`)
  .join(' + ');
const valuesOf = ({ revision, kind, id }: LogKey): SqlValue[] => [revision, kind, id];
const kindsOf = ({ only }: Range) =>
  only ? `AND ${only === 'edits' ? 'NOT' : ''} ${IS_FEED}` : '';

/** In pieces, since one import can log a million products. */
async function* logKeys(sql: Sql, range: Range): AsyncGenerator<(LogKey & { bytes: number })[]> {
  const statement = `SELECT revision, kind, id, ${BYTES} AS bytes FROM rootline_log
    WHERE ${KEY} < (?, ?, ?) AND revision > ? ${kindsOf(range)} ${LATEST_FIRST} LIMIT ${ROWS_PER_READ}`;
  for (let from: SqlValue[] | undefined = [range.last + 1, '', 0]; from;) {
    const keys: (LogKey & { bytes: number })[] = await sql(statement, [...from, range.after]);
    yield keys;
    const last = keys[ROWS_PER_READ - 1];
    from = last && valuesOf(last);
  }
}

/** In pieces that end with the row at which they reach `BYTES_PER_READ`. */
async function* logRows(sql: Sql, range: Range): AsyncGenerator<LogRow[]> {
  const statement = `SELECT * FROM rootline_log
    WHERE ${KEY} <= (?, ?, ?) AND ${KEY} >= (?, ?, ?) ${kindsOf(range)} ${LATEST_FIRST}`;
  for await (const keys of logKeys(sql, range)) {
    let first: LogKey | undefined;
    let bytes = 0;
    for (const key of keys) {
      first ??= key;
      bytes += key.bytes;
      if (bytes < BYTES_PER_READ && key !== keys.at(-1)) continue;
      yield await sql<LogRow>(statement, [...valuesOf(first), ...valuesOf(key)]);
      [first, bytes] = [undefined, 0];
    }
  }
}
