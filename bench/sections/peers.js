// Rootline beside other GraphQL servers, and beside the limit of node:http.
// docs/performance.md gives the method and the variables that this reads.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { drawChart } from '../harness/chart.js';
import { namesFrom, scratchFile, stop, wholeNumberFrom } from '../harness/machine.js';
import { installPeers, PEERS } from '../harness/peers.js';
import { startRootline, startServer } from '../harness/server.js';
import { printTable, whole } from '../harness/table.js';
import { generatedTree, recordedTree, USUAL_SIZE, WORKLOADS } from '../harness/workloads.js';
import { CONNECTIONS, medianOf, rateOf, rateRatio, takeTurns } from '../harness/wrk.js';

const [OURS, PEER, LIMIT] = ['#1a7f5a', '#8c959f', '#24292f'];

// Those that a target compares stand next to each other, and so run next to each other.
const SERVERS = {
  limit: { label: 'The limit', color: LIMIT, peer: ['limit'] },
  rootline: { label: 'Rootline', color: OURS, flags: [] },
  'rootline-uncached': { label: 'Rootline, cache off', color: OURS, flags: ['--cache-mb', '0'] },
  mercurius: { label: 'Mercurius, JIT', color: PEER, peer: ['mercurius'] },
  'mercurius-cached': {
    label: 'Mercurius, JIT, cached',
    color: PEER,
    peer: ['mercurius', '--cache'],
  },
  'yoga-cached': { label: 'Yoga, cached', color: PEER, peer: ['yoga', '--cache'] },
  'apollo-cached': { label: 'Apollo Server, cached', color: PEER, peer: ['apollo', '--cache'] },
  apollo: { label: 'Apollo Server', color: PEER, peer: ['apollo'] },
};

const names = namesFrom('BENCH_SERVERS', Object.keys(SERVERS));
const workloads = namesFrom('BENCH_WORKLOADS', Object.keys(WORKLOADS));
const rounds = wholeNumberFrom('BENCH_ROUNDS', 7);
const seconds = wholeNumberFrom('BENCH_SECONDS', 1);
const corpus = process.env.ROOTLINE_CORPUS;
const tree = corpus ? recordedTree(corpus) : generatedTree(USUAL_SIZE);

installPeers();
const servers = await startAll();
const bodies = workloads.map((workload) => WORKLOADS[workload](tree.categories));
await checkAnswers(bodies.flat());

/** For each server's name, its runs of each workload. */
const runs = Object.fromEntries(names.map((name) => [name, []]));
for (const [index, workload] of workloads.entries()) {
  const file = scratchFile(`${workload}.txt`, bodies[index].join('\n'));
  const entries = servers.map((server) => ({ server, bodies: file }));
  const results = await takeTurns(entries, { rounds, seconds });
  names.forEach((name, place) => runs[name].push(results[place]));
}
for (const server of servers) server.peak = server.peakMib();
for (const server of servers) server.stop();

printFigures();
printTargets();
if (process.env.BENCH_CHART) writeChart(process.env.BENCH_CHART);

async function startAll() {
  const file = scratchFile('categories.json', JSON.stringify(tree.categories));
  const started = [];
  for (const { label, flags, peer } of names.map((name) => SERVERS[name])) {
    const server = peer
      ? await startServer([join(PEERS, 'serve.js'), file, ...peer])
      : await startRootline([...tree.args, ...flags]);
    started.push({ ...server, label });
  }
  return started;
}

/** Some requests go out three times, to meet the compiled and the cached paths too. */
async function checkAnswers(all) {
  for (const [index, body] of all.entries()) {
    const isSampled = index % 50 === 0 || index >= all.length - workloads.length;
    let expected;
    for (let time = 0; time < (isSampled ? 3 : 1); time++) {
      const answers = await Promise.all(servers.map((server) => server.post(body)));
      for (const [place, { data, errors }] of answers.entries()) {
        const text = JSON.stringify(errors ?? data);
        if (errors || Object.values(data).includes(null) || text !== (expected ??= text)) {
          stop(`${servers[place].label} differs on ${body}:\n${text.slice(0, 500)}`);
        }
      }
    }
  }
  console.log(`${servers.length} servers gave the same answers to ${whole(all.length)} requests.`);
}

function printFigures() {
  const table = (title, cell, [extraName, extra] = []) =>
    printTable(title, [
      ['Server', ...workloads, ...(extra ? [extraName] : [])],
      ...names.map((name, place) => [
        SERVERS[name].label,
        ...runs[name].map(cell),
        ...(extra ? [extra(servers[place])] : []),
      ]),
    ]);
  const percent = (each, figure) => Math.min(100, Math.round(medianOf(each, figure) * 100));

  console.log(
    `${whole(tree.categories.length)} categories of ${tree.name}; ${CONNECTIONS} connections; ` +
      `${rounds} rounds of ${seconds} s; rates are means, and the rest medians.`,
  );
  table('Requests a second', (each) => whole(rateOf(each)));
  for (const base of ['limit', 'mercurius'].filter((name) => name in runs)) {
    table(`As a share of: ${SERVERS[base].label}`, (each, column) =>
      rateRatio(each, runs[base][column]).toFixed(2),
    );
  }
  table('Latency at p99, in ms, and peak memory', (each) => medianOf(each, 'p99').toFixed(1), [
    'MiB',
    ({ peak }) => whole(peak),
  ]);
  table("The server's CPU time a request, in µs", (each) =>
    medianOf(each, 'cpuMicroseconds').toFixed(1),
  );
  table(
    "Percent of its core that was busy: the server's / wrk's",
    (each) => `${percent(each, 'serverBusy')} / ${percent(each, 'wrkBusy')}`,
  );
}

function printTargets() {
  const ratios = (name, base) =>
    workloads.map((_, column) => rateRatio(runs[name][column], runs[base][column]));
  const list = (numbers) => numbers.map((number) => number.toFixed(2)).join(', ');
  const peers = names.filter((name) => SERVERS[name].color === PEER);
  console.log();
  if (runs.rootline && runs.limit) {
    console.log(`Of the limit: ${list(ratios('rootline', 'limit'))} (target: each at least 0.85)`);
  }
  if (runs.rootline && peers.length > 0) {
    const leads = workloads.map((_, column) =>
      Math.min(...peers.map((peer) => ratios('rootline', peer)[column])),
    );
    console.log(`Of the fastest peer: ${list(leads)} (target: each above 1)`);
  }
  if (runs['rootline-uncached'] && runs.mercurius) {
    const each = ratios('rootline-uncached', 'mercurius');
    const mean = each.reduce((product, ratio) => product * ratio) ** (1 / each.length);
    console.log(
      `With the cache off, of Mercurius with JIT: ${list(each)}; ` +
        `geometric mean ${mean.toFixed(2)} (target: at least 1)`,
    );
  }
}

function writeChart(file) {
  const title = `Requests a second on one core, ${whole(tree.categories.length)} categories`;
  const rows = names.map((name) => ({
    ...SERVERS[name],
    rates: runs[name].map((each) => rateOf(each)),
  }));
  writeFileSync(file, drawChart(title, workloads, rows));
  console.log(`The chart is in ${file}.`);
}
