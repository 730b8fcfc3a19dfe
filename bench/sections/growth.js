// Whether an edit costs what it changes, in a shop of 90 editions: the size of a store after many
// renames, and the time of one rename among many siblings. BENCH_SCALE=0.1 runs it on a tenth.
import assert from 'node:assert/strict';
import { mkdtempSync, rmSync, statSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { buildCatalog } from '../../dist/catalog/document/build-catalog.js';
import { parseDocument } from '../../dist/catalog/document/document.js';
import { parseChange } from '../../dist/changes/change.js';
import { openStore } from '../../dist/store/open-store.js';
import { changesPlan, revertPlan } from '../../dist/store/plans.js';
import { printTable, whole } from '../harness/table.js';

const SCALE = Number(process.env.BENCH_SCALE ?? 1);
const RENAMES = [50, 500].map((count) => Math.round(count * SCALE));
const SIBLINGS = [10, Math.round(20_000 * SCALE)];
const ROUNDS = 21;
const LOCALES = ['en', 'de', 'fr', 'it', 'es', 'nl', 'pl', 'sv', 'da', 'fi'];
const COUNTRIES = ['GB', 'DE', 'FR', 'IT', 'ES', 'NL', 'PL', 'SE', 'DK'];

const folder = mkdtempSync(join(tmpdir(), 'rootline-bench-'));
process.on('exit', () => rmSync(folder, { recursive: true, force: true }));
const nameOf = (text) => Object.fromEntries(LOCALES.map((each) => [each, `${text} ${each}`]));

/** Category 1 with so many children, whose ids start at 2. */
function storeWith(children, file) {
  const countries = COUNTRIES.map((countryCode) => ({
    countryCode,
    defaultLanguageCode: 'en',
    supportedLanguageCodes: LOCALES,
  }));
  const categories = Array.from({ length: children + 1 }, (_, index) => ({
    id: index + 1,
    parentId: index && 1,
    name: nameOf(`Category ${index}`),
  }));
  const { document, problems } = parseDocument({ shops: [{ key: 'ms', countries, categories }] });
  assert.deepEqual(problems, []);
  return openStore(file, { seed: async () => buildCatalog(document).value });
}

async function timedWrite(store, plan, options) {
  const start = performance.now();
  const result = await store.write(plan, { author: 'bench', ...options });
  assert.ok(result.ok && result.value.after !== result.value.before);
  return performance.now() - start;
}

let serial = 0;
function rename(store) {
  const change = parseChange('categoryUpdate', { id: 2, name: nameOf(`Name ${++serial}`) });
  return timedWrite(store, changesPlan([change.value]));
}

const sizes = [];
for (const count of RENAMES) {
  const file = join(folder, `renames-${count}.db`);
  const store = await storeWith(10, file);
  for (let round = 0; round < count; round++) await rename(store);
  const revertMs = await timedWrite(store, revertPlan(1, false), { dryRun: true });
  await store.close();
  sizes.push({ count, bytes: statSync(file).size, revertMs });
}
printTable('A store after renames of one category (target: at most 12 times the size)', [
  ['Renames', 'KiB', 'Times the size', 'Dry run of a revert of all, ms'],
  ...sizes.map(({ count, bytes, revertMs }) => [
    whole(count),
    whole(bytes / 1024),
    (bytes / sizes[0].bytes).toFixed(1),
    whole(revertMs),
  ]),
]);

const lists = [];
for (const count of SIBLINGS) {
  lists.push({ count, store: await storeWith(count, join(folder, `${count}.db`)), times: [] });
}
for (let round = 0; round < ROUNDS; round++) {
  for (const { store, times } of lists) times.push(await rename(store));
}
await Promise.all(lists.map(({ store }) => store.close()));
const median = ({ times }) => times.toSorted((a, b) => a - b)[Math.floor(ROUNDS / 2)];
printTable(`One rename, ${ROUNDS} rounds in turn (target: at most 10 times as long)`, [
  ['Siblings', 'First ms', 'Median ms', 'Times as long'],
  ...lists.map((list) => [
    whole(list.count),
    whole(list.times[0]),
    median(list).toFixed(1),
    (median(list) / median(lists[0])).toFixed(1),
  ]),
]);
