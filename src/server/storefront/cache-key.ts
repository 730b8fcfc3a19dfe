import type { Encoding } from '../http/compression.js';
import type { Request } from '../http/exchange.js';

/**
 * Everything that a reply can depend on. Only the body, which is last, can hold a line break.
 * Joining makes one flat string, which a Map hashes faster than a chain of concatenations.
 */
export function cacheKey({ method, url, headers, body }: Request, encoding: Encoding): string {
  return [
    encoding,
    method,
    url,
    headers.accept ?? '',
    headers['content-type'] ?? '',
    headers['x-shop-id'] ?? '',
    headers['x-country-id'] ?? '',
    headers['x-locale'] ?? '',
    body.toString('latin1'),
  ].join('\n');
}
