import { readCatalogJson } from './catalog-json.js';
import { decodeText } from './decode-text.js';
import { parseJsonText } from './json-text.js';
import { type Reading, type ReadOptions, unreadable } from './reading.js';
import { isScayleStorefront, readScayleStorefront } from './scayle-storefront.js';

/**
 * Tells the format from the content, and reads it. What does not start as JSON is for
 * `readTableOrTaxonomy(bytes, options): Reading | Promise<Reading>`, which gets the bytes
 * without gzip and not yet decoded.
 */
export function readBytes(bytes: Buffer, options: ReadOptions): Reading {
  const text = decodeText(bytes);
  if (text.trim() === '') return unreadable({ message: 'The file is empty.' });
  const json = parseJsonText(text);
  if (!('value' in json)) return unreadable(json);
  return isScayleStorefront(json.value)
    ? readScayleStorefront(json, options)
    : readCatalogJson(json);
}
