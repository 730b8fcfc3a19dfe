import { applyPatch } from '../../changes/patch/apply-patch.js';
import { diffCatalogs } from '../../changes/patch/patch.js';
import type { LostPlaces } from '../../changes/places.js';
import { noteDeleted } from '../../changes/restore.js';
import { finishWithin } from '../finish-within.js';
import { liveOf, type Plan } from '../plans.js';
import { refusal } from '../refusal.js';
import { readHistory } from '../tables/history.js';
import { Rewinder } from '../tables/log.js';
import { toProblems } from './causes.js';

/** Applies one version's patch in reverse. In a draft, its conflicts become the draft's. */
export function undoPlan(revision: number): Plan {
  return async (latest) => {
    const { catalog, head, sql, limits } = latest;
    const history = new Rewinder(liveOf(latest), true);
    const oldest = history.oldestRevision + 1;
    if (revision < oldest || revision > head.revision) {
      const range = oldest > head.revision ? 'no version yet' : `${oldest} to ${head.revision}`;
      return refusal(
        'NOT_FOUND',
        'revision',
        `Revision ${revision} cannot be undone. The history has ${range}.`,
      );
    }
    const edits = await readHistory(sql, { afterRevision: revision - 1, editsOnly: true });
    const undone = edits.at(-1);
    if (undone?.revision !== revision) {
      const message = `Revision ${revision} changed only products, which undo leaves alone. Send them again, or use revert with includeProducts.`;
      return refusal('INVALID', 'revision', message);
    }

    const lost: LostPlaces = new Map();
    let transition = { before: catalog, after: catalog };
    for (const edit of edits) {
      transition = await history.around(edit.revision);
      noteDeleted(lost, transition.before, transition.after);
    }
    const { before: origin, after } = transition;
    const options = { limits, past: { origin, lost } };
    const patch = await finishWithin(latest, diffCatalogs(after, origin));
    const {
      conflicts,
      catalog: undoneCatalog,
      changedIds,
    } = await finishWithin(latest, applyPatch(catalog, patch, options));
    if (conflicts.length > 0 && !latest.live)
      return { ok: false, problems: await toProblems(latest, conflicts) };
    const summary = `Undid revision ${revision}: ${undone.summary}`;
    const unsettled = conflicts.flatMap(({ heldBack }) => heldBack);
    return {
      ok: true,
      value: { catalog: undoneCatalog, changedIds, categoryIds: [], summary, unsettled },
    };
  };
}
