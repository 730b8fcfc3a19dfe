import { dropRefusedToken, useToken } from '../session/token.js';
import { useAddress } from '../shell/address.js';
import type { TypedDocumentString } from './generated/operations.js';

const UNREACHABLE =
  'The server does not answer. Check that Rootline is running and that you are online.';
export const WRONG_TOKEN =
  'The server does not know this token. Copy it again: a generated token changes with every start.';

interface Answer<Result> {
  readonly data?: Result;
  readonly errors?: readonly { readonly message: string }[];
}

let writtenRevision = 0;

/** Makes later requests see this revision, whichever replica they reach. */
export function readFrom(revision: number): void {
  writtenRevision = revision;
}

export interface RequestOptions {
  readonly token?: string;
  /** The draft to work in, or null for the live shop. Left out, it is where the user is. */
  readonly draftId?: number | null;
}

export const LIVE = { draftId: null };

export function currentDraftId(): number | null {
  return Number(useAddress.getState().draft) || null;
}

/** Calls the admin API. A failure is thrown as an error whose message is fit to show. */
export async function request<Result, Variables>(
  document: TypedDocumentString<Result, Variables>,
  variables: NoInfer<Variables>,
  options: RequestOptions = {},
): Promise<Result> {
  const { token = useToken.getState().token, draftId = currentDraftId() } = options;
  const response = await fetch('/admin/graphql', {
    method: 'POST',
    headers: {
      authorization: `Bearer ${token}`,
      'content-type': 'application/json',
      'x-min-revision': String(writtenRevision),
      ...(draftId !== null && { 'x-draft': String(draftId) }),
    },
    body: JSON.stringify({ query: document.toString(), variables }),
  }).catch(() => undefined);

  if (response?.status === 401) {
    if (token === useToken.getState().token) dropRefusedToken();
    throw new Error(WRONG_TOKEN);
  }
  // A server that was given another store may never reach the revision.
  if (response?.status === 503) readFrom(0);

  const answer = (await response?.json().catch(() => undefined)) as Answer<Result> | undefined;
  if (answer?.data && !answer.errors) return answer.data;
  throw new Error(answer?.errors?.[0]?.message ?? UNREACHABLE);
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
