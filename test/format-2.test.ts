import { serveStore } from './support/admin.js';
import { serve } from './support/command.js';
import { ENGINES, storedShop } from './support/stored-format.js';

const { catalogFile, restore, expectRecordedAnswers, expectWholeExport } = storedShop(2);

test('a catalog file from a store of format 2 opens whole', async () => {
  await expectRecordedAnswers(await serve([catalogFile]));
  await expectWholeExport([catalogFile]);
});

test.each(ENGINES)('a %s store of format 2 opens whole', async (kind) => {
  const location = await restore(kind);
  const { admin, ...server } = await serveStore(location);
  await expectRecordedAnswers(server);
  await expectWholeExport(['--store', location]);
  const pathOf = async (id, headers) =>
    (await server.query(`{ byId(id: ${id}) { path } }`, {}, headers)).data.byId?.path;

  const { drafts } = await admin.data(`{
    drafts(status: [OPEN, SCHEDULED, PUBLISHED, DISCARDED]) {
      nodes { id status publishAt conflicts { draftValue liveValue } }
    }
  }`);
  expect(drafts.nodes.toSorted((a, b) => a.id - b.id)).toEqual([
    { id: 1, status: 'PUBLISHED', publishAt: null, conflicts: [] },
    { id: 2, status: 'DISCARDED', publishAt: null, conflicts: [] },
    { id: 3, status: 'SCHEDULED', publishAt: '2999-01-01T00:00:00.000Z', conflicts: [] },
    {
      id: 4,
      status: 'OPEN',
      publishAt: null,
      conflicts: [{ draftValue: 'Deals', liveValue: 'Bargains' }],
    },
  ]);

  // The scheduled draft makes a category, renames, moves and deletes.
  await admin.write('draftPublish', 3);
  expect([await pathOf(9), await pathOf(3), await pathOf(7)]).toEqual([
    '/teas/oolong',
    '/teas/teaware',
    undefined,
  ]);
  const created = await admin.write(
    'categoryCreate',
    { shopKey: 'tea', name: 'New' },
    { select: 'category { id }' },
  );
  expect(created.category.id).toBe(10);

  // The log holds each version as a difference.
  await admin.write('undo', 2);
  const seo = await server.query('{ byId(id: 2) { seoTitle image { url } } }');
  expect(seo.data.byId).toEqual({ seoTitle: null, image: null });
  await admin.write('revert', 1, { includeProducts: true });
  await storedShop(1).expectRecordedAnswers(server);
  await server.stop();
});
