import type { Catalog } from '../../catalog/model.js';
import { quote } from '../../catalog/problem.js';
import type { Parsed } from '../../catalog/shapes/parse-shape.js';
import { applyPatch } from '../../changes/patch/apply-patch.js';
import type { Overlay } from '../../changes/patch/overlay.js';
import { finishWithin } from '../finish-within.js';
import type { Latest, Plan } from '../plans.js';
import { ok, refusal } from '../refusal.js';
import { forbidden } from '../roles.js';
import { EDITABLE, nextDraftId, readDraft, saveDraft, type Draft } from '../tables/drafts.js';
import { newVersion } from '../tables/migrations.js';
import { findReceipt, keepReceipt } from '../tables/receipts.js';
import { KEY_TAKEN, runWrite, type WriteOptions, type WriteResult } from '../write.js';
import { toProblems } from './causes.js';
import { editDraft, resolveConflicts, type DraftAtHand } from './edit-draft.js';
import type { DraftHost } from './host.js';
import { Overlays } from './overlays.js';
import { pastReservedIds } from './reserved-ids.js';

type Call = Omit<WriteOptions, 'draftId'>;

export interface PublishOptions extends Call {
  /** Milliseconds since 1970. A time that is still to come schedules the draft. */
  readonly at?: number;
}

/** A draft that is open or scheduled. `field` is the argument that named it. */
export async function editableDraft(
  { sql, head }: Latest,
  id: number,
  field = 'id',
): Promise<Parsed<Draft>> {
  // A dry run leaves a store in format 1, which has no table of drafts.
  const draft = head.format > 1 ? await readDraft(sql, id) : undefined;
  if (!draft) return refusal('NOT_FOUND', field, `There is no draft ${id}.`);
  if (EDITABLE.includes(draft.status)) return ok(draft);
  return refusal('INVALID', field, `Draft ${id} has been ${draft.status.toLowerCase()}.`);
}

/** A store's drafts. Each method is one transaction, under the lock that live writes take. */
export class Drafts {
  readonly overlays: Overlays;

  constructor(private readonly store: DraftHost) {
    this.overlays = new Overlays(store.settings.limits);
    store.onPublish(({ catalog }) => this.overlays.follow(catalog));
  }

  /** A draft with what it makes of the live catalog. A closed one has no overlay. */
  open(id: number): Promise<{ draft: Draft; overlay?: Overlay } | undefined> {
    return this.store.read(async (latest) => {
      const draft = await readDraft(latest.sql, id);
      if (!draft || !EDITABLE.includes(draft.status)) return draft && { draft };
      return { draft, overlay: await this.overlays.of(latest, draft) };
    });
  }

  /** The catalog that a plan would get now: in this draft, or else live. */
  baseFor(id: number | undefined): Promise<Parsed<Catalog>> {
    return this.store.read(async (latest) => {
      if (id === undefined) return ok(pastReservedIds(latest.catalog, latest));
      const found = await editableDraft(latest, id);
      if (!found.ok) return found;
      return ok(pastReservedIds((await this.overlays.of(latest, found.value)).catalog, latest));
    });
  }

  create(name: string, call: Call): Promise<Parsed<Draft>> {
    return this.#once(call, async ({ sql }) => {
      const createdAt = new Date(this.store.settings.now()).toISOString();
      const facts = { id: await nextDraftId(sql), name, author: call.author, createdAt };
      const draft: Draft = { ...facts, status: 'OPEN', revision: 0, version: newVersion() };
      return ok(await saveDraft(sql, draft));
    });
  }

  async write(id: number, plan: Plan, call: Call): Promise<WriteResult> {
    let written = undefined as WriteResult | undefined;
    const kept = await this.#change(id, call, async (at) => {
      written = await editDraft(at, plan, call);
      if (!written.ok) return written;
      const { revision, categoryIds, discarded } = written.value;
      return ok({ revision, categoryIds, discarded });
    });
    if (!kept.ok) return kept;
    if (written) return written;
    // A repeat under an Idempotency-Key. A draft has no history, so it shows the draft as it is.
    const base = await this.baseFor(id);
    return base.ok ? ok({ ...kept.value, before: base.value, after: base.value }) : base;
  }

  resolve(id: number, conflictIds: readonly string[], keepsDraft: boolean, call: Call) {
    return this.#change(id, call, (at) => resolveConflicts(at, conflictIds, keepsDraft));
  }

  discard(id: number, call: Call): Promise<Parsed<Draft>> {
    return this.#change(id, call, async ({ latest, draft }) => {
      const refused = draft.author === call.author ? undefined : forbidden(call, 'publish');
      if (refused) return refused;
      this.overlays.forget(draft);
      return ok(await saveDraft(latest.sql, { ...draft, status: 'DISCARDED' }));
    });
  }

  async unschedule(id: number, call: Call): Promise<Parsed<Draft>> {
    const reopen = async ({ latest, draft }: DraftAtHand) => {
      const unscheduled = { ...draft, publishAt: undefined, publisher: undefined };
      return ok(await saveDraft(latest.sql, { ...unscheduled, status: 'OPEN' }));
    };
    return forbidden(call, 'publish') ?? this.#change(id, call, reopen);
  }

  async publish(id: number, options: PublishOptions): Promise<WriteResult> {
    return (
      forbidden(options, 'publish') ??
      this.store.update(options.dryRun, (latest) => this.publishWithin(latest, id, options))
    );
  }

  /** Makes the version and closes the draft in one transaction, so it happens exactly once. */
  async publishWithin(latest: Latest, id: number, options: PublishOptions) {
    const { at = 0, expectedRevision, ...call } = options;
    const { now, keepVersions } = this.store.settings;
    const publishAt = at > now() ? new Date(at).toISOString() : undefined;
    let ready = undefined as { draft: Draft; after: Catalog } | undefined;
    const plan: Plan = async () => {
      const checked = await this.#check(latest, id, expectedRevision);
      if (!checked.ok) return checked;
      const { draft, ...outcome } = checked.value;
      ready = { draft, after: outcome.catalog };
      const summary = `Published the draft ${quote(draft.name)}`;
      const unchanged = { catalog: latest.catalog, changedIds: [] };
      return ok({ ...(publishAt ? unchanged : outcome), categoryIds: [], summary });
    };
    const { result, snapshot } = await runWrite(latest, plan, { ...call, keepVersions });
    // A repeat under an Idempotency-Key runs no plan, and has nothing more to do.
    if (!result.ok || !ready) return { result };

    const { draft, after } = ready;
    const next: Draft = publishAt
      ? { ...draft, status: 'SCHEDULED', publishAt, publisher: call.author }
      : { ...draft, status: 'PUBLISHED', publishedRevision: result.value.revision };
    if (!call.dryRun) await saveDraft(latest.sql, next);
    if (snapshot) this.overlays.forget(draft);
    return { result: ok({ ...result.value, after }), snapshot };
  }

  /** What publishing a draft now would give. */
  async #check(latest: Latest, id: number, reviewed?: number) {
    const found = await editableDraft(latest, id);
    if (!found.ok) return found;
    const draft = found.value;
    if (reviewed !== undefined && reviewed !== draft.revision) {
      const message = `The draft is at its revision ${draft.revision}, not ${reviewed}.`;
      return refusal('STALE_REVISION', 'expectedRevision', message);
    }
    const { patch } = await this.overlays.load(latest, draft);
    const { conflicts, changedIds, ...applied } = await finishWithin(
      latest,
      applyPatch(latest.catalog, patch, { limits: latest.limits }),
    );
    if (conflicts.length > 0)
      return { ok: false, problems: await toProblems(latest, conflicts) } as const;
    const isChanged = applied.catalog !== latest.catalog;
    const catalog = isChanged ? pastReservedIds(applied.catalog, latest) : latest.catalog;
    return ok({ draft, catalog, changedIds });
  }

  /** Changing a scheduled draft changes what goes live, so it takes the right to publish. */
  #change<T extends object>(id: number, call: Call, work: (at: DraftAtHand) => Promise<Parsed<T>>) {
    return this.#once(call, async (latest): Promise<Parsed<T>> => {
      const found = await editableDraft(latest, id);
      if (!found.ok) return found;
      const draft = found.value;
      const refused = draft.status === 'SCHEDULED' ? forbidden(call, 'publish') : undefined;
      return refused ?? work({ latest, draft, overlays: this.overlays });
    });
  }

  /** Does the work once for each Idempotency-Key, and gives a repeat what it gave. */
  async #once<T extends object>(call: Call, work: (latest: Latest) => Promise<Parsed<T>>) {
    const { author, dryRun } = call;
    const idempotency = dryRun ? undefined : call.idempotency;
    const run = async (latest: Latest): Promise<Parsed<T>> => {
      const receipt = idempotency && (await findReceipt<T>(latest.sql, author, idempotency));
      if (receipt) return receipt === 'taken' ? KEY_TAKEN : ok(receipt);
      const result = await work(latest);
      if (result.ok && idempotency)
        await keepReceipt(latest.sql, author, idempotency, result.value);
      return result;
    };
    return (
      forbidden(call, 'draft') ??
      this.store.update(dryRun, async (latest) => ({ result: await run(latest) }))
    );
  }
}
