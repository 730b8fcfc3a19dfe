import { AUTHORIZED, serveStore, storeFile } from '../support/admin.js';
import { eventually, rootline } from '../support/command.js';
import { catalogOf } from '../support/gateway.js';
import { fileWith, SMALL_SHOP } from '../support/small-shop.js';

const SMALL_HEAP = { NODE_OPTIONS: '--max-old-space-size=96' };
const REMEDY = /too large for this process's heap of 96 MiB.*--max-old-space-size=192/;

// Long texts fill a heap with little work.
const categories = Array.from({ length: 12_000 }, (_, index) => ({
  id: 100 + index,
  name: `Category ${index}`,
  description: `${index} ${'text '.repeat(1600)}`,
}));
const large = fileWith(catalogOf(categories));

async function expectRefusal(args) {
  const { code, stderr } = await rootline(args, SMALL_HEAP);
  expect([code, stderr]).toEqual([1, expect.stringMatching(REMEDY)]);
}

test.each([['check'], ['serve', '--port', '0'], ['import', '--store', storeFile()]])(
  '%s of too large a file ends with the remedy',
  (...args) => expectRefusal([...args, large]),
);

test('so does a file of many small categories', async () => {
  const small = (id) => ({ id, parentId: (id - 1) >> 3, name: `Category ${id}` });
  const many = Array.from({ length: 150_000 }, (_, index) => small(index + 1));
  const file = fileWith(JSON.stringify(catalogOf(many)));
  const { code, stderr } = await rootline(['check', file], {
    NODE_OPTIONS: '--max-old-space-size=64',
  });
  expect([code, stderr]).toEqual([1, expect.stringContaining('heap of 64 MiB')]);
});

test('a server outlives too large an import, and the next start says why it cannot', async () => {
  const store = storeFile();
  const server = await serveStore(store, [fileWith(SMALL_SHOP)], SMALL_HEAP);
  expect((await rootline(['import', large, '--store', store])).code).toBe(0);
  await eventually(() => expect(server.output.stderr).toMatch(REMEDY), 40_000);
  expect((await server.query('{ shop { revision } }')).data.shop.revision).toBe(1);
  const query = 'mutation { categoryDelete(input: { id: 1 }) { revision } }';
  const refused = await server.post('/admin/graphql', { query }, AUTHORIZED);
  expect([refused.status, await refused.text()]).toEqual([503, expect.stringMatching(REMEDY)]);
  expect(await server.stop()).toBe(0);
  await expectRefusal(['serve', '--port', '0', '--store', store]);
});
