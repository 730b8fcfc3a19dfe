import type { Snapshot } from '../snapshot/snapshot.js';

/** Where the current snapshot comes from. A request reads `snapshot` once. */
export interface SnapshotSource {
  readonly snapshot: Snapshot;
  /** Calls the listener with each new revision, until the returned function is called. */
  onPublish?(listener: (snapshot: Snapshot) => void): () => void;
  close(): Promise<void>;
}

export function fixedSource(snapshot: Snapshot): SnapshotSource {
  return { snapshot, close: () => Promise.resolve() };
}
