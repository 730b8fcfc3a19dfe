import {
  type ConflictSide,
  DraftCreateDocument,
  DraftDiscardDocument,
  DraftPublishDocument,
  DraftResolveDocument,
  DraftUnscheduleDocument,
} from '../api/generated/operations.js';
import { readAllAgain } from '../api/reads.js';
import { LIVE, readFrom, request } from '../api/request.js';
import type { Draft } from '../session/session.js';
import { go } from '../shell/address.js';
import { quoted } from '../ui/wording.js';
import { showNotice } from '../write/notice.js';
import { refusalText } from '../write/outcome.js';
import { askForReview } from '../write/review.js';

// Each throws an error that is fit to show when the server refuses.

export function accepted<Result extends { errors: readonly { message: string }[] }>({
  result,
}: {
  result: Result;
}): Result {
  if (result.errors.length > 0) throw new Error(refusalText(result.errors));
  return result;
}

/** Returns its id once the panel knows of it, so that the address can name it. */
export async function createDraft(name: string): Promise<number> {
  const { draft } = accepted(await request(DraftCreateDocument, { name }, LIVE));
  await readAllAgain();
  return draft?.id ?? 0;
}

/** At once without `at`. `revision` is the draft's, as it was reviewed. */
export async function publishDraft({ id, name }: Draft, revision: number, at?: string) {
  const answer = await request(DraftPublishDocument, { id, at, expectedRevision: revision }, LIVE);
  const codes = answer.result.errors.map(({ code }) => code);
  if (codes.length > 0) await readAllAgain();
  if (codes.includes('STALE_REVISION')) {
    throw new Error(
      'Someone has edited the draft since you looked. Close this, and review it again.',
    );
  }
  readFrom(accepted(answer).revision ?? 0);
  await leave(`${at ? 'Scheduled' : 'Published'} ${quoted(name)}.`);
}

export async function discardDraft({ id, name }: Draft) {
  const isSure = await askForReview({
    title: `Discard the draft ${quoted(name)}?`,
    action: 'Discard',
    isDestructive: true,
    consequences: [{ headline: 'Its edits are lost for good', lines: [], isGrave: true }],
  });
  if (!isSure) return;
  accepted(await request(DraftDiscardDocument, { id }, LIVE));
  await leave(`Discarded ${quoted(name)}.`);
}

export async function unscheduleDraft({ id, name }: Draft) {
  accepted(await request(DraftUnscheduleDocument, { id }, LIVE));
  await readAllAgain();
  showNotice({ text: `${quoted(name)} is off the schedule.` });
}

export async function resolveConflict({ id }: Draft, conflictId: string, keep: ConflictSide) {
  const answer = await request(DraftResolveDocument, { id, conflictIds: [conflictId], keep }, LIVE);
  await readAllAgain();
  accepted(answer);
}

async function leave(text: string) {
  go({ draft: undefined, view: 'drafts' });
  await readAllAgain();
  showNotice({ text });
}
