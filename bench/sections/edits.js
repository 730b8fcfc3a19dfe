// What an edit costs, from its request to the first read that shows it, beside a cold load.
// Most of its time goes into making the store. BENCH_SCALE=0.1 runs it on a tenth of the catalog.
import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { mkdtempSync, rmSync, statSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { buildCatalog } from '../../dist/catalog/document/build-catalog.js';
import { parseDocument } from '../../dist/catalog/document/document.js';
import { productShape, toProduct } from '../../dist/catalog/product-shape.js';
import { openStore } from '../../dist/store/open-store.js';
import {
  catalogOf,
  generateCategories,
  generateProducts,
  seededRandom,
  withProductSets,
} from '../generate.js';
import { printTable, whole } from '../harness/table.js';

const MAIN = join(import.meta.dirname, '../../dist/cli/main.js');
const SCALE = Number(process.env.BENCH_SCALE ?? 1);
const [CATEGORIES, PRODUCTS] = [100_000, 1_000_000].map((size) => Math.round(size * SCALE));
const ROUNDS = 11;
const BATCH = 100;
const LEAST_RATIO = 20;
const READ_SECONDS = 2;
const PAUSE_MS = 100;
const TOKEN = randomUUID();

const PAGE = 'name path productCount children { name path productCount }';
const random = seededRandom(1);
const percentile = (times, share) =>
  times.toSorted((a, b) => a - b)[Math.floor((times.length - 1) * share)];

async function timed(work) {
  const start = performance.now();
  await work();
  return performance.now() - start;
}

/** Returns some of the products, spread over all ids, for the price feed to send again. */
async function createStore(file) {
  const samples = [];
  const step = Math.floor(PRODUCTS / BATCH) - 1;
  async function seed() {
    const { document } = parseDocument(catalogOf(withProductSets(generateCategories(CATEGORIES))));
    const products = Array.from(generateProducts(PRODUCTS, CATEGORIES), (product) => {
      if (product.id % step === 0 && samples.length < BATCH) samples.push(product);
      return toProduct(productShape.parse(product));
    });
    return buildCatalog({ ...document, products }).value;
  }
  await (await openStore(file, { seed })).close();
  assert.equal(samples.length, BATCH);
  return samples;
}

async function serve(file) {
  const child = spawn(
    process.execPath,
    [MAIN, 'serve', '--port', '0', '--store', file, '--log-level', 'warn'],
    {
      env: { ROOTLINE_ADMIN_TOKEN: TOKEN },
      stdio: ['ignore', 'pipe', 'inherit'],
    },
  );
  process.on('exit', () => child.kill('SIGKILL'));
  const [output] = await Promise.race([once(child.stdout, 'data'), once(child, 'close')]);
  const [, url] = /Storefront: (\S+)\/graphql/.exec(output) ?? assert.fail('The server ended.');
  const ask = (path, headers) => async (query, variables) => {
    const response = await fetch(url + path, {
      method: 'POST',
      headers: { 'content-type': 'application/json', ...headers },
      body: JSON.stringify({ query, variables }),
    });
    const { data, errors } = await response.json();
    assert.deepEqual(errors ?? data.write?.errors ?? [], []);
    return data;
  };
  return { read: ask('/graphql'), write: ask('/admin/graphql', { 'x-access-token': TOKEN }) };
}

const folder = mkdtempSync(join(tmpdir(), 'rootline-bench-'));
process.on('exit', () => rmSync(folder, { recursive: true, force: true }));
for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => process.exit(1));
const file = join(folder, 'shop.db');
const feed = await createStore(file);
globalThis.gc();

let read, write;
const readPage = async (path) =>
  (await read(`query ($path: [String!]!) { byPath(path: $path) { ${PAGE} } }`, { path })).byPath;
const coldLoad = await timed(async () => {
  ({ read, write } = await serve(file));
  assert.ok((await read(`{ byId(id: 1) { ${PAGE} } }`)).byId.children.length > 0);
});
const firstPath = (await read('{ byId(id: 9) { path } }')).byId.path;

let serial = 0;
/** Of the root, so that every path of the catalog changes. */
async function rename() {
  const name = `renamed-${++serial}`;
  await write(
    'mutation ($name: LocalizedText) { write: categoryUpdate(input: { id: 1, name: $name }) { errors { message } } }',
    { name },
  );
  return firstPath.replace(/^\/[^/]+/, `/${name}`);
}

/** Below any generated price, so that a filter finds exactly these. */
async function changePrices() {
  const price = 1 + (++serial % 400);
  const products = feed.map((product) => ({ ...product, prices: [{ price }] }));
  await write(
    'mutation ($products: [ProductInput!]!) { write: productsUpsert(input: { products: $products }) { errors { message } } }',
    { products },
  );
  return price;
}

const EDITS = {
  async 'Rename, read at a new path'() {
    const path = await rename();
    assert.equal((await readPage(path)).path, path);
  },
  async 'Rename, read at a former path'() {
    const path = await rename();
    assert.equal((await readPage(firstPath)).path, path);
  },
  async [`${BATCH} prices, read in a filtered listing`]() {
    const price = await changePrices();
    const id = Number(feed[0].attributes.shelf[0].replace('shelf-', ''));
    const listing = `products(where: { maxPrice: ${price} }) { nodes { id price } }`;
    const { nodes } = (await read(`{ byId(id: ${id}) { ${PAGE} ${listing} } }`)).byId.products;
    assert.deepEqual(nodes[0], { id: feed[0].id, price });
  },
};

const editRows = [];
for (const [label, edit] of Object.entries(EDITS)) {
  const times = [];
  for (let round = 0; round < ROUNDS; round++) times.push(await timed(edit));
  const [median, slowest] = [percentile(times, 0.5), percentile(times, 1)];
  editRows.push([
    label,
    median.toFixed(1),
    slowest.toFixed(1),
    `1/${whole(coldLoad / median)}`,
    `1/${whole(coldLoad / slowest)}`,
  ]);
}

/** One client asks for pages of random categories, so the response cache is of little help. */
async function readLatency(label, edit) {
  const end = performance.now() + READ_SECONDS * 1000;
  const query = `query ($id: Int!) { byId(id: $id) { ${PAGE} } }`;
  const times = [];
  let edits = 0;
  const editing = (async () => {
    for (; edit && performance.now() < end; edits++) await Promise.all([edit(), sleep(PAUSE_MS)]);
  })();
  while (performance.now() < end)
    times.push(await timed(() => read(query, { id: 1 + random(CATEGORIES) })));
  await editing;
  const figures = [0.5, 0.99, 1].map((share) => percentile(times, share).toFixed(1));
  return [label, whole(edits), whole(times.length), ...figures];
}

await readLatency('Warming up');
const readRows = [
  await readLatency('No edits'),
  await readLatency('Renames', rename),
  await readLatency(`Batches of ${BATCH} prices`, changePrices),
];

console.log(
  `${whole(CATEGORIES)} categories and ${whole(PRODUCTS)} products in ${whole(statSync(file).size / 2 ** 20)} MiB of SQLite, over HTTP.\n` +
    `Cold load, from starting the process to its first page with counts: ${whole(coldLoad)} ms`,
);
printTable(
  `From a write's request to the first read that shows it, ${ROUNDS} rounds (target for a rename: 1/${LEAST_RATIO} of a cold load)`,
  [
    ['Edit', 'Median ms', 'Slowest ms', 'Median of a cold load', 'Slowest of a cold load'],
    ...editRows,
  ],
);
printTable(`Reads for ${READ_SECONDS} s, with an edit every ${PAUSE_MS} ms`, [
  ['Meanwhile', 'Edits', 'Reads', 'p50 ms', 'p99 ms', 'Slowest ms'],
  ...readRows,
]);
process.exit();
