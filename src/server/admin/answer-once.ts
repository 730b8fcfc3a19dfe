import { createHash } from 'node:crypto';
import type { Logger } from 'pino';
import type { AdminContext } from '../../admin/context.js';
import { type AnswerSlot, keepAnswer } from '../../store/tables/receipts.js';
import { type Answer, header, type Request } from '../http/exchange.js';

type KeptAnswer = Omit<Answer, 'body'> & { readonly body: string };

/** Keeps the answer to a write that has an Idempotency-Key, and gives it to each repeat. */
export async function answerOnce(
  request: Request,
  context: AdminContext,
  logger: Logger,
  answer: (context: AdminContext) => Promise<Answer>,
): Promise<Answer> {
  const { store, author, idempotencyKey: key } = context;
  if (!store || !key) return answer(context);
  const slot: AnswerSlot = { fingerprint: fingerprintOf(request) };
  const given = await answer({ ...context, answerSlot: slot });
  if (slot.firstAnswer) {
    const first = JSON.parse(slot.firstAnswer) as KeptAnswer;
    return { ...first, body: Buffer.from(first.body) };
  }
  if (slot.hasReceipt && given.status < 500) {
    const json = JSON.stringify({ ...given, body: given.body.toString() });
    // The write is stored, so it is acknowledged in any case. A repeat is then told from history.
    await store
      .transact('write', (sql) => keepAnswer(sql, author, key, slot, json))
      .catch((error: unknown) => logger.warn({ err: error }, 'An answer was not kept for repeats'));
  }
  return given;
}

function fingerprintOf(request: Request): string {
  const head = JSON.stringify([request.method, request.url, header(request, 'x-draft')]);
  return createHash('sha256').update(head).update(request.body).digest('hex');
}
