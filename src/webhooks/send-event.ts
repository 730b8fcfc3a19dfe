import type { Webhook } from 'standardwebhooks';
import type { TreeUpdated } from './outbox.js';

export const SEND_TIMEOUT_MS = 10_000;

/** Posts one signed event. It returns why that failed, in words that do not repeat the address. */
export async function sendEvent(
  url: string,
  event: TreeUpdated,
  signer: Webhook,
  stop: AbortSignal,
) {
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
