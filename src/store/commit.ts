import { affectedShops } from '../changes/effect.js';
import { Snapshot } from '../snapshot/snapshot.js';
import { advanceCheckpoint } from './tables/checkpoint.js';
import { addToHistory, pruneHistory } from './tables/history.js';
import { markChanged } from './tables/last-changes.js';
import { appendToLog } from './tables/log.js';
import type { Latest, Planned } from './plans.js';
import { newVersion } from './tables/migrations.js';

export interface CommitOptions {
  readonly author: string;
  readonly keepVersions: number;
  /** A seed is where history starts. Logging it would store the catalog twice. */
  readonly isSeed?: boolean;
}

/** Stores a planned catalog as the next version, within the transaction of `latest`. */
export async function commit(
  latest: Latest,
  planned: Planned,
  options: CommitOptions,
): Promise<Snapshot> {
  const { sql, head, catalog: before } = latest;
  const { catalog: after, changedIds, summary } = planned;
  const transition = { before, after };
  const revision = head.revision + 1;
  const isEdit = Object.entries(after).some(
    ([part, value]) => part !== 'products' && value !== before[part as keyof typeof before],
  );

  const growth = await advanceCheckpoint(sql, transition);
  if (!options.isSeed) await appendToLog(sql, revision, transition);
  const note = { createdAt: new Date().toISOString(), author: options.author, summary };
  await addToHistory(sql, head, note, isEdit, changedIds);
  await markChanged(sql, 'category', changedIds, revision);
  await markChanged(
    sql,
    'shop',
    affectedShops(transition).map(({ id }) => id),
    revision,
  );

  const start = options.isSeed ? { complete_after: revision, edits_after: revision } : {};
  const next = await pruneHistory(sql, { ...head, ...start, revision }, options.keepVersions);
  const version = newVersion();
  await sql(
    'UPDATE rootline_head SET revision = ?, version = ?, record_count = ?, complete_after = ?, edits_after = ?',
    [revision, version, head.record_count + growth, next.complete_after, next.edits_after],
  );
  return new Snapshot(after, version, revision);
}
