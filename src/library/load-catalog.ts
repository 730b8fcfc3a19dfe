import type { Limits } from '../catalog/limits.js';
import { parseLocale } from '../catalog/text/locale.js';
import { quote } from '../catalog/problem.js';
import { isRecord } from '../catalog/shapes/values.js';
import type { Snapshot } from '../snapshot/snapshot.js';
import type { Finding } from '../files/catalog-error.js';
import { loadBytes, loadFiles } from '../files/load-files.js';
import { withLimits } from './limit-overrides.js';

export interface LoadOptions {
  /** The language of plain names in a file that has no shop. */
  readonly locale?: string;
  readonly limits?: Partial<Limits>;
}

/** A checked and compiled catalog, for `createGateway`. Any number of gateways can share one. */
export interface Catalog {
  readonly warnings: readonly Finding[];
}

// Kept out of the object, so that the model stays free to change.
const snapshots = new WeakMap<Catalog, Snapshot>();

/** Reads files, or catalog data in format 1. Rejects with a `CatalogError` that lists every fault. */
export async function loadCatalog(
  source:
    | string
    | readonly string[]
    | { readonly shops: readonly unknown[]; readonly [field: string]: unknown },
  options: LoadOptions = {},
): Promise<Catalog> {
  const locale = options.locale === undefined ? undefined : parseLocale(options.locale);
  if (options.locale !== undefined && !locale) {
    throw new RangeError(`Expected a locale such as "de_DE", but got ${quote(options.locale)}.`);
  }
  const readOptions = { locale, limits: withLimits(options.limits) };
  const { snapshot, warnings } = isRecord(source)
    ? loadBytes('catalog', Buffer.from(JSON.stringify(source)), readOptions)
    : await loadFiles(fileNames(source), readOptions);
  const catalog = Object.freeze({ warnings });
  snapshots.set(catalog, snapshot);
  return catalog;
}

function fileNames(source: unknown): string[] {
  const names = [source].flat();
  if (names.length > 0 && names.every((name) => typeof name === 'string')) return names;
  throw new TypeError('Expected a file name, a list of them, or catalog data with "shops".');
}

export function snapshotOf(catalog: Catalog): Snapshot {
  const snapshot = snapshots.get(catalog);
  if (!snapshot) throw new TypeError('Expected the result of "await loadCatalog(…)".');
  return snapshot;
}
