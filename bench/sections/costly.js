// Searches for the request that costs the server most, inside the default limits.
// docs/performance.md gives the method and the variables that this reads.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import {
  buildClientSchema,
  getIntrospectionQuery,
  getNamedType,
  isLeafType,
  isNonNullType,
} from 'graphql';
import {
  catalogOf,
  generateCategories,
  generateProducts,
  seededRandom,
  withProductSets,
} from '../generate.js';
import { addressMaker, DocumentBreeder, MOST_ALIASES } from '../harness/costly-requests.js';
import { namesFrom, scratchFile, wholeNumberFrom } from '../harness/machine.js';
import { startRootline } from '../harness/server.js';
import { printTable, whole } from '../harness/table.js';
import { median } from '../harness/wrk.js';

const LEAST_TARGET_MS = 250;
const KEPT = 4;
/** Most addresses are cheap, and no sweep comes before them. */
const ADDRESSES_PER_TRY = 5;
const COUNTRIES =
  'GB DE FR IT ES NL BE AT CH PL CZ SK HU RO BG GR PT SE DK FI NO IE EE LV LT SI HR LU MT CY';

const siblings = wholeNumberFrom('BENCH_SIBLINGS', 20_000);

const TREES = {
  demo: () =>
    JSON.parse(readFileSync(join(import.meta.dirname, '../../fixtures/demo.json'), 'utf8')),
  /** 20,000 siblings, a tenth of them hidden, and 20,000 products. */
  wide() {
    const categories = generateCategories(1 + siblings).map((each) => ({
      ...each,
      parentId: each.parentId && 1,
      isVisible: each.id % 10 !== 0,
    }));
    const products = [...generateProducts(20_000, 200)];
    return catalogOf([...withProductSets(categories.slice(0, 1000)), ...categories.slice(1000)], {
      products,
    });
  },
  /** A tenth as many categories, with texts of 4,000 characters, in 90 editions. */
  texts() {
    const text = 'Schöne „Kleider“ für "jeden" Tag.\n'.repeat(118);
    const categories = generateCategories(Math.ceil(siblings / 10)).map((each) => ({
      ...each,
      description: text,
      customData: { text },
    }));
    const catalog = catalogOf(categories);
    catalog.shops[0].countries = COUNTRIES.split(' ').map((countryCode, index) => ({
      id: index + 1,
      countryCode,
      defaultLanguageCode: 'en_GB',
      supportedLanguageCodes: ['en_GB', 'de_DE', 'fr_FR'],
    }));
    return catalog;
  },
};

const routes = namesFrom('BENCH_ROUTES', ['storefront', 'subgraph', 'admin', 'rest']);
const tries = wholeNumberFrom('BENCH_TRIES', 200);
const sweepOneIn = wholeNumberFrom('BENCH_ONE_IN', 1);
const random = seededRandom(wholeNumberFrom('BENCH_SEED', 1));

const rows = [];
const batchRows = [];
for (const name of namesFrom('BENCH_TREES', Object.keys(TREES))) {
  const catalog = TREES[name]();
  const file = scratchFile(`${name}.json`, JSON.stringify(catalog));
  const flags = [file, '--store', `${file}.db`, '--generate-token', '--cache-mb', '0'];
  const server = await startRootline(flags);
  const samples = samplesOf(catalog);
  for (const route of routes) {
    const subgraph = route === 'subgraph' && (await startRootline([...flags, '--subgraph']));
    const send = senderFor(subgraph || server);
    const start = performance.now();
    const { wholeTree, costliest } = await (route === 'rest'
      ? searchRest(send, samples)
      : searchGraphQL(send, samples, route));
    const target = Math.max(LEAST_TARGET_MS, 2 * wholeTree);
    for (const { ms, outcome, text } of costliest) {
      console.log(
        `${name}, ${route}: ${whole(ms)} of ${whole(target)} ms, ${outcome}: ${shorten(text)}`,
      );
    }
    const { ms } = costliest[0];
    rows.push([
      `${name}, ${route}`,
      whole(wholeTree),
      whole(ms),
      whole(target),
      ms <= target ? 'Yes' : 'No',
      whole((performance.now() - start) / 1000),
    ]);
    if (route === 'admin') batchRows.push([name, ...(await manyWrites(send))]);
    if (subgraph) subgraph.stop();
  }
  server.stop();
}
printTable("The server's CPU time, in ms", [
  ['Tree and route', 'Whole tree', 'Costliest', 'Target', 'Holds', 'Seconds of search'],
  ...rows,
]);
if (batchRows.length > 0) {
  printTable(
    `${MOST_ALIASES} writes in one request, in ms (target: no wait over ${LEAST_TARGET_MS})`,
    [['Tree', 'CPU time', "A shopper's longest wait"], ...batchRows],
  );
}

/** No limit stops such a request half way. Instead, other requests get a turn after each write. */
async function manyWrites(send) {
  const renames = Array.from(
    { length: MOST_ALIASES },
    (_, at) =>
      `a${at}: categoryUpdate(input: { id: 2, name: "Name ${at}" }, dryRun: true) { revision }`,
  );
  const read = () => send('/graphql', { query: '{ byId(id: 1) { name } }' });
  await read();
  let isDone = false;
  const writing = send('/admin/graphql', { query: `mutation { ${renames.join(' ')} }` }).finally(
    () => (isDone = true),
  );
  let longest = 0;
  while (!isDone) {
    const start = performance.now();
    await read();
    longest = Math.max(longest, performance.now() - start);
    await sleep(20);
  }
  const { ms, ok, outcome } = await writing;
  if (!ok) throw new Error(`The writes are ${outcome}.`);
  return [whole(ms), whole(longest)];
}

function samplesOf({ shops: [shop] }) {
  const among =
    (...values) =>
    (index, seed) =>
      values[(index + seed) % values.length];
  const id = (index) => 1 + (index % 150);
  return {
    id: among(1, 1, 2, 1001),
    ids: id,
    first: (_, seed) => [1000, 1000, 24][seed % 3],
    depth: among(32),
    absoluteDepth: among(32),
    maxPrice: among(1e6),
    name: among('color', 'size', 'brand'),
    term: among('s', 'a e', 'summr shrts'),
    locale: among('en_GB'),
    entity: among('shopCategory'),
    shopKey: among(shop.key),
    countryCode: among(shop.countries[0].countryCode),
    dryRun: among(true),
    input: among({ id: 1, name: 'Renamed' }),
    representations: (index, seed) => ({
      __typename: seed % 2 ? 'Product' : 'Category',
      id: id(index),
    }),
  };
}

/** A crash of the server fails the request, and so the section. */
function senderFor(server) {
  const headers = {
    'content-type': 'application/json',
    authorization: `Bearer ${server.token}`,
    'accept-encoding': 'identity',
  };
  return async (path, call) => {
    const before = server.cpuSeconds();
    const init = call ? { method: 'POST', headers, body: JSON.stringify(call) } : { headers };
    const response = await fetch(new URL(path, server.url), init);
    const body = Buffer.from(await response.arrayBuffer());
    const limit = response.ok ? undefined : /the limit \\"(\w+)/.exec(body.toString())?.[1];
    const outcome = limit
      ? `refused by ${limit}`
      : `${response.status} with ${whole(body.length)} bytes`;
    return { ms: (server.cpuSeconds() - before) * 1000, ok: response.ok, limit, outcome, body };
  };
}

/** One run can meet a garbage collection, or build an index for all later ones. */
async function steady(run) {
  const runs = [await run(), await run(), await run()];
  return { ...runs[0], ms: median(runs.map(({ ms }) => ms)) };
}

async function confirm(found, run) {
  const confirmed = [];
  for (const each of found.toSorted((a, b) => b.ms - a.ms).slice(0, KEPT)) {
    confirmed.push({ ...each, ...(await steady(() => run(each))) });
  }
  return confirmed.toSorted((a, b) => b.ms - a.ms).slice(0, KEPT);
}

async function searchGraphQL(send, samples, route) {
  const path = route === 'admin' ? '/admin/graphql' : '/graphql';
  const { body } = await send(path, { query: getIntrospectionQuery() });
  const schema = buildClientSchema(JSON.parse(body).data);
  const breeder = new DocumentBreeder(schema, samples, random);
  let documents = 0;
  /** As a new document, and then again, which compiles it. The dearer of the two counts. */
  async function run(call) {
    const fresh = { ...call, query: `${call.query} # ${++documents}` };
    const first = await send(path, fresh);
    const second = first.ok && route !== 'admin' ? await send(path, fresh) : first;
    return { ...first, body: undefined, ms: Math.max(first.ms, second.ms) };
  }
  const found = [];
  async function attempt(request) {
    const call = breeder.toCall(request);
    found.push({ request, call, text: JSON.stringify(call), ...(await run(call)) });
    return found.at(-1);
  }

  const wholeTree = await steady(() => run({ query: wholeTreeQuery(schema, samples, route) }));
  if (!wholeTree.ok) throw new Error(`The whole tree is ${wholeTree.outcome}.`);
  for (const { request, target } of breeder.everyField()) {
    // The subgraph has the storefront's resolvers, so only its own entrance is swept.
    if (route === 'subgraph' && request.below[0].field.name !== '_entities') continue;
    if (random(sweepOneIn) > 0) continue;
    // A refusal may come before the work, so the costliest request can lie just under a limit.
    for (;;) {
      const { limit, ms } = await attempt(request);
      if (!limit || ms > 50 || target.aliases === 1) break;
      target.aliases = Math.ceil(target.aliases / 3);
    }
  }
  for (let count = 0; count < tries; count++) {
    found.sort((a, b) => b.ms - a.ms);
    await attempt(breeder.mutate(found[random(Math.min(found.length, 4 * KEPT))].request));
  }
  return { wholeTree: wholeTree.ms, costliest: await confirm(found, ({ call }) => run(call)) };
}

/** Every category once, with each of its fields that is no object and needs no argument. */
function wholeTreeQuery(schema, { shopKey, countryCode }, route) {
  const leaves = (type) =>
    Object.values(schema.getType(type).getFields())
      .filter(
        ({ type, args }) =>
          isLeafType(getNamedType(type)) && !args.some((each) => isNonNullType(each.type)),
      )
      .map(({ name }) => name)
      .join(' ');
  if (route !== 'admin')
    return `{ roots { ${leaves('Category')} descendants { ${leaves('Category')} } } }`;
  const tree = `tree(shopKey: "${shopKey(0, 0)}", countryCode: "${countryCode(0, 0)}")`;
  // Only here can one request read all countries, and the limits grow with them.
  const countries = 'countries { countryCode isActive isVisible shownName path }';
  return `{ ${tree} { ${leaves('CategoryCountry')} category { ${leaves('Category')} ${countries} } } }`;
}

async function searchRest(send, samples) {
  const { body } = await send('/api/admin/v1/openapi.json');
  const nextAddress = addressMaker(JSON.parse(body), samples, random);
  const wholeTree = await steady(() => send('/v1/categories'));
  const found = [];
  for (let count = 0; count < ADDRESSES_PER_TRY * tries; count++) {
    const text = nextAddress();
    found.push({ text, ...(await send(text)), body: undefined });
  }
  return { wholeTree: wholeTree.ms, costliest: await confirm(found, ({ text }) => send(text)) };
}

/** Leaves out the repeats of aliases, list items and characters. */
function shorten(text) {
  return text
    .replace(/(.{1,8}?)\1{20,}/g, '$1…')
    .replace(
      / a…?\d+x0: ([^:]*(?:\([^)]*\))?[^:]*?)(?: a…?\d+x(\d+): \1)+/g,
      (_, field, last) => ` ${Number(last) + 1}×${field}`,
    )
    .replace(/(?:"?\w+"?,){20,}/g, '…,')
    .slice(0, 400);
}
