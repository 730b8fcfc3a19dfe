// The longest that a shopper waits while one large admin request is worked on.
// BENCH_TAXONOMY names a file of paths, such as Shopify's, to use in place of the generated tree.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { catalogOf, generateCategories, generateProducts } from '../generate.js';
import { scratchFile } from '../harness/machine.js';
import { startRootline } from '../harness/server.js';
import { printTable, whole } from '../harness/table.js';

const CATEGORIES = 10_000;
const PRODUCTS = 20_000;
const READ = JSON.stringify({ query: '{ byId(id: 1) { name path } }' });
const PAUSE_MS = 5;
const MOST_MS = 100;

const seed = scratchFile('seed.json', JSON.stringify(catalogOf([{ id: 1, name: 'Home' }])));
const store = ['--store', scratchFile('waits.db', ''), '--generate-token'];
const server = await startRootline([seed, ...store, '--log-level', 'warn']);
const rows = [];

async function admin(query, variables, headers) {
  const response = await fetch(server.url.replace('/graphql', '/admin/graphql'), {
    method: 'POST',
    headers: { 'content-type': 'application/json', 'x-access-token': server.token, ...headers },
    body: JSON.stringify({ query, variables }),
  });
  const { data, errors } = await response.json();
  assert.deepEqual(errors ?? data.write?.errors ?? [], []);
  return data;
}

/** Reads on the storefront, one after another, until the request has its answer. */
async function measure(label, ...request) {
  const start = performance.now();
  let took;
  const answer = admin(...request).finally(() => (took = performance.now() - start));
  let longest = 0;
  while (took === undefined) {
    const asked = performance.now();
    assert.ok((await server.post(READ)).data.byId);
    longest = Math.max(longest, performance.now() - asked);
    await sleep(PAUSE_MS);
  }
  rows.push([label, whole(took), whole(longest)]);
  return (await answer).write;
}

const RESULT = '{ errors { message } revision }';
const write = (label, call, headers) =>
  measure(label, `mutation { write: ${call} ${RESULT} }`, {}, headers);

function apply(label, changes, headers) {
  const query = `mutation ($changes: [ChangeInput!]!) { write: changesApply(changes: $changes) ${RESULT} }`;
  return measure(label, query, { changes }, headers);
}

function upload(label, lines) {
  const query = `mutation ($input: FileImportInput!) { write: fileImport(input: $input) ${RESULT} }`;
  return measure(label, query, {
    input: { name: 'file', base64: Buffer.from(lines).toString('base64') },
  });
}

function treeFile() {
  if (process.env.BENCH_TAXONOMY) return readFileSync(process.env.BENCH_TAXONOMY);
  const lines = generateCategories(CATEGORIES).map(
    ({ id, parentId, name }) => `${[id + 1, parentId ? parentId + 1 : '', name]}\n`,
  );
  return `id,parent,name\n${lines.join('')}`;
}

function productFile() {
  const lines = Array.from(
    generateProducts(PRODUCTS),
    ({ referenceKey, name, prices }) => `${[referenceKey, name, prices[0].price / 100, 'Home']}\n`,
  );
  return `sku,name,price,categories\n${lines.join('')}`;
}

for (let count = 0; count < 200; count++) await server.post(READ);
await upload('Upload the tree', treeFile());
await upload('Upload it again', treeFile());
const { tree } = await admin('{ tree(shopKey: "bench", countryCode: "GB") { id parentId } }');
const others = tree.filter(({ id }) => id !== 1);
const roots = others.filter(({ parentId }) => parentId === 0);
const renames = (word) =>
  others.map(({ id }) => ({ categoryUpdate: { id, name: `${word} ${id}` } }));

const renamed = await apply('Rename every category', renames('Live'));
await write('Undo that', `undo(revision: ${renamed.revision})`);
await write(
  'Add a language',
  'shopCountryUpdate(input: { shopKey: "bench", countryCode: "GB", supportedLanguageCodes: ["en_GB", "cy_GB"] })',
);
await apply(
  'Switch the tree off',
  roots.map(({ id }) => ({ categoryCountryUpdate: { id, countryCode: 'GB', isActive: false } })),
);
await write('Revert all that', `revert(revision: ${renamed.revision - 1})`);

const { id } = (await admin('mutation { draftCreate(name: "All") { draft { id } } }')).draftCreate
  .draft;
await apply('Rename every category in a draft', renames('Drafted'), { 'x-draft': String(id) });
await admin(`mutation { write: categoryUpdate(input: { id: 1, name: "Start" }) ${RESULT} }`);
await measure('Review the draft', `{ draft(id: ${id}) { differences { totalCount } } }`);
await write('Publish it', `draftPublish(id: ${id})`);

await upload(`Upload ${whole(PRODUCTS)} products`, productFile());
const products = [...generateProducts(PRODUCTS)];
await apply(`Send ${whole(PRODUCTS)} products`, [{ productsUpsert: { products } }]);
await apply(
  'Delete the tree',
  roots.map(({ id }) => ({ categoryDelete: { id } })),
);

printTable(
  `${whole(others.length)} categories in SQLite, on one core (target: no wait over ${MOST_MS} ms)`,
  [['Admin request', 'Takes ms', 'Longest storefront wait ms'], ...rows],
);
process.exit();
