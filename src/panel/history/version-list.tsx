import { useInfiniteQuery } from '@tanstack/react-query';
import { useState } from 'react';
import { HistoryDocument, type VersionFragment } from '../api/generated/operations.js';
import { IS_LIVE } from '../api/reads.js';
import { LIVE, request } from '../api/request.js';
import { useRights, useSession } from '../session/session.js';
import { Pending } from '../ui/pending.js';
import { useTimeText } from '../ui/time.js';
import { useAction } from '../ui/use-action.js';
import { shownSentence } from '../ui/wording.js';
import { revertTo, undo } from '../write/undo.js';
import { PagedDifferences } from './differences.js';
import { ofVersion } from './read-differences.js';

const PAGE_SIZE = 50;
/** The first version created the store, so it cannot be undone. */
const FIRST_REVISION = 1;

export function VersionList({ categoryId }: { categoryId?: number }) {
  const hasStore = useSession().viewer.canWrite;
  const query = useInfiniteQuery({
    queryKey: ['history', categoryId],
    meta: IS_LIVE,
    initialPageParam: null as string | null,
    queryFn: ({ pageParam }) =>
      request(HistoryDocument, { categoryId, first: PAGE_SIZE, after: pageParam }, LIVE),
    getNextPageParam: ({ history: { pageInfo } }) =>
      pageInfo.hasNextPage ? pageInfo.endCursor : null,
  });
  const versions = query.data?.pages.flatMap(({ history }) => history.nodes);
  if (!versions) return <Pending query={query} what="the history" />;
  if (versions.length === 0) {
    return (
      <p className="muted">
        {hasStore
          ? 'No change is on record. Edits will show here.'
          : 'Only a server with a store keeps a history.'}
      </p>
    );
  }

  return (
    <>
      <ol className="lines">
        {versions.map((version) => (
          <VersionItem key={version.revision} version={version} categoryId={categoryId} />
        ))}
      </ol>
      {query.hasNextPage && (
        <button onClick={() => void query.fetchNextPage()}>Show earlier changes</button>
      )}
    </>
  );
}

function VersionItem({ version, categoryId }: { version: VersionFragment; categoryId?: number }) {
  const { revision, summary, author, createdAt } = version;
  const { draft } = useSession();
  const { canWrite } = useRights();
  const timeText = useTimeText();
  const [isOpen, setOpen] = useState(false);
  const { isBusy, run } = useAction();
  const canUndo = canWrite && revision > FIRST_REVISION;
  return (
    <li className="version">
      <details className="spacer" onToggle={({ currentTarget }) => setOpen(currentTarget.open)}>
        <summary>
          {shownSentence(summary)}
          <small>
            {author} · <time dateTime={createdAt}>{timeText(createdAt)}</time>
          </small>
        </summary>
        {isOpen && <PagedDifferences source={ofVersion(revision, categoryId)} />}
        {isOpen && canUndo && !draft && (
          <button
            className="link"
            aria-disabled={isBusy}
            onClick={() => run(() => revertTo(revision - 1))}
          >
            Go back to before this, dropping all later changes…
          </button>
        )}
      </details>
      {canUndo && (
        <button
          aria-label={`Undo: ${summary}`}
          aria-disabled={isBusy}
          onClick={() => run(() => undo(version, { asksAlways: true }))}
        >
          {draft ? 'Undo in this draft' : 'Undo'}
        </button>
      )}
    </li>
  );
}
