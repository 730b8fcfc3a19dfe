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
  forgetDeliveries,
  openDeliveries,
  saveDelivered,
  savePending,
  type TreeUpdated,
} from './outbox.js';

/** An event waits until writes have paused for this long, or for `LONGEST_DEBOUNCE_MS`. */
const QUIET_MS = 1000;
const LONGEST_DEBOUNCE_MS = 10_000;
const FIRST_RETRY_MS = 1000;
const LONGEST_RETRY_MS = 300_000;
const SEND_TIMEOUT_MS = 10_000;
/** After this, another process takes over from one that died while it was sending. */
const CLAIM_MS = SEND_TIMEOUT_MS + 5000;
const TICK_MS = 200;

/** Tells the receivers of new versions. Processes on one store claim each attempt in the store. */
export class WebhookDispatcher {
  readonly #urls: ReadonlyMap<string, string>;
  readonly #stop = new AbortController();
  readonly #running = new Set<Promise<void>>();
  #timer?: NodeJS.Timeout;
  #nextPollAt = 0;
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
      : this.#nextPollAt;
    if (Date.now() < dueAt) return;
    this.#writes = undefined;
    this.#nextPollAt = Date.now() + CLAIM_MS;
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
      for (const { notBefore } of open) if (notBefore > now) this.#pollAgainAt(notBefore);
      return open.filter(({ notBefore }) => notBefore <= now);
    };
    // A read is cheap; only a claim needs the write lock.
    if (!this.#wasRestored && (await this.store.transact('read', due)).length === 0) return [];
    const claimed = await this.store.transact('write', async (sql) => {
      if (this.#wasRestored)
        for (const receiver of this.#urls.keys()) await forgetDeliveries(sql, receiver);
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
    this.#pollAgainAt(reason ? retry.notBefore : 0);
  }

  #pollAgainAt(time: number): void {
    this.#nextPollAt = Math.min(this.#nextPollAt, time);
  }

  #run(work: () => Promise<void>): void {
    const running = work()
      .catch((error: unknown) => this.logger.error({ err: error }, 'Webhooks wait for the store'))
      .finally(() => this.#running.delete(running));
    this.#running.add(running);
  }
}

/** Posts one signed event. Returns the reason of a failure, without the URL, which may be secret. */
async function sendEvent(url: string, event: TreeUpdated, signer: Webhook, stop: AbortSignal) {
  const body = JSON.stringify(event);
  const now = new Date();
  const attempt = new AbortController();
  const abort = () => attempt.abort();
  const timer = setTimeout(abort, SEND_TIMEOUT_MS);
  stop.addEventListener('abort', abort);
  try {
    stop.throwIfAborted();
    const response = await fetch(url, {
      method: 'POST',
      // The operator chose the address; a receiver must not be able to choose another.
      redirect: 'manual',
      signal: attempt.signal,
      body,
      headers: {
        'content-type': 'application/json',
        'webhook-id': event.key,
        'webhook-timestamp': String(Math.floor(now.getTime() / 1000)),
        'webhook-signature': signer.sign(event.key, now, body),
      },
    });
    await response.body?.cancel();
    return response.ok ? undefined : `it answered ${response.status}`;
  } catch {
    return attempt.signal.aborted ? 'it did not answer in time' : 'it cannot be reached';
  } finally {
    clearTimeout(timer);
    stop.removeEventListener('abort', abort);
  }
}
