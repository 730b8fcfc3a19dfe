import { Socket } from 'node:net';
import pg from 'pg';

const WATCH_MS = 250;
/** A statement that the server is still working on gets this many more spells of silence. */
const MOST_EXTENSIONS = 30;

/** Revisions and checksums are BIGINT, which the driver would hand over as text. */
const types = new pg.TypeOverrides();
types.setTypeParser(pg.types.builtins.INT8, Number);

export interface Wait {
  readonly silenceMs: number;
  /** Asked halfway through a silence. True starts the count again. It must not reject. */
  readonly isAtWork?: () => Promise<boolean>;
}

/** One connection, which gives up when the server stays silent. A lost one is not used again. */
export class Connection {
  readonly #socket = new Socket();
  readonly #client: pg.Client;
  #abandon?: (reason: Error) => void;

  constructor(connectionString: string) {
    this.#client = new pg.Client({
      connectionString,
      types,
      stream: () => this.#socket,
      fallback_application_name: 'rootline',
    });
    // An idle connection's error would otherwise end the process.
    this.#client.on('error', (error) => this.close(error));
  }

  get isLost(): boolean {
    return this.#socket.destroyed;
  }

  async open(wait: Wait): Promise<void> {
    await this.#watch(this.#client.connect(), wait);
  }

  /** The rows of the last statement in the text. */
  async query<Row>(wait: Wait, text: string, values?: readonly unknown[]): Promise<Row[]> {
    const results = await this.#watch(this.#client.query(text, values && [...values]), wait);
    return [results].flat().at(-1)?.rows as Row[];
  }

  /** A pooler makes up the process id that it greets a client with. */
  async isPooled(wait: Wait): Promise<boolean> {
    const [backend] = await this.query<{ id: number }>(wait, 'SELECT pg_backend_pid() AS id');
    return 'processID' in this.#client && this.#client.processID !== backend?.id;
  }

  onNotification(listener: (payload?: string) => void): void {
    this.#client.on('notification', ({ payload }) => listener(payload));
  }

  /** Says goodbye, and does not wait for an answer. The server rolls back what was open. */
  close(reason = new Error('the connection was closed')): void {
    // The driver never settles a `connect` that was under way when it was ended.
    this.#abandon?.(reason);
    void this.#client.end();
    this.#socket.destroy();
  }

  /**
   * Counts ticks without traffic, not time since the start: a large answer is no fault, and
   * neither is a pause in which this process was too busy to read.
   */
  #watch<T>(work: Promise<T>, { silenceMs, isAtWork }: Wait): Promise<T> {
    const mostTicks = Math.ceil(silenceMs / WATCH_MS);
    let [traffic, silentTicks, extensions] = [this.#traffic, 0, 0];
    const timer = setInterval(() => {
      silentTicks = this.#traffic === traffic ? silentTicks + 1 : 0;
      traffic = this.#traffic;
      if (silentTicks >= mostTicks) this.close(new Error('it does not answer'));
      if (silentTicks !== Math.floor(mostTicks / 2) || extensions === MOST_EXTENSIONS) return;
      extensions++;
      void isAtWork?.().then((isWorking) => {
        if (isWorking) silentTicks = 0;
      });
    }, WATCH_MS);
    return new Promise<T>((resolve, reject) => {
      this.#abandon = reject;
      work.then(resolve, reject);
    }).finally(() => clearInterval(timer));
  }

  get #traffic(): number {
    return this.#socket.bytesRead + this.#socket.bytesWritten;
  }
}

/** Whether a server process is running a statement, and not stuck behind a lock or a peer. */
export async function isAtWork(address: string, processId: number, wait: Wait): Promise<boolean> {
  let connection;
  try {
    connection = new Connection(address);
    await connection.open(wait);
    const rows = await connection.query(
      wait,
      `SELECT 1 FROM pg_stat_activity WHERE pid = $1 AND state = 'active'
       AND coalesce(wait_event_type, '') NOT IN ('Lock', 'Client', 'IPC')`,
      [processId],
    );
    return rows.length > 0;
  } catch {
    return false;
  } finally {
    connection?.close();
  }
}
