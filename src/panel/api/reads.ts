import { type InfiniteData, type Query, QueryClient, queryOptions } from '@tanstack/react-query';
import type { TypedDocumentString } from './generated/operations.js';
import { request } from './request.js';

interface Read {
  readonly revision: number;
}

export const queryClient = new QueryClient({
  defaultOptions: {
    // What was read holds until the revision changes. A browser that is "offline" still has localhost.
    queries: { staleTime: Infinity, gcTime: 60_000, retry: false, networkMode: 'always' },
  },
});

/** The options of `useQuery` for one of the operations in reads.graphql. */
export function read<Result extends Read, Variables>(
  document: TypedDocumentString<Result, Variables>,
  variables: NoInfer<Variables>,
) {
  return queryOptions({
    queryKey: [document.toString(), variables],
    queryFn: () => request(document, variables),
  });
}

export function readAllAgain(): Promise<void> {
  return queryClient.invalidateQueries();
}

/** Reads again whatever failed, or was read at another revision. */
export function catchUpWith(revision: number): Promise<void> {
  const predicate = ({ state }: Query) => {
    const data = state.data as Read | InfiniteData<Read> | undefined;
    const first = data && 'pages' in data ? data.pages[0] : data;
    return first?.revision !== revision;
  };
  return queryClient.invalidateQueries({ predicate }, { cancelRefetch: false });
}
