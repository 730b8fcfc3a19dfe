import { DEFAULT_LIMITS } from '../../src/catalog/limits.js';
import { importToStore } from '../../src/files/import-files.js';
import { fileWith } from '../support/small-shop.js';
import { storeAt } from '../support/store.js';
import { storedShop } from '../support/stored-format.js';

const { restore } = storedShop(1);

test('a dry run reads a store of format 1, and leaves it in that format', async () => {
  const location = await restore('SQLite');
  const files = [fileWith({ shops: [], products: [{ id: 99, name: 'Kettle' }] })];
  const options = { limits: DEFAULT_LIMITS, dryRun: true };
  const { before, after } = await importToStore(files, location, options);
  expect([before.products.has(99), after.products.has(99)]).toEqual([false, true]);
  await expect(importToStore(files, location, { ...options, draftId: 1 })).rejects.toThrow(
    'There is no draft 1.',
  );
  const { store } = await storeAt(location, { isReadOnly: true });
  expect(await store.read(async ({ head }) => head.format)).toBe(1);
});
