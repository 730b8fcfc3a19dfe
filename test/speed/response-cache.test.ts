import { brotliDecompressSync, gunzipSync } from 'node:zlib';
import { jest } from '@jest/globals';
import { Tree } from '../../src/snapshot/tree.js';
import { openStorefront, post } from './storefront.js';

const query = 'query ($path: [String!]!) { byPath(path: $path) { descendants { name path } } }';
const page = (path, encoding = 'identity') =>
  post({ query, variables: { path } }, { 'accept-encoding': encoding });
const UNPACK = { identity: (body) => body, gzip: gunzipSync, br: brotliDecompressSync };

const lookups = jest.spyOn(Tree.prototype, 'byPath');
beforeEach(() => lookups.mockClear());

test('concurrent misses compute an answer once, whatever their encodings', async () => {
  const { handle } = await openStorefront();
  const encodings = ['br', 'identity', 'gzip', 'br', 'identity', 'gzip'];
  const replies = await Promise.all(encodings.map((encoding) => handle(page('women', encoding))));
  expect(lookups).toHaveBeenCalledTimes(1);
  const texts = replies.map(({ body }, index) => UNPACK[encodings[index]](body).toString());
  expect(new Set(texts).size).toBe(1);
  expect(texts[0]).toContain('/women/shoes');
  // One compression for each encoding.
  for (const index of [0, 2]) expect(replies[index].body).toBe(replies[index + 3].body);
});

test('concurrent misses for different answers each get their own', async () => {
  const { handle } = await openStorefront();
  const [women, men] = await Promise.all([handle(page('women')), handle(page('men'))]);
  expect(women.body.toString()).toContain('"/women/shoes"');
  expect(men.body.toString()).toContain('"/men/shoes"');
});

test.each(['gzip', 'br'])('a body in %s is kept, and sent with no further work', async (name) => {
  const { handle } = await openStorefront();
  const first = await handle(page('women', name));
  // Not awaited: compressing again would take a promise.
  const second = handle(page('women', name));
  expect(second.headers).toMatchObject({
    'content-encoding': name,
    'content-length': String(first.body.length),
  });
  expect(second.body.equals(first.body)).toBe(true);
  expect(UNPACK[name](second.body).toString()).toBe(handle(page('women')).body.toString());
  expect(lookups).toHaveBeenCalledTimes(1);
});

test('a full cache drops the answer that was used longest ago', async () => {
  const { ask } = await openStorefront({ cacheMb: 1 });
  const long = (number) => page(`women${'/'.repeat(100_000 + number)}`);
  for (let number = 0; number < 12; number++) {
    await ask(long(number));
    await ask(page('men'));
  }
  expect((await ask(page('men'))).by).toBe('cache');
  expect((await ask(long(11))).by).toBe('cache');
  expect((await ask(long(0))).by).toBe('compiled');
});
