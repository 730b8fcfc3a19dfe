import { hash } from 'node:crypto';
import type { Sql } from '../drivers/database.js';
import type { Version } from './history.js';

const KEPT_MS = 24 * 60 * 60 * 1000;

export interface Idempotency {
  readonly key: string;
  /** The request as text. The same key with another request is refused. */
  readonly request: string;
}

/** What a write answered, kept for a day so that its retry answers the same. */
export interface Receipt {
  readonly requestHash: string;
  readonly revision: number;
  readonly isChanged: boolean;
  readonly categoryIds: readonly (number | null)[];
  readonly discarded: readonly Version[];
}

export const requestHash = ({ request }: Idempotency) => hash('sha256', request);
const keyHash = (author: string, { key }: Idempotency) =>
  hash('sha256', JSON.stringify([author, key]));

export async function findReceipt(
  sql: Sql,
  author: string,
  idempotency: Idempotency,
): Promise<Receipt | undefined> {
  const [row] = await sql<{ json: string }>(
    'SELECT json FROM rootline_receipts WHERE key_hash = ?',
    [keyHash(author, idempotency)],
  );
  return row && (JSON.parse(row.json) as Receipt);
}

export async function keepReceipt(
  sql: Sql,
  author: string,
  idempotency: Idempotency,
  receipt: Omit<Receipt, 'requestHash'>,
) {
  const now = Date.now();
  const json = JSON.stringify({ ...receipt, requestHash: requestHash(idempotency) });
  await sql('DELETE FROM rootline_receipts WHERE created_at < ?', [now - KEPT_MS]);
  await sql('INSERT INTO rootline_receipts VALUES (?, ?, ?)', [
    keyHash(author, idempotency),
    now,
    json,
  ]);
}
