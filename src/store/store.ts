import type { Logger } from 'pino';
import { HeapFull } from '../catalog/collections/heap.js';
import type { Limits } from '../catalog/limits.js';
import { prepareProducts } from '../snapshot/shop-view.js';
import { Snapshot } from '../snapshot/snapshot.js';
import { Drafts } from './drafts/drafts.js';
import { Previews } from './drafts/previews.js';
import { skippingReservedIds } from './drafts/reserved-ids.js';
import { Schedule } from './drafts/schedule.js';
import { type Database, type Sql, StoreError, type Transaction } from './drivers/database.js';
import type { Latest, Plan } from './plans.js';
import { packProducts, readPackedProducts } from './quick-start.js';
import { repeat } from './repeat.js';
import { forbiddenToWrite } from './roles.js';
import type { SnapshotSource } from './source.js';
import { readCheckpoint } from './tables/checkpoint.js';
import { isAncestor } from './tables/history.js';
import { catchUp } from './tables/log.js';
import { type Head, readHead, STORE_FORMAT } from './tables/migrations.js';
import { WorkQueue } from './work-queue.js';
import { runWrite, type WriteOptions, type WriteResult } from './write.js';

export interface StoreSettings {
  readonly limits: Limits;
  readonly keepVersions: number;
  /** The clock of schedules and previews, in milliseconds since 1970. */
  readonly now: () => number;
  /** Leaves a store of an older format as it is, so that a backup or a dry run changes nothing. */
  readonly isReadOnly?: boolean;
}

const POLL_MS = 250;
const PACK_MS = 10_000;
/** Each try at a version that is too large fills the heap, which slows every read. */
const TOO_LARGE_PAUSE_MS = 30_000;
/** A read that overlaps a restore sees empty tables once, which is no damage. */
const FAILURES_TO_LOG = 2;

/** The versions of a catalog in a database, and the latest of them in memory. */
export class Store implements SnapshotSource {
  readonly drafts: Drafts;
  readonly previews: Previews;
  readonly schedule: Schedule;
  #snapshot: Snapshot;
  /** Ahead of `#snapshot` from a transaction's start until its products are ready to be served. */
  #latest: Snapshot;
  #tooLarge?: { readonly error: HeapFull; readonly until: number };
  #draftsVersion: string | null = null;
  #hasWritten = false;
  #isReachable = true;
  #syncedAt = Date.now();
  #stopPolling?: () => void;
  #stopPacking?: () => void;
  #packing?: Promise<void>;
  readonly #closing = new AbortController();
  #waitingSync?: Promise<void>;
  readonly #queue = new WorkQueue();
  readonly #listeners = new Set<(snapshot: Snapshot) => void>();

  constructor(
    private readonly database: Database,
    snapshot: Snapshot,
    readonly settings: StoreSettings,
  ) {
    this.#snapshot = snapshot;
    this.#latest = snapshot;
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
  async write(plan: Plan, options: WriteOptions): Promise<WriteResult> {
    if (options.draftId !== undefined) return this.drafts.write(options.draftId, plan, options);
    const { keepVersions } = this.settings;
    const refused = forbiddenToWrite(options);
    if (refused) return refused;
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
      ).catch(asStoreError);
      this.#latest = snapshot ?? this.#latest;
      this.#hasWritten ||= snapshot !== undefined;
      await this.#publish();
      return result;
    });
  }

  /** Reads the latest version together with its history. */
  read<T>(work: (latest: Latest) => Promise<T>): Promise<T> {
    return this.update(true, async (latest) => ({ result: await work(latest) }));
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
      if (head?.version !== this.#latest.version)
        await database.read((sql) => this.#catchUp(sql)).catch(asStoreError);
      await this.#publish();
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
    this.#stopPacking = repeat(async () => {
      if (!this.#isReachable) return;
      this.#packing = packProducts(this, this.#closing.signal).catch((error: unknown) =>
        logger.warn({ err: error }, 'The products were not packed, so the next start may be slow'),
      );
      await this.#packing;
    }, PACK_MS);
    this.database.onWrite?.(() => {
      if (this.#stopPolling) void look();
    });
  }

  onPublish(listener: (snapshot: Snapshot) => void): () => void {
    this.#listeners.add(listener);
    return () => void this.#listeners.delete(listener);
  }

  async close(): Promise<void> {
    // A command packs what it wrote. That is stored in any case, and a server packs what this cannot.
    if (this.#hasWritten && !this.#stopPacking) await packProducts(this).catch(() => undefined);
    this.#stopPolling?.();
    this.#stopPolling = undefined;
    this.#stopPacking?.();
    this.#closing.abort();
    await this.#packing;
    await this.#queue.idle();
    await this.database.close();
  }

  async #catchUp(sql: Sql): Promise<Latest> {
    const { database } = this;
    const head = await readHead(database, sql);
    if (head.format < STORE_FORMAT && !this.settings.isReadOnly) {
      throw new StoreError(
        `The store ${database.name} has gone back to format ${head.format}, as after a restore. Restart to migrate it.`,
      );
    }
    this.#draftsVersion = head.drafts_version;
    if (this.#tooLarge && Date.now() < this.#tooLarge.until) throw this.#tooLarge.error;
    try {
      this.#latest = await follow({ database, sql }, head, this.#latest);
    } catch (error) {
      if (error instanceof HeapFull)
        this.#tooLarge = { error, until: Date.now() + TOO_LARGE_PAUSE_MS };
      throw error;
    }
    return { catalog: this.#latest.catalog, head, database, sql, limits: this.settings.limits };
  }

  /** Outside the transaction: indexing an import takes seconds, and others may write meanwhile. */
  async #publish(): Promise<void> {
    const snapshot = this.#latest;
    this.#syncedAt = Date.now();
    if (snapshot === this.#snapshot) return;
    if (this.#stopPolling) await prepareProducts(snapshot).catch(asStoreError);
    this.#snapshot = snapshot;
    for (const listener of this.#listeners) listener(snapshot);
  }
}

/**
 * The snapshot at the head. It comes by the log where that continues from `known`, and from the
 * checkpoint where `known` is too old, or is of a history that a restore has replaced.
 */
export async function follow(
  transaction: Transaction,
  head: Head,
  known?: Snapshot,
): Promise<Snapshot> {
  if (known?.version === head.version) return known;
  const catalog =
    known && (await isAncestor(transaction.sql, head, known))
      ? await catchUp(transaction, head, known)
      : await readCheckpoint(transaction, head, await readPackedProducts(transaction, head));
  return new Snapshot(catalog, head.version, head.revision);
}

/** A full heap is a fault of this process and not of a request. */
function asStoreError(error: unknown): never {
  throw error instanceof HeapFull ? new StoreError(error.message) : error;
}
