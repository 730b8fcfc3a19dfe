import { isDeepStrictEqual } from 'node:util';
import { crc32 } from 'node:zlib';
import type { Settings } from '../../catalog/model.js';
import { SETTING_NAMES } from '../../catalog/settings.js';
import type { Transition } from '../../changes/effect.js';
import { inBatches, type Sql } from '../drivers/database.js';
import type { RecordKind } from './records.js';

/** `shop` is whatever a shop's storefront shows, and `shops` its own settings. */
type Kind = 'category' | 'shop' | RecordKind;

/** The id for a change to a setting or a feed as a whole. */
export const WHOLE = 0;

export interface LastChange {
  readonly id: number;
  readonly revision: number;
}

export async function markChanged(
  sql: Sql,
  kind: Kind,
  ids: readonly number[],
  revision: number,
): Promise<void> {
  await inBatches(
    sql,
    'INSERT INTO rootline_last_changes VALUES … ON CONFLICT (kind, id) DO UPDATE SET revision = excluded.revision',
    ids.map((id) => [kind, id, revision]),
  );
}

/** When each of these last changed. One that never has is left out. */
export function lastChanges(sql: Sql, kind: Kind, ids: Iterable<number>): Promise<LastChange[]> {
  const statement = `SELECT id, revision FROM rootline_last_changes WHERE kind = '${kind}' AND id IN (…)`;
  const keys = Array.from(ids, (id) => [id]);
  return inBatches<LastChange>(sql, statement, keys);
}

/** The settings that differ. In a list, such as the shops, each entry counts by itself. */
export function changedSettings({ before, after }: Transition) {
  return SETTING_NAMES.filter((name) => before[name] !== after[name]).map((name) => {
    const [old, now] = [entriesById(before[name]), entriesById(after[name])];
    const entries = new Map([...old, ...now]);
    const ids = [...entries.keys()].filter((id) => !isDeepStrictEqual(old.get(id), now.get(id)));
    return { name, ids, entries };
  });
}

interface Entry {
  readonly id?: number;
  readonly key?: string;
  readonly name?: string;
}

/** An entry without an id goes by a hash of its name, which fits an INTEGER. */
function entriesById(setting: Settings[keyof Settings]): Map<number, Entry> {
  if (!Array.isArray(setting)) return new Map([[WHOLE, setting as Entry]]);
  return new Map(setting.map((entry: Entry) => [entry.id ?? crc32(entry.name ?? '') >>> 1, entry]));
}
