import type { Limits } from '../../catalog/limits.js';
import type { Snapshot } from '../../snapshot/snapshot.js';
import type { Latest } from '../plans.js';

/** What drafts, previews and the schedule need of their store. */
export interface DraftHost {
  readonly settings: {
    readonly limits: Limits;
    readonly keepVersions: number;
    /** Milliseconds since 1970. */
    readonly now: () => number;
  };
  readonly snapshot: Snapshot;
  /** As the last look at the head found it. It changes with every write to a draft or a preview. */
  readonly draftsVersion: string | null;
  read<T>(work: (latest: Latest) => Promise<T>): Promise<T>;
  update<T>(
    isDryRun: boolean | undefined,
    work: (latest: Latest) => Promise<{ result: T; snapshot?: Snapshot }>,
  ): Promise<T>;
  sync(): Promise<void>;
  onPublish(listener: (snapshot: Snapshot) => void): () => void;
}

/** Keeps what `load` reads until drafts or previews change. Callers that come together share one read. */
export function untilDraftsChange<T>(store: DraftHost, load: (latest: Latest) => Promise<T>) {
  let kept: { version: string | null; value: Promise<T> } | undefined;
  return (): Promise<T> => {
    if (kept?.version === store.draftsVersion) return kept.value;
    const loading = { version: store.draftsVersion, value: store.read(load) };
    kept = loading;
    loading.value.catch(() => {
      if (kept === loading) kept = undefined;
    });
    return loading.value;
  };
}
