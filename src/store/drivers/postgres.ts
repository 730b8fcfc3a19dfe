import { errorCode } from '../error-code.js';
import { type Database, type Sql, type SqlValue, StoreError } from './database.js';
import { Connection, isAtWork } from './postgres-connection.js';
import { Notices } from './postgres-notices.js';

/** A command, or a server that is starting, can wait for another's seed or import. */
const PATIENT = { connectMs: 10_000, silenceMs: 60_000, lockMs: 600_000, idleMs: 600_000 };
/** A running server fails fast, so that its clients can retry. */
const PROMPT = { connectMs: 4000, silenceMs: 4000, lockMs: 3500, idleMs: 10_000 };

// A standby fails on this. It may lag, which would look like a restore.
const REFUSE_STANDBY = 'SET TRANSACTION READ WRITE';
const BEGIN_READ = `BEGIN ISOLATION LEVEL REPEATABLE READ; ${REFUSE_STANDBY}; SET TRANSACTION READ ONLY`;
const BEGIN_WRITE = 'BEGIN ISOLATION LEVEL READ COMMITTED';
const BE_DURABLE = `SELECT set_config('synchronous_commit', 'on', true)
  WHERE current_setting('synchronous_commit') = 'off'`;
const TAKE_WRITE_LOCK =
  "SELECT pg_advisory_xact_lock(hashtext('rootline'), hashtext(current_schema()))";

const UNCHANGED = 'Nothing was changed.';
const UNKNOWN =
  'The write may or may not be stored; sending it again with the same Idempotency-Key is safe.';

/** A store in PostgreSQL. Transactions leave no state in the session, so a pooler may share it. */
export function openPostgres(address: string): Database {
  const name = nameOf(address);
  const notices = new Notices(address);
  let patience = PATIENT;
  let connection: Connection | undefined;

  const explained = <T>(work: Promise<T>, outcome = UNCHANGED) =>
    work.catch((error: unknown) => {
      throw explain(error, name, outcome);
    });

  /** Nothing is sent again: after a lost commit that could apply a write twice. */
  const closingOnFailure = <T>(work: Promise<T>) =>
    work.catch((error: unknown) => {
      connection?.close();
      throw error;
    });

  async function connect() {
    if (connection && !connection.isLost) return connection;
    connection = new Connection(address);
    await connection.open({ silenceMs: patience.connectMs });
    return connection;
  }

  async function quickRead<Row>(statement: string) {
    const text = `${REFUSE_STANDBY}; SET LOCAL lock_timeout = ${patience.lockMs}; ${statement}`;
    return (await connect()).query<Row>(patience, text);
  }

  async function begin(isWrite: boolean) {
    const { connectMs, lockMs, idleMs } = patience;
    const open = await connect();
    const statements = [
      isWrite ? BEGIN_WRITE : BEGIN_READ,
      `SET LOCAL lock_timeout = ${lockMs}`,
      // The server cuts off a process that stalls, so that it cannot hold a lock for ever.
      `SET LOCAL idle_in_transaction_session_timeout = ${idleMs}`,
      ...(isWrite ? [BE_DURABLE, TAKE_WRITE_LOCK] : []),
      'SELECT pg_backend_pid() AS id',
    ];
    const wait = { silenceMs: isWrite ? lockMs + 500 : connectMs };
    const [backend] = await open.query<{ id: number }>(wait, statements.join('; '));
    return { open, processId: backend?.id ?? 0 };
  }

  async function transact<T>(isWrite: boolean, work: (sql: Sql) => Promise<T>): Promise<T> {
    const { silenceMs } = patience;
    const { open, processId } = await explained(begin(isWrite));
    // A long statement, such as pruning a large import, is as silent as a dead server: ask which.
    const wait = { silenceMs, isAtWork: () => isAtWork(address, processId, { silenceMs }) };
    const result = await work(<Row>(text: string, values?: readonly SqlValue[]) =>
      explained(open.query<Row>(wait, numberPlaceholders(text), values)),
    );
    const commit = isWrite ? `${notices.statement}; COMMIT` : 'COMMIT';
    await explained(open.query({ silenceMs }, commit), isWrite ? UNKNOWN : UNCHANGED);
    return result;
  }

  return {
    name,
    engine: 'postgres',
    read: (work) => closingOnFailure(transact(false, work)),
    write: (work) => closingOnFailure(transact(true, work)),
    quickRead: (statement) => closingOnFailure(explained(quickRead(statement))),
    async hasTables(sql) {
      const query =
        "SELECT 1 FROM pg_tables WHERE schemaname = current_schema() AND tablename = 'rootline_head'";
      return (await sql(query)).length > 0;
    },
    failFast() {
      patience = PROMPT;
    },
    onWrite: (listener) => notices.listen(listener),
    close() {
      notices.close();
      connection?.close();
      return Promise.resolve();
    },
  };
}

function numberPlaceholders(statement: string): string {
  let count = 0;
  return statement.replaceAll('?', () => `$${++count}`);
}

const CAUSES: Readonly<Record<string, string>> = {
  ECONNREFUSED: 'nothing listens there',
  ECONNRESET: 'the connection was cut',
  EPIPE: 'the connection was cut',
  ENOTFOUND: 'its host name is unknown',
  '55P03': 'another write has been running for too long',
};

/** The address with no user, password or parameters, for messages. */
function nameOf(address: string): string {
  // With a Unix socket the host is empty, which a URL with a user cannot have.
  const url = URL.parse(address) ?? URL.parse(address.replace(/\/\/[^/?#]*@\//, '///'));
  // An unescaped "/", "?" or "#" in a password would put the rest of it where a name is shown.
  if (!url || `${url.pathname}${url.search}${url.hash}`.includes('@')) {
    throw new StoreError(
      'The store’s address is not valid. Percent-encode special characters, as "@" to "%40".',
    );
  }
  return `postgres://${url.host}${url.pathname}`;
}

/** The driver's error is not kept as the cause: it can carry the address. */
function explain(error: unknown, name: string, outcome: string): StoreError {
  const code = errorCode(error);
  const message =
    typeof error === 'object' && error && 'message' in error ? String(error.message) : '';
  const cause = CAUSES[code ?? ''] ?? (reworded(message) || code || 'the connection failed');
  return new StoreError(`The store ${name} cannot be used: ${cause}. ${outcome}`);
}

function reworded(message: string): string {
  if (message.includes('client password must be')) return 'it asks for a password';
  if (message.includes('read-write mode during recovery')) return 'it is a standby';
  if (message === 'Connection terminated unexpectedly') return 'the connection was cut';
  return message.replace(/\.$/, '');
}
