import DataLoader from 'dataloader';
import { finishInTurns } from '../catalog/collections/sliced.js';
import { ROOT, type Json } from '../catalog/model.js';
import { defaultNameIn } from '../changes/apply-changes.js';
import type { Transition } from '../changes/effect.js';
import { listDifferences } from '../changes/patch/list-differences.js';
import type { Difference } from '../changes/patch/patch.js';
import type { Store } from '../store/store.js';
import { Rewinder } from '../store/tables/log.js';
import { readCursor, withinLimit } from './arguments.js';
import type { AdminContext } from './context.js';
import type { VersionDifferencesArgs, VersionResolvers } from './generated/resolvers.js';

const lists = new WeakMap<Transition, Promise<Difference[]>>();

/** Aliases in one request share the list. */
function differencesIn(transition: Transition): Promise<Difference[]> {
  const list = lists.get(transition) ?? finishInTurns(listDifferences(transition));
  lists.set(transition, list);
  return list;
}

export async function differencePage(
  transition: Transition | undefined,
  { categoryId, first, after: cursor }: VersionDifferencesArgs & { first: number },
  { limits }: AdminContext,
) {
  const start = readCursor(cursor) ?? 0;
  const end = start + withinLimit(limits, 'pageSize', 'first', first);
  const all = transition ? await differencesIn(transition) : [];
  const wanted = categoryId == null ? all : all.filter(({ id }) => id === categoryId);
  const nodes = wanted.slice(start, end).map(({ id, field, before, after }) => ({
    categoryId: id === ROOT ? null : id,
    categoryName:
      transition && (defaultNameIn(transition.after, id) ?? defaultNameIn(transition.before, id)),
    field,
    before: before as Json,
    after: after as Json,
  }));
  const endCursor = nodes.length > 0 ? String(start + nodes.length) : null;
  return {
    nodes,
    totalCount: wanted.length,
    pageInfo: { hasNextPage: end < wanted.length, endCursor },
  };
}

/** A page of history goes back through the log once. A version that is no longer kept has none. */
function transitionsOf(store: Store, revisions: readonly number[]) {
  return store.read(async (latest) => {
    const past = new Rewinder(latest, true);
    const found = new Map<number, Transition>();
    for (const revision of revisions.toSorted((a, b) => b - a)) {
      if (revision > past.oldestRevision && revision <= latest.head.revision)
        found.set(revision, await past.around(revision));
    }
    return revisions.map((revision) => found.get(revision));
  });
}

const loaders = new WeakMap<AdminContext, DataLoader<number, Transition | undefined>>();

export const versionResolvers: VersionResolvers = {
  async differences({ revision }, args, context) {
    const { store } = context;
    if (store && !loaders.has(context))
      loaders.set(context, new DataLoader((revisions) => transitionsOf(store, revisions)));
    return differencePage(await loaders.get(context)?.load(revision), args, context);
  },
};
