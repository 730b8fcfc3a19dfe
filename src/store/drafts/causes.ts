import { isDeepStrictEqual } from 'node:util';
import { groupBy } from '../../catalog/collections/group-by.js';
import type { Catalog } from '../../catalog/model.js';
import type { Problem } from '../../catalog/problem.js';
import type { Conflict } from '../../changes/patch/conflict.js';
import { idsBetween, valueIn } from '../../changes/patch/patch.js';
import { readHistory, type Version } from '../tables/history.js';
import { Rewinder, type AtHead } from '../tables/log.js';

/** An obstacle that is no single field is looked at in every version, which is costly. */
const MOST_SEARCHED = 20;
const MOST_EXPLAINED = 100;

/** For each conflict, the latest kept version that changed what stands in its way. */
export async function findCauses(atHead: AtHead, conflicts: readonly Conflict[]) {
  const causes = new Map<Conflict, Version>();
  const byId = groupBy(conflicts, ({ obstacle }) => ('id' in obstacle ? obstacle.id : undefined));
  const elsewhere = byId.get(undefined) ?? [];
  const searched = elsewhere.slice(0, MOST_SEARCHED);
  const wanted = conflicts.length - elsewhere.length + searched.length;
  const past = new Rewinder(atHead, true);
  const query = { afterRevision: past.oldestRevision, editsOnly: true };
  for (const version of wanted > 0 ? await readHistory(atHead.sql, query) : []) {
    const { before, after } = await past.around(version.revision);
    const suspects = idsBetween(before, after).flatMap((id) => byId.get(id) ?? []);
    for (const conflict of [...suspects, ...searched].filter((each) => !causes.has(each))) {
      if (!isDeepStrictEqual(obstacleIn(before, conflict), obstacleIn(after, conflict)))
        causes.set(conflict, version);
    }
    if (causes.size === wanted) break;
  }
  return causes;
}

function obstacleIn(catalog: Catalog, { obstacle }: Conflict): unknown {
  return 'id' in obstacle ? valueIn(catalog, obstacle.id, obstacle.field) : obstacle(catalog);
}

/** Conflicts as the errors of a write, each with what, who and when. */
export async function toProblems(atHead: AtHead, conflicts: readonly Conflict[]) {
  const causes = await findCauses(atHead, conflicts.slice(0, MOST_EXPLAINED));
  return conflicts.map((conflict): Problem => {
    const cause = causes.get(conflict);
    const by = cause
      ? ` See revision ${cause.revision}, by ${cause.author} at ${cause.createdAt}.`
      : '';
    return { code: 'CONFLICT', path: [], message: conflict.message + by };
  });
}
