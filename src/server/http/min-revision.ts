import type { IncomingHttpHeaders } from 'node:http';
import type { SnapshotSource } from '../../store/source.js';
import type { Failure } from './exchange.js';

const LONGEST_WAIT_MS = 1000;

/**
 * Honours `X-Min-Revision`, with which a client reads its own write on any replica. Returns
 * undefined when there is nothing to wait for, else a promise of the failure, if there is one.
 */
export function awaitMinRevision(
  source: SnapshotSource,
  headers: IncomingHttpHeaders,
): Promise<Failure | undefined> | undefined {
  const text = headers['x-min-revision'];
  if (typeof text !== 'string' || text === '') return undefined;
  if (!/^\d{1,15}$/.test(text)) {
    return Promise.resolve({
      status: 400,
      code: 'BAD_USER_INPUT',
      message: 'X-Min-Revision must be a whole number.',
    });
  }
  const wanted = Number(text);
  if (source.snapshot.revision >= wanted) return undefined;

  // It only waits. If it asked the store, anyone could put load on the database.
  return new Promise((resolve) => {
    const finish = () => {
      clearTimeout(timer);
      unsubscribe?.();
      const { revision } = source.snapshot;
      const message = `This server is at revision ${revision}, not yet at ${wanted}. Try again.`;
      resolve(
        revision >= wanted ? undefined : { status: 503, code: 'REVISION_UNAVAILABLE', message },
      );
    };
    const timer = setTimeout(finish, source.onPublish ? LONGEST_WAIT_MS : 0);
    const unsubscribe = source.onPublish?.(({ revision }) => {
      if (revision >= wanted) finish();
    });
  });
}
