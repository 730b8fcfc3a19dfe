import { type Problem, quote } from '../catalog/problem.js';
import type { Latest, Plan, Planned } from './plans.js';
import { changedSettings, lastChanges, WHOLE } from './tables/last-changes.js';
import { Rewinder } from './tables/log.js';

const stale = (message: string): Problem => ({
  code: 'STALE_REVISION',
  path: ['expectedRevision'],
  message,
});

/** Refuses a write if a category or a setting that it touches has changed since `expected`. */
export async function findStale(
  { sql, head, catalog }: Latest,
  planned: Planned,
  expected?: number,
): Promise<Problem | undefined> {
  if (expected === undefined || expected === head.revision) return undefined;
  if (expected > head.revision)
    return stale(`There is no revision ${expected}; the latest is ${head.revision}.`);

  const categoryIds = [...planned.changedIds, ...planned.categoryIds.filter((id) => id !== null)];
  const touched = [
    { kind: 'category' as const, ids: categoryIds, describe: (id: number) => `Category ${id}` },
    ...changedSettings({ before: catalog, after: planned.catalog }).map(
      ({ name, ids, entries }) => ({
        kind: name,
        ids: [...ids, WHOLE],
        describe: (id: number) => {
          const entry = entries.get(id)?.key ?? entries.get(id)?.name;
          return entry ? `${quote(entry)} in the setting "${name}"` : `The setting "${name}"`;
        },
      }),
    ),
  ];
  for (const { kind, ids, describe } of touched) {
    const changes = await lastChanges(sql, kind, new Set(ids));
    const late = changes.find(({ revision }) => revision > expected);
    if (!late) continue;
    const when = `in revision ${late.revision}, after revision ${expected}`;
    return stale(`${describe(late.id)} was changed ${when}.`);
  }
  return undefined;
}

/** Tells a write to what another editor has deleted from a write to what was never there. */
export async function findDeleted(
  latest: Latest,
  plan: Plan,
  problems: readonly Problem[],
  expected?: number,
): Promise<Problem | undefined> {
  const missing = problems.find(({ code }) => code === 'NOT_FOUND');
  const past = new Rewinder(latest, true);
  if (!missing || expected === undefined) return undefined;
  if (expected >= latest.head.revision || expected < past.oldestRevision) return undefined;
  const then = await plan({ ...latest, catalog: await past.to(expected) });
  if (!then.ok) return undefined;
  return stale(`${missing.message} It was deleted after revision ${expected}.`);
}
