import type { Limits } from '../catalog/limits.js';
import type { Catalog } from '../catalog/model.js';
import type { Parsed } from '../catalog/shapes/parse-shape.js';
import { type Applied, applyChangesInSlices, describeChanges } from '../changes/apply-changes.js';
import type { Change } from '../changes/change.js';
import type { Difference } from '../changes/patch/patch.js';
import type { LostPlaces } from '../changes/places.js';
import { noteDeleted, restore } from '../changes/restore.js';
import { finishWithin } from './finish-within.js';
import { readHistory, type Version } from './tables/history.js';
import { type AtHead, Rewinder } from './tables/log.js';

/** The latest version, as a write sees it while no other can run. */
export interface Latest extends AtHead {
  readonly limits: Limits;
  /** In a draft, `catalog` is the draft's, and this is the one at the head. */
  readonly live?: Catalog;
}

/** History leads back from the live catalog, also in a draft. */
export const liveOf = (latest: Latest): AtHead => ({
  ...latest,
  catalog: latest.live ?? latest.catalog,
});

export interface Planned extends Applied {
  readonly summary: string;
  /** The later versions that a revert takes back. */
  readonly discarded?: readonly Version[];
  /** In a draft: what an undo could not apply, to be kept as conflicts. */
  readonly unsettled?: readonly Difference[];
}

/** Works out the next catalog. A dry run and a real write run the same plan. */
export type Plan = (latest: Latest) => Parsed<Planned> | Promise<Parsed<Planned>>;

export function changesPlan(changes: readonly Change[]): Plan {
  return async (latest) => {
    const { catalog, limits, live } = latest;
    const applied = await finishWithin(
      latest,
      applyChangesInSlices(catalog, changes, { limits, live }),
    );
    if (!applied.ok) return applied;
    return {
      ok: true,
      value: { ...applied.value, summary: describeChanges(changes, catalog, applied.value) },
    };
  };
}

export function revertPlan(revision: number, includeProducts: boolean): Plan {
  return async (latest) => {
    const { catalog, head, sql } = latest;
    const past = new Rewinder(liveOf(latest), !includeProducts);
    const oldest = past.oldestRevision;
    if (revision < oldest || revision > head.revision) {
      const message = `Revision ${revision} is not in the history, which reaches from ${oldest} to ${head.revision}.`;
      return { ok: false, problems: [{ code: 'NOT_FOUND', path: [0, 'revision'], message }] };
    }
    const edits = await readHistory(sql, { afterRevision: revision, editsOnly: true });
    const lost: LostPlaces = new Map();
    for (const edit of edits) {
      const { before, after } = await past.around(edit.revision);
      noteDeleted(lost, before, after);
    }
    const target = await past.to(revision);
    const discarded = includeProducts ? await readHistory(sql, { afterRevision: revision }) : edits;
    const summary = `Reverted to revision ${revision}${includeProducts ? ', with products' : ''}`;
    const restored = await finishWithin(latest, restore(catalog, target, lost));
    return { ok: true, value: { ...restored, categoryIds: [], summary, discarded } };
  };
}
