import { serveStore } from './support/admin.js';
import { serve } from './support/command.js';
import { ENGINES, storedShop } from './support/stored-format.js';

const { catalogFile, restore, expectRecordedAnswers, expectWholeExport } = storedShop(1);

test('a catalog file of format 1 opens whole', async () => {
  await expectRecordedAnswers(await serve([catalogFile]));
  await expectWholeExport([catalogFile]);
});

test.each(ENGINES)('a %s store of format 1 opens whole', async (kind) => {
  const location = await restore(kind);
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
