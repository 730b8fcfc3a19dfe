import pg from 'pg';
import { errorCode } from '../error-code.js';
import { type Database, type Sql, type SqlValue, StoreError } from './database.js';
import { parseAddress } from './postgres-address.js';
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
// The store is in the first schema of the search path that has one. Otherwise a schema that is
// made later, such as one named after the role, would hide it.
const ENTER_STORE_SCHEMA = `SELECT set_config('search_path', relnamespace::regnamespace::text, true)
  FROM pg_class WHERE oid = to_regclass('rootline_head')`;
const TAKE_WRITE_LOCK =
  "SELECT pg_advisory_xact_lock(hashtext('rootline'), hashtext(current_schema()))";

const UNCHANGED = 'Nothing was changed.';
const UNKNOWN =
  'The write may or may not be stored; sending it again with the same Idempotency-Key is safe.';

/** A store in PostgreSQL. Transactions leave no state in the session, so a pooler may share it. */
export function openPostgres(location: string): Database {
  const { name, connectionString: address, searchPath } = parseAddress(location);
  const setSearchPath =
    searchPath === undefined
      ? []
      : [`SELECT set_config('search_path', ${pg.escapeLiteral(searchPath)}, true)`];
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
    const limit = `SET LOCAL lock_timeout = ${patience.lockMs}`;
    const text = [REFUSE_STANDBY, limit, ...setSearchPath, statement].join('; ');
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
      ...setSearchPath,
      ENTER_STORE_SCHEMA,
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

const UNKNOWN_AUTHORITY =
  'its certificate is from an unknown authority. Add sslrootcert=FILE to the address, with that authority’s certificate';

const CAUSES: Readonly<Record<string, string>> = {
  ECONNREFUSED: 'nothing listens there',
  ECONNRESET: 'the connection was cut',
  EPIPE: 'the connection was cut',
  ENOTFOUND: 'its host name is unknown',
  SELF_SIGNED_CERT_IN_CHAIN: UNKNOWN_AUTHORITY,
  DEPTH_ZERO_SELF_SIGNED_CERT: UNKNOWN_AUTHORITY,
  UNABLE_TO_GET_ISSUER_CERT_LOCALLY: UNKNOWN_AUTHORITY,
  UNABLE_TO_VERIFY_LEAF_SIGNATURE: UNKNOWN_AUTHORITY,
  ERR_TLS_CERT_ALTNAME_INVALID:
    'its certificate is for another host. Use that host’s name, or add uselibpqcompat=true with sslmode=verify-ca',
  '3F000': 'no schema of its search path exists. Create one',
  '55P03': 'another write has been running for too long',
};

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
  if (message.includes('does not support SSL'))
    return 'it offers no SSL. To do without, set sslmode=disable';
  if (message === 'Connection terminated unexpectedly') return 'the connection was cut';
  return message.replace(/\.$/, '');
}
