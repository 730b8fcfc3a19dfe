import { createContext, use } from 'react';
import type { DraftHeadFragment, PulseQuery } from '../api/generated/operations.js';

export type Draft = DraftHeadFragment;

/** Who is at work, and where their edits go. */
export interface Session {
  readonly viewer: PulseQuery['viewer'];
  /** The open and the scheduled ones. */
  readonly drafts: readonly Draft[];
  /** The one that the user is in. Absent, they are in the live shop. */
  readonly draft?: Draft;
}

export const SessionContext = createContext<Session | undefined>(undefined);

export function useSession(): Session {
  const session = use(SessionContext);
  if (!session) throw new Error('Nobody has signed in.');
  return session;
}

/** What the panel offers. The server checks each write itself. */
export function useRights() {
  const { viewer, draft } = useSession();
  const { role } = viewer;
  const canPublish = viewer.canWrite && role == null;
  const canDraft = canPublish || (viewer.canWrite && role === 'EDITOR');
  return {
    canPublish,
    canDraft,
    canFeed: viewer.canWrite && role === 'FEED' && !draft,
    canPreview: viewer.canWrite && role !== 'FEED',
    canDiscard:
      canPublish || (canDraft && draft?.status === 'OPEN' && draft.author === viewer.name),
    canWrite: canPublish || (canDraft && draft?.status === 'OPEN'),
  };
}

/** Whether the user may edit where they are. */
export function useCanWrite(): boolean {
  return useRights().canWrite;
}
