import { RevertDocument } from '../api/generated/operations.js';
import { request } from '../api/request.js';
import { consequencesOf } from './consequences.js';
import { CANCELLED, done, failed, noticeRefusals, type Outcome, refused } from './outcome.js';
import { askForReview } from './review.js';

/** Takes back a version. That takes back all later ones too, and never without asking. */
export async function undo(
  version: number,
  { asksAlways }: { asksAlways: boolean },
): Promise<void> {
  noticeRefusals(await revertTo(version - 1, asksAlways).catch(failed));
}

async function revertTo(revision: number, asksAlways: boolean): Promise<Outcome> {
  const { result: forecast } = await request(RevertDocument, { revision, dryRun: true });
  const expectedRevision = forecast.revision;
  if (expectedRevision == null) return refused(forecast, {});

  const takesOthers = forecast.discarded.length > 1;
  if (asksAlways || takesOthers) {
    const verdict = await askForReview({
      title: takesOthers ? 'Undo this change and all later ones?' : 'Undo this change?',
      action: 'Undo',
      isDestructive: takesOthers,
      consequences: consequencesOf(forecast),
    });
    if (verdict === 'cancel') return CANCELLED;
  }

  const { result } = await request(RevertDocument, { revision, dryRun: false, expectedRevision });
  return result.revision == null
    ? refused(result, { since: expectedRevision })
    : done(result, expectedRevision, 'Undone.');
}
