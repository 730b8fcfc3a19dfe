// Reads on PostgreSQL against reads from a file, and how soon another replica shows a write.
import { randomBytes } from 'node:crypto';
import { startPostgresServer } from '../../test/support/postgres-server.js';
import { scratchFile, wholeNumberFrom } from '../harness/machine.js';
import { startRootline } from '../harness/server.js';
import { printTable, whole } from '../harness/table.js';
import { generatedTree, USUAL_SIZE, WORKLOADS } from '../harness/workloads.js';
import { mean, runWrk } from '../harness/wrk.js';

const ROUNDS = wholeNumberFrom('BENCH_ROUNDS', 7);
const SECONDS = wholeNumberFrom('BENCH_SECONDS', 2);
/** Each server shares its half of the core with its own optimizing compiler. */
const WARM_UP_SECONDS = 14;
const WRITES = 300;
const LEAST_RATIO = 0.95;
const LONGEST_P99_MS = 100;

const tree = generatedTree(USUAL_SIZE);
const pages = WORKLOADS.page(tree.categories);
const bodies = scratchFile('pages.txt', pages.join('\n'));

/**
 * Pages per second of CPU, from a file and from the store. Both servers are loaded at once on one
 * core: in turns, a machine's own swings would hide a difference of a few percent. With half a
 * core each, polling weighs twice what it does in service.
 */
async function compareReads(label, store, flags) {
  const servers = [
    await startRootline([...tree.args, ...flags]),
    await startRootline([...tree.args, ...flags, '--store', store]),
  ];
  const [one, other] = await Promise.all(servers.map((server) => server.post(pages[1])));
  if (!one.data?.byPath || JSON.stringify(one) !== JSON.stringify(other)) {
    throw new Error('The file and the store answer differently.');
  }
  const load = (seconds) => Promise.all(servers.map((server) => runWrk(server, bodies, seconds)));
  await load(WARM_UP_SECONDS);
  const rounds = [];
  while (rounds.length < ROUNDS) {
    const [file, stored] = (await load(SECONDS)).map((run) => 1e6 / run.cpuMicroseconds);
    rounds.push({ file, stored, ratio: stored / file });
  }
  for (const server of servers) server.stop();
  const ratios = rounds.map(({ ratio }) => ratio);
  const range = [Math.min(...ratios), Math.max(...ratios)].map((ratio) => ratio.toFixed(2));
  const rates = ['file', 'stored'].map((figure) =>
    Math.round(mean(rounds.map((round) => round[figure]))),
  );
  return [label, ...rates.map(whole), (rates[1] / rates[0]).toFixed(2), range.join(' to ')];
}

async function ask(url, query, headers) {
  const response = await fetch(url, {
    method: 'POST',
    headers: { 'content-type': 'application/json', ...headers },
    body: JSON.stringify({ query }),
  });
  const { data, errors } = await response.json();
  if (errors) throw new Error(JSON.stringify(errors));
  return data;
}

async function measureDelays(store) {
  const token = randomBytes(16).toString('hex');
  const variables = scratchFile('writer.env', `ROOTLINE_ADMIN_TOKEN=${token}`);
  const writer = await startRootline(['--store', store], [`--env-file=${variables}`]);
  const reader = await startRootline(['--store', store]);
  const writes = [];
  for (let count = 0; count < WRITES; count++) {
    const name = `Name ${count}`;
    const sent = performance.now();
    const { categoryUpdate } = await ask(
      new URL('/admin/graphql', writer.url),
      `mutation { categoryUpdate(input: { id: 2, name: "${name}" }) { revision } }`,
      { 'x-access-token': token },
    );
    const returned = performance.now();
    const { byId } = await ask(reader.url, '{ byId(id: 2) { name } }', {
      'x-min-revision': categoryUpdate.revision,
    });
    if (byId.name !== name) throw new Error(`The other replica shows ${byId.name}, not ${name}.`);
    const shown = performance.now();
    writes.push([returned - sent, shown - returned, shown - sent]);
  }
  for (const server of [writer, reader]) server.stop();
  const labels = ['Sent until returned', 'Returned until shown', 'Sent until shown'];
  return labels.map((label, column) => {
    const sorted = writes.map((times) => times[column]).sort((a, b) => a - b);
    return [label, ...[0.5, 0.99, 1].map((at) => sorted[Math.ceil(at * WRITES) - 1].toFixed(1))];
  });
}

const postgres = await startPostgresServer();
try {
  const store = await postgres.createDatabase();
  printTable(
    `Pages of ${whole(USUAL_SIZE)} categories per second of CPU; means of ${ROUNDS} rounds ` +
      `(target: a ratio of ${LEAST_RATIO} or more)`,
    [
      ['Response cache', 'File', 'PostgreSQL', 'Ratio', 'Range'],
      await compareReads('On', store, []),
      await compareReads('Off', store, ['--cache-mb', '0']),
    ],
  );
  printTable(
    `${WRITES} renames on one replica, read on another, in ms; fsync is on ` +
      `(target: shown within ${LONGEST_P99_MS} at p99)`,
    [['Span', 'Median', 'p99', 'Most'], ...(await measureDelays(store))],
  );
} finally {
  await postgres.remove();
}
