import { ROOT } from '../../catalog/model.js';
import { quote } from '../../catalog/problem.js';
import { SETTING_NAMES } from '../../catalog/settings.js';
import type { Parsed } from '../../catalog/shapes/parse-shape.js';
import { changesProducts } from '../../changes/effect.js';
import { amend, idsAmended, settle, type Overlay } from '../../changes/patch/overlay.js';
import { finishWithin } from '../finish-within.js';
import type { Latest, Plan } from '../plans.js';
import { ok, refusal } from '../refusal.js';
import { saveDraft, savePatch, type Draft } from '../tables/drafts.js';
import { newVersion } from '../tables/migrations.js';
import type { WriteOptions, WriteResult } from '../write.js';
import type { Overlays } from './overlays.js';
import { pastReservedIds, reserveIds } from './reserved-ids.js';

/** An open or scheduled draft, within a transaction. */
export interface DraftAtHand {
  readonly latest: Latest;
  readonly draft: Draft;
  readonly overlays: Overlays;
}

/** Runs a plan on the draft's catalog, and adds what it changes to the patch. */
export async function editDraft(
  at: DraftAtHand,
  plan: Plan,
  options: WriteOptions,
): Promise<WriteResult> {
  const { latest, draft, overlays } = at;
  const current = await overlays.of(latest, draft);
  const base = pastReservedIds(current.catalog, latest);
  const planned = await plan({ ...latest, catalog: base, live: latest.catalog });
  if (!planned.ok) return planned;
  const { catalog: edited, changedIds, categoryIds, discarded = [], unsettled } = planned.value;
  if (changesProducts({ before: base, after: edited })) {
    const message = 'A draft holds no products. Change them live, and the draft sees them.';
    return refusal('INVALID', undefined, message);
  }
  const changesSettings = SETTING_NAMES.some((name) => edited[name] !== base[name]);
  const editedIds = changesSettings ? [ROOT, ...changedIds] : changedIds;
  const touched = [...editedIds, ...categoryIds.filter((id) => id !== null)];
  const stale = await findStale(at, touched, options.expectedRevision);
  if (stale) return refusal('STALE_REVISION', 'expectedRevision', stale);

  const next = await finishWithin(
    latest,
    amend(current, edited, { limits: latest.limits }, unsettled),
  );
  const isStored = next !== current && !options.dryRun;
  if (isStored) await reserveIds(latest, base.counters, edited.counters);
  const { revision } = isStored ? await save(at, next, editedIds) : draft;
  return ok({ before: current.catalog, after: next.catalog, revision, categoryIds, discarded });
}

export async function resolveConflicts(
  at: DraftAtHand,
  conflictIds: readonly string[],
  keepsDraft: boolean,
): Promise<Parsed<Draft>> {
  const { latest, draft, overlays } = at;
  const current = await overlays.of(latest, draft);
  const byId = new Map(current.conflicts.map((conflict) => [conflict.id, conflict]));
  const unknown = conflictIds.find((id) => !byId.has(id));
  if (unknown !== undefined) {
    const message = `The draft has no conflict ${quote(unknown)}. One side may have changed since.`;
    return refusal('NOT_FOUND', 'conflictIds', message);
  }
  const settled = conflictIds.flatMap((id) => byId.get(id) ?? []);
  const fixed = settled.find(({ override }) => keepsDraft && !override);
  if (fixed) return refusal('INVALID', 'keep', `The draft's side cannot be kept. ${fixed.message}`);
  if (settled.length === 0) return ok(draft);

  const next = await finishWithin(
    latest,
    settle(current, new Set(settled), keepsDraft, { limits: latest.limits }),
  );
  const editedIds = settled.flatMap(({ heldBack }) => heldBack.map(({ id }) => id));
  return ok(await save(at, next, editedIds));
}

async function findStale(at: DraftAtHand, touched: readonly number[], expected?: number) {
  const { latest, draft, overlays } = at;
  if (expected === undefined) return undefined;
  if (expected > draft.revision)
    return `The draft has no revision ${expected}; its latest is ${draft.revision}.`;
  const { editedIn } = await overlays.load(latest, draft);
  const late = touched.find((id) => (editedIn.get(id) ?? 0) > expected);
  if (late === undefined) return undefined;
  const what = late === ROOT ? 'A setting' : `Category ${late}`;
  return `${what} was changed in the draft's revision ${editedIn.get(late)}, after revision ${expected}.`;
}

async function save(at: DraftAtHand, next: Overlay, editedIds: readonly number[]): Promise<Draft> {
  const { latest, overlays } = at;
  const old = await overlays.load(latest, at.draft);
  const draft = { ...at.draft, revision: at.draft.revision + 1, version: newVersion() };
  const editedIn = new Map(old.editedIn);
  for (const id of editedIds) editedIn.set(id, draft.revision);
  const stored = overlays.keep(draft, { patch: next.patch, editedIn }, next);
  const ids = new Set([...idsAmended(old.patch, next.patch), ...editedIds]);
  await savePatch(latest.sql, draft.id, stored, ids);
  return saveDraft(latest.sql, draft);
}
