import { hash } from 'node:crypto';
import { crc32 } from 'node:zlib';
import { deepFreeze } from '../../catalog/collections/freeze.js';
import { MAX_ID } from '../../catalog/model.js';
import type { Difference, Patch } from '../../changes/patch/patch.js';
import { damaged, inBatches, type Sql, type Transaction } from '../drivers/database.js';
import { newVersion } from './migrations.js';

export type DraftStatus = 'OPEN' | 'SCHEDULED' | 'PUBLISHED' | 'DISCARDED';

export interface Draft {
  readonly id: number;
  readonly status: DraftStatus;
  readonly name: string;
  readonly author: string;
  /** Instants are ISO 8601, in UTC. */
  readonly createdAt: string;
  readonly publishAt?: string;
  /** Who set the schedule, and so is the author of the version. */
  readonly publisher?: string;
  readonly publishedRevision?: number;
  /** Counts its own writes. */
  readonly revision: number;
  /** Random and new with each write, so that a patch in memory is never taken for another. */
  readonly version: string;
}

export const EDITABLE: readonly DraftStatus[] = ['OPEN', 'SCHEDULED'];

export interface DraftQuery {
  readonly statuses: readonly DraftStatus[];
  readonly first?: number;
  readonly beforeId?: number;
}

const toDraft = ({ json }: { json: string }) => JSON.parse(json) as Draft;

export async function readDraft(sql: Sql, id: number): Promise<Draft | undefined> {
  const [row] = await sql<{ json: string }>('SELECT json FROM rootline_drafts WHERE id = ?', [id]);
  return row && toDraft(row);
}

/** Latest first. */
export async function readDrafts(sql: Sql, query: DraftQuery): Promise<Draft[]> {
  const { statuses, first = MAX_ID, beforeId = MAX_ID } = query;
  const distinct = [...new Set(statuses)];
  if (distinct.length === 0) return [];
  const rows = await sql<{ json: string }>(
    `SELECT json FROM rootline_drafts WHERE status IN (${distinct.map(() => '?').join()}) AND id < ?
     ORDER BY id DESC LIMIT ?`,
    // PostgreSQL refuses to compare an INTEGER column with a larger number.
    [...distinct, Math.min(beforeId, MAX_ID), first],
  );
  return rows.map(toDraft);
}

/** A closed draft keeps its row, so no id is given twice. */
export async function nextDraftId(sql: Sql): Promise<number> {
  const [last] = await sql<{ id: number }>(
    'SELECT id FROM rootline_drafts ORDER BY id DESC LIMIT 1',
  );
  return (last?.id ?? 0) + 1;
}

export async function saveDraft(sql: Sql, draft: Draft): Promise<Draft> {
  const { id, status } = draft;
  await sql(
    'INSERT INTO rootline_drafts VALUES (?, ?, ?) ON CONFLICT (id) DO UPDATE SET status = excluded.status, json = excluded.json',
    [id, status, JSON.stringify(draft)],
  );
  if (!EDITABLE.includes(status)) {
    await sql('DELETE FROM rootline_draft_patches WHERE draft_id = ?', [id]);
    await sql('DELETE FROM rootline_previews WHERE draft_id = ?', [id]);
  }
  await announce(sql);
  return draft;
}

/** Other processes read the head anyway, and learn from it that drafts or previews have changed. */
const announce = (sql: Sql) => sql('UPDATE rootline_head SET drafts_version = ?', [newVersion()]);

export interface StoredPatch {
  readonly patch: Patch;
  /** The draft's revision that last edited each category, or the settings. */
  readonly editedIn: ReadonlyMap<number, number>;
}

export async function readPatch(
  { sql, database }: Transaction,
  draftId: number,
): Promise<StoredPatch> {
  const rows = await sql<{ id: number; edited_in: number; json: string; checksum: number }>(
    'SELECT * FROM rootline_draft_patches WHERE draft_id = ? ORDER BY id',
    [draftId],
  );
  const patch = new Map<number, Difference[]>();
  for (const { id, json, checksum } of rows) {
    if (crc32(json) !== checksum) throw damaged(database, `draft ${draftId} is altered`);
    const differences = deepFreeze(JSON.parse(json) as Difference[]);
    if (differences.length > 0) patch.set(id, differences);
  }
  return { patch, editedIn: new Map(rows.map((row) => [row.id, row.edited_in])) };
}

/** Stores the differences of these ids, so an edit costs what it changes. */
export async function savePatch(
  sql: Sql,
  draftId: number,
  stored: StoredPatch,
  ids: Iterable<number>,
) {
  const rows = Array.from(ids, (id) => {
    const json = JSON.stringify(stored.patch.get(id) ?? []);
    return [draftId, id, stored.editedIn.get(id) ?? 0, json, crc32(json)];
  });
  const statement = `INSERT INTO rootline_draft_patches VALUES … ON CONFLICT (draft_id, id)
    DO UPDATE SET edited_in = excluded.edited_in, json = excluded.json, checksum = excluded.checksum`;
  await inBatches(sql, statement, rows);
}

/** What a preview token shows. Times are milliseconds since 1970. */
export interface Preview {
  readonly draftId?: number;
  readonly at?: number;
  readonly expiresAt: number;
}

/** Only this is stored, so a backup gives no token away. */
export const tokenHash = (token: string) => hash('sha256', token);

export async function savePreview(sql: Sql, token: string, preview: Preview, now: number) {
  await sql('DELETE FROM rootline_previews WHERE expires_at <= ?', [now]);
  const { draftId = null, at = null, expiresAt } = preview;
  await sql('INSERT INTO rootline_previews VALUES (?, ?, ?, ?)', [
    tokenHash(token),
    draftId,
    at,
    expiresAt,
  ]);
  await announce(sql);
}

/** By `tokenHash`. */
export async function readPreviews(sql: Sql): Promise<Map<string, Preview>> {
  const rows = await sql<{
    token_hash: string;
    draft_id: number | null;
    shown_at: number | null;
    expires_at: number;
  }>('SELECT * FROM rootline_previews');
  return new Map(
    rows.map((row) => [
      row.token_hash,
      {
        draftId: row.draft_id ?? undefined,
        at: row.shown_at ?? undefined,
        expiresAt: row.expires_at,
      },
    ]),
  );
}
