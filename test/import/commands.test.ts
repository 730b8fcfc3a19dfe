import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { report } from '../../src/cli/import-report.js';
import { Progress } from '../../src/cli/output.js';
import { DEFAULT_LIMITS } from '../../src/catalog/limits.js';
import { readHistory } from '../../src/store/tables/history.js';
import { importToFile, importToStore } from '../../src/files/import-files.js';
import { DEFAULT_KEEP_VERSIONS, openStore } from '../../src/store/open-store.js';
import { changesPlan } from '../../src/store/plans.js';
import { serveStore, storeFile } from '../support/admin.js';
import { eventually, rootline, scratchFolder } from '../support/command.js';
import { fileOf } from '../support/importing.js';

const FIRST = fileOf('id,parent,name\n1,,Garden\n2,1,Hoses\n3,1,Tools\n4,,Gifts\n');
const SECOND = fileOf('id,parent,name\n1,,Yard\n2,1,Hoses\n3,,Tools\n5,3,Rakes\n');
const BAD = fileOf('id,parent,name\n1,,Lawn\n6,9,Seeds\n');
const options = { limits: DEFAULT_LIMITS };

test('--out creates a catalog file, which a dry run and a bad file leave as it is', async () => {
  const out = join(scratchFolder(), 'catalog.json');
  expect(await rootline(['import', FIRST, '--out', out])).toEqual({
    code: 0,
    stdout: expect.stringContaining(`Wrote ${out}: 4 categories`),
    stderr: '',
  });
  const written = readFileSync(out, 'utf8');

  const [dry, bad] = await Promise.all([
    rootline(['import', SECOND, '--out', out, '--replace', '--dry-run']),
    rootline(['import', SECOND, BAD, '--out', out]),
  ]);
  expect(dry.stdout.split('\n')).toEqual([
    'create category 5 /tools/rakes',
    'change category 1 /garden → /yard: name',
    'move   category 3 /garden/tools → /tools',
    'delete category 4 /gifts',
    'Categories: 1 created, 1 changed, 1 moved, 1 deleted.',
    'This was a dry run, so nothing changed.',
    '',
  ]);
  expect(bad).toMatchObject({
    code: 1,
    stderr: expect.stringContaining(`${BAD}, row 3, column B`),
  });
  expect(readFileSync(out, 'utf8')).toBe(written);
  expect(readdirSync(dirname(out))).toEqual(['catalog.json']);
});

test.each([
  ['9,1,Seeds\n2,1,Hoses', 'Categories: 1 created.'],
  ['3,1,Tools\n2,1,Hoses', 'Categories: 2 moved.'],
])('the rows %j are reported as "%s"', async (rows, totals) => {
  const out = join(scratchFolder(), 'catalog.json');
  await importToFile([FIRST], out, options);
  const result = await importToFile([fileOf(`id,parent,name\n${rows}`)], out, options);
  expect([...report(result, false)]).toEqual([totals]);
});

test.each([
  ['a new file', []],
  ['an existing file', [FIRST]],
])('of imports that run at once into %s, each arrives or is refused', async (_, earlier) => {
  const out = join(scratchFolder(), 'catalog.json');
  for (const file of earlier) await importToFile([file], out, options);
  const names = ['Anvils', 'Brooms', 'Chisels'];
  const results = await Promise.allSettled(
    names.map((name) => importToFile([fileOf(`path\n${name}\n`)], out, options)),
  );
  const written = readFileSync(out, 'utf8');
  const arrived = results.map(({ status }) => status === 'fulfilled');
  expect(arrived).toContain(true);
  expect(names.map((name) => written.includes(name))).toEqual(arrived);
  expect(readdirSync(dirname(out))).toEqual(['catalog.json']);
});

test('a catalog file that is edited during an import keeps that edit', async () => {
  const out = join(scratchFolder(), 'catalog.json');
  await importToFile([FIRST], out, options);
  const edited = readFileSync(out, 'utf8').replace('Gifts', 'Presents');
  const onStep = () => writeFileSync(out, edited);
  await expect(importToFile([SECOND], out, { ...options, onStep })).rejects.toThrow(
    'The file changed during the import',
  );
  expect(readFileSync(out, 'utf8')).toBe(edited);
});

test('neither command overwrites a table that it is given', async () => {
  const table = fileOf('name,remark\nHats,keep me\n');
  const [imported, exported] = await Promise.all([
    rootline(['import', FIRST, '--out', table]),
    rootline(['export', table, '--out', table]),
  ]);
  expect(imported).toMatchObject({ code: 1, stderr: expect.stringContaining('not overwritten') });
  expect(exported).toMatchObject({ code: 2, stderr: expect.stringContaining('another file') });
  expect(readFileSync(table, 'utf8')).toContain('keep me');
});

test('a dry run and a bad file create no store', async () => {
  const store = storeFile();
  await importToStore([FIRST], store, { ...options, dryRun: true });
  await expect(importToStore([BAD], store, options)).rejects.toThrow('The parent 9');
  expect(existsSync(store)).toBe(false);
});

test('imports that run at once all arrive', async () => {
  const store = storeFile();
  await importToStore([FIRST], store, options);
  const files = ['A', 'B', 'C'].map((name) => fileOf(`path\nGarden > ${name}\n`));
  const results = await Promise.all(files.map((file) => importToStore([file], store, options)));
  expect(results.map(({ revision }) => revision).sort()).toEqual([2, 3, 4]);
  expect(results.find(({ revision }) => revision === 4).after.categories.size).toBe(7);
});

test('an import drops none of the history that a server keeps beyond the default', async () => {
  const location = storeFile();
  await importToStore([FIRST], location, options);
  const store = await openStore(location, { ...options, keepVersions: 2 * DEFAULT_KEEP_VERSIONS });
  try {
    for (let count = 0; count < DEFAULT_KEEP_VERSIONS; count++) {
      const change = { type: 'categoryUpdate', id: 4, customData: { count } };
      await store.write(changesPlan([change]), { author: 'tester' });
    }
    await importToStore([SECOND], location, options);
    const history = await store.transact('read', (sql) => readHistory(sql, {}));
    expect(history).toHaveLength(DEFAULT_KEEP_VERSIONS + 2);
  } finally {
    await store.close();
  }
});

test('an import into a served store is one version, keeps former paths, and can be reverted', async () => {
  const store = storeFile();
  await importToStore([FIRST], store, options);
  const server = await serveStore(store);
  const paths = async () =>
    (await server.query('{ byIds(ids: [1, 2, 3, 4, 5]) { path } }')).data.byIds.flatMap(
      (each) => each?.path ?? [],
    );
  const before = await paths();
  expect(before).toHaveLength(4);

  const { stdout } = await rootline(['import', SECOND, '--store', store, '--replace']);
  expect(stdout).toContain('Stored revision 2');
  const after = ['/yard', '/yard/hoses', '/tools', '/tools/rakes'];
  await eventually(async () => expect(await paths()).toEqual(after));
  const { data } = await server.query('{ byPath(path: "/garden/hoses") { path } }');
  expect(data.byPath.path).toBe('/yard/hoses');

  const csv = join(scratchFolder(), 'categories.csv');
  const [json] = await Promise.all([
    rootline(['export', '--store', store]),
    rootline(['export', '--store', store, '--out', csv]),
  ]);
  expect(readFileSync(csv, 'utf8')).toContain('\r\n5,3,Tools,Rakes,');
  const again = await importToStore([csv, fileOf(json.stdout)], store, options);
  expect(again.revision).toBe(2);

  const { discarded } = await server.admin.write('revert', 1, {
    select: 'discarded { author summary }',
  });
  expect(discarded).toEqual([
    { author: 'rootline import', summary: expect.stringMatching(/^Imported "file-/) },
  ]);
  expect(await paths()).toEqual(before);
});

test.each([
  [true, '\r\x1b[KReading shop.csv\r\x1b[KMerging\r\x1b[K'],
  [false, ''],
])('progress where isTTY is %s', async (isTTY, expected) => {
  let shown = '';
  const progress = new Progress({ isTTY, write: (text) => (shown += text) }, 'xterm');
  progress.reading('/data/shop.csv', 1);
  progress.show('Merging');
  await expect(progress.during(Promise.reject(new Error('bad')))).rejects.toThrow('bad');
  expect(shown).toBe(expected);
});
