import { errorCode } from '../error-code.js';
import { StoreError } from './database.js';

const CAUSES: Readonly<Record<string, string>> = {
  ECONNREFUSED: 'nothing listens there',
  ECONNRESET: 'the connection was cut',
  EPIPE: 'the connection was cut',
  ENOTFOUND: 'its host name is unknown',
  '55P03': 'another write has been running for too long',
};

/** The address with no user, password or parameters, for messages. */
export function nameOf(address: string): string {
  // With a Unix socket the host is empty, which a URL with a user cannot have.
  const url = URL.parse(address) ?? URL.parse(address.replace(/\/\/[^/?#]*@\//, '///'));
  // An unescaped "/", "?" or "#" in a password would put the rest of it where a name is shown.
  if (!url || `${url.pathname}${url.search}${url.hash}`.includes('@')) {
    throw new StoreError(
      'The store’s address is not valid. Percent-encode special characters, as "@" to "%40".',
    );
  }
  return `postgres://${url.host}${url.pathname}`;
}

/** The driver's error is not kept as the cause: it can carry the address. */
export function explain(error: unknown, name: string, outcome: string): StoreError {
  const code = errorCode(error);
  const message =
    typeof error === 'object' && error && 'message' in error ? String(error.message) : '';
  const cause = CAUSES[code ?? ''] ?? (reworded(message) || code || 'the connection failed');
  return new StoreError(`The store ${name} cannot be used: ${cause}. ${outcome}`);
}

function reworded(message: string): string {
  if (message.includes('client password must be')) return 'it asks for a password';
  if (message.includes('read-write mode during recovery')) return 'it is a standby';
  if (message === 'Connection terminated unexpectedly') return 'the connection was cut';
  return message.replace(/\.$/, '');
}
