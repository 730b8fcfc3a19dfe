import {
  copyFileSync,
  existsSync,
  readFileSync,
  renameSync,
  rmSync,
  truncateSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import { openSqlite } from '../../src/store/drivers/sqlite.js';
import { migrate, STORE_FORMAT } from '../../src/store/tables/migrations.js';
import { storeFile } from '../support/admin.js';
import { scratchFolder } from '../support/command.js';
import { SMALL_SHOP } from '../support/small-shop.js';
import { inSqlite } from '../support/sqlite.js';
import { catalogFrom, storeAt } from '../support/store.js';
import { storeSuite } from '../support/store-suite.js';

storeSuite(storeFile);

async function closedStore() {
  const shop = await storeAt(storeFile(), { seed: SMALL_SHOP });
  await shop.close();
  return shop.location;
}

describe('the file', () => {
  test('is written through a WAL that is synced on every commit', async () => {
    const shop = await storeAt(await closedStore());
    expect(
      await shop.sql('SELECT * FROM pragma_journal_mode, pragma_synchronous, pragma_fullfsync'),
    ).toEqual([{ journal_mode: 'wal', synchronous: 2, fullfsync: 1 }]);
  });

  const NEWER = 'UPDATE rootline_head SET format = format + 1';
  const rewrite = (file, change) => writeFileSync(file, change(readFileSync(file)));
  test.each([
    ['is newer', (file) => inSqlite(file, NEWER), /Upgrade Rootline/],
    [
      'is a newer copy with no WAL',
      (file) => inSqlite(file, `${NEWER}; PRAGMA journal_mode = DELETE`),
      /Upgrade/,
    ],
    [
      'is cut short',
      (file) => rewrite(file, (bytes) => bytes.subarray(0, bytes.length / 2)),
      /damaged/,
    ],
    [
      'has a page wiped',
      (file) => rewrite(file, (bytes) => bytes.fill(0, 8192, 12_288)),
      /damaged/,
    ],
    [
      'has one letter changed',
      (file) =>
        rewrite(file, (bytes) =>
          Buffer.from(bytes.toString('latin1').replaceAll('Watches', 'Witches'), 'latin1'),
        ),
      /damaged/,
    ],
    ['is cut to one byte', (file) => truncateSync(file, 1), /damaged: it is cut short/],
    [
      'has a number out of range',
      (file) => inSqlite(file, 'UPDATE rootline_head SET revision = 1 << 60'),
      /damaged/,
    ],
    ['lacks a table', (file) => inSqlite(file, 'DROP TABLE rootline_records'), /damaged/],
    [
      'is a catalog file',
      (file) => writeFileSync(file, JSON.stringify(SMALL_SHOP)),
      /not a Rootline store/,
    ],
    [
      "is another program's",
      (file) => inSqlite(file, 'ALTER TABLE rootline_head RENAME TO orders'),
      /another program/,
    ],
  ])('that %s is refused, and left byte for byte', async (_, spoil, message) => {
    const file = await closedStore();
    spoil(file);
    const bytes = readFileSync(file);
    await expect(storeAt(file, { seed: SMALL_SHOP })).rejects.toThrow(message);
    expect(readFileSync(file).equals(bytes)).toBe(true);
  });

  test.each([
    ['deleted', (file) => rmSync(file)],
    ['deprived of its WAL', (file) => rmSync(`${file}-wal`)],
    ['replaced', (file, other) => renameSync(other, file)],
    ['overwritten', (file, other) => copyFileSync(other, file)],
  ])('that is %s while open takes no more writes', async (_, spoil) => {
    const other = await closedStore();
    const shop = await storeAt(storeFile(), { seed: SMALL_SHOP });
    await shop.write('categoryDelete', { id: 1 });
    spoil(shop.location, other);
    await expect(shop.write('categoryDelete', { id: 6 })).rejects.toThrow('its file was');
    await expect(shop.store.sync()).rejects.toThrow('its file was');
  });

  test('that is moved while open has every write, and the one in its place none', async () => {
    const shop = await storeAt(storeFile(), { seed: SMALL_SHOP });
    await shop.write('categoryDelete', { id: 1 });
    const moved = storeFile();
    renameSync(shop.location, moved);
    renameSync(await closedStore(), shop.location);
    await expect(shop.store.sync()).rejects.toThrow('moved or replaced');
    expect((await storeAt(moved)).exported()).toEqual(shop.exported());
    expect((await storeAt(shop.location)).byPath('/men')?.id).toBe(1);
  });

  test("is not taken for overwritten after another program's checkpoint", async () => {
    const shop = await storeAt(storeFile(), { seed: SMALL_SHOP });
    inSqlite(shop.location, 'PRAGMA wal_checkpoint(TRUNCATE)');
    expect((await shop.write('categoryDelete', { id: 1 })).revision).toBe(2);
  });

  test('is not made where a folder is missing, or by a command that only reads', async () => {
    await expect(storeAt(join(scratchFolder(), 'no/shop.db'))).rejects.toThrow(
      'its folder does not exist',
    );
    await expect(storeAt(scratchFolder())).rejects.toThrow('cannot be opened');
    const file = storeFile();
    await expect(storeAt(file, { mustExist: true })).rejects.toThrow('it does not exist');
    expect(existsSync(file)).toBe(false);
  });
});

test('a full disk refuses a write, memory and disk still agree, and room ends it', async () => {
  const shop = await storeAt(storeFile(), { seed: SMALL_SHOP });
  const before = shop.exported();
  const large = { id: 1, name: 'Gents', description: 'x'.repeat(100_000) };
  // SQLite fails at this limit just as it does on a full disk.
  await shop.sql('PRAGMA max_page_count = 1');
  await expect(shop.write('categoryUpdate', large)).rejects.toThrow(
    'the disk is full. Nothing was changed.',
  );
  expect([shop.exported(), (await storeAt(shop.location)).exported()]).toEqual([before, before]);

  await shop.sql('PRAGMA max_page_count = 10000');
  expect((await shop.write('categoryUpdate', large)).revision).toBe(2);
  expect((await storeAt(shop.location)).exported()).toEqual(shop.exported());
});

test('a write stores the records that it changed, and no others', async () => {
  const shop = await storeAt(storeFile(), { seed: SMALL_SHOP });
  await shop.write('categoryUpdate', { id: 1, name: 'Gents' });
  expect(await shop.sql('SELECT kind, id FROM rootline_log ORDER BY kind')).toEqual([
    { kind: 'categories', id: 1 },
    { kind: 'counters', id: 0 },
  ]);
  await shop.sql('DELETE FROM rootline_log');
  expect((await storeAt(shop.location)).exported()).toEqual(shop.exported());
});

test("a slug that another release's rule gave stays, until its name changes", async () => {
  const first = await storeAt(storeFile());
  const catalog = catalogFrom(SMALL_SHOP);
  const categories = catalog.categories.edit();
  categories.set(9, { ...categories.get(9), derivedSlugs: { en_GB: 'hats_caps', de_DE: 'huete' } });
  const planned = {
    catalog: { ...catalog, categories: categories.done() },
    changedIds: [],
    categoryIds: [],
    summary: '',
  };
  await first.store.write(() => ({ ok: true, value: planned }), { author: 'an older release' });

  const shop = await storeAt(first.location);
  await shop.write('categoryUpdate', { id: 9, parentId: 1, name: { de_DE: 'Kappen' } });
  expect(shop.byPath('/women/hats_caps')).toEqual({ id: 9, path: '/men/hats_caps' });
  expect(shop.byPath('/damen/huete', { shopId: '2' })).toEqual({ id: 9, path: '/herren/kappen' });
});

test('a revert reaches across a record upgrade', async () => {
  const older = await storeAt(storeFile(), { seed: SMALL_SHOP });
  const whole = older.store.snapshot.catalog;
  const { description, pinnedProductIds, ...coats } = whole.categories.get(4);
  const counters = { ...whole.counters, propertyKey: undefined };
  for (const referenceKey of ['first', 'second']) {
    const categories = whole.categories.edit();
    categories.set(4, { ...coats, referenceKey });
    const catalog = { ...whole, counters, categories: categories.done() };
    const value = { catalog, changedIds: [4], categoryIds: [], summary: '' };
    await older.store.write(() => ({ ok: true, value }), { author: 'an older release' });
  }

  const shop = await storeAt(older.location);
  const upgraded = { ...coats, description, pinnedProductIds };
  const stored = () => shop.store.snapshot.catalog;
  expect(stored().categories.get(4)).toEqual({ ...upgraded, referenceKey: 'second' });
  expect(stored().counters).toEqual({ ...counters, propertyKey: 1 });
  await shop.write('revert', 2);
  expect(stored().categories.get(4)).toEqual({ ...upgraded, referenceKey: 'first' });
});

describe('a migration', () => {
  const released = Array.from({ length: STORE_FORMAT }, () => ['a step that must not run again']);
  const ADD = 'ALTER TABLE rootline_head ADD COLUMN motto TEXT';

  async function headAfter(step) {
    const database = await openSqlite(await closedStore());
    const failure = await migrate(database, [...released, step]).catch((error) => error);
    const [head] = await database.read((sql) => sql('SELECT * FROM rootline_head'));
    await database.close();
    return { failure, head };
  }

  test("shows its columns to another connection's first read", async () => {
    const file = await closedStore();
    const [reader, writer] = [await openSqlite(file), await openSqlite(file)];
    const readHead = () => reader.read((sql) => sql('SELECT * FROM rootline_head'));
    await readHead();
    await migrate(writer, [...released, [ADD]]);
    expect(await readHead()).toMatchObject([{ motto: null }]);
    await Promise.all([reader.close(), writer.close()]);
  });

  test('runs the steps that the store lacks', async () => {
    expect(await headAfter([ADD])).toMatchObject({
      head: { format: STORE_FORMAT + 1, revision: 1, motto: null },
    });
  });

  test('that fails halfway leaves the old format', async () => {
    const { failure, head } = await headAfter([ADD, 'not SQL']);
    expect(failure.message).toContain('Nothing was changed');
    expect([head.format, 'motto' in head]).toEqual([STORE_FORMAT, false]);
  });
});
