// Load time and resident memory of the real command, with up to a million products or variants.
import assert from 'node:assert/strict';
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readFileSync, rmSync, statSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { catalogOf, generateCategories, generateProducts, withProductSets } from '../generate.js';
import { chosenCases } from '../harness/cases.js';
import { writeCatalog } from '../harness/catalog-file.js';

const MAIN = join(import.meta.dirname, '../../dist/cli/main.js');
const MOST_GROWTH = 12;
const CASES = chosenCases([
  { size: 100_000, mostMib: 1536 },
  { size: 1_000_000, mostMib: 1536 },
  { size: 250_000, mostMib: 1024, hasVariants: true },
]);
const PAGES = 20;

const PAGE = `query ($where: ProductFilter) {
  productCounts(where: $where, includeDescendants: true) { id productCount }
  byId(id: 1) {
    products(where: $where, includeDescendants: true, sort: PRICE_DESC) { totalCount nodes { name } }
    filters(where: $where, includeDescendants: true) { attributes { values { value productCount } } }
  }
}`;

/** In MiB. Only Linux tells the peak. */
function residentMemory(pid) {
  if (process.platform !== 'linux') {
    return { now: Number(execFileSync('ps', ['-o', 'rss=', '-p', String(pid)])) / 1024 };
  }
  const status = readFileSync(`/proc/${pid}/status`, 'utf8');
  const read = (name) => Number(new RegExp(`${name}:\\s*(\\d+)`).exec(status)[1]) / 1024;
  return { now: read('VmRSS'), peak: read('VmHWM') };
}

async function askForPage(url, maxPrice) {
  const response = await fetch(url, {
    method: 'POST',
    headers: { 'content-type': 'application/json' },
    body: JSON.stringify({ query: PAGE, variables: { where: { maxPrice } } }),
  });
  const { data, errors } = await response.json();
  assert.equal(errors, undefined);
  assert.equal(data.productCounts[0].productCount, data.byId.products.totalCount);
}

async function measure(file) {
  const start = performance.now();
  const server = spawn(process.execPath, [MAIN, 'serve', file, '--port', '0']);
  let log = '';
  server.stderr.on('data', (text) => (log += text));
  const closed = once(server, 'close');
  try {
    const url = await new Promise((resolve, reject) => {
      let output = '';
      server.stdout.on('data', (text) => {
        const match = /Storefront: (\S+\/graphql)/.exec((output += text));
        if (match) resolve(match[1]);
      });
      closed.then(([code]) => reject(new Error(`serve ended with ${code}:\n${log}`)));
    });
    const listening = performance.now() - start;
    await askForPage(url, 10_000);
    const answered = performance.now() - start;
    for (let page = 1; page < PAGES; page++) await askForPage(url, page * 1000 + 1);
    return { listening, answered, ...residentMemory(server.pid) };
  } finally {
    server.kill();
    await closed;
  }
}

const folder = mkdtempSync(join(tmpdir(), 'rootline-bench-'));
try {
  const results = [];
  for (const { size: count, mostMib, hasVariants } of CASES) {
    const file = join(folder, `${count}.json`);
    const outline = catalogOf(withProductSets(generateCategories(count / 20)));
    writeCatalog(file, outline, generateProducts(count, count / 20, { hasVariants }));
    const { listening, answered, now, peak } = await measure(file);
    if (!hasVariants) results.push(answered);
    console.log(
      `${count.toLocaleString('en')} products${hasVariants ? ' with four variants each' : ''}, ${(count / 20).toLocaleString('en')} categories, ` +
        `${(statSync(file).size / 2 ** 20).toFixed(0)} MiB of JSON: listens after ` +
        `${listening.toFixed(0)} ms, first counts, listing and facets after ${answered.toFixed(0)} ms`,
    );
    console.log(
      `  resident after ${PAGES} such answers: ${now.toFixed(0)} MiB, ` +
        `at the peak: ${peak?.toFixed(0) ?? '?'} MiB (target: at most ${mostMib})`,
    );
  }
  if (results.length === 2) {
    const growth = (results[1] / results[0]).toFixed(1);
    console.log(`Time to the first answer grows ${growth} times (target: at most ${MOST_GROWTH})`);
  }
} finally {
  rmSync(folder, { recursive: true });
}
