import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { DEFAULT_LIMITS } from '../src/catalog/limits.js';
import { loadCatalog } from '../src/index.js';
import { DEMO, ROOT, rootline } from './support/command.js';
import { gatewayOn } from './support/gateway.js';
import { PAGES, readPage } from './support/markdown.js';

// The kinds of fenced block that are run:
//   graphql           a query for the demo; a first line of "# /graphql?…" is the URL to ask
//   json catalog      a catalog file
//   graphql example   a query for the page's last catalog
//   json              straight after a query, its whole answer

const ALL_PAGES = [...PAGES, 'CONTRIBUTING.md'];

const examples = PAGES.flatMap((page) =>
  readPage(page).blocks.map((block, index, blocks) => ({
    ...block,
    answer: blocks[index + 1]?.kind === 'json' ? blocks[index + 1].code : undefined,
    catalog: blocks.slice(0, index).findLast(({ kind }) => kind === 'json catalog')?.code,
  })),
);
const ofKind = (wanted) => examples.filter(({ kind }) => kind === wanted);

async function expectAnswer(gateway, { code, answer }) {
  const response = await gateway.fetch(/^# (\/graphql\S*)/.exec(code)?.[1] ?? '/graphql', {
    method: 'POST',
    headers: { 'content-type': 'application/json' },
    body: JSON.stringify({ query: code }),
  });
  const result = JSON.parse(await response.text());
  if (answer) {
    expect(result).toEqual(JSON.parse(answer));
    return;
  }
  expect(result.errors).toBeUndefined();
  // A lookup that finds nothing is no error, but it is a broken example.
  for (const found of Object.values(result.data)) expect(found ?? []).not.toEqual([]);
}

describe('the examples', () => {
  let demo;
  beforeAll(async () => (demo = await gatewayOn(DEMO)));
  afterAll(() => demo.close());

  test.each(ofKind('graphql'))('the demo answers the query at $place', (example) =>
    expectAnswer(demo, example),
  );

  test.each(ofKind('json catalog'))('the catalog at $place loads', async ({ code }) => {
    expect((await loadCatalog(JSON.parse(code))).warnings).toEqual([]);
  });

  test.each(ofKind('graphql example'))(
    'its catalog answers the query at $place',
    async (example) => {
      const gateway = await gatewayOn(JSON.parse(example.catalog));
      await expectAnswer(gateway, example).finally(() => gateway.close());
    },
  );
});

function anchorsOf(page) {
  return [...readPage(page).prose.matchAll(/^#+ (.*)/gm)].map(([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\p{L}\p{N}_ -]/gu, '')
      .replaceAll(' ', '-'),
  );
}

test.each(ALL_PAGES)('the relative links of %s lead to a file, and to its heading', (page) => {
  const broken = [...readPage(page).prose.matchAll(/\]\((?![a-z]+:)([^)\s]+)\)/g)]
    .map(([, link]) => link)
    .filter((link) => {
      const [file, anchor] = link.split('#');
      const target = file ? join(dirname(page), file) : page;
      return !existsSync(join(ROOT, target)) || (anchor && !anchorsOf(target).includes(anchor));
    });
  expect(broken).toEqual([]);
});

test('the source files that the pages name exist', () => {
  const named = ALL_PAGES.flatMap(
    (page) => readPage(page).prose.match(/(?<=`)[\w-]+\/[\w/.-]+(?:\.tsx?|\/)(?=`)/g) ?? [],
  );
  const exists = (path) => ['', 'src'].some((base) => existsSync(join(ROOT, base, path)));
  expect(named.length).toBeGreaterThan(5);
  expect(named.filter((path) => !exists(path) && !path.startsWith('scayle/'))).toEqual([]);
});

describe('the configuration page', () => {
  const { prose } = readPage('docs/configuration.md');

  test('gives every limit with its default', () => {
    const rows = [...prose.matchAll(/^\| `(\w+)` +\| ([\d,]+) /gm)];
    const documented = rows.map(([, name, value]) => [name, Number(value.replaceAll(',', ''))]);
    expect(Object.fromEntries(documented)).toEqual(DEFAULT_LIMITS);
  });

  test('gives every flag of serve, or leaves it to the page on import', async () => {
    const { stdout } = await rootline(['serve', '--help']);
    const firstCells = (prose + readPage('docs/import.md').prose).match(/^\| `--[^|]+/gm);
    const documented = firstCells.join().match(/--[\w-]+/g);
    expect(documented).toEqual(expect.arrayContaining(stdout.match(/(?<=^ {2})--[\w-]+/gm)));
  });
});
