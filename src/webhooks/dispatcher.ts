import { hash } from 'node:crypto';
import { setMaxListeners } from 'node:events';
import type { Logger } from 'pino';
import type { Webhook } from 'standardwebhooks';
import { liveMoments } from '../catalog/live-times.js';
import type { Catalog } from '../catalog/model.js';
import type { Sql } from '../store/drivers/database.js';
import { errorCode } from '../store/error-code.js';
import type { Store } from '../store/store.js';
import {
  type Delivery,
  enrol,
  enrolledReceivers,
  forgetDeliveries,
  openDeliveries,
  type OpenDelivery,
  saveClaim,
  saveOutcome,
  withEvent,
  type TreeUpdated,
} from './outbox.js';

/** An event waits until writes have paused for this long, or for `LONGEST_DEBOUNCE_MS`. */
const QUIET_MS = 1000;
const LONGEST_DEBOUNCE_MS = 10_000;
const FIRST_RETRY_MS = 1000;
const LONGEST_RETRY_MS = 300_000;
const SEND_TIMEOUT_MS = 10_000;
const LONGEST_RETRY_AFTER_MS = 3_600_000;
const JITTER = 0.25;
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
  /** By the store's clock: when the time of some category next starts or ends. */
  #nextMoment = Infinity;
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
      await this.store.transact('write', (sql) =>
        enrol(sql, receiver, revision, this.store.settings.now()),
      );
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
    const now = this.store.settings.now();
    if (Date.now() < dueAt && now < this.#nextMoment) return;
    const moments = liveMoments(this.store.snapshot.catalog);
    this.#nextMoment = moments.find((moment) => moment > now) ?? Infinity;
    this.#writes = undefined;
    this.#nextPollAt = Date.now() + CLAIM_MS;
    this.#run(async () => {
      for (const delivery of await this.#claimDue()) this.#run(() => this.#attempt(delivery));
    });
  }

  async #claimDue(): Promise<Delivery[]> {
    if (this.#wasRestored) {
      await this.store.transact('write', async (sql) => {
        for (const receiver of this.#urls.keys()) await forgetDeliveries(sql, receiver);
      });
      this.#wasRestored = false;
    }
    // Events are made in a read; only the claim has to queue with other processes' writes.
    const prepared = await this.store.read(async (latest) => {
      const deliveries = [];
      for (const open of await this.#due(latest.sql, latest.catalog))
        deliveries.push(await withEvent(latest, open));
      return deliveries;
    });
    if (prepared.length === 0) return [];
    return this.store.transact('write', async (sql) => {
      const due = await this.#due(sql, this.store.snapshot.catalog);
      const claimed = prepared.filter((each) => due.some((open) => isSameAttempt(open, each)));
      if (claimed.length < due.length) this.#pollAgainAt(0);
      for (const each of claimed)
        await saveClaim(sql, { ...each, notBefore: Date.now() + CLAIM_MS });
      return claimed;
    });
  }

  async #due(sql: Sql, catalog: Catalog): Promise<OpenDelivery[]> {
    const open = await openDeliveries(
      sql,
      [...this.#urls.keys()],
      catalog,
      this.store.settings.now(),
    );
    const now = Date.now();
    for (const { notBefore } of open) if (notBefore > now) this.#pollAgainAt(notBefore);
    return open.filter(({ notBefore }) => notBefore <= now);
  }

  async #attempt(delivery: Delivery): Promise<void> {
    const url = this.#urls.get(delivery.receiver) ?? '';
    const failure = await sendEvent(url, delivery.event, this.signer, this.#stop.signal);
    let retry: Delivery | undefined;
    if (failure) {
      const retryMs = pauseAfter(delivery.failures, failure.retryAfterMs);
      retry = { ...delivery, failures: delivery.failures + 1, notBefore: Date.now() + retryMs };
      const details = { host: new URL(url).host, reason: failure.reason, retryMs };
      this.logger.warn(details, 'A webhook was not delivered');
    }
    await this.store.transact('write', (sql) => saveOutcome(sql, delivery, retry));
    // The shop may have changed again while this event was under way.
    this.#pollAgainAt(retry?.notBefore ?? 0);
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

interface SendFailure {
  /** In words that do not repeat the address. */
  readonly reason: string;
  readonly retryAfterMs?: number;
}

/** Posts one signed event, and returns why that failed. */
async function sendEvent(
  url: string,
  event: TreeUpdated,
  signer: Webhook,
  stop: AbortSignal,
): Promise<SendFailure | undefined> {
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
    if (response.ok) return undefined;
    const retryAfterMs = parseRetryAfter(response.headers.get('retry-after') ?? '');
    return { reason: `it answered ${response.status}`, retryAfterMs };
  } catch (error) {
    if (stop.aborted) return { reason: 'this server is stopping' };
    if (attempt.signal.aborted) return { reason: 'it did not answer in time' };
    return { reason: `it cannot be reached: ${causeOf(error)}` };
  } finally {
    clearTimeout(timer);
    stop.removeEventListener('abort', abort);
  }
}

/** False once another process has claimed or made the attempt. */
function isSameAttempt(a: OpenDelivery, b: OpenDelivery): boolean {
  return (['receiver', 'shopId', 'told', 'toldAt', 'notBefore'] as const).every(
    (key) => a[key] === b[key],
  );
}

/** Jitter keeps the events of many shops from coming back to a receiver at the same moment. */
function pauseAfter(failures: number, askedMs = 0): number {
  const backoffMs = Math.min(FIRST_RETRY_MS * 2 ** failures, LONGEST_RETRY_MS);
  const jitterMs = Math.round(Math.random() * JITTER * backoffMs);
  return Math.max(backoffMs - jitterMs, Math.min(askedMs, LONGEST_RETRY_AFTER_MS) + jitterMs);
}

/** The header holds seconds or a date. */
function parseRetryAfter(text: string): number | undefined {
  const ms = /^\d+$/.test(text) ? Number(text) * 1000 : Date.parse(text) - Date.now();
  return ms > 0 ? ms : undefined;
}

/** Such as `ECONNREFUSED` or `CERT_HAS_EXPIRED`. The error of `fetch` itself says only that it failed. */
function causeOf(error: unknown): string {
  const { cause } = error as { cause?: { message?: string } };
  return errorCode(cause) ?? cause?.message ?? 'the request failed';
}
