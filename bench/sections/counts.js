// Counts every category under a price filter that changes with each call, beside SQLite.
import assert from 'node:assert/strict';
import { buildCatalog } from '../../dist/catalog/document/build-catalog.js';
import { editionsOf } from '../../dist/catalog/edition.js';
import { DEFAULT_LIMITS } from '../../dist/catalog/limits.js';
import { parseDocument } from '../../dist/catalog/document/document.js';
import { productShape, toProduct } from '../../dist/catalog/product-shape.js';
import { toFilter } from '../../dist/products/filter.js';
import { ProductQuery } from '../../dist/snapshot/product-query.js';
import { openShopView, today } from '../../dist/snapshot/shop-view.js';
import { Snapshot } from '../../dist/snapshot/snapshot.js';
import { loadDriver } from '../../dist/store/drivers/sqlite-connection.js';
import { catalogOf, generateCategories, generateProducts, withProductSets } from '../generate.js';
import { chosenCases } from '../harness/cases.js';
import { median } from '../harness/wrk.js';

const { DatabaseSync } = await loadDriver();
const CALLS = 21;
const LEAST_RATIO = 10;
const CASES = chosenCases([
  { size: 100_000 },
  { size: 1_000_000 },
  { size: 250_000, hasVariants: true },
]);

function timed(work) {
  const start = performance.now();
  const result = work();
  return { result, milliseconds: performance.now() - start };
}

function generateCatalog(categoryCount, productCount, options) {
  const data = catalogOf(withProductSets(generateCategories(categoryCount)));
  const products = Array.from(generateProducts(productCount, categoryCount, options), (product) =>
    toProduct(productShape.parse(product)),
  );
  return buildCatalog({ ...parseDocument(data).document, products }).value;
}

/** As one request does it: a new budget, and a filter that nothing has seen before. */
function counterOn(catalog) {
  const snapshot = new Snapshot(catalog, 'bench');
  const [edition] = editionsOf(catalog.shops[0]);
  return (maxPrice) => {
    const view = openShopView(snapshot, edition, today(), DEFAULT_LIMITS);
    return new ProductQuery(view, toFilter({ maxPrice })).countAll(false);
  };
}

/** Memberships are worked out from the sets, not from the index, with the price beside each. */
function sqliteCounterOn(catalog, { hasVariants }) {
  const categoryIdsByValue = new Map();
  for (const { id, productSets } of catalog.categories.values()) {
    for (const { name, include } of productSets.flatMap((set) => set.attributes)) {
      const key = `${name} ${include}`;
      categoryIdsByValue.set(key, [...(categoryIdsByValue.get(key) ?? []), id]);
    }
  }
  const database = new DatabaseSync(':memory:');
  database.exec('CREATE TABLE member (category INTEGER, product INTEGER, price INTEGER)');
  const insert = database.prepare('INSERT INTO member VALUES (?, ?, ?)');
  database.exec('BEGIN');
  for (const product of catalog.products.values()) {
    const ids = product.attributes.flatMap(
      (a) => categoryIdsByValue.get(`${a.name} ${a.values}`) ?? [],
    );
    for (const { prices, isAvailable = true } of product.variants ?? [product]) {
      if (!isAvailable) continue;
      for (const categoryId of new Set(ids)) insert.run(categoryId, product.id, prices[0].price);
    }
  }
  database.exec('COMMIT');
  database.exec(
    `CREATE INDEX covering ON member (category, price${hasVariants ? ', product' : ''}); ANALYZE`,
  );
  const sql = `SELECT category AS id, count(${hasVariants ? 'DISTINCT product' : '*'}) AS productCount FROM member WHERE price <= ? GROUP BY category`;
  assert.match(database.prepare(`EXPLAIN QUERY PLAN ${sql}`).get(0).detail, /COVERING INDEX/);
  const select = database.prepare(sql);
  const { members } = database.prepare('SELECT count(*) AS members FROM member').get();
  return { members, count: (maxPrice) => select.all(maxPrice) };
}

function afterWrite(catalog, field, change) {
  const editor = catalog[field].edit();
  for (let id = 7; id <= 700; id += 7) editor.set(id, { ...editor.get(id), ...change });
  const next = { ...catalog, [field]: editor.done() };
  return timed(() => counterOn(next)(10_000)).milliseconds.toFixed(0);
}

for (const { size, ...options } of CASES) {
  const catalog = generateCatalog(size / 20, size, options);
  const count = counterOn(catalog);
  const first = timed(() => count(10_000));
  const sqlite = sqliteCounterOn(catalog, options);
  globalThis.gc();
  const calls = Array.from({ length: CALLS }, (_, call) => {
    const maxPrice = 1000 + ((call * 8) % CALLS) * 900;
    const [ours, theirs] = [count, sqlite.count].map((each) => timed(() => each(maxPrice)));
    const asText = ({ result }) => JSON.stringify(result.sort((a, b) => a.id - b.id));
    assert.ok(asText(ours) === asText(theirs), `The counts differ at maxPrice ${maxPrice}.`);
    return [ours.milliseconds, theirs.milliseconds];
  });
  const [ours, theirs] = [0, 1].map((side) => median(calls.map((call) => call[side])));
  const sizes = [catalog.categories.size, catalog.products.size, sqlite.members];
  console.log(
    `%s categories, %s products${options.hasVariants ? ' with four variants each' : ''}, %s memberships`,
    ...sizes.map((n) => n.toLocaleString('en')),
  );
  console.log(
    `  all counts: ${ours.toFixed(2)} ms, SQLite ${theirs.toFixed(2)} ms (medians of ${CALLS}); ` +
      `${(theirs / ours).toFixed(1)} times as fast (target: at least ${LEAST_RATIO})`,
  );
  console.log(
    `  the first call, which builds the index: ${first.milliseconds.toFixed(0)} ms; after 100 ` +
      `renames: ${afterWrite(catalog, 'categories', { name: { en_GB: 'Renamed' } })} ms; ` +
      `prices: ${afterWrite(catalog, 'products', { prices: [{ price: 1 }] })} ms; ` +
      `attributes: ${afterWrite(catalog, 'products', { attributes: [] })} ms`,
  );
}
