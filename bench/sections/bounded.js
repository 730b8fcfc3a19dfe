// Memory under a flood of unique requests, and the speed of a page as the tree grows.
import { hash } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import { CACHE_BYTES, DEFAULT_SETTINGS, MIB } from '../../dist/server/settings.js';
import { namesFrom, scratchFile, wholeNumberFrom } from '../harness/machine.js';
import { startRootline, WITH_PROBE } from '../harness/server.js';
import { printTable, whole } from '../harness/table.js';
import { generatedTree, USUAL_SIZE, WORKLOADS } from '../harness/workloads.js';
import { CONNECTIONS, rateOf, rateRatio, takeTurns } from '../harness/wrk.js';

const SAMPLES = 6;
const LARGE_SIZE = 100_000;

const floodSeconds = wholeNumberFrom('BENCH_FLOOD_SECONDS', 60);
const rounds = wholeNumberFrom('BENCH_ROUNDS', 5);
const seconds = wholeNumberFrom('BENCH_SECONDS', 1);
const usual = generatedTree(USUAL_SIZE);

const PARTS = { memory: measureMemory, size: measureSize };
for (const part of namesFrom('BENCH_PARTS', Object.keys(PARTS))) await PARTS[part]();

/** Requests that no one has sent before, which between them fill every cache. */
function uniqueCalls(number) {
  const documentOf = (alias) => `query ($id: Int!) {
    ${alias}: byId(id: $id) { id name path ancestors { id name } descendants { id name path } }
  } # ${'A long document fills its cache sooner. '.repeat(25)}`;
  const [twice, persisted] = ['t', 'p'].map((letter) => documentOf(letter + number));
  const persistedQuery = { version: 1, sha256Hash: hash('sha256', persisted) };
  const variables = (id) => ({ id, number });
  return [
    { query: twice, variables: variables(10) },
    { query: twice, variables: variables(11) },
    { query: documentOf(`once${number}`), variables: variables(12) },
    { query: documentOf('known'), variables: variables(2) },
    { query: persisted, variables: variables(13), extensions: { persistedQuery } },
  ];
}

async function measureMemory() {
  const server = await startRootline(usual.args, WITH_PROBE);
  let [batches, requests, isFlooding] = [0, 0, true];
  const flood = async () => {
    while (isFlooding) {
      for (const call of uniqueCalls(batches++)) {
        const answer = await server.post(JSON.stringify(call));
        if (answer.errors) throw new Error(JSON.stringify(answer.errors));
        requests++;
      }
    }
  };
  const sample = async (second) => {
    const { heapUsed, external, rss } = await server.memory();
    return { second, requests, live: (heapUsed + external) / MIB, resident: rss / MIB };
  };

  const samples = [await sample(0)];
  const clients = Array.from({ length: CONNECTIONS }, flood);
  for (let step = 1; step <= SAMPLES; step++) {
    await sleep((floodSeconds / SAMPLES) * 1000);
    samples.push(await sample((floodSeconds / SAMPLES) * step));
  }
  isFlooding = false;
  await Promise.all(clients);
  server.stop();

  printTable('Unique documents, persisted queries and variables', [
    ['Second', 'Requests', 'In use, MiB', 'Resident, MiB'],
    ...samples.map((each) => Object.values(each).map(whole)),
  ]);
  const stated = Object.values(CACHE_BYTES).reduce((sum, bytes) => sum + bytes) / MIB;
  const growth = Math.max(...samples.map(({ live }) => live)) - samples[0].live;
  const late = samples.at(-1).live - samples[SAMPLES / 2].live;
  console.log(
    `\nIn use grew by ${whole(growth)} MiB (target: at most the caches' ` +
      `${stated + DEFAULT_SETTINGS.cacheMb}), and by ${late.toFixed(1)} in the second half.`,
  );
}

async function measureSize() {
  const large = generatedTree(LARGE_SIZE);
  // Not in the order of ids, in which neighbours share their ancestors. The stride is a prime.
  const scattered = ({ categories }, count) =>
    Array.from({ length: count }, (_, index) => categories[(index * 7919) % categories.length]);
  const rows = [];
  for (const [label, flags, pages] of [
    [`As shipped, ${whole(USUAL_SIZE)} pages`, [], USUAL_SIZE],
    ['Cache off, every page', ['--cache-mb', '0'], LARGE_SIZE],
  ]) {
    const entries = [];
    for (const tree of [usual, large]) {
      const bodies = WORKLOADS.page(scattered(tree, pages)).join('\n');
      const server = await startRootline([...tree.args, ...flags]);
      entries.push({ server, bodies: scratchFile(`pages-${entries.length}.txt`, bodies) });
    }
    const runs = await takeTurns(entries, { rounds, seconds, warmUpSeconds: 4 });
    for (const { server } of entries) server.stop();
    const rates = runs.map((each) => whole(rateOf(each)));
    rows.push([label, ...rates, rateRatio(runs[1], runs[0]).toFixed(2)]);
  }
  printTable('Pages a second, by the size of the tree (target: a ratio of at least 0.8)', [
    ['Server', whole(USUAL_SIZE), whole(LARGE_SIZE), 'Ratio'],
    ...rows,
  ]);
}
