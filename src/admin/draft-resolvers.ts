import type { GraphQLResolveInfo } from 'graphql';
import { z } from 'zod';
import { describeLimit } from '../catalog/limits.js';
import { ROOT, type Json } from '../catalog/model.js';
import { quote } from '../catalog/problem.js';
import { parseShape, type Parsed } from '../catalog/shapes/parse-shape.js';
import * as value from '../catalog/shapes/values.js';
import type { Transition } from '../changes/effect.js';
import type { Conflict } from '../changes/patch/conflict.js';
import type { Overlay } from '../changes/patch/overlay.js';
import { Snapshot } from '../snapshot/snapshot.js';
import { findCauses } from '../store/drafts/causes.js';
import type { Store } from '../store/store.js';
import { readDraft, readDrafts, type Draft } from '../store/tables/drafts.js';
import type { Version } from '../store/tables/history.js';
import { NEEDS_STORE } from '../store/write.js';
import { readCursor, toPage, withinLimit } from './arguments.js';
import type { AdminContext, ConflictSource, WriteOutcome } from './context.js';
import { differencePage } from './differences.js';
import type {
  ConflictResolvers,
  DraftResolvers,
  MutationResolvers,
  QueryResolvers,
} from './generated/resolvers.js';
import { idempotencyOf } from './idempotency.js';
import { NO_STORE, refusal } from './mutation-resolvers.js';

/** The context of a request with the header `X-Draft`, or why there is no such draft. */
export async function enterDraft(
  context: AdminContext,
  header: string,
): Promise<AdminContext | string> {
  const { store, idempotencyKey } = context;
  if (!store) return NEEDS_STORE;
  const opened = /^\d{1,9}$/.test(header) ? await store.drafts.open(Number(header)) : undefined;
  if (!opened) return `X-Draft names no draft: ${quote(header)}.`;
  const { draft, overlay } = opened;
  if (!overlay) return `Draft ${draft.id} has been ${draft.status.toLowerCase()}.`;
  return {
    ...context,
    draft,
    snapshot: new Snapshot(overlay.catalog, draft.version, store.snapshot.revision),
    // No header holds a line break, so no live request has this key.
    idempotencyKey: idempotencyKey && `${idempotencyKey}\n${draft.id}`,
  };
}

export const draftQueries: QueryResolvers = {
  draft: (_, { id }, { store }) => store?.transact('read', (sql) => readDraft(sql, id)),

  async drafts(_, { status: statuses, first, after }, { store, limits }) {
    const most = withinLimit(limits, 'pageSize', 'first', first);
    const query = { statuses, first: most + 1, beforeId: readCursor(after) };
    const drafts = await store?.transact('read', (sql) => readDrafts(sql, query));
    return toPage(drafts ?? [], most, ({ id }) => id);
  },
};

type Shown = Transition & Pick<Overlay, 'conflicts'>;
const shownByDraft = new WeakMap<Draft, Promise<Shown | undefined>>();

/** The fields of one draft in an answer all tell of the same overlay. A closed draft has none. */
function transitionOf(draft: Draft, { store }: AdminContext) {
  const toShown = (overlay?: Overlay) =>
    overlay && { before: overlay.live, after: overlay.catalog, conflicts: overlay.conflicts };
  if (store && !shownByDraft.has(draft))
    shownByDraft.set(
      draft,
      store.drafts.open(draft.id).then((opened) => toShown(opened?.overlay)),
    );
  return shownByDraft.get(draft);
}

export const draftResolvers: DraftResolvers = {
  effect: (draft, _, context) => transitionOf(draft, context),
  differences: async (draft, args, context) =>
    differencePage(await transitionOf(draft, context), args, context),

  async conflicts(draft, _, context) {
    const conflicts = (await transitionOf(draft, context))?.conflicts ?? [];
    let causes: Promise<Map<Conflict, Version>> | undefined;
    const causeOf = async (conflict: Conflict) => {
      causes ??= context.store?.read((latest) => findCauses(latest, conflicts));
      return (await causes)?.get(conflict);
    };
    return conflicts.map((conflict): ConflictSource => ({
      ...conflict,
      cause: () => causeOf(conflict),
    }));
  },
};

export const conflictResolvers: ConflictResolvers = {
  categoryId: ({ heldBack: [{ id }] }) => (id === ROOT ? null : id),
  field: ({ heldBack: [{ field }] }) => field,
  draftValue: ({ heldBack: [{ after }] }) => after as Json,
  canKeepDraft: ({ override }) => override !== undefined,
  version: ({ cause }) => cause(),
};

/** Checks the arguments, and gives what `work` makes of them as a payload. */
async function mutate<Input, Result, Payload>(
  { store }: AdminContext,
  parsed: Parsed<Input>,
  work: (store: Store, input: Input) => Promise<Parsed<Result>>,
  toPayload: (result: Result) => Payload,
): Promise<WriteOutcome | (WriteOutcome & Payload)> {
  if (!store) return NO_STORE;
  const result = parsed.ok ? await work(store, parsed.value) : parsed;
  return result.ok ? { errors: [], ...toPayload(result.value) } : refusal(result.problems);
}

const instant = value.instant.transform((text) => Date.parse(text));
const optionalInstant = instant.nullish().transform((time) => time ?? undefined);
const unchecked = { ok: true, value: undefined } as const;
const withDraft = (draft: Draft) => ({ draft });

const actorOf = (args: object, context: AdminContext, info: GraphQLResolveInfo) => ({
  author: context.author,
  role: context.role,
  idempotency: idempotencyOf(args, context, info),
});

export const draftMutations: MutationResolvers = {
  draftCreate(_, args, context, info) {
    const tooLong = `The name is too long: ${describeLimit(context.limits, 'nameLength')}.`;
    const shape = z.object({ name: value.name.max(context.limits.nameLength, tooLong) });
    const actor = actorOf(args, context, info);
    return mutate(
      context,
      parseShape(shape, args),
      ({ drafts }, { name }) => drafts.create(name, actor),
      withDraft,
    );
  },

  draftDiscard: (_, args, context, info) =>
    mutate(
      context,
      unchecked,
      ({ drafts }) => drafts.discard(args.id, actorOf(args, context, info)),
      withDraft,
    ),

  draftUnschedule: (_, args, context, info) =>
    mutate(
      context,
      unchecked,
      ({ drafts }) => drafts.unschedule(args.id, actorOf(args, context, info)),
      withDraft,
    ),

  draftResolve(_, args, context, info) {
    const { id, conflictIds, keep } = args;
    const actor = actorOf(args, context, info);
    return mutate(
      context,
      unchecked,
      ({ drafts }) => drafts.resolve(id, conflictIds, keep === 'DRAFT', actor),
      withDraft,
    );
  },

  draftPublish(_, args, context, info) {
    const options = {
      ...actorOf(args, context, info),
      dryRun: args.dryRun ?? false,
      expectedRevision: args.expectedRevision ?? undefined,
    };
    return mutate(
      context,
      parseShape(z.object({ at: optionalInstant }), args),
      ({ drafts }, { at }) => drafts.publish(args.id, { ...options, at }),
      (written) => ({ written }),
    );
  },

  previewTokenCreate: (_, args, context) =>
    mutate(
      context,
      parseShape(z.object({ at: optionalInstant, expiresAt: optionalInstant }), args),
      ({ previews }, times) =>
        previews.createToken({ ...times, draftId: args.draftId ?? undefined }, context),
      ({ token, expiresAt }) => ({ token, expiresAt: new Date(expiresAt).toISOString() }),
    ),
};
