import { setImmediate } from 'node:timers/promises';

/** Work that pauses now and then, so that its caller can let requests through. */
export type Sliced<Result> = Generator<void, Result>;

const ITEMS_PER_SLICE = 100;
const MS_BETWEEN_TURNS = 4;

export function* inSlices<Item>(
  items: Iterable<Item>,
  visit: (item: Item) => unknown,
): Sliced<void> {
  let count = 0;
  for (const item of items) {
    visit(item);
    count++;
    if (count % ITEMS_PER_SLICE === 0) yield;
  }
}

export function* mapInSlices<Item, Result>(
  items: Iterable<Item>,
  map: (item: Item, index: number) => Result,
): Sliced<Result[]> {
  const results: Result[] = [];
  yield* inSlices(items, (item) => results.push(map(item, results.length)));
  return results;
}

export function finishNow<Result>(work: Sliced<Result>): Result {
  for (;;) {
    const step = work.next();
    if (step.done) return step.value;
  }
}

/** Gives the event loop a turn every few milliseconds. */
export async function finishInTurns<Result>(work: Sliced<Result>): Promise<Result> {
  let pauseAt = performance.now() + MS_BETWEEN_TURNS;
  for (;;) {
    const step = work.next();
    if (step.done) return step.value;
    if (performance.now() < pauseAt) continue;
    await setImmediate();
    pauseAt = performance.now() + MS_BETWEEN_TURNS;
  }
}
