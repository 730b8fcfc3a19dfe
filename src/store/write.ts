import type { Catalog } from '../catalog/model.js';
import type { Parsed } from '../catalog/shapes/parse-shape.js';
import type { Problem } from '../catalog/problem.js';
import { affectedShops, type Transition } from '../changes/effect.js';
import { Snapshot } from '../snapshot/snapshot.js';
import type { Latest, Plan, Planned } from './plans.js';
import { refusal } from './refusal.js';
import { forbidden, type Actor } from './roles.js';
import { findDeleted, findStale } from './stale.js';
import { replaceRecords } from './tables/checkpoint.js';
import { addToHistory, pruneHistory, type Version } from './tables/history.js';
import { changedSettings, markChanged, WHOLE } from './tables/last-changes.js';
import { appendToLog, Rewinder } from './tables/log.js';
import { newVersion } from './tables/migrations.js';
import { findReceipt, type Idempotency, keepReceipt } from './tables/receipts.js';
import { changedRecords, isFeed, RECORD_KINDS } from './tables/records.js';

export const NEEDS_STORE = 'Files are served read-only. Start the server with --store to edit.';

export interface WriteOptions extends Actor {
  /** Writes into this draft, whose own writes `expectedRevision` then counts. */
  readonly draftId?: number;
  readonly dryRun?: boolean;
  readonly expectedRevision?: number;
  readonly idempotency?: Idempotency;
}

export interface Written extends Transition {
  /** The new revision; the present one after a dry run, or when nothing changed. */
  readonly revision: number;
  readonly categoryIds: readonly (number | null)[];
  readonly discarded: readonly Version[];
}

/** A problem's path starts with the index of its change, or with the name of an option. */
export type WriteResult = Parsed<Written>;

/** What is kept of a write with an Idempotency-Key. */
type Receipt = Omit<Written, keyof Transition> & { readonly isChanged: boolean };

const refused = (problem: Problem) => ({ result: { ok: false, problems: [problem] } as const });
const keyTaken = (message: string) => refusal('ALREADY_EXISTS', 'Idempotency-Key', message);
export const KEY_TAKEN = keyTaken('This Idempotency-Key was used for another request.');

/** One write within its transaction. The snapshot is to be published once that has committed. */
export async function runWrite(
  latest: Latest,
  plan: Plan,
  options: WriteOptions & { readonly keepVersions: number },
): Promise<{ result: WriteResult; snapshot?: Snapshot }> {
  const { author, dryRun } = options;
  const idempotency = dryRun ? undefined : options.idempotency;
  const receipt = idempotency && (await findReceipt<Receipt>(latest.sql, author, idempotency));
  if (receipt === 'taken') return { result: KEY_TAKEN };
  if (receipt) return { result: await firstAnswer(latest, receipt) };

  const planned = await plan(latest);
  if (!planned.ok) {
    const deleted = await findDeleted(latest, plan, planned.problems, options.expectedRevision);
    return deleted ? refused(deleted) : { result: planned };
  }
  const notAllowed = isEdit(latest.catalog, planned.value.catalog) && forbidden(options, 'publish');
  if (notAllowed) return { result: notAllowed };
  const stale = await findStale(latest, planned.value, options.expectedRevision);
  if (stale) return refused(stale);

  const { catalog: after, categoryIds, discarded = [] } = planned.value;
  const isChanged = after !== latest.catalog;
  const snapshot = isChanged && !dryRun ? await commit(latest, planned.value, options) : undefined;
  const { revision } = snapshot ?? latest.head;
  const answer = { revision, categoryIds, discarded };
  if (idempotency) await keepReceipt(latest.sql, author, idempotency, { ...answer, isChanged });
  return { snapshot, result: { ok: true, value: { before: latest.catalog, after, ...answer } } };
}

/** Whether a write changes more than feeds do. */
const isEdit = (before: Catalog, after: Catalog) =>
  RECORD_KINDS.some((kind) => !isFeed(kind) && before[kind] !== after[kind]);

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
  const changedKinds = RECORD_KINDS.filter((kind) => before[kind] !== after[kind]);

  let recordCount = head.record_count;
  for (const { kind, ids } of changedRecords(before, after)) {
    const { replaced, growth } = await replaceRecords(latest, after, kind, ids);
    if (!options.isSeed) await appendToLog(sql, revision, transition, { kind, ids, replaced });
    recordCount += growth;
  }
  const note = { createdAt: new Date().toISOString(), author: options.author, summary };
  await addToHistory(sql, head, note, isEdit(before, after), changedIds);
  await markChanged(sql, 'category', changedIds, revision);
  const shopIds = affectedShops(transition).map(({ id }) => id);
  await markChanged(sql, 'shop', shopIds, revision);
  for (const { name, ids } of changedSettings(transition))
    await markChanged(sql, name, ids, revision);
  for (const feed of changedKinds.filter(isFeed)) await markChanged(sql, feed, [WHOLE], revision);

  const start = options.isSeed ? { complete_after: revision, edits_after: revision } : {};
  const next = await pruneHistory(sql, { ...head, ...start, revision }, options.keepVersions);
  const version = newVersion();
  await sql(
    'UPDATE rootline_head SET revision = ?, version = ?, record_count = ?, complete_after = ?, edits_after = ?',
    [revision, version, recordCount, next.complete_after, next.edits_after],
  );
  return new Snapshot(after, version, revision);
}

/** The answer that the write gave the first time, as history tells it. */
async function firstAnswer(latest: Latest, receipt: Receipt): Promise<WriteResult> {
  const { revision, isChanged, categoryIds, discarded } = receipt;
  const earlier = isChanged ? revision - 1 : revision;
  const past = new Rewinder(latest, earlier < latest.head.complete_after);
  if (earlier < past.oldestRevision) {
    return keyTaken(
      `This request was stored in revision ${revision}. Its answer is no longer kept.`,
    );
  }
  const after = await past.to(revision);
  const before = await past.to(earlier);
  return { ok: true, value: { before, after, revision, categoryIds, discarded } };
}
