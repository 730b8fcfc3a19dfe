import { StoreError } from './database.js';

export interface Address {
  /** With no user, password or parameters, for messages. */
  readonly name: string;
  /** For the driver. */
  readonly connectionString: string;
  /** From `options`. Each transaction sets it, since a pooler passes no options on. */
  readonly searchPath?: string;
}

/** The driver checks the certificate in these as in `verify-full`, and prints a warning. */
const VERIFIED_MODES = ['prefer', 'require', 'verify-ca'];
/** `-c name=value` or `--name=value`, where a backslash escapes a space. */
const SEARCH_PATH = /(?:^|\s)(?:-c\s*|--)search[_-]path=((?:\\.|\S)*)/gi;

/** Reads an address as `psql` takes it. */
export function parseAddress(address: string): Address {
  // With a Unix socket the host is empty, which a URL with a user cannot have.
  const url = URL.parse(address) ?? URL.parse(address.replace(/\/\/[^/?#]*@\//, '///'));
  // An unescaped "/", "?" or "#" in a password would put the rest of it where a name is shown.
  if (!url || `${url.pathname}${url.search}${url.hash}`.includes('@')) {
    throw new StoreError(
      'The store’s address is not valid. Percent-encode special characters, as "@" to "%40".',
    );
  }
  const parameters = url.searchParams;
  if (parameters.get('sslrootcert') === 'system') {
    parameters.delete('sslrootcert');
    parameters.set('sslmode', 'verify-full');
  }
  const isVerified = VERIFIED_MODES.includes(parameters.get('sslmode') ?? '');
  if (isVerified && parameters.get('uselibpqcompat') !== 'true') {
    parameters.set('sslmode', 'verify-full');
  }

  const options = parameters.get('options') ?? '';
  const searchPath = [...options.matchAll(SEARCH_PATH)].at(-1)?.[1]?.replace(/\\(.)/g, '$1');
  const otherOptions = options.replace(SEARCH_PATH, '').trim();
  if (otherOptions) parameters.set('options', otherOptions);
  else parameters.delete('options');

  // A stray "%" or space in a password makes the driver escape the whole address once more.
  const base = address.replace(/[?#].*/s, '').replace(/%(?![\da-f]{2})| /gi, encodeURIComponent);
  return {
    name: `postgres://${url.host}${url.pathname}`,
    connectionString: `${base}?${parameters.toString()}`,
    searchPath,
  };
}
