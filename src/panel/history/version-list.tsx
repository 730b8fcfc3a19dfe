import { useInfiniteQuery } from '@tanstack/react-query';
import { HistoryDocument } from '../api/generated/operations.js';
import { request } from '../api/request.js';
import { useCanWrite } from '../shell/edition.js';
import { Pending } from '../ui/pending.js';
import { undo } from '../write/undo.js';

const PAGE_SIZE = 50;
/** The first version created the store, so it cannot be undone. */
const FIRST_REVISION = 1;
const TIMES = new Intl.DateTimeFormat(undefined, { dateStyle: 'medium', timeStyle: 'short' });

export function VersionList({ categoryId }: { categoryId?: number }) {
  const canWrite = useCanWrite();
  const query = useInfiniteQuery({
    queryKey: ['history', categoryId],
    initialPageParam: null as string | null,
    queryFn: ({ pageParam }) =>
      request(HistoryDocument, { categoryId, first: PAGE_SIZE, after: pageParam }),
    getNextPageParam: ({ history: { pageInfo } }) =>
      pageInfo.hasNextPage ? pageInfo.endCursor : null,
  });
  const versions = query.data?.pages.flatMap(({ history }) => history.nodes);
  if (!versions) return <Pending query={query} what="the history" />;
  if (versions.length === 0) {
    return (
      <p className="muted">
        {canWrite
          ? 'No change is on record. Edits will show here.'
          : 'Only a server with a store keeps a history.'}
      </p>
    );
  }

  return (
    <>
      <ol className="lines">
        {versions.map(({ revision, summary, author, createdAt }) => (
          <li key={revision}>
            <div className="spacer">
              {summary}
              <small>
                {author} · <time dateTime={createdAt}>{TIMES.format(new Date(createdAt))}</time> ·
                revision {revision}
              </small>
            </div>
            {revision > FIRST_REVISION && (
              <button
                aria-label={`Undo revision ${revision}`}
                onClick={() => void undo(revision, { asksAlways: true })}
              >
                Undo
              </button>
            )}
          </li>
        ))}
      </ol>
      {query.hasNextPage && (
        <button onClick={() => void query.fetchNextPage()}>Show earlier changes</button>
      )}
    </>
  );
}
