import { randomUUID } from 'node:crypto';
import { Connection } from './postgres-connection.js';
import { repeat } from '../repeat.js';

const HEARTBEAT_MS = 2000;
const WAIT = { silenceMs: 4000 };

/** Tells other processes of a write, and hears of theirs. Polling covers for a lost notice. */
export class Notices {
  readonly #sender = randomUUID();
  #connection?: Connection;
  #stop?: () => void;

  constructor(private readonly address: string) {}

  /** PostgreSQL delivers it when the transaction commits. */
  get statement(): string {
    return `NOTIFY rootline, '${this.#sender}'`;
  }

  listen(listener: () => void): void {
    this.#stop = repeat(() => this.#keepListening(listener), HEARTBEAT_MS);
  }

  close(): void {
    this.#stop?.();
    this.#connection?.close();
  }

  async #keepListening(listener: () => void): Promise<void> {
    try {
      if (this.#connection?.isLost === false) {
        // A connection that a firewall has dropped looks like one with no news.
        await this.#connection.query(WAIT, 'SELECT 1');
        return;
      }
      this.#connection = new Connection(this.address);
      this.#connection.onNotification((sender) => {
        if (sender !== this.#sender) listener();
      });
      await this.#connection.open(WAIT);
      // It would stay on one of the pool's connections, and bother whoever gets that next.
      if (await this.#connection.isPooled(WAIT)) this.close();
      else await this.#connection.query(WAIT, 'LISTEN rootline');
    } catch {
      // Polling reports the fault.
      this.#connection?.close();
    }
  }
}
