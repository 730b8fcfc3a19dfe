import type { Limits } from '../catalog/limits.js';
import type { Catalog } from '../catalog/model.js';
import type { Parsed } from '../catalog/shapes/parse-shape.js';
import { type Applied, applyChanges, describeChanges } from '../changes/apply-changes.js';
import type { Change } from '../changes/change.js';
import { type LostPlaces, noteDeleted, restore } from '../changes/restore.js';
import type { Database, Sql } from './drivers/database.js';
import { readHistory, type Version } from './tables/history.js';
import { replayLog } from './tables/log.js';
import type { Head } from './tables/migrations.js';

/** The latest version, as a write sees it while no other can run. */
export interface Latest {
  readonly catalog: Catalog;
  readonly head: Head;
  readonly database: Database;
  readonly sql: Sql;
  readonly limits: Limits;
}

export interface Planned extends Applied {
  readonly summary: string;
  /** The later versions that a revert takes back. */
  readonly discarded?: readonly Version[];
}

/** Works out the next catalog. A dry run and a real write run the same plan. */
export type Plan = (latest: Latest) => Parsed<Planned> | Promise<Parsed<Planned>>;

export function changesPlan(changes: readonly Change[]) {
  return ({ catalog, limits }: Latest): Parsed<Planned> => {
    const applied = applyChanges(catalog, changes, { limits });
    if (!applied.ok) return applied;
    return {
      ok: true,
      value: { ...applied.value, summary: describeChanges(changes, catalog, applied.value) },
    };
  };
}

export function revertPlan(revision: number, includeProducts: boolean): Plan {
  return async ({ catalog, head, database, sql }) => {
    const oldest = includeProducts ? head.complete_after : head.edits_after;
    if (revision < oldest || revision > head.revision) {
      const message = `Revision ${revision} is not in the history, which reaches from ${oldest} to ${head.revision}.`;
      return { ok: false, problems: [{ code: 'NOT_FOUND', path: [0, 'revision'], message }] };
    }
    const lost: LostPlaces = new Map();
    const target = await replayLog(database, sql, catalog, {
      after: revision,
      last: head.revision,
      direction: 'back',
      skipsFeeds: !includeProducts,
      onEdit: ({ before, after }) => noteDeleted(lost, before, after),
    });
    const discarded = await readHistory(sql, {
      afterRevision: revision,
      editsOnly: !includeProducts,
    });
    const summary = `Reverted to revision ${revision}${includeProducts ? ', with products' : ''}`;
    return {
      ok: true,
      value: { ...restore(catalog, target, lost), categoryIds: [], summary, discarded },
    };
  };
}
