import { finishInTurns, type Sliced } from '../catalog/collections/sliced.js';
import type { Transaction } from './drivers/database.js';

const MOST_SILENCE_MS = 2000;

/**
 * Does sliced work inside a transaction. PostgreSQL is told to end one that stays silent, and on a
 * busy server the work can take many times its own length. So it shows now and then that it lives.
 */
export async function finishWithin<Result>(
  { sql }: Pick<Transaction, 'sql'>,
  work: Sliced<Result>,
  mostSilenceMs = MOST_SILENCE_MS,
): Promise<Result> {
  for (;;) {
    const step = await finishInTurns(until(performance.now() + mostSilenceMs, work));
    if (step.done) return step.value;
    await sql('SELECT 1');
  }
}

function* until<Result>(time: number, work: Sliced<Result>): Sliced<IteratorResult<void, Result>> {
  for (;;) {
    const step = work.next();
    if (step.done || performance.now() >= time) return step;
    yield;
  }
}
