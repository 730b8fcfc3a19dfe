// What an edit in a large draft costs beside a live one, and what open drafts cost shoppers.
// BENCH_SCALE=0.1 runs it on a tenth of the categories.
import assert from 'node:assert/strict';
import { catalogOf, generateCategories, seededRandom } from '../generate.js';
import { scratchFile, wholeNumberFrom } from '../harness/machine.js';
import { startRootline } from '../harness/server.js';
import { printTable, whole } from '../harness/table.js';
import { median, medianOf, rateOf, rateRatio, takeTurns } from '../harness/wrk.js';

const CATEGORIES = Math.round(100_000 * Number(process.env.BENCH_SCALE ?? 1));
const DIFFERENCES = 1000;
const OPEN_DRAFTS = 20;
const EDITS = 21;
const MOST_TIMES = 5;
const PAGE = 'query ($id: Int!) { byId(id: $id) { name path children { name path } } }';

const file = scratchFile('tree.json', JSON.stringify(catalogOf(generateCategories(CATEGORIES))));

async function serve(name) {
  const args = [file, '--store', scratchFile(name, ''), '--generate-token', '--cache-mb', '0'];
  const server = await startRootline([...args, '--log-level', 'warn']);
  async function ask(url, query, variables, headers) {
    const response = await fetch(url, {
      method: 'POST',
      headers: { 'content-type': 'application/json', ...headers },
      body: JSON.stringify({ query, variables }),
    });
    const { data, errors } = await response.json();
    assert.deepEqual(errors ?? data.write?.errors ?? [], []);
    return data;
  }
  const adminUrl = server.url.replace('/graphql', '/admin/graphql');
  const admin = (query, variables, headers) =>
    ask(adminUrl, query, variables, { 'x-access-token': server.token, ...headers });
  /** Writes and reads either live or in a draft. */
  const side = (writeHeaders, readHeaders) => ({
    page: async (id) => (await ask(server.url, PAGE, { id }, readHeaders)).byId,
    async write(...changes) {
      const query = `mutation ($changes: [ChangeInput!]!) {
        write: changesApply(changes: $changes) { errors { message } category { id } } }`;
      return (await admin(query, { changes }, writeHeaders)).write.category?.id;
    },
  });

  async function openDraft() {
    const created = await admin('mutation { draftCreate(name: "Large") { draft { id } } }');
    const { id } = created.draftCreate.draft;
    const made = await admin(`mutation { previewTokenCreate(draftId: ${id}) { token } }`);
    const draft = side({ 'x-draft': String(id) }, { 'x-preview': made.previewTokenCreate.token });
    await draft.write(...mixedChanges());
    const shown = await admin(`{ draft(id: ${id}) { differences { totalCount } } }`);
    assert.equal(shown.draft.differences.totalCount, DIFFERENCES);
    await draft.page(1);
    const discard = () =>
      admin(`mutation { write: draftDiscard(id: ${id}) { errors { message } } }`);
    return { ...draft, discard };
  }
  return { server, live: side(), openDraft };
}

/** Of leaves, spread over the tree. Each makes one difference, and has an even id. */
function mixedChanges() {
  const step = 2 * Math.floor((CATEGORIES * 0.4) / DIFFERENCES);
  return Array.from({ length: DIFFERENCES }, (_, index) => {
    const id = 2 * Math.floor(CATEGORIES / 2) - index * step;
    const parentId = 10 + index;
    return [
      { categoryUpdate: { id, name: `Drafted ${index}` } },
      { categoryMove: { id, parentId: 2 + (index % 64) } },
      { categoryCreate: { shopKey: 'bench', parentId, name: `New ${index}` } },
      { categoryCountryUpdate: { id, countryCode: 'GB', isActive: false } },
      { categoryDelete: { id } },
    ][index % 5];
  });
}

let serial = 0;
/** An odd id, so a leaf that nothing else edits. */
const freshLeaf = () => 2 * Math.floor(CATEGORIES / 4) + 1 + 2 * ++serial;

async function rename({ write, page }) {
  const [id, name] = [freshLeaf(), `Renamed ${serial}`];
  await write({ categoryUpdate: { id, name } });
  assert.equal((await page(id)).name, name);
}

const KINDS = {
  Rename: rename,
  async Move({ write, page }) {
    const id = freshLeaf();
    await write({ categoryMove: { id, parentId: 100 + serial } });
    assert.equal((await page(100 + serial)).children.at(-1).name.endsWith(` ${id}`), true);
  },
  async Create({ write, page }) {
    const name = `Created ${++serial}`;
    const id = await write({ categoryCreate: { shopKey: 'bench', parentId: 100 + serial, name } });
    assert.equal((await page(id)).name, name);
  },
  async Delete({ write, page }) {
    const id = freshLeaf();
    await write({ categoryDelete: { id } });
    assert.equal(await page(id), null);
  },
};

async function timed(work) {
  const start = performance.now();
  await work();
  return performance.now() - start;
}

const busy = await serve('busy.db');
const draft = await busy.openDraft();
for (let round = 0; round < EDITS; round++)
  for (const side of [busy.live, draft]) await rename(side);

const rows = Object.keys(KINDS).map((label) => ({ label, live: [], first: [], next: [] }));
for (const row of rows) {
  const edit = KINDS[row.label];
  for (let round = 0; round < EDITS; round++) {
    row.live.push(await timed(() => edit(busy.live)));
    row.first.push(await timed(() => edit(draft)));
    row.next.push(await timed(() => edit(draft)));
  }
}
printTable(
  `${whole(CATEGORIES)} categories in SQLite, and a draft of ${whole(DIFFERENCES)} differences. From a write's request to the ` +
    `read or preview that shows it, medians of ${EDITS} (target: at most ${MOST_TIMES} times a live edit)`,
  [
    ['Edit', 'Live ms', 'Draft ms', 'Times', 'Draft ms, first after a live edit', 'Times'],
    ...rows.map(({ label, live, first, next }) => [
      label,
      median(live).toFixed(1),
      ...[next, first].flatMap((times) => [
        median(times).toFixed(1),
        (median(times) / median(live)).toFixed(1),
      ]),
    ]),
  ],
);
busy.server.stop();

const [plain, drafted] = [await serve('plain.db'), await serve('drafted.db')];
// Both do the same work first, so that they differ only in whether the drafts are open.
for (let count = 0; count < OPEN_DRAFTS; count++) {
  await (await plain.openDraft()).discard();
  await drafted.openDraft();
}
const random = seededRandom(1);
const requests = Array.from({ length: 2000 }, () =>
  JSON.stringify({ query: PAGE, variables: { id: 1 + random(CATEGORIES) } }),
);
const bodies = scratchFile('pages.jsonl', requests.join('\n'));
const runs = await takeTurns(
  [plain, drafted].map(({ server }) => ({ server, bodies })),
  { rounds: wholeNumberFrom('BENCH_ROUNDS', 21), seconds: wholeNumberFrom('BENCH_SECONDS', 1) },
);
printTable('Live pages with the response cache off, on two servers in turns', [
  ['Open drafts', 'Requests/s', 'p99 ms', 'Of the rate with none'],
  ...[0, OPEN_DRAFTS].map((count, index) => [
    String(count),
    whole(rateOf(runs[index])),
    medianOf(runs[index], 'p99').toFixed(1),
    rateRatio(runs[index], runs[0]).toFixed(2),
  ]),
]);
process.exit();
