import { editionsOf } from '../../src/catalog/edition.js';
import { storeAt } from '../support/store.js';
import { openShop, outline, PRODUCTS, withSets } from './shop.js';

const EFFECT = `effect {
  countries {
    countryCode created { id } deleted { id path } activated { id } deactivated { id }
    pathChanges { id locale before after } productCounts { category { id } before after }
  }
  lostReferences { productSet { productSetId } referencedProductSetId }
}`;

/** The effect of a write, less its empty lists. A dry run must tell the same, and store nothing. */
async function effectOf(shop, mutation, input) {
  const before = shop.store.snapshot;
  const dry = await shop.write(mutation, input, { select: EFFECT, dryRun: true });
  expect([dry.revision, shop.store.snapshot.version]).toEqual([before.revision, before.version]);
  const { effect, revision } = await shop.write(mutation, input, { select: EFFECT });
  expect([effect, revision]).toEqual([dry.effect, before.revision + 1]);
  const filled = (lists) =>
    Object.fromEntries(Object.entries(lists).filter(([, list]) => list.length > 0));
  const { countries, ...rest } = effect;
  return {
    ...Object.fromEntries(
      countries.map(({ countryCode, ...lists }) => [countryCode, filled(lists)]),
    ),
    ...filled(rest),
  };
}

const ids = (...list) => list.map((id) => ({ id }));
const count = (id, before, after) => ({ category: { id }, before, after });

describe('the effect', () => {
  test('of a rename is the paths of its subtree, where that name is shown', async () => {
    const effect = await effectOf(await openShop(), 'categoryUpdate', {
      id: 2,
      name: { de_DE: 'Mode' },
    });
    expect(effect).toEqual({
      GB: {},
      CH: {},
      DE: {
        pathChanges: [
          { id: 2, locale: 'de_DE', before: '/herren/kleidung', after: '/herren/mode' },
          {
            id: 3,
            locale: 'de_DE',
            before: '/herren/kleidung/hemden',
            after: '/herren/mode/hemden',
          },
        ],
      },
    });
  });

  test('of a move, a switch or a creation is every status that it changes', async () => {
    const shop = await openShop();
    const moved = await effectOf(shop, 'categoryMove', { id: 2, parentId: 5 });
    expect([moved.GB.deactivated, moved.DE.deactivated]).toEqual([undefined, ids(2, 3)]);
    const created = await effectOf(shop, 'categoryCreate', {
      shopKey: 'ms',
      parentId: 2,
      name: 'New',
      isActive: true,
    });
    expect(created).toEqual({
      GB: { created: ids(31) },
      DE: { created: ids(31), activated: ids(2, 5) },
      CH: {},
    });
    const off = await effectOf(shop, 'categoryCountryUpdate', {
      id: 5,
      countryCode: 'DE',
      isActive: false,
    });
    expect(off.DE).toEqual({ deactivated: ids(2, 5, 31) });
  });

  test('of a delete includes the sets that lose a reference, and their counts', async () => {
    const shop = await openShop(
      withSets(
        { includeProductIds: [1, 2] },
        { referencedProductSetId: 1 },
        { referencedProductSetId: 2, includeProductIds: [3] },
      ),
    );
    const { GB, lostReferences } = await effectOf(shop, 'categoryDelete', { id: 1 });
    expect(GB).toEqual({
      deleted: [{ id: 1, path: '/shelf-1' }],
      productCounts: [count(1, 2, 0), count(2, 2, 0), count(3, 3, 1)],
    });
    expect(lostReferences).toEqual([
      { productSet: { productSetId: 2 }, referencedProductSetId: 1 },
      { productSet: { productSetId: 3 }, referencedProductSetId: 2 },
    ]);
  });

  test('of an inherited sale, or of a price, is a count in its own country', async () => {
    const shop = await openShop(withSets({ includeProductIds: [1] }, { isNew: true }));
    await shop.write('categoryMove', { id: 2, parentId: 1 });
    expect(
      await effectOf(shop, 'categoryPropertySet', {
        id: 1,
        countryCode: 'DE',
        key: 'sale',
        value: 'Sale',
      }),
    ).toEqual({
      GB: {},
      DE: { productCounts: [count(1, 1, 0), count(2, 4, 2)] },
    });
    const products = [{ ...PRODUCTS[0], prices: [{ price: 1, oldPrice: 2 }] }];
    expect(await effectOf(shop, 'productsUpsert', { products })).toEqual({
      GB: {},
      DE: { productCounts: [count(1, 0, 1)] },
    });
  });

  test('of a revert includes the countries and shops that it takes away', async () => {
    const shop = await openShop(outline('A'));
    const france = { countryCode: 'FR', defaultLanguageCode: 'fr_FR' };
    await shop.write('changesApply', [
      { shopCountryCreate: { shopKey: 'ms', countryCode: 'IE', defaultLanguageCode: 'en_IE' } },
      { shopCreate: { key: 'other' } },
      { shopCountryCreate: { shopKey: 'other', ...france } },
      { categoryCreate: { shopKey: 'other', name: 'Vins' } },
    ]);
    expect(await effectOf(shop, 'revert', 1)).toEqual({
      GB: {},
      DE: {},
      IE: { deleted: [{ id: 1, path: '/a' }] },
      FR: { deleted: [{ id: 2, path: '/vins' }] },
    });
  });

  test('of a new order of roots reaches their shop', async () => {
    const shop = await openShop(outline('A', 'B'));
    expect(await effectOf(shop, 'categoriesReorder', { ids: [2, 1] })).toEqual({ GB: {}, DE: {} });
  });

  test('keeps the paths of one locale, and refuses what is no locale', async () => {
    const shop = await openShop(outline('A'));
    const inLocale = (locale) =>
      shop.write(
        'categoryUpdate',
        { id: 1, name: 'B' },
        {
          dryRun: true,
          select: `effect { countries { pathChanges(locale: "${locale}") { locale } } }`,
        },
      );
    expect((await inLocale('de')).effect.countries).toEqual([
      { pathChanges: [] },
      { pathChanges: [{ locale: 'de_DE' }] },
    ]);
    await expect(inLocale('german')).rejects.toThrow(/Expected a locale.*BAD_USER_INPUT/);
  });
});

test('a snapshot in use stays as it is through later writes', async () => {
  const shop = await openShop(outline('A > B'));
  const { snapshot } = shop.store;
  const [edition] = editionsOf(snapshot.catalog.shops[0]);
  await shop.write('categoryUpdate', { id: 1, name: 'C' });
  await shop.write('categoryDelete', { id: 2 });
  expect(snapshot.tree(edition).all.map(({ path }) => path)).toEqual(['/a', '/a/b']);
});

describe('history', () => {
  async function edited() {
    const shop = await openShop();
    await shop.write('categoryUpdate', { id: 4, name: 'Jackets' });
    await shop.write('productsUpsert', { products: PRODUCTS });
    await shop.write('categoriesReorder', { ids: [4, 2, 5] });
    await shop.write('categoryCountryUpdate', { id: 6, countryCode: 'DE', isActive: false });
    const other = await storeAt(shop.location, { author: 'anna' });
    await other.write('categoryDelete', { id: 1 });
    await shop.store.sync();
    return shop;
  }
  const page = async (shop, args) =>
    (
      await shop.data(
        `{ history(${args}) { nodes { revision createdAt author summary } pageInfo { hasNextPage endCursor } } }`,
      )
    ).history;
  const revisions = async (shop, args) =>
    (await page(shop, args)).nodes.map(({ revision }) => revision);

  test('tells when, who and what', async () => {
    const start = new Date().toISOString();
    const { nodes } = await page(await edited(), 'first: 10');
    expect(nodes.map(({ author, summary }) => `${author}: ${summary}`)).toEqual([
      'anna: Deleted "Men"',
      'tester: Deactivated "Women" in DE',
      'tester: Reordered 3 categories',
      'tester: Saved 6 products',
      'tester: Renamed "Coats" to "Jackets"',
      'rootline serve: Started from files',
    ]);
    expect(nodes.filter(({ createdAt }) => !(createdAt >= start))).toEqual([]);
  });

  test('is filtered by category, also a deleted one, and paged', async () => {
    const shop = await edited();
    expect(await revisions(shop, 'categoryId: 4')).toEqual([6, 4, 2]);
    expect(await revisions(shop, 'categoryId: 8')).toEqual([5]);
    expect(await revisions(shop, 'includeProducts: false')).toEqual([6, 5, 4, 2, 1]);
    const { pageInfo } = await page(shop, 'categoryId: 4, first: 2');
    expect(pageInfo.hasNextPage).toBe(true);
    expect(
      await page(shop, `categoryId: 4, first: 2, after: "${pageInfo.endCursor}"`),
    ).toMatchObject({
      nodes: [{ revision: 2 }],
      pageInfo: { hasNextPage: false },
    });
    await expect(page(shop, 'after: "x"')).rejects.toThrow('not a cursor');
  });

  test('of a category has the revert that put it back among its siblings', async () => {
    const shop = await openShop();
    await shop.write('categoriesReorder', { ids: [4, 2, 5] });
    await shop.write('revert', 1);
    expect(await revisions(shop, 'categoryId: 4')).toEqual([3, 2]);
  });

  test("ends at the request's own revision", async () => {
    const shop = await openShop();
    const writing = shop.write('categoryDelete', { id: 1 });
    const read = await shop.data('{ revision history { nodes { revision } } }');
    await writing;
    expect(read).toEqual({ revision: 1, history: { nodes: [{ revision: 1 }] } });
  });

  test('a dry revert lists the edits that it would discard', async () => {
    const shop = await edited();
    const discarded = async (options) =>
      (
        await shop.write('revert', 2, {
          dryRun: true,
          select: 'discarded { revision }',
          ...options,
        })
      ).discarded.map(({ revision }) => revision);
    expect(await discarded()).toEqual([6, 5, 4]);
    expect(await discarded({ includeProducts: true })).toEqual([6, 5, 4, 3]);
    expect(await shop.stored(1, 'id')).toBeNull();
  });

  test('a revert is stale when it would discard an edit that its sender has not seen', async () => {
    const shop = await edited();
    expect(await shop.refusal('revert', 4, { expectedRevision: 5 })).toBe(
      'STALE_REVISION at expectedRevision',
    );
    expect(await shop.refusal('revert', 4, { expectedRevision: 7 })).toBe(
      'STALE_REVISION at expectedRevision',
    );
  });

  test('a retried revert answers as it did, and is not made again', async () => {
    const shop = await edited();
    const options = {
      headers: { 'idempotency-key': 'k' },
      select: `discarded { revision } ${EFFECT}`,
    };
    const first = await shop.write('revert', 1, options);
    await shop.write('categoryDelete', { id: 6 });
    expect(await shop.write('revert', 1, options)).toEqual(first);
    expect(await shop.stored(6, 'id')).toBeNull();
  });
});

describe('a revert', () => {
  test('brings back sets, their references and the property keys', async () => {
    const shop = await openShop(
      withSets({ includeProductIds: [1] }, { referencedProductSetId: 1 }),
    );
    await shop.write('propertyKeyCreate', { key: 'banner' });
    await shop.write('categoryPropertySet', {
      id: 1,
      countryCode: 'GB',
      key: 'banner',
      value: 'x',
    });
    await shop.write('changesApply', [
      { categoryDelete: { id: 1 } },
      { propertyKeyDelete: { key: 'banner' } },
    ]);
    await shop.write('revert', 3);
    expect(await shop.productIds(2)).toEqual([1]);
    expect(await shop.shown(1, 'property(name: "banner")')).toEqual({ property: 'x' });
  });

  test('frees no id, and can itself be reverted', async () => {
    const shop = await openShop(outline('A'));
    await shop.create({ name: 'B' });
    await shop.write('revert', 1);
    expect(await shop.create({ name: 'C' })).toEqual({ id: 3 });
    await shop.write('revert', 2);
    expect((await shop.read('{ roots { id } }')).roots).toEqual(ids(1, 2));
  });

  test('runs through a log that takes several reads', async () => {
    const shop = await openShop(outline('A'));
    const follower = await storeAt(shop.location);
    const products = Array.from({ length: 5100 }, (_, index) => ({ id: index + 1, name: 'P' }));
    await shop.write('changesApply', [
      { productsUpsert: { products } },
      { categoryDelete: { id: 1 } },
    ]);
    await follower.store.sync();
    expect(follower.store.snapshot.catalog.products.size).toBe(5100);
    await shop.write('revert', 1, { includeProducts: true });
    expect([shop.store.snapshot.catalog.products.size, shop.byPath('/a').id]).toEqual([0, 1]);
  });

  test('is refused when the log has been altered', async () => {
    const shop = await openShop();
    await shop.write('categoryDelete', { id: 4 });
    await shop.sql("UPDATE rootline_log SET old_json = '{}' WHERE id = 4");
    await expect(shop.write('revert', 1)).rejects.toThrow('the log of revision 2 is altered');
  });
});
