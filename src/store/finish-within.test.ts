import { finishWithin } from './finish-within.js';

test.each([
  [0, 'slice statement slice statement'],
  [60_000, 'slice slice'],
])('work that may be silent for %i ms goes: %s', async (mostSilenceMs, wanted) => {
  const events = [];
  function* work() {
    yield events.push('slice');
    yield events.push('slice');
    return 'result';
  }
  const sql = async () => events.push('statement');
  expect(await finishWithin({ sql }, work(), mostSilenceMs)).toBe('result');
  expect(events.join(' ')).toBe(wanted);
});
