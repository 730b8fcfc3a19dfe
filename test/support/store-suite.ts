import { packProducts } from '../../src/store/quick-start.js';
import { SMALL_SHOP } from './small-shop.js';
import { storeAt } from './store.js';

const rename = (id, name) => ({ id, name: { en_GB: name } });
const priced = (price) => ({ products: [{ id: 1, name: 'Cap', prices: [{ price }] }] });
const codesOf = ({ errors }) => errors.map(({ code }) => code);

async function revisionsOf(shop, args = 'first: 100') {
  const { history } = await shop.data(`{ history(${args}) { nodes { revision } } }`);
  return history.nodes.map(({ revision }) => revision);
}

/** What every kind of store must do. `freshLocation` gives an address that holds no store yet. */
export function storeSuite(freshLocation) {
  const seeded = async (options) =>
    storeAt(await freshLocation(), { seed: SMALL_SHOP, ...options });

  async function reopened(shop, options) {
    await shop.close();
    return storeAt(shop.location, options);
  }

  describe('reopening', () => {
    test('gives the same catalog, version and former paths', async () => {
      const shop = await seeded();
      await shop.write('categoryUpdate', rename(6, 'Ladies'));
      await shop.write('categoryMove', { id: 7, parentId: 11 });
      await shop.write('categoryDelete', { id: 2 });
      await shop.write('productsUpsert', priced(500));

      const again = await reopened(shop);
      expect(again.exported()).toEqual(shop.exported());
      expect(again.store.snapshot.version).toBe(shop.store.snapshot.version);
      for (const former of ['/women/clothing/shirts', '/ladies/clothing/shirts']) {
        expect(again.byPath(former)).toEqual({ id: 8, path: '/lookbooks/clothing/shirts' });
      }
      expect(await revisionsOf(again)).toEqual([5, 4, 3, 2, 1]);
    });

    test('keeps any text as it was sent', async () => {
      const shop = await seeded();
      const text = `'); DROP TABLE x; -- ? $1 … \\ \u0000 \ud83d 茶具 🙂`;
      await shop.write('categoryUpdate', { ...rename(1, text), customData: { [text]: text } });
      const again = await reopened(shop);
      expect((await again.data('{ category(id: 1) { name customData } }')).category).toEqual({
        name: { en_GB: text, de_DE: 'Herren' },
        customData: { [text]: text },
      });
    });

    test('seeds an empty store only, and never gives an id twice', async () => {
      const shop = await seeded();
      await shop.write('categoryDelete', { id: 30 });
      const again = await reopened(shop, { seed: SMALL_SHOP });
      const select = 'category { id }';
      const created = await again.write('categoryCreate', { shopKey: 'ms', name: 'A' }, { select });
      expect(created).toMatchObject({ revision: 3, category: { id: 31 } });
    });

    test.each([
      ['a newer format', 'UPDATE rootline_head SET format = 99', /has format 99.*Upgrade/],
      ['an altered record', "UPDATE rootline_records SET json = '[2]' WHERE id = 1", /damaged/],
      ['a lost record', 'DELETE FROM rootline_records WHERE id = 3', /damaged/],
      ['no head', 'DELETE FROM rootline_head', /damaged/],
    ])('refuses a store with %s', async (_, statement, message) => {
      const shop = await seeded();
      await shop.sql(statement);
      await expect(reopened(shop, { seed: SMALL_SHOP })).rejects.toThrow(message);
    });
  });

  test('a start takes products from their packed copy, unless that is unfit', async () => {
    const products = Array.from({ length: 10_001 }, (_, index) => ({ id: index + 1, name: 'P' }));
    const shop = await seeded({ seed: { ...SMALL_SHOP, products }, keepVersions: 3 });
    await packProducts(shop.store);
    await shop.write('productsUpsert', priced(500));
    await shop.write('productsDelete', { ids: [2] });
    async function expectWholeStart() {
      const again = await storeAt(shop.location);
      const [now, wanted] = [again, shop].map(({ store }) => store.snapshot.catalog.products);
      expect([now.size, now.get(1), now.get(2)]).toEqual([10_000, wanted.get(1), undefined]);
      return again;
    }
    // Only a start that reads the records stumbles over this one.
    const setChecksum = (sum) =>
      shop.sql(`UPDATE rootline_records SET checksum = ${sum} WHERE kind = 'products' AND id = 9`);
    async function expectQuickStart() {
      await setChecksum('checksum + 1');
      await expectWholeStart();
      await expect(storeAt(shop.location, { isReadOnly: true })).rejects.toThrow('is altered');
      await setChecksum('checksum - 1');
    }
    await expectQuickStart();

    await shop.sql('UPDATE rootline_packed_products SET bytes = substr(bytes, 2) WHERE piece = 1');
    await packProducts((await expectWholeStart()).store);
    await expectQuickStart();

    await shop.write('productsUpsert', priced(900));
    for (const name of 'ABC') await shop.write('categoryUpdate', rename(1, name));
    await expectWholeStart();
  });

  describe('a write', () => {
    test('stores nothing when it is refused, is dry, or changes nothing', async () => {
      const shop = await seeded();
      const before = shop.exported();
      const changes = [{ categoryUpdate: rename(1, 'Gents') }, { categoryDelete: { id: 99 } }];
      expect(codesOf(await shop.attempt('changesApply', changes))).toEqual(['NOT_FOUND']);
      await shop.write('categoryDelete', { id: 1 }, { dryRun: true });
      expect((await shop.write('categoryUpdate', rename(1, 'Men'))).revision).toBe(1);

      const again = await reopened(shop);
      expect([shop.exported(), again.exported()]).toEqual([before, before]);
      expect(await revisionsOf(again)).toEqual([1]);
    });

    test('can hold more records than one statement does', async () => {
      const shop = await seeded();
      const products = Array.from({ length: 1201 }, (_, index) => ({ id: index + 1, name: 'P' }));
      await shop.write('productsUpsert', { products });
      await shop.write('productsDelete', { ids: products.slice(1).map(({ id }) => id) });
      await shop.write('revert', 2, { includeProducts: true });
      expect((await reopened(shop)).exported().products).toEqual(products);
    });

    test('logs what it changed, however large the record', async () => {
      const shop = await seeded();
      for (let round = 0; round < 60; round++)
        await shop.write('categoryUpdate', rename(1, `N${round}`));
      const sizes = await shop.sql(`SELECT length(coalesce(delta, old_json)) AS size
        FROM rootline_log WHERE kind = 'categories' AND revision IN (12, 61) ORDER BY revision`);
      expect(sizes[1].size).toBeLessThan(sizes[0].size + 10);
      await shop.write('revert', 2);
      expect(shop.byPath('/n59')).toEqual({ id: 1, path: '/n0' });
    });

    test('is checked against what another process has written', async () => {
      const one = await seeded();
      const other = await storeAt(one.location);
      const results = await Promise.all([
        one.attempt('categoryMove', { id: 1, parentId: 6 }),
        other.attempt('categoryMove', { id: 6, parentId: 1 }),
      ]);
      expect(results.flatMap(codesOf)).toEqual(['CYCLE']);
      await Promise.all([one.store.sync(), other.store.sync()]);
      expect(other.exported()).toEqual(one.exported());
    });
  });

  describe('expectedRevision', () => {
    test('refuses an edit of a category that has changed since, also after a restart', async () => {
      const first = await seeded();
      await first.write('categoryUpdate', rename(4, 'Jackets'));
      const shop = await reopened(first);
      const late = { expectedRevision: 1 };
      expect((await shop.attempt('categoryUpdate', rename(4, 'Parkas'), late)).errors).toEqual([
        {
          code: 'STALE_REVISION',
          field: ['expectedRevision'],
          message: 'Category 4 was changed in revision 2, after revision 1.',
        },
      ]);
      const subtree = await shop.attempt('categoryDelete', { id: 1 }, late);
      expect(codesOf(subtree)).toEqual(['STALE_REVISION']);
      await shop.write('categoryUpdate', rename(4, 'Parkas'), { expectedRevision: 2 });
    });

    test('guards each setting by its own changes', async () => {
      const shop = await seeded();
      const late = { expectedRevision: 1 };
      await shop.write('categoryUpdate', rename(4, 'Jackets'));
      await shop.write('productsUpsert', priced(500));
      await shop.write('shopCreate', { key: 'b2' });
      await shop.write('shopUpdate', { key: 'ms', name: 'One' }, late);
      const second = await shop.attempt('shopUpdate', { key: 'ms', name: 'Two' }, late);
      expect(second.errors).toMatchObject([
        { code: 'STALE_REVISION', message: expect.stringContaining('changed in revision 5') },
      ]);
      const config = (name) => ({ properties: [{ name, type: 'string' }] });
      await shop.write('customDataConfigSet', config('a'), late);
      const other = await shop.attempt('customDataConfigSet', config('b'), late);
      expect(codesOf(other)).toEqual(['STALE_REVISION']);
    });

    test('keeps a revert from discarding a shop that was never seen', async () => {
      const shop = await seeded();
      await shop.write('categoryUpdate', rename(4, 'Jackets'));
      await shop.write('shopCreate', { key: 'b2' });
      const blind = await shop.attempt('revert', 1, { expectedRevision: 2 });
      expect(codesOf(blind)).toEqual(['STALE_REVISION']);
      await shop.write('revert', 1, { expectedRevision: 3 });
    });

    test('says that another editor has deleted what a write names', async () => {
      const shop = await seeded();
      await shop.write('categoryDelete', { id: 1 });
      const attempt = (id) =>
        shop.attempt('categoryUpdate', rename(id, 'A'), { expectedRevision: 1 });
      expect((await attempt(4)).errors).toMatchObject([
        {
          code: 'STALE_REVISION',
          message: 'There is no category 4. It was deleted after revision 1.',
        },
      ]);
      expect(codesOf(await attempt(99))).toEqual(['NOT_FOUND']);
    });

    test('lets an edit pass after other categories and prices have changed', async () => {
      const shop = await seeded();
      await shop.write('categoryUpdate', rename(4, 'Jackets'));
      await shop.write('productsUpsert', priced(500));
      const edit = await shop.write('categoryUpdate', rename(5, 'Clocks'), { expectedRevision: 1 });
      expect(edit.revision).toBe(4);
    });
  });

  describe('Idempotency-Key', () => {
    const input = { shopKey: 'ms', name: 'Sale' };
    const keyed = (key) => ({
      headers: { 'idempotency-key': key },
      select: 'category { id name } effect { countries { created { id } } }',
    });

    test('answers a retry as the first time, after later edits and a restart', async () => {
      const shop = await seeded();
      const first = await shop.write('categoryCreate', input, keyed('a'));
      await shop.write('categoryUpdate', rename(31, 'Outlet'));
      const again = await reopened(shop);
      expect(await again.write('categoryCreate', input, keyed('a'))).toEqual(first);
      expect(await revisionsOf(again)).toEqual([3, 2, 1]);
    });

    test('is refused for another mutation or alias, and covers all of one request', async () => {
      const shop = await seeded();
      const headers = { 'idempotency-key': 'a' };
      const create =
        'categoryCreate(input: { shopKey: "ms", name: "A" }) { revision errors { code } }';
      const send = (fields) => shop.data(`mutation { ${fields} }`, {}, headers);
      const first = await send(`a: ${create} b: ${create}`);
      expect(await send(`a: ${create} ... { b: ${create} }`)).toEqual(first);
      expect(codesOf((await send(`c: ${create}`)).c)).toEqual(['ALREADY_EXISTS']);
      const deleted = await shop.attempt('categoryDelete', { id: 1 }, { headers });
      expect(codesOf(deleted)).toEqual(['ALREADY_EXISTS']);
      expect(await revisionsOf(shop)).toEqual([3, 2, 1]);
    });

    test('belongs to one token, and outlasts later keys', async () => {
      const shop = await seeded();
      const other = await storeAt(shop.location, { author: 'other' });
      const first = await shop.write('categoryCreate', input, keyed('a'));
      expect((await other.write('categoryCreate', input, keyed('a'))).revision).toBe(3);
      expect(await shop.write('categoryCreate', input, keyed('a'))).toEqual(first);
    });

    test('applies two requests that arrive together at two processes once', async () => {
      const one = await seeded();
      const both = [one, await storeAt(one.location)];
      const [a, b] = await Promise.all(
        both.map((shop) => shop.write('categoryCreate', input, keyed('a'))),
      );
      expect(a).toEqual(b);
      expect(await revisionsOf(one)).toEqual([2, 1]);
    });

    test('is refused for another request, and is not used up by a dry run', async () => {
      const shop = await seeded();
      await shop.write('categoryCreate', input, { ...keyed('a'), dryRun: true });
      expect((await shop.write('categoryCreate', input, keyed('a'))).revision).toBe(2);
      const other = await shop.attempt('categoryCreate', { ...input, name: 'New' }, keyed('a'));
      expect(other.errors).toMatchObject([{ code: 'ALREADY_EXISTS', field: ['Idempotency-Key'] }]);
    });
  });

  describe('revert', () => {
    test('brings back a deleted subtree, and keeps the paths used in between', async () => {
      const first = await seeded();
      await first.write('categoryUpdate', rename(6, 'Ladies'));
      await first.write('categoryDelete', { id: 7 });
      const shop = await reopened(first);
      expect(await shop.write('revert', 1, { select: 'discarded { revision }' })).toMatchObject({
        revision: 4,
        discarded: [{ revision: 3 }, { revision: 2 }],
      });
      const again = await reopened(shop);
      for (const path of ['/women/clothing/shirts', '/ladies/clothing/shirts']) {
        expect(again.byPath(path)).toEqual({ id: 8, path: '/women/clothing/shirts' });
      }
    });

    test('brings back the paths of a locale that was dropped meanwhile', async () => {
      const shop = await seeded();
      await shop.write('categoryUpdate', { id: 7, name: { de_DE: 'Mode' } });
      const english = { defaultLanguageCode: 'en_GB', supportedLanguageCodes: ['en_GB'] };
      await shop.write('shopCountryUpdate', { shopKey: 'ms', countryCode: 'DE', ...english });
      await shop.write('categoryUpdate', rename(6, 'Ladies'));
      await shop.write('revert', 2);
      expect(shop.byPath('/damen/kleidung', { shopId: '2' })).toEqual({
        id: 7,
        path: '/damen/mode',
      });
    });

    test('takes products back only when asked', async () => {
      const shop = await seeded();
      await shop.write('productsUpsert', priced(500));
      await shop.write('categoryUpdate', rename(1, 'Gents'));
      await shop.write('productsUpsert', priced(900));
      const { discarded } = await shop.write('revert', 2, { select: 'discarded { revision }' });
      expect(discarded).toEqual([{ revision: 3 }]);
      expect(shop.exported().products).toEqual(priced(900).products);
      await shop.write('revert', 2, { includeProducts: true });
      expect(shop.exported().products).toEqual(priced(500).products);
    });
  });

  describe('the kept history', () => {
    test('ends where the setting says, and a revert past it is refused', async () => {
      const shop = await seeded({ keepVersions: 2 });
      for (const name of 'ABCD') await shop.write('categoryUpdate', rename(1, name));
      expect(await revisionsOf(shop)).toEqual([5, 4]);
      expect(await revisionsOf(shop, 'categoryId: 1')).toEqual([5, 4]);
      expect((await shop.attempt('revert', 2)).errors).toMatchObject([
        { code: 'NOT_FOUND', field: ['revision'], message: expect.stringContaining('3 to 5') },
      ]);
      await shop.write('revert', 3);
      expect((await reopened(shop)).byPath('/men')).toEqual({ id: 1, path: '/b' });
    });

    test('does not lose an edit to a price feed', async () => {
      const shop = await seeded({ keepVersions: 2 });
      await shop.write('categoryDelete', { id: 1 });
      for (const price of [1, 2, 3, 4]) await shop.write('productsUpsert', priced(price));
      expect(await revisionsOf(shop)).toEqual([6, 5, 2, 1]);
      const logged = await shop.sql('SELECT DISTINCT revision FROM rootline_log ORDER BY revision');
      expect(logged.map(({ revision }) => revision)).toEqual([2, 5, 6]);
      const withProducts = await shop.attempt('revert', 1, { includeProducts: true });
      expect(codesOf(withProducts)).toEqual(['NOT_FOUND']);
      await shop.write('revert', 1);
      expect(shop.byPath('/men/coats')?.id).toBe(4);
    });

    test('is not replayed onto a version of another history', async () => {
      const shop = await seeded();
      const behind = await storeAt(shop.location);
      await shop.write('categoryUpdate', rename(1, 'Gents'));
      // As after a restore, when revision 2 follows another revision 1.
      await shop.sql("UPDATE rootline_versions SET parent_version = 'other'");
      await shop.sql('DELETE FROM rootline_log');
      await behind.store.sync();
      expect(behind.exported()).toEqual(shop.exported());
    });

    test('is not needed by a process that has fallen behind it', async () => {
      const shop = await seeded({ keepVersions: 1 });
      const behind = await storeAt(shop.location);
      for (const price of [1, 2]) await shop.write('productsUpsert', priced(price));
      for (const name of 'AB') await shop.write('categoryUpdate', rename(1, name));
      await behind.store.sync();
      expect(behind.exported()).toEqual(shop.exported());
    });
  });
}
