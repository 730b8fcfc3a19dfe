// A search on the index, against a pass over every name, and the costliest request of searches.
import { editionsOf } from '../../dist/catalog/edition.js';
import { DEFAULT_LIMITS } from '../../dist/catalog/limits.js';
import { nameMatcher, toSearchName } from '../../dist/catalog/text/name-match.js';
import { applyChanges } from '../../dist/changes/apply-changes.js';
import { createGateway, loadCatalog } from '../../dist/index.js';
import { snapshotOf } from '../../dist/library/load-catalog.js';
import { searchTree } from '../../dist/snapshot/search/search.js';
import { Snapshot } from '../../dist/snapshot/snapshot.js';
import { catalogOf, generateCategories } from '../generate.js';
import { wholeNumberFrom } from '../harness/machine.js';
import { printTable, whole } from '../harness/table.js';

const size = wholeNumberFrom('BENCH_CATEGORIES', 100_000);
const loaded = await loadCatalog(catalogOf(generateCategories(size)));
const { catalog } = snapshotOf(loaded);
const [edition] = editionsOf(catalog.shops[0]);
const tree = snapshotOf(loaded).tree(edition);
const budget = { spendScans: () => true, spendSteps: () => true };
const search = (term, isLoose, on = tree) =>
  searchTree({ tree: on, budget }, term, { first: 10, isLoose });

function cpuMilliseconds() {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1000;
}

async function millisecondsOf(work, rounds = 9) {
  const times = [];
  for (let round = 0; round < rounds; round++) {
    const start = cpuMilliseconds();
    await work(round);
    times.push(cpuMilliseconds() - start);
  }
  return times.sort((a, b) => a - b)[rounds >> 1];
}

const indexing = await millisecondsOf(() => search('boots', false), 1);
const names = tree.all.map(({ name }) => toSearchName(name, 'en'));
const passOver = (term) => names.map(nameMatcher(term, 'en'));
function afterRename(round) {
  const change = { type: 'categoryUpdate', id: 2, name: `Renamed ${round}` };
  const { value } = applyChanges(catalog, [change], { limits: DEFAULT_LIMITS });
  return search('winter 4711', false, new Snapshot(value.catalog, 'next').tree(edition));
}

const rows = [];
for (const [label, term, work] of [
  ['A rare word', 'winter 4711', (term) => search(term, false)],
  ['The same, with a rename before it', 'winter 4711', (_, round) => afterRename(round)],
  ['A word of one name in 11', 'boots', (term) => search(term, false)],
  ['Loose: part of a compound', 'door', (term) => search(term, true)],
  ['Loose: a typing mistake', 'sandlas', (term) => search(term, true)],
]) {
  const time = await millisecondsOf((round) => work(term, round));
  const pass = await millisecondsOf(() => passOver(term));
  rows.push([label, time.toFixed(2), (time / pass).toFixed(2)]);
}
printTable(`Searching ${whole(size)} categories, after ${whole(indexing)} ms to index them`, [
  ['Term', 'ms', 'Of a plain pass over all names'],
  ...rows,
]);

const gateway = await createGateway(loaded);
const costly = ['s', 's c', 'casaul fromal sumemr wniter', 's sh sc sk sa sl su c zzz'];
const times = [];
for (const term of costly) {
  const fields = Array.from(
    { length: DEFAULT_LIMITS.scans },
    (_, index) => `s${index}: search(term: "${term}", loose: true) { id }`,
  );
  times.push(await millisecondsOf((round) => gateway.query(`query Q${round} {${fields}}`), 3));
}
console.log(
  `\nThe costliest of ${costly.length} requests of 50 searches: ${whole(Math.max(...times))} ms.`,
);
const wholeTree = (round) =>
  gateway.query(`query Q${round} { roots { descendants { id name path } } }`);
console.log(`Reading the whole tree: ${whole(await millisecondsOf(wholeTree, 3))} ms.`);
await gateway.close();
