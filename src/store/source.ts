import type { Snapshot } from '../snapshot/snapshot.js';

/** What a request with a preview token reads. */
export interface Previewed {
  readonly snapshot: Snapshot;
  /** The time to show in place of the clock's, in milliseconds since 1970. */
  readonly at?: number;
}

/** Where the current snapshot comes from. A request reads `snapshot` once. */
export interface SnapshotSource {
  readonly snapshot: Snapshot;
  /** Calls the listener with each new revision, until the returned function is called. */
  onPublish?(listener: (snapshot: Snapshot) => void): () => void;
  /** Only a store has them. `open` gives undefined for a bad token. */
  readonly previews?: { open(token: string): Promise<Previewed | undefined> };
  close(): Promise<void>;
}

export function fixedSource(snapshot: Snapshot): SnapshotSource {
  return { snapshot, close: () => Promise.resolve() };
}
