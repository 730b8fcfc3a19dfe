// A department's listing by price, with three facets and a new filter each time, beside DuckDB.
import assert from 'node:assert/strict';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { editionsOf } from '../../dist/catalog/edition.js';
import { DEFAULT_LIMITS } from '../../dist/catalog/limits.js';
import { createGateway, loadCatalog } from '../../dist/index.js';
import { snapshotOf } from '../../dist/library/load-catalog.js';
import { toFilter } from '../../dist/products/filter.js';
import { ProductQuery } from '../../dist/snapshot/product-query.js';
import { openShopView, today } from '../../dist/snapshot/shop-view.js';
import { catalogOf, generateProducts, seededRandom, withVariants } from '../generate.js';
import { chosenCases } from '../harness/cases.js';
import { writeCatalog } from '../harness/catalog-file.js';
import { installPeers } from '../harness/peers.js';
import { printTable, whole } from '../harness/table.js';
import { median } from '../harness/wrk.js';

installPeers();
const { openDuckDb } = await import('../peers/duckdb.js');

const CASES = chosenCases([
  { size: 500_000 },
  { size: 1_000_000 },
  { size: 125_000, hasVariants: true },
]);
const LEAST_RATIO = 5;
const [WARM_UP, CALLS] = [200, 162];
const PAGE_SIZE = 24;
const FACETS = ['color', 'size', 'brand'];
/** About as uneven as the largest departments of a retail taxonomy; the last stands for the rest. */
const LEAVES = [900, 700, 500, 400, 350, 350, 1500];
const TIMED_DEPARTMENTS = 3;

const QUERY = `query ($id: Int!, $where: ProductFilter) { byId(id: $id) {
  products(where: $where, includeDescendants: true, sort: PRICE_ASC, first: ${PAGE_SIZE}) { totalCount nodes { id } }
  filters(where: $where, includeDescendants: true) { price { min max } attributes { values { value productCount } } }
} }`;

/** Departments, aisles and leaves. A category's id is its place in tree order. */
function generateTree() {
  const categories = [];
  const add = (parentId, fields) =>
    categories.push({
      id: categories.length + 1,
      parentId,
      name: `Place ${categories.length + 1}`,
      ...fields,
    });
  const leaves = [];
  const departments = LEAVES.map((count) => {
    const first = add(0, { supportedFilterGroups: FACETS });
    for (let leaf = 0, aisle; leaf < count; leaf++) {
      if (leaf % 8 === 0) aisle = add(first);
      const include = [String(categories.length + 1)];
      leaves.push(add(aisle, { productSets: [{ attributes: [{ name: 'place', include }] }] }));
    }
    return { first, last: categories.length };
  });
  return { categories, leaves, departments };
}

/** Some leaves get hundreds of times as many products as others, and ids say nothing of the place. */
function* generateShop(count, leaves, hasVariants) {
  const random = seededRandom(2);
  const shuffled = leaves.map((id) => [random(1e9), id]).sort(([a], [b]) => a - b);
  for (const { attributes, ...rest } of generateProducts(count)) {
    const [, place] = shuffled[Math.floor((random(1e9) / 1e9) ** 2 * shuffled.length)];
    const { color, size, brand } = attributes;
    const product = {
      ...rest,
      attributes: { color, size: [size[random(size.length)]], brand, place: [String(place)] },
    };
    yield hasVariants ? withVariants(product) : product;
  }
}

function writeOffers(file, products) {
  const lines = [`place,product,price,${FACETS}`];
  for (const product of products) {
    for (const { prices, attributes, isAvailable = true } of product.variants ?? [product]) {
      const own = { ...product.attributes, ...attributes };
      if (isAvailable)
        lines.push(
          [own.place, product.id, prices[0].price, ...FACETS.map((name) => own[name])].join(),
        );
    }
  }
  writeFileSync(file, lines.join('\n'));
}

/** Always a new price range; besides, some colours half of the time, and a size half of the time. */
function randomFilter(random) {
  const some = (name, values, most) => {
    const include = Array.from({ length: 1 + random(most) }, () => values[random(values.length)]);
    return random(2) ? [{ name, include }] : [];
  };
  const minPrice = random(8000);
  const attributes = [
    ...some('color', 'black white grey navy blue red green beige'.split(' '), 3),
    ...some('size', ['S', 'M', 'L', 'XL'], 1),
  ];
  return { minPrice, maxPrice: minPrice + 3000 + random(9000), attributes };
}

const toPairs = ({ values }) => values.map(({ value, productCount }) => [value, productCount]);

/** A whole request, from its JSON to the parsed answer. */
async function throughGraphQl(catalog) {
  const gateway = await createGateway(catalog);
  return async ({ first: id }, where) => {
    const { data, errors } = await gateway.query(QUERY, { variables: { id, where } });
    assert.equal(errors, undefined);
    const { products, filters } = data.byId;
    const ids = products.nodes.map((node) => node.id);
    return {
      ids,
      total: products.totalCount,
      price: filters.price,
      counts: filters.attributes.map(toPairs),
    };
  };
}

/** What the resolvers call, which is the work that DuckDB does too. */
function throughIndex(catalog) {
  const snapshot = snapshotOf(catalog);
  const [edition] = editionsOf(snapshot.catalog.shops[0]);
  return ({ first: id }, where) => {
    const view = openShopView(snapshot, edition, today(), DEFAULT_LIMITS);
    const query = new ProductQuery(view, toFilter(where));
    const members = query.membersOf([view.tree.byId(id)], true);
    const page = query.list(members, { sort: 'PRICE_ASC', first: PAGE_SIZE, pinnedIds: [] });
    const { min, max } = query.priceRange(members);
    const counts = query.attributeFacets(members, FACETS).map(toPairs);
    return {
      ids: page.entries.map((entry) => entry.id),
      total: page.totalCount,
      price: { min, max },
      counts,
    };
  };
}

const comparable = (answer) => ({
  ...answer,
  counts: answer.counts.map((pairs) => new Map(pairs)),
});

async function measure(folder, { size, hasVariants }) {
  const { categories, leaves, departments } = generateTree();
  const [file, csv] = ['shop.json', 'offers.csv'].map((name) => join(folder, name));
  const products = () => generateShop(size, leaves, hasVariants);
  writeCatalog(file, catalogOf(categories), products());
  writeOffers(csv, products());
  const duckDb = await openDuckDb(csv, FACETS, { hasVariants, pageSize: PAGE_SIZE });
  const catalog = await loadCatalog(file);
  const sides = [throughIndex(catalog), await throughGraphQl(catalog), ...Object.values(duckDb)];
  globalThis.gc();

  const random = seededRandom(3);
  const times = sides.map(() => []);
  for (let call = -WARM_UP; call < CALLS; call++) {
    const question = [departments[random(TIMED_DEPARTMENTS)], randomFilter(random)];
    const answers = [];
    for (const [at, ask] of sides.entries()) {
      // Our two take turns, or the second would find the first one's results.
      if (at === (call & 1)) continue;
      const start = performance.now();
      answers.push(await ask(...question));
      if (call >= 0) times[at].push(performance.now() - start);
    }
    for (const answer of answers) assert.deepEqual(comparable(answer), comparable(answers[0]));
  }
  const [index, request, ...theirs] = times.map(median);
  const quicker = Math.min(...theirs);
  return [
    `${whole(size)}${hasVariants ? ', four variants each' : ''}`,
    ...[index, request, ...theirs].map((ms) => ms.toFixed(2)),
    ...[index, request].map((ms) => (quicker / ms).toFixed(1)),
  ];
}

const folder = mkdtempSync(join(tmpdir(), 'rootline-bench-'));
process.on('exit', () => rmSync(folder, { recursive: true, force: true }));
const rows = [];
for (const each of CASES) rows.push(await measure(folder, each));
printTable(
  `Medians over ${CALLS} filters, in ms (target: ${LEAST_RATIO} times as fast as DuckDB's quicker way)`,
  [
    [
      'Products',
      'Index',
      'Request',
      'DuckDB, six queries',
      'DuckDB, grouping sets',
      'Index, times',
      'Request, times',
    ],
    ...rows,
  ],
);
process.exit();
