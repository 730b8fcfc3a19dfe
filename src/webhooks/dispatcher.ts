import { hash } from 'node:crypto';
import { setMaxListeners } from 'node:events';
import type { Logger } from 'pino';
import type { Webhook } from 'standardwebhooks';
import type { Sql } from '../store/drivers/database.js';
import type { Store } from '../store/store.js';
import {
  type Delivery,
  enrol,
  enrolledReceivers,
  forgetWhatWasTold,
  openDeliveries,
  saveDelivered,
  savePending,
} from './outbox.js';
import { SEND_TIMEOUT_MS, sendEvent } from './send-event.js';

/** An event waits until writes have paused for this long, but no longer than the second figure. */
const QUIET_MS = 1000;
const LONGEST_DEBOUNCE_MS = 10_000;
const FIRST_RETRY_MS = 1000;
const LONGEST_RETRY_MS = 300_000;
/** After this, another process takes over from one that died while it was sending. */
const CLAIM_MS = SEND_TIMEOUT_MS + 5000;
const TICK_MS = 200;

/** Tells the receivers of new versions. Processes on one store claim each attempt in the store. */
export class WebhookDispatcher {
  readonly #urls: ReadonlyMap<string, string>;
  readonly #stop = new AbortController();
  readonly #running = new Set<Promise<void>>();
  #timer?: NodeJS.Timeout;
  #nextLookAt = 0;
  #writes?: { readonly first: number; readonly last: number };
  #wasRestored = false;

  constructor(
    private readonly store: Store,
    urls: readonly string[],
    private readonly signer: Webhook,
    private readonly logger: Logger,
  ) {
    this.#urls = new Map(urls.map((url) => [hash('sha256', url), url]));
    setMaxListeners(0, this.#stop.signal);
  }

  async start(): Promise<void> {
    let { revision } = this.store.snapshot;
    // Only a new receiver needs a write, which would have to wait behind an import.
    const enrolled = await this.store.transact('read', enrolledReceivers);
    for (const receiver of this.#urls.keys()) {
      if (enrolled.includes(receiver)) continue;
      await this.store.transact('write', (sql) => enrol(sql, receiver, revision));
    }
    this.store.onPublish((snapshot) => {
      this.#wasRestored ||= snapshot.revision <= revision;
      revision = snapshot.revision;
      this.#writes = { first: this.#writes?.first ?? Date.now(), last: Date.now() };
    });
    this.#timer = setInterval(() => this.#tick(), TICK_MS);
  }

  async close(): Promise<void> {
    clearInterval(this.#timer);
    this.#stop.abort();
    while (this.#running.size > 0) await Promise.all(this.#running);
  }

  #tick(): void {
    const writes = this.#writes;
    const dueAt = writes
      ? Math.min(writes.last + QUIET_MS, writes.first + LONGEST_DEBOUNCE_MS)
      : this.#nextLookAt;
    if (Date.now() < dueAt) return;
    this.#writes = undefined;
    this.#nextLookAt = Date.now() + CLAIM_MS;
    this.#run(async () => {
      for (const delivery of await this.#claimDue()) this.#run(() => this.#attempt(delivery));
    });
  }

  async #claimDue(): Promise<Delivery[]> {
    const due = async (sql: Sql) => {
      const open = await openDeliveries(
        sql,
        [...this.#urls.keys()],
        this.store.snapshot.catalog.shops,
      );
      const now = Date.now();
      for (const { notBefore } of open) if (notBefore > now) this.#lookAgainAt(notBefore);
      return open.filter(({ notBefore }) => notBefore <= now);
    };
    // Looking is cheap; only a claim has to queue with the writers.
    if (!this.#wasRestored && (await this.store.transact('read', due)).length === 0) return [];
    const claimed = await this.store.transact('write', async (sql) => {
      if (this.#wasRestored)
        for (const receiver of this.#urls.keys()) await forgetWhatWasTold(sql, receiver);
      const deliveries = await due(sql);
      for (const each of deliveries)
        await savePending(sql, { ...each, notBefore: Date.now() + CLAIM_MS });
      return deliveries;
    });
    this.#wasRestored = false;
    return claimed;
  }

  async #attempt(delivery: Delivery): Promise<void> {
    const url = this.#urls.get(delivery.receiver) ?? '';
    const reason = await sendEvent(url, delivery.event, this.signer, this.#stop.signal);
    const retryMs = Math.min(FIRST_RETRY_MS * 2 ** delivery.failures, LONGEST_RETRY_MS);
    const retry = { ...delivery, failures: delivery.failures + 1, notBefore: Date.now() + retryMs };
    if (reason)
      this.logger.warn({ host: new URL(url).host, reason, retryMs }, 'A webhook was not delivered');
    await this.store.transact('write', (sql) =>
      reason ? savePending(sql, retry) : saveDelivered(sql, delivery),
    );
    // The shop may have changed again while this event was under way.
    this.#lookAgainAt(reason ? retry.notBefore : 0);
  }

  #lookAgainAt(time: number): void {
    this.#nextLookAt = Math.min(this.#nextLookAt, time);
  }

  #run(work: () => Promise<void>): void {
    const running = work()
      .catch((error: unknown) => this.logger.error({ err: error }, 'Webhooks wait for the store'))
      .finally(() => this.#running.delete(running));
    this.#running.add(running);
  }
}
