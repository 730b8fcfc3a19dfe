// From a store to the first listing, beside JSON.parse of the same products; and how long reads wait
// while a server takes in another process's write of all of them. BENCH_SCALE=0.1 runs it on a tenth.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { buildCatalog } from '../../dist/catalog/document/build-catalog.js';
import { parseDocument } from '../../dist/catalog/document/document.js';
import { productShape, toProduct } from '../../dist/catalog/product-shape.js';
import { openStore } from '../../dist/store/open-store.js';
import { packProducts } from '../../dist/store/quick-start.js';
import { catalogOf, generateCategories, generateProducts, withProductSets } from '../generate.js';
import { startRootline } from '../harness/server.js';
import { printTable, whole } from '../harness/table.js';

const PRODUCTS = Math.round(1_000_000 * Number(process.env.BENCH_SCALE ?? 1));
/** About as many as Google's taxonomy has. */
const CATEGORIES = 5000;
const PARTS = (process.env.BENCH_PARTS ?? 'plain,variants,import').split(',');
const ROUNDS = 3;
const SHAPES = { Plain: false, 'With 4 variants': true };
const LISTING = JSON.stringify({
  query:
    '{ shop { revision } byId(id: 9) { products(first: 24) { totalCount nodes { id name price } } } }',
});

const folder = mkdtempSync(join(tmpdir(), 'rootline-bench-'));
process.on('exit', () => rmSync(folder, { recursive: true, force: true }));
for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => process.exit(1));
const median = (times) => times.toSorted((a, b) => a - b)[Math.floor(times.length / 2)];

function withProducts(catalog, products) {
  const editor = catalog.products.edit();
  for (const product of products) editor.set(product.id, toProduct(productShape.parse(product)));
  return { ...catalog, products: editor.done() };
}

async function createStore(file, products) {
  const { document } = parseDocument(catalogOf(withProductSets(generateCategories(CATEGORIES))));
  const seed = async () => withProducts(buildCatalog(document).value, products);
  const store = await openStore(file, { seed });
  await packProducts(store);
  return store;
}

async function timedStart(file) {
  const start = performance.now();
  const server = await startRootline(['--store', file]);
  const { data } = await server.post(LISTING);
  const ms = performance.now() - start;
  server.stop();
  return { ms, listed: data?.byId?.products.totalCount };
}

/** In a fresh process, as the server is. The text is cut only because V8 limits a string's length. */
function parseMs(hasVariants) {
  const script = `
    import { generateProducts } from ${JSON.stringify(import.meta.resolve('../generate.js'))};
    const lists = [];
    for (const product of generateProducts(${PRODUCTS}, ${CATEGORIES}, { hasVariants: ${hasVariants} })) {
      (lists[Math.floor(product.id / 250_001)] ??= []).push(JSON.stringify(product));
    }
    const texts = lists.splice(0).map((list) => Buffer.from('[' + list.join() + ']').toString());
    gc();
    const start = performance.now();
    globalThis.kept = texts.map((text) => JSON.parse(text));
    console.log(performance.now() - start);`;
  const flags = ['--expose-gc', '--max-old-space-size=4096', '--input-type=module'];
  return Number(spawnSync(process.execPath, [...flags, '-e', script], { encoding: 'utf8' }).stdout);
}

/** One client reads until the server shows a write of this process that reprices every product. */
async function slowestReadDuringImport(store, products) {
  const server = await startRootline(['--store', join(folder, 'shop.db')]);
  await server.post(LISTING);
  const catalog = withProducts(store.snapshot.catalog, products);
  const value = { catalog, changedIds: [], categoryIds: [], summary: 'Repriced' };
  await store.write(() => ({ ok: true, value }), { author: 'bench' });
  const times = [];
  for (let revision = 1; revision === 1;) {
    const start = performance.now();
    ({ revision } = (await server.post(LISTING)).data.shop);
    times.push(performance.now() - start);
  }
  server.stop();
  return [whole(times.reduce((sum, ms) => sum + ms)), whole(Math.max(...times))];
}

function* repriced(products) {
  const raise = (each) => ({
    ...each,
    prices: each.prices?.map(({ price }) => ({ price: price + 1 })),
  });
  for (const product of products)
    yield { ...raise(product), variants: product.variants?.map(raise) };
}

const [starts, imports] = [[], []];
for (const [label, hasVariants] of Object.entries(SHAPES)) {
  if (!PARTS.includes(hasVariants ? 'variants' : 'plain')) continue;
  const products = () => generateProducts(PRODUCTS, CATEGORIES, { hasVariants });
  const file = join(folder, 'shop.db');
  await (await createStore(file, products())).close();
  const times = [];
  for (let round = 0; round < ROUNDS; round++) {
    const [empty, full] = [await timedStart(join(folder, 'empty.db')), await timedStart(file)];
    assert.ok(full.listed > 0);
    times.push(full.ms - empty.ms);
  }
  const parse = parseMs(hasVariants);
  starts.push([label, whole(median(times)), whole(parse), (median(times) / parse).toFixed(2)]);

  if (PARTS.includes('import')) {
    const store = await openStore(file);
    imports.push([label, ...(await slowestReadDuringImport(store, repriced(products())))]);
    await store.close();
  }
  for (const suffix of ['', '-wal', '-shm']) rmSync(file + suffix, { force: true });
}

printTable(
  `${whole(PRODUCTS)} products: to the first listing, less an empty server's start (target: a ratio of 1 at most)`,
  [['Products', 'Start ms', 'JSON.parse ms', 'Ratio'], ...starts],
);
if (imports.length > 0)
  printTable("Taking in another process's write of all products (target: no read over 100 ms)", [
    ['Products', 'Until shown, ms', 'Slowest read, ms'],
    ...imports,
  ]);
process.exit();
