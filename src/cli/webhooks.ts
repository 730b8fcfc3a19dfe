import type { Logger } from 'pino';
import { Webhook } from 'standardwebhooks';
import type { SnapshotSource } from '../store/source.js';
import { Store } from '../store/store.js';
import { WebhookDispatcher } from '../webhooks/dispatcher.js';
import { CommandError, EXIT } from './command-error.js';
import type { ServeFlags } from './serve-flags.js';

/** At least the 24 bytes that Standard Webhooks asks for, in base64. */
const SECRET = /^(?:whsec_)?(?:[A-Za-z0-9+/]{4}){8,}(?:[A-Za-z0-9+/]{2}==|[A-Za-z0-9+/]{3}=)?$/;

/** Checks the flags at once, and returns what starts the webhooks when the store is open. */
export function prepareWebhooks({ webhook: urls = [], store }: ServeFlags, logger: Logger) {
  const secret = process.env.ROOTLINE_WEBHOOK_SECRET ?? '';
  urls.forEach((url, index) => {
    // The address is not repeated, since it often holds a secret.
    const parsed = /^https?:\/\//.test(url) && URL.canParse(url) ? new URL(url) : undefined;
    if (!parsed || parsed.username || parsed.password) {
      fail(
        `--webhook number ${index + 1} must be an http:// or https:// address with no user or password.`,
      );
    }
    if (store === undefined) fail('--webhook needs --store, which remembers what was delivered.');
    if (!SECRET.test(secret)) {
      fail(
        '--webhook needs ROOTLINE_WEBHOOK_SECRET: 24 bytes or more in base64. "openssl rand -base64 32" makes one.',
      );
    }
  });
  return async (source: SnapshotSource) => {
    if (urls.length === 0 || !(source instanceof Store)) return undefined;
    const dispatcher = new WebhookDispatcher(source, urls, new Webhook(secret), logger);
    await dispatcher.start();
    return dispatcher;
  };
}

function fail(message: string): never {
  throw new CommandError(message, EXIT.badUsage);
}
