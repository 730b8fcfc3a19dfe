import type { Logger } from 'pino';
import type { Limits } from '../catalog/limits.js';
import { Snapshot } from '../snapshot/snapshot.js';
import { Drafts } from './drafts/drafts.js';
import { Previews } from './drafts/previews.js';
import { skippingReservedIds } from './drafts/reserved-ids.js';
import { Schedule } from './drafts/schedule.js';
import { type Database, type Sql, StoreError } from './drivers/database.js';
import type { Latest, Plan } from './plans.js';
import { repeat } from './repeat.js';
import type { SnapshotSource } from './source.js';
import { readCheckpoint } from './tables/checkpoint.js';
import { catchUp } from './tables/log.js';
import { type Head, readHead, STORE_FORMAT } from './tables/migrations.js';
import { WorkQueue } from './work-queue.js';
import { runWrite, type WriteOptions, type WriteResult } from './write.js';

export interface StoreSettings {
  readonly limits: Limits;
  readonly keepVersions: number;
  /** The clock of schedules and previews, in milliseconds since 1970. */
  readonly now: () => number;
}

const POLL_MS = 250;
/** A read that overlaps a restore sees empty tables once, which is no damage. */
const FAILURES_TO_LOG = 2;

/** The versions of a catalog in a database, and the latest of them in memory. */
export class Store implements SnapshotSource {
  readonly drafts: Drafts;
  readonly previews: Previews;
  readonly schedule: Schedule;
  #snapshot: Snapshot;
  #draftsVersion: string | null = null;
  #isReachable = true;
  #syncedAt = Date.now();
  #stopPolling?: () => void;
  #waitingSync?: Promise<void>;
  readonly #queue = new WorkQueue();
  readonly #listeners = new Set<(snapshot: Snapshot) => void>();

  constructor(
    private readonly database: Database,
    snapshot: Snapshot,
    readonly settings: StoreSettings,
  ) {
    this.#snapshot = snapshot;
    this.drafts = new Drafts(this);
    this.previews = new Previews(this, this.drafts);
    this.schedule = new Schedule(this, this.drafts);
  }

  get snapshot(): Snapshot {
    return this.#snapshot;
  }

  get draftsVersion(): string | null {
    return this.#draftsVersion;
  }

  get status(): { isReachable: boolean; syncedAt: number } {
    return { isReachable: this.#isReachable, syncedAt: this.#syncedAt };
  }

  /** Runs the plan on the latest version. On return the result is durable and `snapshot` shows it. */
  write(plan: Plan, options: WriteOptions): Promise<WriteResult> {
    if (options.draftId !== undefined) return this.drafts.write(options.draftId, plan, options);
    const { keepVersions } = this.settings;
    return this.update(options.dryRun, (latest) =>
      runWrite(latest, skippingReservedIds(plan), { ...options, keepVersions }),
    );
  }

  /** One transaction on the latest version. A snapshot that it makes is served once it has committed. */
  update<T>(
    isDryRun: boolean | undefined,
    work: (latest: Latest) => Promise<{ result: T; snapshot?: Snapshot }>,
  ): Promise<T> {
    const mode = isDryRun ? 'read' : 'write';
    return this.#queue.take(async () => {
      const { result, snapshot } = await this.database[mode](async (sql) =>
        work(await this.#catchUp(sql)),
      );
      if (snapshot) this.#publish(snapshot);
      return result;
    });
  }

  /** Reads the latest version together with its history. */
  read<T>(work: (latest: Latest) => Promise<T>): Promise<T> {
    return this.transact('read', async (sql) => work(await this.#catchUp(sql)));
  }

  /** For what is kept beside the catalog, such as history. */
  transact<T>(mode: 'read' | 'write', work: (sql: Sql) => Promise<T>): Promise<T> {
    return this.#queue.take(() => this.database[mode](work));
  }

  /** Takes in what other processes have written up to now. Callers that wait together share one read. */
  sync(): Promise<void> {
    this.#waitingSync ??= this.#queue.takeEvenAfterFailure(async () => {
      this.#waitingSync = undefined;
      const { database } = this;
      const head = database.quickRead && (await readHead(database, database.quickRead));
      if (head) this.#draftsVersion = head.drafts_version;
      if (head?.version === this.#snapshot.version) this.#publish(this.#snapshot);
      else await database.read((sql) => this.#catchUp(sql));
    });
    return this.#waitingSync;
  }

  /** Keeps in step with other processes, and keeps the drafts' schedule, until the store is closed. */
  startFollowing(logger: Logger): void {
    let { revision } = this.#snapshot;
    this.onPublish((next) => {
      if (next.revision <= revision) {
        logger.warn({ from: revision, to: next.revision }, 'The store was restored');
      }
      revision = next.revision;
    });
    let failures = 0;
    const look = async () => {
      try {
        await this.sync();
        await this.schedule.publishDue(logger);
        if (failures >= FAILURES_TO_LOG) logger.info('The store is reachable again');
        failures = 0;
      } catch (error) {
        const message = 'The store cannot be read; the last version is still served';
        failures++;
        if (failures === FAILURES_TO_LOG) logger.error({ err: error }, message);
      }
      this.#isReachable = failures === 0;
    };
    this.#stopPolling = repeat(look, POLL_MS);
    this.database.onWrite?.(() => {
      if (this.#stopPolling) void look();
    });
  }

  onPublish(listener: (snapshot: Snapshot) => void): () => void {
    this.#listeners.add(listener);
    return () => void this.#listeners.delete(listener);
  }

  async close(): Promise<void> {
    this.#stopPolling?.();
    this.#stopPolling = undefined;
    await this.#queue.idle();
    await this.database.close();
  }

  async #catchUp(sql: Sql): Promise<Latest> {
    const { database } = this;
    const head = await readHead(database, sql);
    if (head.format < STORE_FORMAT) {
      throw new StoreError(
        `The store ${database.name} has gone back to format ${head.format}, as after a restore. Restart to migrate it.`,
      );
    }
    this.#draftsVersion = head.drafts_version;
    this.#publish(await follow(database, sql, head, this.#snapshot));
    return { catalog: this.#snapshot.catalog, head, database, sql, limits: this.settings.limits };
  }

  #publish(snapshot: Snapshot): void {
    this.#syncedAt = Date.now();
    if (snapshot === this.#snapshot) return;
    this.#snapshot = snapshot;
    for (const listener of this.#listeners) listener(snapshot);
  }
}

/**
 * The snapshot at the head. It comes by the log where that continues from `known`, and from the
 * checkpoint where `known` is too old, or is of a history that a restore has replaced.
 */
export async function follow(
  database: Database,
  sql: Sql,
  head: Head,
  known?: Snapshot,
): Promise<Snapshot> {
  if (known?.version === head.version) return known;
  const catalog =
    known && (await logContinues(sql, head, known))
      ? await catchUp({ database, sql }, head, known)
      : await readCheckpoint({ database, sql }, head);
  return new Snapshot(catalog, head.version, head.revision);
}

async function logContinues(
  sql: Sql,
  head: Head,
  { revision, version }: Snapshot,
): Promise<boolean> {
  if (revision < head.complete_after) return false;
  const next = await sql(
    'SELECT 1 FROM rootline_versions WHERE revision = ? AND parent_version = ?',
    [revision + 1, version],
  );
  return next.length > 0;
}
