import fc from 'fast-check';
import { createStorefrontSchema } from '../../src/storefront/schema.js';
import { randomCalls } from './random-calls.js';
import { disguised, get, openStorefront, post } from './storefront.js';

// Low enough for random queries to meet each of them.
const limits = { objects: 200, objectsPerCategory: 1, scans: 5, ids: 2, pageSize: 30 };
const RUNS = Number(process.env.ROOTLINE_RUNS ?? 150);

function outcomeOf({ status, body }) {
  const { errors, data } = JSON.parse(body);
  if (!errors) return 'answered';
  if (errors[0].extensions.code === 'LIMIT_EXCEEDED') return 'refused';
  return status === 200 && data !== undefined ? 'fieldError' : 'requestError';
}

test('a random query gets the reply of graphql-js, whether cold, compiled or cached', async () => {
  const reference = await openStorefront({ limits, cacheMb: 0 });
  const uncached = await openStorefront({ limits, cacheMb: 0 });
  const cached = await openStorefront({ limits });
  const seen = new Map();
  const note = (what) => seen.set(what, (seen.get(what) ?? 0) + 1);

  const calls = randomCalls(createStorefrontSchema());
  const property = fc.asyncProperty(
    calls,
    fc.boolean(),
    fc.context(),
    async (write, isGet, log) => {
      const send = ({ query, operationName, variables }) =>
        isGet
          ? get({
              query,
              variables: JSON.stringify(variables),
              ...(operationName && { operationName }),
            })
          : post({ query, operationName, variables });
      let isCompiled = false;
      for (const call of write()) {
        log.log(JSON.stringify(call));
        const expected = await reference.ask(send(disguised(call)));
        expect(expected.by).toBe('apollo');
        const outcome = outcomeOf(expected.reply);
        if (isCompiled) note(`${outcome} after compiling`);

        for (const storefront of [uncached, uncached, cached, cached]) {
          const { by, reply } = await storefront.ask(send(call));
          expect(reply).toEqual(expected.reply);
          if (outcome !== 'answered') expect(by).toBe('apollo');
          isCompiled ||= by === 'compiled';
          note(by);
          if (by === 'compiled' && call.query.includes('if: $')) note('compiled with conditions');
        }
      }
    },
  );
  await fc.assert(property, { seed: 7, numRuns: RUNS, endOnFailure: true });

  // Equal replies prove nothing about a path that was not taken.
  for (const path of ['apollo', 'compiled', 'cache', 'compiled with conditions']) {
    expect([path, seen.get(path) > RUNS / 2]).toEqual([path, true]);
  }
  for (const outcome of ['refused', 'fieldError', 'requestError']) {
    expect([...seen.keys()]).toContain(`${outcome} after compiling`);
  }
});
