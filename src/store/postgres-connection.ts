import { Socket } from 'node:net';
import pg from 'pg';

const WATCH_MS = 250;

/** Revisions and checksums are BIGINT, which the driver would hand over as text. */
const types = new pg.TypeOverrides();
types.setTypeParser(pg.types.builtins.INT8, Number);

/** One connection, which gives up when the server stays silent. A lost one is not used again. */
export class Connection {
  readonly #socket = new Socket();
  readonly #client: pg.Client;

  constructor(
    connectionString: string,
    private readonly longestSilenceMs: number,
  ) {
    const stream = () => this.#socket;
    this.#client = new pg.Client({
      connectionString,
      types,
      stream,
      fallback_application_name: 'rootline',
      keepAlive: true,
    });
    // An idle connection's error would otherwise end the process.
    this.#client.on('error', () => this.close());
  }

  get isLost(): boolean {
    return this.#socket.destroyed;
  }

  async open(): Promise<void> {
    await this.#watch(this.#client.connect());
  }

  async query(text: string, values?: readonly unknown[]): Promise<unknown[]> {
    const result = await this.#watch(
      this.#client.query<pg.QueryResultRow>(text, values && [...values]),
    );
    return result.rows;
  }

  onNotification(listener: () => void): void {
    this.#client.on('notification', listener);
  }

  /** Says goodbye, and does not wait for an answer. The server rolls back what was open. */
  close(): void {
    void this.#client.end();
    this.#socket.destroy();
  }

  /**
   * Counts ticks without traffic, not time since the start: a large answer is no fault, and
   * neither is a pause in which this process was too busy to read.
   */
  async #watch<T>(work: Promise<T>): Promise<T> {
    let traffic = -1;
    let silentMs = 0;
    const timer = setInterval(() => {
      const now = this.#socket.bytesRead + this.#socket.bytesWritten;
      silentMs = now === traffic ? silentMs + WATCH_MS : 0;
      traffic = now;
      if (silentMs >= this.longestSilenceMs) this.#socket.destroy(new Error('it does not answer'));
    }, WATCH_MS);
    try {
      return await work;
    } finally {
      clearInterval(timer);
    }
  }
}
