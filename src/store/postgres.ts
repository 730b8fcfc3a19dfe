import { errorCode } from '../formats/file-error.js';
import { type Database, type Sql, type SqlValue, StoreError } from './database.js';
import { Connection } from './postgres-connection.js';

/** A server fails fast, so that its clients can retry. A command can afford to wait. */
const PATIENCE = {
  server: { silenceMs: 4000, lockMs: 3500, idleMs: 15_000 },
  command: { silenceMs: 60_000, lockMs: 55_000, idleMs: 600_000 },
};
const RELISTEN_MS = 1000;
const LOCK_NOT_AVAILABLE = '55P03';

/** A store in PostgreSQL. It keeps no state in its session, so it works through any pooler. */
export function openPostgres(address: string, isServing: boolean): Database {
  const name = withoutSecrets(address);
  const { silenceMs, lockMs, idleMs } = PATIENCE[isServing ? 'server' : 'command'];
  let connection: Connection | undefined;
  let stopListening: (() => void) | undefined;

  const explained = async <T>(
    work: () => Promise<T>,
    outcome = 'Nothing was changed.',
  ): Promise<T> => {
    try {
      return await work();
    } catch (error) {
      // The cause is left off: the driver's errors can carry the address.
      throw new StoreError(`The store ${name} cannot be used: ${causeOf(error)}. ${outcome}`);
    }
  };
  const connect = async () => {
    if (connection && !connection.isLost) return connection;
    connection = new Connection(address, silenceMs);
    await connection.open();
    return connection;
  };
  const transact = async <T>(
    begin: string,
    work: (sql: Sql) => Promise<T>,
    commit: (on: Connection) => Promise<unknown>,
  ) => {
    try {
      const open = await explained(connect);
      await explained(() => open.query(begin));
      const result = await work(<Row>(text: string, values?: readonly SqlValue[]) =>
        explained(() => open.query(numberPlaceholders(text), values) as Promise<Row[]>),
      );
      await commit(open);
      return result;
    } catch (error) {
      // A write is never sent again: after a lost commit that could apply it twice.
      connection?.close();
      throw error;
    }
  };

  // A writer that stalls is cut off by the server, so that it cannot hold the lock for ever.
  const beginWrite = `BEGIN ISOLATION LEVEL READ COMMITTED;
    SET LOCAL lock_timeout = ${lockMs};
    SET LOCAL idle_in_transaction_session_timeout = ${idleMs};
    SELECT set_config('synchronous_commit', 'on', true) WHERE current_setting('synchronous_commit') = 'off';
    SELECT pg_advisory_xact_lock(hashtext('rootline'), hashtext(current_schema()))`;
  const unknownOutcome =
    'The write may or may not be stored; sending it again with the same Idempotency-Key is safe.';

  return {
    name,
    read: (work) =>
      transact('BEGIN ISOLATION LEVEL REPEATABLE READ READ ONLY', work, (on) =>
        explained(() => on.query('COMMIT')),
      ),
    write: (work) =>
      transact(beginWrite, work, (on) =>
        explained(() => on.query('NOTIFY rootline; COMMIT'), unknownOutcome),
      ),
    async hasTables(sql) {
      const query =
        "SELECT 1 FROM pg_tables WHERE schemaname = current_schema() AND tablename = 'rootline_head'";
      return (await sql(query)).length > 0;
    },
    onWrite(listener) {
      stopListening = listen(() => new Connection(address, silenceMs), listener);
    },
    close() {
      stopListening?.();
      connection?.close();
      return Promise.resolve();
    },
  };
}

/** Keeps a second connection listening, and returns what stops it. */
function listen(create: () => Connection, listener: () => void): () => void {
  let connection: Connection | undefined;
  const reconnect = async () => {
    if (connection && !connection.isLost) return;
    const opening = (connection = create());
    try {
      opening.onNotification(listener);
      await opening.open();
      await opening.query('LISTEN rootline');
    } catch {
      // Polling reports the fault, and covers for the notices until the next try.
      opening.close();
    }
  };
  const timer = setInterval(() => void reconnect(), RELISTEN_MS);
  void reconnect();
  return () => {
    clearInterval(timer);
    connection?.close();
  };
}

function numberPlaceholders(statement: string): string {
  let count = 0;
  return statement.replaceAll('?', () => `$${++count}`);
}

function causeOf(error: unknown): string {
  const code = errorCode(error);
  if (code === LOCK_NOT_AVAILABLE) return 'another write has been running for too long';
  if (code === 'ECONNREFUSED') return 'nothing listens there';
  const message =
    typeof error === 'object' && error && 'message' in error ? String(error.message) : '';
  return message.replace(/\.$/, '') || (code ?? 'the connection failed');
}

function withoutSecrets(address: string): string {
  // An unescaped "/", "?" or "#" in a password would put the rest of it where a name is shown.
  const url = URL.canParse(address) ? new URL(address) : undefined;
  if (!url || `${url.pathname}${url.search}${url.hash}`.includes('@')) {
    throw new StoreError(
      'The store’s address is not valid. Percent-encode special characters, as "@" to "%40".',
    );
  }
  return `postgres://${url.host}${url.pathname}`;
}
