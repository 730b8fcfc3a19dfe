import { serveStore, storeFile } from '../support/admin.js';
import { catalogOf } from '../support/gateway.js';
import { fileWith } from '../support/small-shop.js';

const KILLS = 20;
const WRITERS = [1, 2, 3, 4];
const seed = fileWith(catalogOf(WRITERS.map((id) => ({ id, name: `Writer ${id}` }))));

/** One write that reaches categories, their order, custom data and products. */
const changesOf = (id, serial) => [
  { categoryCreate: { shopKey: 'ms', parentId: id, name: `${serial}` } },
  { productsUpsert: { products: [{ id, name: `${serial}` }] } },
  { categoryCustomDataSet: { id, key: 'last', value: serial } },
];

/** How many writes each writer has in the store. Each of them must be there whole. */
async function storedCounts({ admin }) {
  const { revision, history, tree, products } = await admin.data(`{
    revision
    history(first: 1) { nodes { revision } }
    tree(shopKey: "ms", countryCode: "GB") { id parentId shownName category { customData } }
    products(ids: [${WRITERS}]) { name }
  }`);
  const counts = WRITERS.map((id, index) => {
    const names = tree.filter(({ parentId }) => parentId === id).map(({ shownName }) => shownName);
    expect(names).toEqual(names.map((_, at) => `${at + 1}`));
    expect(products[index]?.name).toBe(names.at(-1));
    expect(tree.find((each) => each.id === id).category.customData.last ?? 0).toBe(names.length);
    return names.length;
  });
  expect([revision, history.nodes[0].revision]).toEqual(
    Array(2).fill(counts.reduce((a, b) => a + b, 1)),
  );
  return counts;
}

async function killRepeatedly(rounds) {
  const location = storeFile();
  let acknowledged = WRITERS.map(() => 0);
  for (let round = 0; ; round++) {
    const server = await serveStore(location, [seed]);
    const stored = await storedCounts(server);
    // The one write that each had under way may or may not have been stored.
    for (const [index, count] of stored.entries())
      expect([0, 1]).toContain(count - acknowledged[index]);
    if (round === rounds) return server.stop();

    acknowledged = stored;
    let answers = 0;
    let killed;
    const write = async (id, index) => {
      for (;;) {
        await server.admin.write('changesApply', changesOf(id, acknowledged[index] + 1));
        acknowledged[index]++;
        // Each round ends at another point of the writes that are under way.
        if (++answers === 3) setTimeout(() => (killed = server.stop('SIGKILL')), round * 2);
      }
    };
    const ends = await Promise.allSettled(WRITERS.map(write));
    for (const { reason } of ends) expect(reason.message).toMatch(/fetch failed|terminated/);
    expect(await killed).toBe('SIGKILL');
  }
}

test(`${KILLS} kills amid concurrent writes lose none that was acknowledged, and halve none`, async () => {
  // On two stores at once, since most of the time goes into starting the server.
  await Promise.all([killRepeatedly(KILLS / 2), killRepeatedly(KILLS / 2)]);
}, 240_000);
