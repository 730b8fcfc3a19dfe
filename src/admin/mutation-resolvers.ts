import type { GraphQLResolveInfo } from 'graphql';
import { finishInTurns, type Sliced } from '../catalog/collections/sliced.js';
import type { Products } from '../catalog/model.js';
import { firstProblems, under, type FieldPath, type Problem } from '../catalog/problem.js';
import { isPriceOverridden, PRICE_NOT_SHOWN } from '../catalog/products/variants.js';
import { warnOfDoubtfulTexts } from '../catalog/text/doubtful-text.js';
import { CHANGES, parseChangeInSlices, type Change, type ChangeType } from '../changes/change.js';
import { undoPlan } from '../store/drafts/undo.js';
import { changesPlan, revertPlan, type Plan } from '../store/plans.js';
import { forbiddenToWrite } from '../store/roles.js';
import { NEEDS_STORE } from '../store/write.js';
import type { AdminContext, WriteError, WriteOutcome, WriteWarning } from './context.js';
import type { MutationResolvers } from './generated/resolvers.js';
import { idempotencyOf } from './idempotency.js';

interface WriteArguments {
  readonly dryRun?: boolean | null;
  readonly expectedRevision?: number | null;
}

/** Where change number `index` stands among the mutation's arguments. */
type Locate = (index: number) => FieldPath;

interface Call {
  readonly args: WriteArguments;
  readonly context: AdminContext;
  readonly info: GraphQLResolveInfo;
  readonly locate: Locate;
}

export const NO_STORE: WriteOutcome = {
  errors: [{ field: [], code: 'NO_STORE', message: NEEDS_STORE }],
};

function toError({ code, path, message }: Problem, locate: Locate): WriteError {
  const [first, ...rest] = path;
  return {
    code,
    message,
    field: (typeof first === 'number' ? [...locate(first), ...rest] : path).map(String),
  };
}

export function refusal(problems: readonly Problem[], locate: Locate = () => []): WriteOutcome {
  return { errors: firstProblems(problems).map((problem) => toError(problem, locate)) };
}

export async function write(
  plan: Plan,
  { args, context, info, locate }: Call,
): Promise<WriteOutcome> {
  const { store, author, role } = context;
  if (!store) return NO_STORE;
  const result = await store.write(plan, {
    author,
    role,
    draftId: context.draft?.id,
    dryRun: args.dryRun ?? false,
    expectedRevision: args.expectedRevision ?? undefined,
    idempotency: idempotencyOf(args, context, info),
  });
  return result.ok ? { errors: [], written: result.value } : refusal(result.problems, locate);
}

type Inputs = readonly (readonly [ChangeType, unknown])[];

function* parseChanges(inputs: Inputs): Sliced<{ changes: Change[]; problems: Problem[] }> {
  const changes: Change[] = [];
  const problems: Problem[] = [];
  for (const [index, [type, input]] of inputs.entries()) {
    const parsed = yield* parseChangeInSlices(type, input);
    if (parsed.ok) changes.push(parsed.value);
    else for (const problem of parsed.problems) problems.push(under([index], problem));
    yield;
  }
  return { changes, problems };
}

async function writeChanges(inputs: Inputs, call: Call) {
  // The store refuses it too. Asked first, a role is not sent to mend input that it may not send.
  const refused = forbiddenToWrite(call.context, call.context.draft?.id);
  if (refused) return refusal(refused.problems, call.locate);
  const { changes, problems } = await finishInTurns(parseChanges(inputs));
  if (problems.length > 0) return refusal(problems, call.locate);
  const outcome = await write(changesPlan(changes), call);
  return {
    ...outcome,
    changes,
    // Most feeds do not ask, and finding them reads each product again.
    get warnings() {
      return outcome.written && warningsOf(changes, outcome.written.after.products, call);
    },
  };
}

const MOST_WARNINGS = 100;

function warningsOf(
  changes: readonly Change[],
  products: Products,
  { context, locate }: Call,
): WriteWarning[] {
  const warnings: WriteWarning[] = [];
  changes.forEach((change, index) => {
    const warn = (path: FieldPath, message: string) =>
      warnings.push({ field: [...locate(index), ...path].map(String), message });
    warnOfDoubtfulTexts(change, context.limits, warn);
    if (change.type !== 'offersUpdate') return;
    change.offers.forEach(({ referenceKey, prices }, at) => {
      const [product] = prices?.length ? products.withReferenceKey(referenceKey) : [];
      if (product && isPriceOverridden(product, referenceKey))
        warn(['offers', at, 'prices'], PRICE_NOT_SHOWN);
    });
  });
  return warnings.slice(0, MOST_WARNINGS);
}

const singleChanges = (Object.keys(CHANGES) as ChangeType[]).map((type) => {
  const resolve = (
    _: unknown,
    args: WriteArguments & { input: unknown },
    context: AdminContext,
    info: GraphQLResolveInfo,
  ) => writeChanges([[type, args.input]], { args, context, info, locate: () => ['input'] });
  return [type, resolve] as const;
});

export const mutationResolvers: MutationResolvers = {
  ...Object.fromEntries(singleChanges),

  changesApply(_, args, context, info) {
    // `@oneOf` has made sure of exactly one entry each.
    const inputs = args.changes.flatMap(
      (change) => Object.entries(change) as [ChangeType, unknown][],
    );
    const locate: Locate = (index) => ['changes', index, inputs[index]?.[0] ?? ''];
    return writeChanges(inputs, { args, context, info, locate });
  },

  undo: (_, args, context, info) =>
    write(undoPlan(args.revision), { args, context, info, locate: () => [] }),

  revert: (_, args, context, info) =>
    write(revertPlan(args.revision, args.includeProducts ?? false), {
      args,
      context,
      info,
      locate: () => [],
    }),
};
