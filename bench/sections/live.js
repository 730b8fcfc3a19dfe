// A shop's mixed traffic, quiet and under a price feed.
// docs/performance.md gives the method and the variables that this reads.
import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import {
  catalogOf,
  generateCategories,
  generateProducts,
  seededRandom,
  withVariants,
} from '../generate.js';
import { namesFrom, scratchFile, wholeNumberFrom } from '../harness/machine.js';
import { startRootline } from '../harness/server.js';
import { printTable, whole } from '../harness/table.js';
import { medianOf, rateOf, rateRatio, runWrk } from '../harness/wrk.js';

const BATCHES_A_SECOND = 5;
const PRICES_A_BATCH = 100;
const REQUESTS = 30_000;

const MENU = `query ($id: Int!) {
  roots(hideEmpty: true) { name path }
  byId(id: $id, hideEmpty: true) { children { name path children { name path } } }
}`;
const PAGE = `query ($id: Int!) { byId(id: $id) {
  name path description ancestors { name path }
  children { name path productCount(includeDescendants: true) }
} }`;
const LISTING = `query ($id: Int!, $where: ProductFilter, $sort: ProductSort) { byId(id: $id) {
  products(where: $where, sort: $sort, includeDescendants: true) { totalCount tiles { price oldPrice product { id name } } }
  filters(where: $where, includeDescendants: true) { attributes { name values { value productCount } } price { min max } }
} }`;
/** Half of all listings are as the page first shows them. */
const CHOICES = [
  {},
  {},
  {},
  { sort: 'PRICE_ASC' },
  { where: { attributes: [{ name: 'color', include: ['black'] }] } },
  { where: { maxPrice: 5000 } },
];
const FEED =
  'mutation ($offers: [OfferInput!]!) { offersUpdate(input: { offers: $offers }) { errors { message } } }';

const productCount = wholeNumberFrom('BENCH_PRODUCTS', 100_000);
const rounds = wholeNumberFrom('BENCH_ROUNDS', 5);
const seconds = wholeNumberFrom('BENCH_SECONDS', 2);
const random = seededRandom(1);
const categories = process.env.ROOTLINE_CORPUS ? googleTaxonomy() : generateCategories(5427);

const rows = [];
for (const kind of namesFrom('BENCH_KINDS', ['plain', 'variants'])) {
  const products = spreadProducts(kind === 'variants');
  const file = scratchFile(
    `${kind}.json`,
    JSON.stringify(catalogOf(categories.map(withShelf), { products })),
  );
  const bodies = scratchFile(`${kind}.txt`, traffic(products).join('\n'));
  const server = await startRootline([file, '--store', `${file}.db`, '--generate-token']);
  const [quiet, fed] = [[], []];
  await underFeed(server, products, () => runWrk(server, bodies, 3));
  for (let round = 0; round < rounds; round++) {
    // A quiet shop's cache is full, so what the feed has dropped is asked for first.
    await runWrk(server, bodies, 3);
    quiet.push(await runWrk(server, bodies, seconds));
    fed.push(await underFeed(server, products, () => runWrk(server, bodies, seconds)));
  }
  server.stop();
  rows.push([
    kind,
    ...[quiet, fed].map((runs) => whole(rateOf(runs))),
    rateRatio(fed, quiet).toFixed(2),
    ...[quiet, fed].map((runs) => medianOf(runs, 'p99').toFixed(1)),
    (medianOf(fed, 'p99') / medianOf(quiet, 'p99')).toFixed(1),
    medianOf(fed, 'batchRate').toFixed(1),
  ]);
}
printTable(
  `${whole(productCount)} products on ${whole(categories.length)} categories (targets: 0.7 of the rate, 5 times the p99)`,
  [
    ['Products', 'Quiet', 'Fed', 'Ratio', 'p99 quiet', 'p99 fed', 'Times', 'Batches a second'],
    ...rows,
  ],
);

function googleTaxonomy() {
  const text = readFileSync(
    resolve(process.env.ROOTLINE_CORPUS, 'taxonomies/google.en-US.txt'),
    'utf8',
  );
  const ids = new Map();
  return [...text.matchAll(/^\d+ - (?:(.*) > )?(.*)$/gm)].map(([, above, name], index) => {
    ids.set(above ? `${above} > ${name}` : name, index + 1);
    return { id: index + 1, parentId: ids.get(above) ?? 0, name };
  });
}

function withShelf(category) {
  const productSets = [{ attributes: [{ name: 'shelf', include: [`shelf-${category.id}`] }] }];
  return { ...category, productSets, supportedFilterGroups: ['color', 'size', 'gender'] };
}

/** By Zipf's law: the nth item is picked about 1/n as often as the first. */
function pickPopular(items) {
  return items[Math.floor((items.length + 1) ** (random(2 ** 30) / 2 ** 30)) - 1];
}

function spreadProducts(hasVariants) {
  const parents = new Set(categories.map(({ parentId }) => parentId));
  const leaves = categories
    .filter(({ id }) => !parents.has(id))
    .map(({ id }) => ({ id, place: random(2 ** 30) }))
    .sort((a, b) => a.place - b.place);
  return Array.from(generateProducts(productCount), (product) => {
    const attributes = { ...product.attributes, shelf: [`shelf-${pickPopular(leaves).id}`] };
    return hasVariants ? withVariants({ ...product, attributes }) : { ...product, attributes };
  });
}

/** The more products a category has below it, the more popular it is. A feed hits those most. */
function traffic(products) {
  const sizes = new Map();
  for (const { attributes } of products) {
    const leaf = Number(attributes.shelf[0].slice('shelf-'.length));
    for (let id = leaf; id; id = categories[id - 1].parentId)
      sizes.set(id, (sizes.get(id) ?? 0) + 1);
  }
  const ids = [...sizes.keys()].sort((a, b) => sizes.get(b) - sizes.get(a));
  const departments = ids.filter((id) => categories[id - 1].parentId === 0);
  const menu = () => ({ query: MENU, variables: { id: pickPopular(departments) } });
  const page = () => ({ query: PAGE, variables: { id: pickPopular(ids) } });
  const listing = () => ({
    query: LISTING,
    variables: { id: pickPopular(ids), ...CHOICES[random(CHOICES.length)] },
  });
  return Array.from({ length: REQUESTS }, () =>
    JSON.stringify([menu, menu, page, page, listing][random(5)]()),
  );
}

async function underFeed(server, products, load) {
  const start = performance.now();
  let isDone = false;
  const loaded = load().finally(() => (isDone = true));
  let batches = 0;
  while (!isDone) {
    await sendPrices(server, products);
    batches++;
    await Promise.race([
      loaded,
      sleep(start + (batches * 1000) / BATCHES_A_SECOND - performance.now()),
    ]);
  }
  return { ...(await loaded), batchRate: (batches * 1000) / (performance.now() - start) };
}

async function sendPrices(server, products) {
  const first = random(products.length);
  const offers = Array.from({ length: PRICES_A_BATCH }, (_, index) => {
    const product = products[(first + index) % products.length];
    const { referenceKey, prices } = product.variants?.[random(product.variants.length)] ?? product;
    return { referenceKey, prices: [{ ...prices[0], price: 499 + 100 * random(200) }] };
  });
  const response = await fetch(new URL('/admin/graphql', server.url), {
    method: 'POST',
    headers: { 'content-type': 'application/json', authorization: `Bearer ${server.token}` },
    body: JSON.stringify({ query: FEED, variables: { offers } }),
  });
  const { data, errors } = await response.json();
  if (errors || data.offersUpdate.errors.length > 0)
    throw new Error(JSON.stringify(errors ?? data));
}
