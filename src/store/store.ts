import type { Logger } from 'pino';
import type { Limits } from '../catalog/limits.js';
import type { Snapshot } from '../snapshot/snapshot.js';
import type { Database, Sql } from './database.js';
import { follow } from './follow.js';
import type { Plan } from './plans.js';
import type { SnapshotSource } from './source.js';
import { readHead } from './tables.js';
import { Turns } from './turns.js';
import { runWrite, type WriteOptions, type WriteResult } from './write.js';

export interface StoreSettings {
  readonly limits: Limits;
  readonly keepVersions: number;
}

const POLL_MS = 250;

/** The versions of a catalog in a database, and the latest of them in memory. */
export class Store implements SnapshotSource {
  #snapshot: Snapshot;
  #isReachable = true;
  #syncedAt = Date.now();
  #poll?: NodeJS.Timeout;
  #waitingSync?: Promise<void>;
  readonly #turns = new Turns();
  readonly #listeners = new Set<(snapshot: Snapshot) => void>();

  constructor(
    private readonly database: Database,
    snapshot: Snapshot,
    private readonly settings: StoreSettings,
  ) {
    this.#snapshot = snapshot;
  }

  get snapshot(): Snapshot {
    return this.#snapshot;
  }

  get status(): { isReachable: boolean; syncedAt: number } {
    return { isReachable: this.#isReachable, syncedAt: this.#syncedAt };
  }

  /** Runs the plan on the latest version. On return the result is durable and `snapshot` shows it. */
  write(plan: Plan, options: WriteOptions): Promise<WriteResult> {
    const { database, settings } = this;
    return this.#turns.take(async () => {
      const { result, snapshot } = await database[options.dryRun ? 'read' : 'write'](
        async (sql) => {
          const head = await this.#catchUp(sql);
          const latest = {
            catalog: this.#snapshot.catalog,
            head,
            database,
            sql,
            limits: settings.limits,
          };
          return runWrite(latest, plan, { ...options, keepVersions: settings.keepVersions });
        },
      );
      if (snapshot) this.#publish(snapshot);
      return result;
    });
  }

  /** For what is kept beside the catalog, such as history. */
  transact<T>(mode: 'read' | 'write', work: (sql: Sql) => Promise<T>): Promise<T> {
    return this.#turns.take(() => this.database[mode](work));
  }

  /** Takes in what other processes have written up to now. Callers that wait together share one read. */
  sync(): Promise<void> {
    const waiting = (this.#waitingSync ??= this.transact('read', async (sql) => {
      this.#waitingSync = undefined;
      await this.#catchUp(sql);
    }).finally(() => {
      if (this.#waitingSync === waiting) this.#waitingSync = undefined;
    }));
    return waiting;
  }

  /** Keeps in step with other processes until the store is closed. */
  startFollowing(logger: Logger): void {
    let isFailing = false;
    const sync = () =>
      this.sync().then(
        () => {
          if (isFailing) logger.info('The store is reachable again');
          isFailing = false;
        },
        (error: unknown) => {
          if (!isFailing)
            logger.error(
              { err: error },
              'The store cannot be read; the last version is still served',
            );
          isFailing = true;
          this.#isReachable = false;
        },
      );
    this.#poll = setTimeout(() => void sync().then(() => this.#poll?.refresh()), POLL_MS);
    this.database.onWrite?.(() => void (this.#poll && sync()));
  }

  onPublish(listener: (snapshot: Snapshot) => void): () => void {
    this.#listeners.add(listener);
    return () => void this.#listeners.delete(listener);
  }

  async close(): Promise<void> {
    clearTimeout(this.#poll);
    this.#poll = undefined;
    await this.#turns.idle();
    await this.database.close();
  }

  async #catchUp(sql: Sql) {
    const head = await readHead(this.database, sql);
    this.#publish(await follow(this.database, sql, head, this.#snapshot));
    return head;
  }

  #publish(snapshot: Snapshot): void {
    this.#isReachable = true;
    this.#syncedAt = Date.now();
    if (snapshot === this.#snapshot) return;
    this.#snapshot = snapshot;
    for (const listener of this.#listeners) listener(snapshot);
  }
}
