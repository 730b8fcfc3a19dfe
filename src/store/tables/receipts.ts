import { hash } from 'node:crypto';
import type { Sql } from '../drivers/database.js';

// For a day, an Idempotency-Key has three kinds of row:
// - a claim, which names the writes of its request, so that no other request can use it;
// - a receipt for each of those writes, stored in its transaction, so that none is made twice;
// - the answer, stored once it is known, since history may not tell it for that long.

const KEPT_MS = 24 * 60 * 60 * 1000;

/** Shared by the writes of one request and by the route that answers it. */
export interface AnswerSlot {
  /** A hash of the request as it was sent. */
  readonly fingerprint: string;
  /** Set by a write that finds this request answered before. */
  firstAnswer?: string;
  /** Set by a write that has a receipt, so the answer is to be kept. */
  hasReceipt?: boolean;
}

export interface Idempotency {
  readonly key: string;
  /** All the writes of the request, as text. */
  readonly writes: string;
  /** This write's name among them, and its text. */
  readonly step: string;
  readonly request: string;
  readonly slot?: AnswerSlot;
}

const sha256 = (text: string) => hash('sha256', text);
const rowKey = (...parts: string[]) => sha256(JSON.stringify(parts));

function rowKeys(author: string, { key, step, slot }: Idempotency) {
  return {
    claim: rowKey(author, key, 'claim'),
    receipt: rowKey(author, `${step} ${key}`),
    answer: rowKey(author, key, slot?.fingerprint ?? ''),
  };
}

/** What the write left when it was made before, or `'taken'` if it must not be made now. */
export async function findReceipt<Receipt extends object>(
  sql: Sql,
  author: string,
  idempotency: Idempotency,
): Promise<Receipt | 'taken' | undefined> {
  const keys = rowKeys(author, idempotency);
  const rows = await sql<{ key_hash: string; json: string }>(
    'SELECT key_hash, json FROM rootline_receipts WHERE key_hash IN (?, ?, ?)',
    Object.values(keys),
  );
  const stored = (key: string) => rows.find((row) => row.key_hash === key)?.json;
  const [claim, json, answer] = [stored(keys.claim), stored(keys.receipt), stored(keys.answer)];
  const { slot } = idempotency;
  if (slot && answer) {
    slot.firstAnswer = answer;
    return 'taken';
  }
  if (claim && claim !== JSON.stringify(sha256(idempotency.writes))) return 'taken';
  if (!json) return undefined;
  const receipt = JSON.parse(json) as Receipt & { requestHash: string };
  if (receipt.requestHash !== sha256(idempotency.request)) return 'taken';
  if (slot) slot.hasReceipt = true;
  return receipt;
}

export async function keepReceipt(
  sql: Sql,
  author: string,
  idempotency: Idempotency,
  receipt: object,
): Promise<void> {
  const keys = rowKeys(author, idempotency);
  const requestHash = sha256(idempotency.request);
  await sql('DELETE FROM rootline_receipts WHERE created_at < ?', [Date.now() - KEPT_MS]);
  await keep(sql, keys.claim, JSON.stringify(sha256(idempotency.writes)));
  await keep(sql, keys.receipt, JSON.stringify({ ...receipt, requestHash }));
  if (idempotency.slot) idempotency.slot.hasReceipt = true;
}

export function keepAnswer(sql: Sql, author: string, key: string, slot: AnswerSlot, json: string) {
  return keep(sql, rowKey(author, key, slot.fingerprint), json);
}

async function keep(sql: Sql, key: string, json: string): Promise<void> {
  const statement = 'INSERT INTO rootline_receipts VALUES (?, ?, ?) ON CONFLICT DO NOTHING';
  await sql(statement, [key, Date.now(), json]);
}
