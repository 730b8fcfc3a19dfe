import { keepPreviousData, useQuery } from '@tanstack/react-query';
import { useState } from 'react';
import { DraftReviewDocument, type DraftReviewQuery } from '../api/generated/operations.js';
import { readLive } from '../api/reads.js';
import { PagedDifferences, Value } from '../history/differences.js';
import { fieldName } from '../history/field-names.js';
import { ofDraft } from '../history/read-differences.js';
import { type Draft, useRights, useSession } from '../session/session.js';
import { Link } from '../shell/link.js';
import { useOutline } from '../tree/outline.js';
import { WithOutline } from '../tree/with-outline.js';
import { ErrorText } from '../ui/error-text.js';
import { Page } from '../ui/page.js';
import { Pending } from '../ui/pending.js';
import { Section } from '../ui/section.js';
import { useTimeText } from '../ui/time.js';
import { useAction } from '../ui/use-action.js';
import { counted, quoted, shownSentence } from '../ui/wording.js';
import { consequencesOf } from '../write/consequences.js';
import { Consequences } from '../write/review-dialog.js';
import { discardDraft, resolveConflict, unscheduleDraft } from './draft-actions.js';
import { DraftsPage } from './drafts-page.js';
import { PreviewDialog } from './preview-dialog.js';
import { PublishDialog } from './publish-dialog.js';

type Conflict = NonNullable<DraftReviewQuery['draft']>['conflicts'][number];

/** The draft that the user is in, against the live shop. */
export function ReviewPage() {
  const { draft } = useSession();
  if (!draft) return <DraftsPage />;
  return (
    <WithOutline>
      <Review draft={draft} />
    </WithOutline>
  );
}

function Review({ draft }: { draft: Draft }) {
  const { canPublish, canPreview, canDiscard } = useRights();
  const timeText = useTimeText();
  const action = useAction();
  const [isPreviewing, setPreviewing] = useState(false);
  const [reviewedRevision, setReviewedRevision] = useState<number>();
  const query = useQuery({
    ...readLive(DraftReviewDocument, { id: draft.id }, [draft.revision]),
    placeholderData: keepPreviousData,
  });
  const review = query.data?.draft;
  const consequences = consequencesOf({ effect: review?.effect });
  const conflicts = review?.conflicts ?? [];

  const actions = (
    <>
      {canDiscard && (
        <button onClick={() => action.run(() => discardDraft(draft))}>Discard…</button>
      )}
      {canPublish && draft.publishAt && (
        <button onClick={() => action.run(() => unscheduleDraft(draft))}>
          Take off the schedule
        </button>
      )}
      {canPreview && <button onClick={() => setPreviewing(true)}>Preview in the shop…</button>}
      {canPublish && (
        <button
          className="primary"
          disabled={!review || conflicts.length > 0}
          onClick={() => setReviewedRevision(review?.revision)}
        >
          Publish…
        </button>
      )}
    </>
  );

  return (
    <Page title={`Draft ${quoted(draft.name)}`} actions={actions}>
      <p className="muted">
        Started by {draft.author} on {timeText(draft.createdAt)}.{' '}
        {!canPublish && 'Someone who may publish finds it under Drafts. '}
        <Link to={{ view: undefined }}>Go to its categories</Link>
      </p>
      <ErrorText>{action.error}</ErrorText>
      {!review && <Pending query={query} what="the draft" />}
      {conflicts.length > 0 && (
        <Section
          title={counted(conflicts.length, 'conflict')}
          hint="The live shop has changed in the meantime. The draft can be published once each is settled."
        >
          {conflicts.map((conflict) => (
            <ConflictCard key={conflict.id} draft={draft} conflict={conflict} />
          ))}
        </Section>
      )}
      {consequences.length > 0 && (
        <Section title="What shoppers will notice" isForReading>
          <Consequences all={consequences} />
        </Section>
      )}
      <Section title="Changes" isForReading>
        <PagedDifferences source={ofDraft(draft)} />
      </Section>
      {isPreviewing && <PreviewDialog onClose={() => setPreviewing(false)} />}
      {reviewedRevision !== undefined && (
        <PublishDialog
          draft={draft}
          revision={reviewedRevision}
          consequences={consequences}
          onClose={() => setReviewedRevision(undefined)}
        />
      )}
    </Page>
  );
}

function ConflictCard({ draft, conflict }: { draft: Draft; conflict: Conflict }) {
  const { id, message, categoryId, field, draftValue, liveValue, canKeepDraft, version } = conflict;
  const { canWrite } = useRights();
  const timeText = useTimeText();
  const { error, run } = useAction();
  const title = [useOutline().trail(categoryId ?? 0), fieldName(field)].filter(Boolean).join(': ');
  const hasValues = field.length > 0 && liveValue != null;
  return (
    <div className="set stack conflict" role="group" aria-label={title || 'Conflict'}>
      {title && <h4>{title}</h4>}
      {hasValues ? (
        <div className="pair">
          <p>
            <small>In the draft</small>
            <Value field={field} value={draftValue} />
          </p>
          <p>
            <small>Live</small>
            <Value field={field} value={liveValue} />
          </p>
        </div>
      ) : (
        <p>{shownSentence(message)}</p>
      )}
      {version && (
        <small>
          {version.author}, {timeText(version.createdAt)}: {shownSentence(version.summary)}
        </small>
      )}
      {canWrite && (
        <div className="row wrap">
          {canKeepDraft && (
            <button onClick={() => run(() => resolveConflict(draft, id, 'DRAFT'))}>
              Keep the draft’s
            </button>
          )}
          <button onClick={() => run(() => resolveConflict(draft, id, 'LIVE'))}>
            Keep what is live
          </button>
        </div>
      )}
      <ErrorText>{error}</ErrorText>
    </div>
  );
}
