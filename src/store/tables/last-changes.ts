import { inBatches, type Sql } from '../drivers/database.js';

type Kind = 'category' | 'shop';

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
  return inBatches<LastChange>(
    sql,
    statement,
    Array.from(ids, (id) => [id]),
  );
}
