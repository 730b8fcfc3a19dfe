import { executionAsyncResource } from 'node:async_hooks';

const kept: object[] = [];

/**
 * A full garbage collection at an idle moment drops the shape of the records that
 * `process.nextTick` makes. V8 then builds every later one the slow way, at four times the cost,
 * and node:http makes several for each request. One record that stays alive keeps the shape.
 */
export function keepTicksFast(): void {
  process.nextTick(() => kept.push(executionAsyncResource()));
}
