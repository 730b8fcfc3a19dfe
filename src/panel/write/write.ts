import { ApplyDocument, type ChangeInput } from '../api/generated/operations.js';
import { request } from '../api/request.js';
import { consequencesOf, reachesBeyond } from './consequences.js';
import { CANCELLED, done, failed, type Outcome, refused } from './outcome.js';
import { askForReview, type Review } from './review.js';

export interface Write extends Pick<Review, 'title' | 'action' | 'isDestructive'> {
  readonly changes: ChangeInput[];
  /** The category that it is about. Left out, it is the one that the write creates, if any. */
  readonly categoryId?: number;
  /** The revision that the user saw. */
  readonly expectedRevision?: number;
  /** Changes to make instead, if the user ticks `label` in the review. */
  readonly option?: { readonly label: string; readonly changes: ChangeInput[] };
  /** What the notice says afterwards. */
  readonly notice: string;
}

/**
 * Every edit goes this way: a dry run; a review, if it is destructive or reaches other categories;
 * then the write, which the server refuses if it no longer does what was shown.
 */
export function write(wanted: Write): Promise<Outcome> {
  return reviewAndApply(wanted).catch(failed);
}

async function reviewAndApply(wanted: Write): Promise<Outcome> {
  const { title, action, isDestructive, option, categoryId, expectedRevision } = wanted;
  let { changes } = wanted;

  const { result: forecast } = await request(ApplyDocument, {
    changes,
    dryRun: true,
    expectedRevision,
  });
  const { revision } = forecast;
  if (revision == null) return refused(forecast, { changes, categoryId, since: expectedRevision });

  const consequences = consequencesOf(forecast);
  if (isDestructive || reachesBeyond(consequences, categoryId ?? forecast.category?.id)) {
    const verdict = await askForReview({
      title,
      action,
      isDestructive,
      consequences,
      option: option?.label,
    });
    if (verdict === 'cancel') return CANCELLED;
    if (verdict === 'applyWithOption' && option) changes = option.changes;
  }

  const { result } = await request(ApplyDocument, {
    changes,
    dryRun: false,
    expectedRevision: revision,
  });
  return result.revision == null
    ? refused(result, { changes, categoryId, since: revision })
    : done(result, revision, wanted.notice);
}
