import { type InfiniteData, type Query, QueryClient, queryOptions } from '@tanstack/react-query';
import { useAddress } from '../shell/address.js';
import type { TypedDocumentString } from './generated/operations.js';
import { currentDraftId, LIVE, request } from './request.js';

interface Read {
  readonly revision: number;
}

/** The `meta` of a query that is sent to the live shop even from within a draft. */
export const IS_LIVE = { isLive: true };

/** The `meta` of a query that is too costly to be read again at each new revision. */
export const IS_KEPT = { isKept: true };

export const queryClient = new QueryClient({
  defaultOptions: {
    // What was read holds until the revision changes. A browser that is "offline" still has localhost.
    queries: { staleTime: Infinity, gcTime: 60_000, retry: false, networkMode: 'always' },
  },
});

/** The options of `useQuery` for one of the queries, where the user is: live or in a draft. */
export function read<Result extends Read, Variables>(
  document: TypedDocumentString<Result, Variables>,
  variables: NoInfer<Variables>,
) {
  const draftId = currentDraftId();
  return queryOptions({
    queryKey: [document.toString(), variables, draftId],
    queryFn: () => request(document, variables, { draftId }),
  });
}

/**
 * As `read`, for what is the same wherever the user is, such as the drafts themselves. An edit of a
 * draft makes no live revision, so an answer about drafts is also tied to `draftRevisions`.
 */
export function readLive<Result extends Read, Variables>(
  document: TypedDocumentString<Result, Variables>,
  variables: NoInfer<Variables>,
  draftRevisions: readonly number[] = [],
) {
  return queryOptions({
    queryKey: [document.toString(), variables, draftRevisions],
    queryFn: () => request(document, variables, LIVE),
    meta: IS_LIVE,
  });
}

// A draft counts its own revisions, so what was read in one cannot be checked from another.
useAddress.subscribe(({ draft }, before) => {
  if (draft !== before.draft)
    queryClient.removeQueries({ predicate: ({ meta }) => meta !== IS_LIVE });
});

export function readAllAgain(): Promise<void> {
  return queryClient.invalidateQueries({ predicate: ({ meta }) => meta !== IS_KEPT });
}

/** Reads again whatever failed, or was read at another revision. */
export function catchUpWith(live: number, ofDraft = live): Promise<void> {
  const predicate = ({ state, meta }: Query) => {
    const data = state.data as Read | InfiniteData<Read> | undefined;
    const first = data && 'pages' in data ? data.pages[0] : data;
    return meta !== IS_KEPT && first?.revision !== (meta === IS_LIVE ? live : ofDraft);
  };
  return queryClient.invalidateQueries({ predicate }, { cancelRefetch: false });
}
