import { inBatches, type Sql } from '../drivers/database.js';
import type { Head } from './migrations.js';
import { IS_FEED } from './records.js';

export interface VersionNote {
  /** ISO 8601, in UTC. */
  readonly createdAt: string;
  /** The name of the token, or of the command. */
  readonly author: string;
  readonly summary: string;
}

export interface Version extends VersionNote {
  readonly revision: number;
}

export interface HistoryQuery {
  readonly first?: number;
  readonly beforeRevision?: number;
  readonly afterRevision?: number;
  readonly categoryId?: number;
  /** Leaves out the versions that changed nothing but feeds. */
  readonly editsOnly?: boolean;
}

/** Latest first. */
export async function readHistory(sql: Sql, query: HistoryQuery): Promise<Version[]> {
  const {
    first = 2 ** 31 - 1,
    beforeRevision = Number.MAX_SAFE_INTEGER,
    afterRevision = 0,
    categoryId,
  } = query;
  const ofCategory = `AND EXISTS (
    SELECT 1 FROM rootline_version_categories c WHERE c.revision = v.revision AND c.category_id = ?)`;
  const rows = await sql<{ revision: number; json: string }>(
    `SELECT revision, json FROM rootline_versions v WHERE revision < ? AND revision > ? AND is_edit >= ?
     ${categoryId === undefined ? '' : ofCategory} ORDER BY revision DESC LIMIT ?`,
    [
      beforeRevision,
      afterRevision,
      query.editsOnly ? 1 : 0,
      ...(categoryId === undefined ? [] : [categoryId]),
      first,
    ],
  );
  return rows.map(({ revision, json }) => ({ revision, ...(JSON.parse(json) as VersionNote) }));
}

/** Whether the log leads from this version to the head. */
export async function isAncestor(
  sql: Sql,
  head: Head,
  { revision, version }: Pick<Head, 'revision' | 'version'>,
): Promise<boolean> {
  if (revision < head.complete_after) return false;
  const statement = 'SELECT 1 FROM rootline_versions WHERE revision = ? AND parent_version = ?';
  return (await sql(statement, [revision + 1, version])).length > 0;
}

/** The categories that a version created, changed, moved, reordered or deleted. */
export async function changedCategoryIds(sql: Sql, revision: number): Promise<number[]> {
  const statement = 'SELECT category_id AS id FROM rootline_version_categories WHERE revision = ?';
  return (await sql<{ id: number }>(statement, [revision])).map(({ id }) => id);
}

export async function addToHistory(
  sql: Sql,
  parent: Head,
  note: VersionNote,
  isEdit: boolean,
  changedIds: readonly number[],
) {
  const revision = parent.revision + 1;
  const version = [revision, parent.version, isEdit ? 1 : 0, JSON.stringify(note)];
  await sql('INSERT INTO rootline_versions VALUES (?, ?, ?, ?)', version);
  await inBatches(
    sql,
    'INSERT INTO rootline_version_categories VALUES …',
    changedIds.map((id) => [revision, id]),
  );
}

/**
 * Keeps the last `keep` versions, and the last `keep` edits however old: a busy price feed must
 * not push a manager's edits out of reach.
 */
export async function pruneHistory(sql: Sql, head: Head, keep: number): Promise<Head> {
  const complete = head.revision - keep;
  if (complete <= 0) return head;
  const [lastDropped] = await sql<{ revision: number }>(
    'SELECT revision FROM rootline_versions WHERE is_edit = 1 ORDER BY revision DESC LIMIT 1 OFFSET ?',
    [keep],
  );
  const edits = Math.max(head.edits_after, lastDropped?.revision ?? 0);
  if (complete > head.complete_after) {
    const range = [head.complete_after, complete];
    const inRange = 'revision > ? AND revision <= ?';
    await sql(`DELETE FROM rootline_log WHERE ${inRange} AND ${IS_FEED}`, range);
    await sql(`DELETE FROM rootline_versions WHERE ${inRange} AND is_edit = 0`, range);
  }
  if (lastDropped) {
    for (const table of ['rootline_log', 'rootline_versions', 'rootline_version_categories']) {
      await sql(`DELETE FROM ${table} WHERE revision <= ?`, [lastDropped.revision]);
    }
  }
  return { ...head, complete_after: Math.max(head.complete_after, complete), edits_after: edits };
}
