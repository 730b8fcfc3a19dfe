import { crc32 } from 'node:zlib';
import { checkHeap } from '../catalog/collections/heap.js';
import { EMPTY_CATALOG } from '../catalog/document/build-catalog.js';
import type { Catalog, Products } from '../catalog/model.js';
import { ProductMap } from '../catalog/products/product-map.js';
import type { Database, Transaction } from './drivers/database.js';
import type { Latest } from './plans.js';
import { isAncestor } from './tables/history.js';
import { lastChanges, WHOLE } from './tables/last-changes.js';
import { catchUp } from './tables/log.js';
import type { Head } from './tables/migrations.js';
import { IS_FEED } from './tables/records.js';

// Parsing a million product records takes many seconds. So a store also keeps a copy of the
// products of one version, packed as they are in memory. A start reads that, and then the records
// that have changed since. The records stay the truth: a copy that is unfit is ignored and made anew.

/** Fewer load quickly as they are. */
const LEAST_PRODUCTS = 10_000;
/** A copy is renewed once the log has this many changes for each product in it. */
const MOST_CHANGED_SHARE = 0.05;
/** After this, another process takes over from one that died while it was writing a copy. */
const CLAIM_MS = 300_000;

/** What `rootline_head` says of the copy. */
interface Copy extends Pick<Head, 'version' | 'revision'> {
  readonly format: string;
  readonly checksums: readonly number[];
}

/** The version of a copy that proved damaged. */
const damagedCopies = new WeakMap<Database, string>();

/** The copy, if this release reads it and the log still has all changes of products since. */
async function usableCopy({ database, sql }: Transaction, head: Head): Promise<Copy | undefined> {
  const copy = parseCopy(head.packed_products);
  if (copy?.format !== ProductMap.FORMAT || copy.version === damagedCopies.get(database)) return;
  const [lastFeed] = await lastChanges(sql, 'products', [WHOLE]);
  const isCurrent = (lastFeed?.revision ?? 0) <= copy.revision;
  return isCurrent || copy.revision >= head.complete_after ? copy : undefined;
}

function parseCopy(json: string | null): Copy | undefined {
  try {
    return json ? (JSON.parse(json) as Copy) : undefined;
  } catch {
    return undefined;
  }
}

/** The products at the head, or undefined when they must be read record by record. */
export async function readPackedProducts(
  transaction: Transaction,
  head: Head,
): Promise<Products | undefined> {
  const copy = await usableCopy(transaction, head);
  if (!copy) return undefined;
  const products = await unpack(transaction, copy);
  if (!products) {
    damagedCopies.set(transaction.database, copy.version);
    return undefined;
  }
  const known = { catalog: { ...EMPTY_CATALOG, products }, revision: copy.revision };
  return (await catchUp(transaction, head, known, 'feeds')).products;
}

async function unpack({ sql }: Transaction, copy: Copy): Promise<Products | undefined> {
  const pieces = [];
  for (const [piece, checksum] of copy.checksums.entries()) {
    const [row] = await sql<{ bytes: Uint8Array }>(
      'SELECT bytes FROM rootline_packed_products WHERE version = ? AND piece = ?',
      [copy.version, piece],
    );
    if (!row || crc32(row.bytes) !== checksum) return undefined;
    pieces.push(row.bytes);
  }
  checkHeap(pieces.reduce((bytes, { length }) => bytes + length, 0));
  try {
    return ProductMap.fromPieces(pieces);
  } catch {
    // A later Node may have written them.
    return undefined;
  }
}

/** What packing needs of a `Store`. */
interface Packable {
  readonly snapshot: { readonly catalog: Catalog };
  readonly settings: { readonly keepVersions: number };
  update<T>(isDryRun: boolean, work: (latest: Latest) => Promise<{ result: T }>): Promise<T>;
}

async function isDue(latest: Latest, { keepVersions }: Packable['settings']): Promise<boolean> {
  const { sql, head, catalog } = latest;
  if ((head.packing_until ?? 0) > Date.now()) return false;
  const copy = await usableCopy(latest, head);
  if (!copy) return true;
  const most = Math.ceil(catalog.products.size * MOST_CHANGED_SHARE);
  const changes = `SELECT 1 FROM rootline_log WHERE revision > ? AND ${IS_FEED} LIMIT ?`;
  const [{ count } = { count: 0 }] = await sql<{ count: number }>(
    `SELECT count(*) AS count FROM (${changes}) AS changes`,
    [copy.revision, most],
  );
  const willBeTrimmed = head.revision - copy.revision > keepVersions / 2;
  return count === most || (count > 0 && willBeTrimmed);
}

/** Writes a new copy if one is due. Each piece is a transaction, so no write waits for long. */
export async function packProducts(store: Packable, stop?: AbortSignal): Promise<void> {
  const transact = <T>(mode: 'read' | 'write', work: (latest: Latest) => Promise<T>) =>
    store.update(mode === 'read', async (latest) => ({ result: await work(latest) }));
  const write = (statement: string, ...values: (string | number | Uint8Array)[]) =>
    transact('write', ({ sql }) => sql(statement, values));

  if (store.snapshot.catalog.products.size < LEAST_PRODUCTS) return;
  if (!(await transact('read', (latest) => isDue(latest, store.settings)))) return;
  const claim = Date.now() + CLAIM_MS;
  const packed = await transact('write', async (latest) =>
    (await isDue(latest, store.settings)) ? claimPacking(latest, claim) : undefined,
  );
  if (!packed) return;
  const { version, revision } = packed.head;
  try {
    const checksums: number[] = [];
    for (const bytes of packed.catalog.products.toPieces()) {
      if (stop?.aborted) return;
      const statement = 'INSERT INTO rootline_packed_products VALUES (?, ?, ?)';
      await write(statement, version, checksums.length, bytes);
      checksums.push(crc32(bytes));
    }
    const copy = { format: ProductMap.FORMAT, version, revision, checksums };
    await transact('write', (latest) => switchTo(latest, copy));
  } finally {
    await write('UPDATE rootline_head SET packing_until = NULL WHERE packing_until = ?', claim);
  }
}

/** Also drops an unfit copy, and the pieces of one that was never finished. */
async function claimPacking(latest: Latest, until: number): Promise<Latest> {
  const { sql, head, database } = latest;
  const kept = await usableCopy(latest, head);
  const claim = [until, kept ? head.packed_products : null];
  await sql('UPDATE rootline_head SET packing_until = ?, packed_products = ?', claim);
  await sql('DELETE FROM rootline_packed_products WHERE version <> ?', [kept?.version ?? '']);
  damagedCopies.delete(database);
  return latest;
}

async function switchTo({ sql, head }: Latest, copy: Copy): Promise<void> {
  // A restore may have replaced the history that its version belongs to.
  if (head.version !== copy.version && !(await isAncestor(sql, head, copy))) return;
  await sql('UPDATE rootline_head SET packed_products = ?', [JSON.stringify(copy)]);
  await sql('DELETE FROM rootline_packed_products WHERE version <> ?', [copy.version]);
}
