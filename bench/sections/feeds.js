// How long a feed holds up the thread that serves reads: applying its batches, and indexing them.
// A store's own part runs on another thread, and is in the sections `live` and `start`.
import assert from 'node:assert/strict';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { buildCatalog } from '../../dist/catalog/document/build-catalog.js';
import { parseDocument } from '../../dist/catalog/document/document.js';
import { editionsOf } from '../../dist/catalog/edition.js';
import { DEFAULT_LIMITS } from '../../dist/catalog/limits.js';
import { productShape, toProduct, toProductJson } from '../../dist/catalog/product-shape.js';
import { applyChanges } from '../../dist/changes/apply-changes.js';
import { parseChange } from '../../dist/changes/change.js';
import { toFilter } from '../../dist/products/filter.js';
import { ProductQuery } from '../../dist/snapshot/product-query.js';
import { openShopView, prepareProducts, today } from '../../dist/snapshot/shop-view.js';
import { Snapshot } from '../../dist/snapshot/snapshot.js';
import {
  catalogOf,
  generateCategories,
  generateProducts,
  seededRandom,
  withProductSets,
} from '../generate.js';
import { chosenCases } from '../harness/cases.js';
import { printTable, whole } from '../harness/table.js';
import { median } from '../harness/wrk.js';

const CASES = chosenCases([{ size: 1_000_000 }, { size: 250_000, hasVariants: true }]);
const [BATCHES, BATCH] = [21, 100];
const MOST_MS = 100;
const random = seededRandom(1);

function generateCatalog({ size, hasVariants }) {
  const { document } = parseDocument(catalogOf(withProductSets(generateCategories(size / 20))));
  const catalog = buildCatalog(document).value;
  const editor = catalog.products.edit();
  for (const product of generateProducts(size, size / 20, { hasVariants })) {
    editor.set(product.id, toProduct(productShape.parse(product)));
  }
  return { ...catalog, products: editor.done() };
}

/** Each gives the change for some products, which are spread over the whole catalog. */
function feedsOf({ products }) {
  let lastId = products.size;
  const offers = (make) => (batch) => [
    'offersUpdate',
    {
      offers: batch.map((each) => ({
        referenceKey: (each.variants?.[0] ?? each).referenceKey,
        ...make(),
      })),
    },
  ];
  const upsert = (make) => (batch) => [
    'productsUpsert',
    { products: batch.map((each) => toProductJson({ ...each, ...make() })) },
  ];
  return {
    Prices: offers(() => ({ prices: [{ price: 500 + random(20_000) }] })),
    Stock: offers(() => ({ isAvailable: false })),
    Attributes: upsert(() => ({ attributes: products.get(1 + random(products.size)).attributes })),
    'New products': upsert(() => ({ id: ++lastId, referenceKey: `NEW-${lastId}` })),
  };
}

/** The costliest reads of a shop: every category's count, and a department's listing with facets. */
function read(snapshot) {
  const [edition] = editionsOf(snapshot.catalog.shops[0]);
  const view = openShopView(snapshot, edition, today(), DEFAULT_LIMITS);
  const query = new ProductQuery(view, toFilter({ maxPrice: 5000 + random(10_000) }));
  assert.ok(query.countAll(false).length > 0);
  const members = query.membersOf([view.tree.byId(9)], true);
  assert.ok(query.list(members, { sort: 'PRICE_ASC', first: 24, pinnedIds: [] }).totalCount > 0);
  query.attributeFacets(members, ['color', 'size', 'brand']);
}

function timed(work) {
  const start = performance.now();
  work();
  return performance.now() - start;
}

/** How long the work takes, and the longest stretch in which the event loop has no turn. */
async function watched(work) {
  const start = performance.now();
  let [last, longest, isDone] = [start, 0, false];
  const done = work().finally(() => (isDone = true));
  while (!isDone) {
    await nextTurn();
    longest = Math.max(longest, performance.now() - last);
    last = performance.now();
  }
  return { result: await done, longest, total: last - start };
}

for (const each of CASES) {
  let snapshot = new Snapshot(generateCatalog(each), 'first');
  await prepareProducts(snapshot);
  globalThis.gc();
  const quiet = Array.from({ length: BATCHES }, () => timed(() => read(snapshot))).slice(1);
  const figures = (times) => [median(times), Math.max(...times)].map((ms) => ms.toFixed(0));
  const rows = [['None', '', '', ...figures(quiet)]];
  for (const [name, changeOf] of Object.entries(feedsOf(snapshot.catalog))) {
    const [totals, waits, reads] = [[], [], []];
    for (let batch = 0; batch < BATCHES; batch++) {
      const ids = new Set(Array.from({ length: BATCH }, () => 1 + random(each.size)));
      const [type, input] = changeOf([...ids].map((id) => snapshot.catalog.products.get(id)));
      const { result, longest, total } = await watched(async () => {
        const changes = [parseChange(type, input).value];
        const { catalog } = applyChanges(snapshot.catalog, changes, {
          limits: DEFAULT_LIMITS,
        }).value;
        const next = new Snapshot(catalog, `${name} ${batch}`);
        await prepareProducts(next);
        return next;
      });
      snapshot = result;
      totals.push(total);
      waits.push(longest);
      reads.push(timed(() => read(snapshot)));
    }
    rows.push([name, median(totals).toFixed(0), Math.max(...waits).toFixed(0), ...figures(reads)]);
  }
  const what = `${whole(each.size)} products${each.hasVariants ? ' with four variants each' : ''}`;
  printTable(`${what}, ${BATCHES} batches of ${BATCH}, in ms (target: no wait over ${MOST_MS})`, [
    ['Feed', 'A batch, median', 'Longest wait', 'Next read, median', 'Next read, slowest'],
    ...rows,
  ]);
}
