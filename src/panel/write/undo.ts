import { RevertDocument, UndoDocument, type UndoMutation } from '../api/generated/operations.js';
import { readAllAgain } from '../api/reads.js';
import { currentDraftId, request } from '../api/request.js';
import { accepted, createDraft } from '../drafts/draft-actions.js';
import { go } from '../shell/address.js';
import { consequencesOf } from './consequences.js';
import { CANCELLED, done, failed, noticeRefusals, type Outcome, refused } from './outcome.js';
import { askForReview, type Review } from './review.js';

type Result = UndoMutation['result'];

interface Version {
  readonly revision: number;
  readonly summary?: string;
}

/** Takes back one version, and keeps all later work. */
export async function undo(
  { revision, summary }: Version,
  { asksAlways }: { asksAlways: boolean },
): Promise<void> {
  const send = async (dryRun: boolean, expectedRevision?: number) =>
    (await request(UndoDocument, { revision, dryRun, expectedRevision })).result;

  async function attempt() {
    const forecast = await send(true);
    if (currentDraftId() === null && forecast.errors.some(({ code }) => code === 'CONFLICT')) {
      return undoInNewDraft({ revision, summary });
    }
    const asks = asksAlways || consequencesOf(forecast).some(({ isGrave }) => isGrave);
    const review = { title: 'Undo this change?', subject: summary, action: 'Undo' };
    return confirm(forecast, send, asks && review);
  }
  noticeRefusals(await attempt().catch(failed));
}

/** Takes back all versions after this one. */
export async function revertTo(revision: number): Promise<void> {
  const send = async (dryRun: boolean, expectedRevision?: number) =>
    (await request(RevertDocument, { revision, dryRun, expectedRevision })).result;
  const review = {
    title: 'Undo this change and all later ones?',
    action: 'Undo',
    isDestructive: true,
  };
  const attempt = async () => confirm(await send(true), send, review);
  noticeRefusals(await attempt().catch(failed));
}

async function confirm(
  forecast: Result,
  send: (dryRun: boolean, expectedRevision: number) => Promise<Result>,
  review: Omit<Review, 'consequences'> | false,
): Promise<Outcome> {
  const { revision } = forecast;
  if (revision == null) return refused(forecast, {});
  if (review && !(await askForReview({ ...review, consequences: consequencesOf(forecast) }))) {
    return CANCELLED;
  }
  const result = await send(false, revision);
  return result.revision == null
    ? refused(result, { since: revision })
    : done(result, revision, 'Undone.');
}

/** Only a draft can hold conflicts, so that is where they are settled. */
async function undoInNewDraft({ revision, summary }: Version): Promise<Outcome> {
  // The server's messages name fields and revisions; the draft's review puts the same in words.
  const lines = [{ text: 'A draft shows both sides, and you choose which to keep.' }];
  const isWanted = await askForReview({
    title: 'Later work stands in the way',
    subject: summary,
    action: 'Settle it in a draft',
    consequences: [{ headline: 'This change cannot simply be undone', lines, isGrave: true }],
  });
  if (!isWanted) return CANCELLED;
  const draftId = await createDraft(`Undo of change ${revision}`);
  accepted(await request(UndoDocument, { revision, dryRun: false }, { draftId }));
  await readAllAgain();
  go({ draft: String(draftId), view: 'review' });
  return { isDone: true, refusals: [] };
}
