import { executionAsyncResource } from 'node:async_hooks';

const kept: object[] = [];

/**
 * `process.nextTick` makes an object for each call, and node:http calls it several times a request.
 * When a full garbage collection finds none of them alive, V8 drops their hidden class, and after a
 * few such collections builds every later one on a slow path: 0.33 µs a call, up from 0.06, on
 * Node 20. Keeping one of the objects alive keeps the class.
 */
export function keepTicksFast(): void {
  process.nextTick(() => kept.push(executionAsyncResource()));
}
