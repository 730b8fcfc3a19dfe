import { ROOT, type Catalog } from '../../catalog/model.js';
import { quote, type Problem, type ProblemCode } from '../../catalog/problem.js';
import { SETTING_NAMES } from '../../catalog/settings.js';
import type { Parsed } from '../../catalog/shapes/parse-shape.js';
import { changesProducts } from '../../changes/effect.js';
import { applyPatch } from '../../changes/patch/apply-patch.js';
import { amend, idsAmended, settle, type Overlay } from '../../changes/patch/overlay.js';
import type { Latest, Plan } from '../plans.js';
import {
  EDITABLE,
  nextDraftId,
  readDraft,
  saveDraft,
  savePatch,
  type Draft,
} from '../tables/drafts.js';
import { newVersion } from '../tables/migrations.js';
import { findReceipt, keepReceipt } from '../tables/receipts.js';
import { runWrite, type WriteOptions, type WriteResult } from '../write.js';
import { toProblems } from './causes.js';
import type { DraftHost } from './host.js';
import { Overlays } from './overlays.js';
import { pastReservedIds, reserveIds } from './reserved-ids.js';

type Actor = Pick<WriteOptions, 'author' | 'idempotency'>;

export interface PublishOptions extends WriteOptions {
  /** Milliseconds since 1970. A time that is still to come schedules the draft. */
  readonly at?: number;
}

/** A draft with what it makes of the live catalog. A closed one has no overlay. */
export interface OpenedDraft {
  readonly draft: Draft;
  readonly overlay?: Overlay;
}

export const refusal = (code: ProblemCode, field: string | undefined, message: string) =>
  ({ ok: false, problems: [{ code, path: field ? [field] : [], message }] as Problem[] }) as const;

const ok = <T>(value: T) => ({ ok: true, value }) as const;

/** A draft that is open or scheduled. `field` is the argument that named it. */
export async function editableDraft(
  { sql }: Latest,
  id: number,
  field = 'id',
): Promise<Parsed<Draft>> {
  const draft = await readDraft(sql, id);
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

  open(id: number): Promise<OpenedDraft | undefined> {
    return this.store.read(async (latest) => {
      const draft = await readDraft(latest.sql, id);
      if (!draft || !EDITABLE.includes(draft.status)) return draft && { draft };
      return { draft, overlay: await this.#overlayOf(latest, draft) };
    });
  }

  /** The catalog that a plan would get now: in this draft, or else live. */
  baseFor(id: number | undefined): Promise<Parsed<Catalog>> {
    return this.store.read(async (latest) => {
      if (id === undefined) return ok(pastReservedIds(latest.catalog, latest));
      const found = await editableDraft(latest, id);
      if (!found.ok) return found;
      return ok(pastReservedIds((await this.#overlayOf(latest, found.value)).catalog, latest));
    });
  }

  create(name: string, actor: Actor): Promise<Parsed<Draft>> {
    return this.#once(actor, async ({ sql }) => {
      const createdAt = new Date(this.store.settings.now()).toISOString();
      const draft = { id: await nextDraftId(sql), name, author: actor.author, createdAt };
      return ok(
        await saveDraft(sql, { ...draft, status: 'OPEN', revision: 0, version: newVersion() }),
      );
    });
  }

  discard(id: number, actor: Actor): Promise<Parsed<Draft>> {
    return this.#change(id, actor, async ({ sql }, draft) => {
      this.overlays.forget(draft);
      return ok(await saveDraft(sql, { ...draft, status: 'DISCARDED' }));
    });
  }

  unschedule(id: number, actor: Actor): Promise<Parsed<Draft>> {
    return this.#change(id, actor, async ({ sql }, draft) =>
      ok(
        await saveDraft(sql, {
          ...draft,
          status: 'OPEN',
          publishAt: undefined,
          publisher: undefined,
        }),
      ),
    );
  }

  resolve(id: number, conflictIds: readonly string[], keepsDraft: boolean, actor: Actor) {
    return this.#change(id, actor, async (latest, draft) => {
      const current = await this.#overlayOf(latest, draft);
      const byId = new Map(current.conflicts.map((conflict) => [conflict.id, conflict]));
      for (const each of conflictIds) {
        const conflict = byId.get(each);
        if (!conflict)
          return refusal(
            'NOT_FOUND',
            'conflictIds',
            `The draft has no conflict ${quote(each)}, or no longer.`,
          );
        if (keepsDraft && !conflict.override)
          return refusal('INVALID', 'keep', `The draft's side cannot be kept. ${conflict.message}`);
      }
      const settled = new Set(conflictIds.flatMap((each) => byId.get(each) ?? []));
      if (settled.size === 0) return ok(draft);
      const editedIds = [...settled].flatMap(({ heldBack }) => heldBack.map((each) => each.id));
      return ok(
        await this.#save(latest, draft, settle(current, settled, keepsDraft, latest), editedIds),
      );
    });
  }

  /** Runs a plan on the draft's catalog, and adds what it changes to the patch. */
  write(id: number, plan: Plan, options: WriteOptions): Promise<WriteResult> {
    const { dryRun, expectedRevision } = options;
    return this.store.update(dryRun, async (latest): Promise<{ result: WriteResult }> => {
      const found = await editableDraft(latest, id, 'X-Draft');
      if (!found.ok) return { result: found };
      const current = await this.#overlayOf(latest, found.value);
      let after = current.catalog;
      const result = await remembering(
        latest,
        dryRun ? { author: options.author } : options,
        async () => {
          const base = pastReservedIds(current.catalog, latest);
          const planned = await plan({ ...latest, catalog: base, live: latest.catalog });
          if (!planned.ok) return planned;
          const {
            catalog: edited,
            changedIds,
            categoryIds,
            discarded = [],
            unsettled,
          } = planned.value;
          if (changesProducts({ before: base, after: edited }))
            return refusal(
              'INVALID',
              undefined,
              'A draft holds no products. Change them live, and the draft sees them.',
            );
          const changesSettings = SETTING_NAMES.some((name) => edited[name] !== base[name]);
          const editedIds = changesSettings ? [ROOT, ...changedIds] : changedIds;
          const touched = [...editedIds, ...categoryIds.filter((each) => each !== null)];
          const stale = await this.#findStale(latest, found.value, touched, expectedRevision);
          if (stale) return refusal('STALE_REVISION', 'expectedRevision', stale);

          const next = amend(current, edited, latest, unsettled);
          after = next.catalog;
          let draft = found.value;
          if (next !== current && !dryRun) {
            await reserveIds(latest, base.counters, edited.counters);
            draft = await this.#save(latest, draft, next, editedIds);
          }
          return ok({ revision: draft.revision, categoryIds, discarded });
        },
      );
      return {
        result: result.ok ? ok({ before: current.catalog, after, ...result.value }) : result,
      };
    });
  }

  publish(id: number, options: PublishOptions): Promise<WriteResult> {
    return this.store.update(options.dryRun, (latest) => this.publishWithin(latest, id, options));
  }

  /** Makes the version and closes the draft in one transaction, so it happens exactly once. */
  async publishWithin(
    latest: Latest,
    id: number,
    { at, expectedRevision, ...options }: PublishOptions,
  ) {
    const { now, keepVersions } = this.store.settings;
    const publishAt = at !== undefined && at > now() ? new Date(at).toISOString() : undefined;
    const checked: { draft?: Draft; after?: Catalog } = {};
    const plan: Plan = async () => {
      const found = await editableDraft(latest, id);
      if (!found.ok) return found;
      const { name, revision } = found.value;
      if ((expectedRevision ?? revision) !== revision)
        return refusal(
          'STALE_REVISION',
          'expectedRevision',
          `The draft is at its revision ${revision}, not ${expectedRevision}.`,
        );
      const { patch } = await this.overlays.load(latest, found.value);
      const { conflicts, catalog, changedIds } = applyPatch(latest.catalog, patch, latest);
      if (conflicts.length > 0) return { ok: false, problems: await toProblems(latest, conflicts) };
      const after = catalog === latest.catalog ? catalog : pastReservedIds(catalog, latest);
      Object.assign(checked, { draft: found.value, after });
      const planned = { categoryIds: [], summary: `Published the draft ${quote(name)}` };
      return ok(
        publishAt
          ? { ...planned, catalog: latest.catalog, changedIds: [] }
          : { ...planned, catalog: after, changedIds },
      );
    };
    const { result, snapshot } = await runWrite(latest, plan, { ...options, keepVersions });
    const { draft, after } = checked;
    // A repeat under an Idempotency-Key runs no plan, and has nothing more to do.
    if (!result.ok || !draft || !after) return { result };
    if (publishAt && !options.dryRun) {
      await saveDraft(latest.sql, {
        ...draft,
        status: 'SCHEDULED',
        publishAt,
        publisher: options.author,
      });
    } else if (!options.dryRun) {
      await saveDraft(latest.sql, {
        ...draft,
        status: 'PUBLISHED',
        publishedRevision: result.value.revision,
      });
      this.overlays.forget(draft);
    }
    return { result: ok({ ...result.value, after }), snapshot };
  }

  async #overlayOf(latest: Latest, draft: Draft): Promise<Overlay> {
    return this.overlays.on(latest.catalog, await this.overlays.load(latest, draft));
  }

  async #findStale(latest: Latest, draft: Draft, touched: readonly number[], expected?: number) {
    if (expected === undefined) return undefined;
    if (expected > draft.revision)
      return `The draft has no revision ${expected}; its latest is ${draft.revision}.`;
    const { editedIn } = await this.overlays.load(latest, draft);
    const late = touched.find((id) => (editedIn.get(id) ?? 0) > expected);
    if (late === undefined) return undefined;
    const what = late === ROOT ? 'A setting' : `Category ${late}`;
    return `${what} was changed in the draft's revision ${editedIn.get(late)}, after revision ${expected}.`;
  }

  async #save(latest: Latest, earlier: Draft, next: Overlay, editedIds: readonly number[]) {
    const old = await this.overlays.load(latest, earlier);
    const draft = { ...earlier, revision: earlier.revision + 1, version: newVersion() };
    const editedIn = new Map(old.editedIn);
    for (const id of editedIds) editedIn.set(id, draft.revision);
    const stored = this.overlays.keep(draft, { patch: next.patch, editedIn }, next);
    await savePatch(
      latest.sql,
      draft.id,
      stored,
      new Set([...idsAmended(old.patch, next.patch), ...editedIds]),
    );
    return saveDraft(latest.sql, draft);
  }

  #once(actor: Actor, work: (latest: Latest) => Promise<Parsed<Draft>>): Promise<Parsed<Draft>> {
    return this.store.update(false, async (latest) => ({
      result: await remembering(latest, actor, () => work(latest)),
    }));
  }

  #change(
    id: number,
    actor: Actor,
    work: (latest: Latest, draft: Draft) => Promise<Parsed<Draft>>,
  ) {
    return this.#once(actor, async (latest) => {
      const found = await editableDraft(latest, id);
      return found.ok ? work(latest, found.value) : found;
    });
  }
}

/** Does the work once for each Idempotency-Key, and gives a repeat what it gave. */
async function remembering<T extends object>(
  { sql }: Latest,
  { author, idempotency }: Actor,
  work: () => Promise<Parsed<T>>,
): Promise<Parsed<T>> {
  if (!idempotency) return work();
  const receipt = await findReceipt<T>(sql, author, idempotency);
  if (receipt === 'taken')
    return refusal(
      'ALREADY_EXISTS',
      'Idempotency-Key',
      'This Idempotency-Key was used for another request.',
    );
  if (receipt) return ok(receipt);
  const result = await work();
  if (result.ok) await keepReceipt(sql, author, idempotency, result.value);
  return result;
}
