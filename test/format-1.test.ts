import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { serveStore, storeFile } from './support/admin.js';
import { ROOT, rootline, serve } from './support/command.js';
import { hasPostgres, runSql, startPostgres } from './support/postgres.js';
import { inSqlite } from './support/sqlite.js';

// One shop as users of the first release have it stored. These files never change.
const fixture = (name) => join(ROOT, 'fixtures/format-1', name);
const read = (name) => readFileSync(fixture(name), 'utf8');
const catalog = JSON.parse(read('catalog.json'));
const { query, answers } = JSON.parse(read('answers.json'));

async function expectRecordedAnswers(server) {
  for (const { headers, data } of answers) {
    expect(await server.query(query, {}, headers)).toEqual({ data });
  }
}

async function expectWholeExport(source) {
  const { stdout, stderr } = await rootline(['export', ...source]);
  expect(stderr).toBe('');
  const { shops, products, propertyKeys, customDataConfigs, nextIds } = catalog;
  expect(JSON.parse(stdout)).toMatchObject({
    shops,
    products,
    propertyKeys,
    customDataConfigs,
    nextIds,
  });
}

test('a catalog file of format 1 opens whole', async () => {
  await expectRecordedAnswers(await serve([fixture('catalog.json')]));
  await expectWholeExport([fixture('catalog.json')]);
});

const restore = {
  SQLite() {
    const file = storeFile();
    inSqlite(file, read('sqlite.sql'));
    return file;
  },
  async PostgreSQL() {
    const address = await (await startPostgres()).createDatabase();
    await runSql(address, read('postgres.sql'));
    return address;
  },
};

const ENGINES = hasPostgres ? ['SQLite', 'PostgreSQL'] : ['SQLite'];

test.each(ENGINES)('a %s store of format 1 opens whole', async (kind) => {
  const location = await restore[kind]();
  await expectWholeExport(['--store', location]);
  const { admin, ...server } = await serveStore(location);
  await expectRecordedAnswers(server);
  await expectWholeExport(['--store', location]);

  const { history } = await admin.data('{ history(first: 20) { nodes { revision author } } }');
  expect(history.nodes.map(({ revision }) => revision)).toEqual([8, 7, 6, 5, 4, 3, 2, 1]);
  expect(history.nodes[0].author).toBe('admin');

  const rename = { id: 1, name: { en_GB: 'Teas', de_DE: 'Tees' } };
  const unchanged = await admin.write('categoryUpdate', rename, { expectedRevision: 2 });
  expect(unchanged.revision).toBe(8);
  const stale = await admin.attempt(
    'categoryUpdate',
    { id: 1, name: 'Leaf' },
    { expectedRevision: 1 },
  );
  expect(stale.errors).toMatchObject([{ code: 'STALE_REVISION' }]);

  await admin.write('categoryUpdate', { id: 1, name: 'Leaf' });
  await admin.write('revert', 1, { includeProducts: true });
  const first =
    '{ byPath(path: "/teas/green") { path products { nodes { price } } } byId(id: 5) { path } }';
  expect((await server.query(first)).data).toEqual({
    byPath: { path: '/tea/green', products: { nodes: [{ price: 1200 }, { price: 900 }] } },
    byId: { path: '/outlet' },
  });
  await server.stop();
});
