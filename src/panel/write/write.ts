import { ApplyDocument, type ChangeInput } from '../api/generated/operations.js';
import { request } from '../api/request.js';
import { consequencesOf, needsReview } from './consequences.js';
import { showNotice } from './notice.js';
import { CANCELLED, done, failed, type Outcome, refusalText, refused } from './outcome.js';
import { askForReview, type Review, type Ticked, tickedAtFirst } from './review.js';

export interface Write extends Pick<Review, 'title' | 'action' | 'isDestructive' | 'options'> {
  readonly changes: ChangeInput[] | ((ticked: Ticked) => ChangeInput[]);
  /** The category that it is about. Left out, it is the one that the write creates, if any. */
  readonly categoryId?: number;
  /** The revision that the user saw. */
  readonly expectedRevision?: number;
  readonly asksAlways?: boolean;
  /** Grave consequences that a dry run does not show. */
  readonly cautions?: readonly string[];
  /** What the notice says afterwards. */
  readonly notice: string;
}

/**
 * Every edit goes this way: a dry run; a review, if it is grave or reaches other categories; then
 * the write, which the server refuses if it no longer does what was shown.
 */
export function write(wanted: Write): Promise<Outcome> {
  showNotice(null);
  return reviewAndApply(wanted).catch(failed);
}

async function reviewAndApply(wanted: Write): Promise<Outcome> {
  const { title, action, isDestructive, options, categoryId } = wanted;
  const changesWith = (ticked: Ticked) =>
    typeof wanted.changes === 'function' ? wanted.changes(ticked) : wanted.changes;
  const apply = async (changes: ChangeInput[], dryRun: boolean, expectedRevision?: number) =>
    (await request(ApplyDocument, { changes, dryRun, expectedRevision })).result;

  let changes = changesWith(tickedAtFirst(options));
  const forecast = await apply(changes, true, wanted.expectedRevision);
  const { revision } = forecast;
  if (revision == null) {
    return refused(forecast, { changes, categoryId, since: wanted.expectedRevision });
  }

  const cautions = (wanted.cautions ?? []).map((headline) => ({
    headline,
    lines: [],
    isGrave: true,
  }));
  const consequences = [...cautions, ...consequencesOf(forecast)];
  const asksAlways = isDestructive ?? wanted.asksAlways ?? false;
  if (asksAlways || needsReview(consequences, categoryId ?? forecast.category?.id)) {
    const consequencesWith = async (ticked: Ticked) => {
      const varied = await apply(changesWith(ticked), true, revision);
      if (varied.revision == null) throw new Error(refusalText(varied.errors));
      return [...cautions, ...consequencesOf(varied)];
    };
    const review = { title, action, isDestructive, options, consequences, consequencesWith };
    const ticked = await askForReview(review);
    if (!ticked) return CANCELLED;
    changes = changesWith(ticked);
  }

  const result = await apply(changes, false, revision);
  return result.revision == null
    ? refused(result, { changes, categoryId, since: revision })
    : done(result, revision, wanted.notice);
}
