import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { DEFAULT_LIMITS } from '../../src/catalog/limits.js';
import { loadFiles } from '../../src/files/load-files.js';
import { writeCatalogJson } from '../../src/files/write/write-json.js';
import { ROOT } from '../support/command.js';
import { IN_GERMANY, openShop } from './shop.js';

const SAMPLES = join(ROOT, 'test/import/samples');
const NOTHING = { formatVersion: 1, shops: [] };

function upload(shop, content, { select, dryRun = false, headers, ...input } = {}) {
  const base64 = Buffer.from(content).toString('base64');
  return shop.attempt(
    'fileImport',
    { name: 'shop.csv', base64, ...input },
    { select, dryRun, headers },
  );
}

test.each(['catalog.json', 'woocommerce.csv'])(
  'an upload of %s gives what the command reads',
  async (name) => {
    const file = join(SAMPLES, name);
    const shop = await openShop(NOTHING);
    expect((await upload(shop, readFileSync(file), { name })).errors).toEqual([]);
    const { snapshot } = await loadFiles([file], { limits: DEFAULT_LIMITS });
    const textOf = ({ catalog }) => [...writeCatalogJson(catalog)].join('');
    expect(textOf(shop.store.snapshot)).toBe(textOf(snapshot));
  },
);

test('a dry run tells what each column was taken for, which can be corrected, and shows the tree', async () => {
  const shop = await openShop(NOTHING);
  const table = 'Name,Regal,Description\nTea,,Leaves\nGreen,Tea,Secret\nCoffee,,\n';
  const select = `tables { columns { header field } } tree(first: 2) { shownName }
    categoryCounts { created changed deleted }`;
  const columns = [{ header: 'Regal', field: 'parent' }, { header: 'Description' }];
  expect(await upload(shop, table, { select, columns, dryRun: true })).toMatchObject({
    errors: [],
    tables: [{ columns: [{ field: 'name' }, { field: 'parent' }, { field: null }] }],
    tree: [{ shownName: 'Tea' }, { shownName: 'Coffee' }],
    categoryCounts: { created: 3, changed: 0, deleted: 0 },
  });
  expect(shop.store.snapshot.catalog.categories.size).toBe(0);
});

test('a bad file is refused with its row, and one that unpacks past the limit with the limit', async () => {
  const shop = await openShop(undefined, { limits: { ...DEFAULT_LIMITS, adminBodyBytes: 10_000 } });
  const message = async (...args) => (await upload(shop, ...args)).errors[0].message;
  expect(await message('id,parent_id,name\n900,999,Lost\n')).toMatch(/row 2.*999/i);
  expect(await message(gzipSync(`name\n${'a\n'.repeat(6000)}`))).toContain(
    '"adminBodyBytes" is 10000',
  );
  expect(await message('', { base64: '<no>' })).toContain('Base64');
});

test("a translator's table comes back into a draft, and undoes nothing that was done meanwhile", async () => {
  const shop = await openShop();
  const { id } = await shop.create({ name: { en_GB: 'Garden' } });
  const { categoriesCsv } = await shop.data(
    '{ categoriesCsv(shopKey: "ms", countryCode: "DE", locale: "de_DE") }',
  );
  await shop.write('categoryUpdate', { id, name: { en_GB: 'Yard' }, leftSiblingId: 0 });
  const { draftCreate } = await shop.data(
    'mutation { draftCreate(name: "German") { draft { id } } }',
  );

  const translated = categoriesCsv.replace(`${id},,Garden,`, '$&Garten');
  const select = 'effect { differences { nodes { categoryId field after } } }';
  const headers = { 'x-draft': String(draftCreate.draft.id) };
  expect(
    await upload(shop, translated, { select, headers, shopKey: 'ms', countryCode: 'DE' }),
  ).toMatchObject({
    errors: [],
    effect: {
      differences: { nodes: [{ categoryId: id, field: ['name', 'de_DE'], after: 'Garten' }] },
    },
  });
  expect(await shop.shown(id, 'name', IN_GERMANY)).toEqual({ name: 'Yard' });
});
