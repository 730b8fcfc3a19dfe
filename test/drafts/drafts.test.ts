import { pino } from 'pino';
import { IN_GERMANY, openShop, outline, PRODUCTS, withSets } from '../editing/shop.js';
import { catalogOf } from '../support/gateway.js';
import { storeAt } from '../support/store.js';
import { draftCalls } from './calls.js';

async function withDraft(...args) {
  const shop = await openShop(...args);
  const calls = draftCalls(shop);
  return { shop, calls, draft: await calls.create() };
}

const rename = (id, name) => ({ categoryUpdate: { id, name } });
const create = (parentId, name, more) => ({
  categoryCreate: { shopKey: 'ms', parentId, name, ...more },
});
const status = (id, isActive) => ({ categoryCountryUpdate: { id, countryCode: 'GB', isActive } });
const move = (id, parentId) => ({ categoryMove: { id, parentId } });
const remove = (id, redirectToId) => ({ categoryDelete: { id, redirectToId } });
const sets = (id, ...productSets) => ({ categoryUpdate: { id, productSets } });
const apply = (target, ...changes) => target.write('changesApply', changes);
const codes = ({ errors }) => errors.map(({ code }) => code);

/** The tree that the admin side or a draft shows, with inactive paths in brackets. */
async function paths(target) {
  const { tree } = await target.data(
    '{ tree(shopKey: "ms", countryCode: "GB") { path isActive } }',
  );
  return tree.map(({ path, isActive }) => (isActive ? path : `(${path})`)).join(' ');
}

describe('a draft', () => {
  test('shows its differences and its effect, and leaves the live catalog alone', async () => {
    const { shop, draft } = await withDraft(outline('A > B', 'A > C', 'A > D'));
    const live = shop.store.snapshot;
    await apply(
      draft,
      rename(1, 'X'),
      { categoryMove: { id: 2, leftSiblingId: 4 } },
      status(3, false),
    );
    const select = 'effect { countries { pathChanges(locale: "en") { before after } } }';
    const second = await draft.write('categoryUpdate', { id: 1, name: 'Y' }, { select });
    expect(second.revision).toBe(2);
    expect(second.effect.countries[0].pathChanges[0]).toEqual({ before: '/x', after: '/y' });
    expect(await paths(draft)).toBe('/y (/y/c) /y/d /y/b');
    expect(await draft.data('{ revision }')).toEqual({ revision: 2 });
    expect((await draft.show()).differences.nodes).toEqual([
      { categoryId: 1, field: ['name', 'en_GB'], before: 'A', after: 'Y' },
      { categoryId: 2, field: ['leftSiblingId'], before: 0, after: 4 },
      { categoryId: 3, field: ['countries', 'GB', 'isActive'], before: true, after: false },
    ]);
    const { effect } = (await shop.data(`{ draft(id: 1) { ${select} } }`)).draft;
    expect(effect.countries[0].pathChanges[0]).toEqual({ before: '/a', after: '/y' });
    expect(shop.store.snapshot).toBe(live);
  });

  test('leaves behind the live path, and none that only it had', async () => {
    const { shop, draft } = await withDraft(outline('A > B', 'C'));
    for (const change of [rename(1, 'X'), rename(1, 'Y'), rename(2, 'Z'), remove(2, 3)])
      await apply(draft, change);
    await draft.publish();
    const found = ['/a', '/a/b', '/x', '/y/b', '/y/z'].map((path) => shop.byPath(path)?.id);
    expect(found).toEqual([1, 3, undefined, undefined, undefined]);
  });

  test('keeps off what it switched off by way of a parent, when that comes on again', async () => {
    const { shop, draft } = await withDraft(outline('A'));
    await apply(draft, status(1, false));
    await apply(shop, create(1, 'N', { isActive: true }));
    await apply(draft, status(1, true));
    expect(await paths(draft)).toBe('/a (/a/n)');
    await draft.publish();
    expect(await paths(shop)).toBe('/a (/a/n)');
  });

  test('counts as changed only what a write changed', async () => {
    const { shop, draft } = await withDraft(outline('A > B', 'C'));
    const shown = async () => (await shop.store.drafts.open(draft.id)).overlay.catalog.categories;
    await apply(draft, rename(2, 'X'));
    for (const [change, id] of [
      [create(1, 'N'), 4],
      [remove(3), 3],
    ]) {
      const before = await shown();
      await apply(draft, change);
      expect([...(await shown()).idsChangedSince(before)]).toEqual([id]);
    }
  });

  test('gives ids at once, which no other write gets', async () => {
    const { shop, calls, draft } = await withDraft(outline('A'));
    const select = 'category { id productSets { productSetId } }';
    const made = [];
    for (const target of [draft, shop, await calls.create(), shop]) {
      const changes = [create(0, `N${made.length}`, { productSets: [{ isNew: true }] })];
      made.push((await target.write('changesApply', changes, { select })).category);
    }
    expect(made).toEqual(
      [2, 3, 4, 5].map((id) => ({ id, productSets: [{ productSetId: id - 1 }] })),
    );
    await draft.publish();
    expect(await shop.stored(2, 'id productSets { productSetId }')).toEqual(made[0]);
  });

  test('sees live products, takes none, and makes no feed an edit', async () => {
    const { shop, draft } = await withDraft(outline('A'));
    await apply(draft, create(0, 'New', { productSets: [{ isNew: true }] }));
    await shop.write('productsUpsert', { products: PRODUCTS });
    const count = '{ category(id: 2) { country(countryCode: "GB") { productCount } } }';
    expect((await draft.data(count)).category.country.productCount).toBe(4);
    const mixed = [rename(1, 'B'), { productsDelete: { ids: [1] } }];
    expect(codes(await draft.attempt('changesApply', mixed))).toEqual(['INVALID']);
    expect(await paths(draft)).toBe('/a /new');
    const { history } = await shop.data(
      '{ history(includeProducts: false) { nodes { revision } } }',
    );
    expect(history.nodes).toEqual([{ revision: 1 }]);
  });

  test('counts its own revisions, for edits and for publishing', async () => {
    const { draft } = await withDraft(outline('A', 'B'));
    await apply(draft, rename(1, 'X'));
    const guarded = (id, expectedRevision) =>
      draft.attempt('categoryUpdate', { id, name: 'Y' }, { expectedRevision });
    expect(codes(await guarded(1, 0))).toEqual(['STALE_REVISION']);
    expect(codes(await guarded(1, 7))).toEqual(['STALE_REVISION']);
    expect((await guarded(2, 0)).revision).toBe(2);
    expect(
      (await draft.write('categoryUpdate', { id: 2, name: 'Z' }, { dryRun: true })).revision,
    ).toBe(2);
    expect(codes(await draft.publish({ expectedRevision: 1 }))).toEqual(['STALE_REVISION']);
    expect(await draft.publish({ dryRun: true })).toEqual({ errors: [], revision: 1 });
    expect(await draft.publish({ expectedRevision: 2 })).toEqual({ errors: [], revision: 2 });
    expect(await draft.show()).toMatchObject({ status: 'PUBLISHED', publishedRevision: 2 });
    expect(codes(await draft.publish())).toEqual(['INVALID']);
    await expect(paths(draft)).rejects.toThrow('Draft 1 has been published.');
  });

  test('has Idempotency-Keys of its own, and is created and published once under one', async () => {
    const { shop, calls, draft } = await withDraft(outline('A'));
    const key = (name) => ({ 'idempotency-key': name });
    for (const headers of [draft.headers, draft.headers, {}])
      await shop.write('changesApply', [create(0, 'B')], {
        headers: { ...headers, ...key('edit') },
      });
    const twice = async (call) => expect(await call()).toEqual(await call());
    await twice(() => calls.mutate('draftCreate(name: "Once")', 'draft { id }', key('create')));
    await twice(() => draft.publish({ headers: key('publish') }));
    expect(await paths(shop)).toBe('/a /b-2 /b');
  });

  test('outlasts a restart and the history, and is refused once altered', async () => {
    const { shop, draft } = await withDraft(outline('A', 'B'), { keepVersions: 1 });
    await apply(draft, rename(1, 'X'));
    for (const name of ['C', 'D', 'E']) await apply(shop, rename(2, name));
    const other = await storeAt(shop.location);
    const inDraft = (handle) => ({ data: (query) => handle.data(query, {}, draft.headers) });
    expect(await paths(inDraft(other))).toBe('/x /e');
    await shop.sql(`UPDATE rootline_draft_patches SET json = replace(json, '"X"', '"Y"')`);
    await expect(paths(inDraft(await storeAt(shop.location)))).rejects.toThrow(
      'draft 1 is altered',
    );
  });

  test('holds labels, SEO texts, an image, a revert and any name of custom data', async () => {
    const { shop, draft } = await withDraft(outline('A'));
    await apply(shop, rename(1, 'B'));
    const content = { seoTitle: { de_DE: 'Titel' }, image: 'https://example.com/a.jpg' };
    await draft.write('revert', 1);
    await apply(
      draft,
      { categoryUpdate: { id: 1, ...content } },
      { categoryCustomDataSet: { id: 1, key: '__proto__', value: null } },
      { attributeSet: { name: 'color', label: { de_DE: 'Farbe' } } },
    );
    await apply(shop, { attributeSet: { name: 'size', label: { de_DE: 'Größe' } } });
    expect(codes(await draft.publish())).toEqual([]);
    expect(await shop.shown(1, 'name seoTitle image { url }', IN_GERMANY)).toEqual({
      name: 'A',
      seoTitle: 'Titel',
      image: { url: content.image },
    });
    const { attributes, categories } = shop.store.snapshot.catalog;
    expect(attributes.map(({ name }) => name)).toEqual(['size', 'color']);
    expect(Object.entries(categories.get(1).customData)).toEqual([['__proto__', null]]);
  });

  test('is listed by status, and bad arguments are named', async () => {
    const { shop, calls, draft } = await withDraft();
    await calls.create('Summer');
    await draft.discard();
    const names = async (args) =>
      (await shop.data(`{ drafts${args} { nodes { name } } }`)).drafts.nodes;
    expect([await names(''), await names('(status: [DISCARDED])')]).toEqual([
      [{ name: 'Summer' }],
      [{ name: 'Spring' }],
    ]);
    for (const [call, code, field] of [
      ['draftCreate(name: " ")', 'INVALID', 'name'],
      [`draftCreate(name: "${'x'.repeat(501)}")`, 'INVALID', 'name'],
      ['draftDiscard(id: 1)', 'INVALID', 'id'],
      ['draftUnschedule(id: 9)', 'NOT_FOUND', 'id'],
      ['draftResolve(id: 2, conflictIds: ["x"], keep: LIVE)', 'NOT_FOUND', 'conflictIds'],
      ['draftPublish(id: 2, at: "2037-03-01T06:00:00")', 'INVALID', 'at'],
      ['draftPublish(id: 2, at: "2037-02-30T06:00:00Z")', 'INVALID', 'at'],
      ['previewTokenCreate(draftId: 1)', 'INVALID', 'draftId'],
      ['previewTokenCreate(expiresAt: "2020-01-01T00:00:00Z")', 'INVALID', 'expiresAt'],
    ]) {
      expect([call, (await calls.mutate(call, '')).errors]).toMatchObject([
        call,
        [{ code, field: [field] }],
      ]);
    }
  });
});

describe('with live edits meanwhile', () => {
  const TREE = catalogOf([
    { id: 1, name: 'A' },
    { id: 2, name: 'B', parentId: 1, productSets: [{ productSetId: 1, isNew: true }] },
    { id: 3, name: 'C' },
    { id: 4, name: 'D' },
  ]);
  const REFERS = sets(3, { referencedProductSetId: 1 });
  const key = { propertyKeyCreate: { key: 'tag' } };
  const required = {
    customDataConfigSet: {
      properties: [{ name: 'n', type: 'integer', rules: { required: true } }],
    },
  };
  const filled = [1, 2, 3, 4].map((id) => ({ categoryCustomDataSet: { id, key: 'n', value: 1 } }));
  const languages = (more) => ({
    shopCountryUpdate: { shopKey: 'ms', countryCode: 'DE', ...more },
  });

  /** Anna makes the live edit, and a later one by someone else must not be blamed. */
  async function clash(inDraft, live) {
    const { shop, draft } = await withDraft(TREE);
    await apply(shop, key);
    await apply(draft, ...inDraft);
    await apply(await storeAt(shop.location, { author: 'anna' }), ...live);
    await apply(shop, { categoryUpdate: { id: 4, description: 'Later' } });
    return { shop, draft };
  }

  test.each([
    ['other locales', [rename(3, { de_DE: 'Z' })], [rename(3, 'X')], '/a /a/b /x /d'],
    ['the same value', [rename(3, 'X')], [rename(3, 'X')], '/a /a/b /x /d'],
    [
      'a lost left sibling',
      [{ categoryCreate: { shopKey: 'ms', name: 'N', leftSiblingId: 3 } }],
      [remove(3)],
      '/a /a/b /n /d',
    ],
    [
      'two new orders',
      [{ categoryMove: { id: 4, leftSiblingId: 0 } }],
      [create(0, 'N')],
      '/d /a /a/b /c /n',
    ],
    ['a new twin', [rename(3, 'N')], [create(0, 'N')], '/a /a/b /n-3 /d /n'],
    [
      'a new child under what is switched off',
      [status(3, false)],
      [create(3, 'N')],
      '/a /a/b (/c) (/c/n) /d',
    ],
    ['the same deletion', [remove(1)], [remove(2)], '/c /d'],
  ])('%s: both hold', async (_, inDraft, live, result) => {
    const { shop, draft } = await clash(inDraft, live);
    expect(codes(await draft.publish())).toEqual([]);
    expect(await paths(shop)).toBe(result);
  });

  // The last two are the tree after keeping the live side, and after keeping the draft's.
  test.each([
    [
      /changed to "Y" since, and would become "X"/,
      [rename(3, 'X')],
      [rename(3, 'Y')],
      '/a /a/b /y /d',
      '/a /a/b /x /d',
    ],
    [
      /"A" \(1\) cannot be deleted: "X" \(2\) has been changed/,
      [remove(1)],
      [rename(2, 'X')],
      '/a /a/x /c /d',
      '/c /d',
    ],
    [/"C" \(3\) has been put into it/, [remove(1)], [move(3, 2)], '/a /a/b /a/b/c /d', '/d'],
    [/deleted: "C" \(3\) has come to refer/, [remove(1)], [REFERS], '/a /a/b /c /d', '/c /d'],
    [/A product set of "B" \(2\) cannot/, [sets(2)], [REFERS], '/a /a/b /c /d', '/a /a/b /c /d'],
    [
      /"B" \(2\) has been switched off in GB/,
      [create(2, 'N'), create(5, 'M')],
      [status(1, false)],
      '(/a) (/a/b) (/a/b/n) (/a/b/n/m) /c /d',
      '/a /a/b /a/b/n /a/b/n/m /c /d',
    ],
    [/Category 3 has been deleted/, [rename(3, 'X')], [remove(3)], '/a /a/b /d'],
    [
      /"N" \(5\) cannot go under category 3/,
      [create(3, 'N'), create(5, 'M')],
      [remove(3)],
      '/a /a/b /d',
    ],
    [/"A" \(1\) cannot go under "C"/, [move(1, 3)], [move(3, 2)], '/a /a/b /a/b/c /d'],
    [
      /slug "x" of category 3 is taken/,
      [{ categoryUpdate: { id: 3, slug: 'x' } }],
      [rename(1, 'X')],
      '/x /x/b /c /d',
    ],
    [
      /reference key "k" is taken/,
      [{ categoryUpdate: { id: 3, referenceKey: 'k' } }],
      [{ categoryUpdate: { id: 1, referenceKey: 'k' } }],
      '/a /a/b /c /d',
    ],
    [/refers to set 1, which does not exist/, [REFERS], [sets(2)], '/a /a/b /c /d'],
    [
      /key "tag" is not declared/,
      [{ propertyKeyDelete: { key: 'tag' } }],
      [{ categoryPropertySet: { id: 3, countryCode: 'GB', key: 'tag', value: '' } }],
      '/a /a/b /c /d',
    ],
    [/"n" is required/, [create(0, 'N')], [required, ...filled], '/a /a/b /c /d'],
    [
      /DE would not support its default language/,
      [languages({ defaultLanguageCode: 'en_GB' })],
      [languages({ supportedLanguageCodes: ['de_DE'] })],
      '/a /a/b /c /d',
    ],
  ])('a conflict: %s', async (message, inDraft, live, ...[ifLive, ifDraft]) => {
    for (const [keep, result] of [
      ['LIVE', ifLive],
      ['DRAFT', ifDraft],
    ]) {
      const { shop, draft } = await clash(inDraft, live);
      expect((await draft.show()).conflicts).toMatchObject([
        {
          message: expect.stringMatching(message),
          canKeepDraft: !!ifDraft,
          version: { revision: 3, author: 'anna' },
        },
      ]);
      expect((await draft.publish()).errors).toMatchObject([
        { code: 'CONFLICT', message: expect.stringContaining('revision 3, by anna at 2') },
      ]);
      expect(await paths(draft)).toBe(ifLive);
      expect(codes(await draft.resolve(keep))).toEqual(result ? [] : ['INVALID']);
      if (!result) continue;
      expect(codes(await draft.publish())).toEqual([]);
      expect(await paths(shop)).toBe(result);
    }
  });

  test("two translators of one image's alt text do not conflict, and two images do", async () => {
    const image = (url, alt) => ({ categoryUpdate: { id: 1, image: { url, alt } } });
    const { shop, calls, draft } = await withDraft(outline('A'));
    const stored = () => shop.store.snapshot.catalog.categories.get(1).image;
    await apply(shop, image('/a.png'));
    await apply(draft, image('/a.png', { en_GB: 'Picture' }));
    await apply(shop, image('/a.png', { de_DE: 'Bild' }));
    await draft.publish();
    expect(stored()).toEqual({ url: '/a.png', alt: { de_DE: 'Bild', en_GB: 'Picture' } });
    for (const revision of [3, 4]) await shop.write('undo', revision);
    expect(stored()).toEqual({ url: '/a.png' });

    const other = await calls.create();
    await apply(other, image('/b.png'));
    await apply(shop, image('/a.png', { de_DE: 'Bild' }));
    expect((await other.show()).conflicts).toMatchObject([{ field: ['image'] }]);
  });

  test.each([
    ['LIVE', [1, 2]],
    ['DRAFT', [undefined, undefined]],
  ])('the references that a delete ends go its way, keeping %s', async (keep, references) => {
    const chain = withSets(
      { isNew: true },
      { referencedProductSetId: 1 },
      { referencedProductSetId: 2 },
    );
    const { shop, draft } = await withDraft(chain);
    await apply(draft, remove(1));
    await apply(shop, rename(1, 'X'));
    await draft.resolve(keep);
    expect(codes(await draft.publish())).toEqual([]);
    const { categories } = shop.store.snapshot.catalog;
    expect([2, 3].map((id) => categories.get(id).productSets[0].referencedProductSetId)).toEqual(
      references,
    );
  });

  test('a conflict outlasts other edits, and ends with its cause or an edit of its field', async () => {
    const { shop, draft } = await clash(
      [rename(3, 'X'), create(2, 'N')],
      [rename(3, 'Y'), remove(2)],
    );
    const fields = async () => (await draft.show()).conflicts.map(({ field }) => field.join('.'));
    await apply(draft, rename(3, { de_DE: 'Z' }));
    expect(await fields()).toEqual(['name.en_GB', '']);
    await apply(draft, rename(3, 'W'));
    expect(await fields()).toEqual(['']);
    await apply(shop, rename(3, 'C'));
    await shop.write('undo', 3);
    await apply(shop, rename(3, 'Y'));
    expect(await paths(draft)).toBe('/a /a/b /a/b/n /w /d');
  });
});

describe('undo', () => {
  test('gives each descendant the status that it had, and keeps later work', async () => {
    const shop = await openShop(outline('A > B > C', 'A > D'));
    for (const change of [status(2, false), status(1, false), rename(4, 'X')])
      await apply(shop, change);
    await shop.write('undo', 3);
    expect(await paths(shop)).toBe('/a (/a/b) (/a/b/c) /a/x');
  });

  test('of a delete restores its place, its paths and the references to it', async () => {
    const shop = await openShop(withSets({ isNew: true }, { referencedProductSetId: 1 }, {}));
    for (const change of [
      move(1, 3),
      move(1, 0),
      rename(1, 'X'),
      remove(1, 2),
      remove(3),
      create(0, 'N'),
    ])
      await apply(shop, change);
    await shop.write('undo', 5);
    expect(await paths(shop)).toBe('/shelf-2 /x /n');
    expect(['/shelf-1', '/shelf-3/shelf-1'].map((path) => shop.byPath(path).id)).toEqual([1, 1]);
    expect(await shop.productIds(2)).toEqual([3, 4, 5, 6]);
  });

  test('of dropping a locale brings its paths back, past a later rename', async () => {
    const shop = await openShop(outline('Women > Dresses'));
    const locales = (...more) => ({
      shopCountryUpdate: {
        shopKey: 'ms',
        countryCode: 'GB',
        supportedLanguageCodes: ['en_GB', ...more],
      },
    });
    const french = ['Robes', 'Jupes'].map((fr_FR) => rename(2, { fr_FR }));
    for (const change of [locales('fr_FR'), ...french, locales(), rename(1, 'Ladies')])
      await apply(shop, change);
    await shop.write('undo', 5);
    for (const path of ['/women/jupes', '/women/robes'])
      expect(shop.byPath(path, { locale: 'fr_FR' })).toEqual({ id: 2, path: '/ladies/jupes' });
  });

  test('gives twins their own paths back', async () => {
    const shop = await openShop(outline('P > A'));
    await apply(shop, create(1, 'A', { leftSiblingId: 0 }));
    await apply(shop, remove(1));
    await apply(shop, create(0, 'Q'));
    await shop.write('undo', 3);
    expect(await paths(shop)).toBe('/p /p/a-3 /p/a /q');
  });

  test('is refused over a conflict, which a draft can settle', async () => {
    const { shop, draft } = await withDraft(outline('A', 'B'));
    await apply(shop, rename(1, 'X'), rename(2, 'Y'));
    await apply(shop, rename(1, 'Z'));
    expect(await shop.refusal('undo', 2)).toBe('CONFLICT at ');
    await draft.write('undo', 2);
    expect(await paths(draft)).toBe('/z /b');
    await draft.resolve('DRAFT');
    await draft.publish();
    expect(await paths(shop)).toBe('/a /b');
  });

  test('takes no country away that has been configured since, and no products', async () => {
    const shop = await openShop(outline('A'));
    await shop.write('shopCountryCreate', {
      shopKey: 'ms',
      countryCode: 'AT',
      defaultLanguageCode: 'de',
    });
    await shop.write('categoryCountryUpdate', { id: 1, countryCode: 'AT', isActive: true });
    await shop.write('productsUpsert', { products: PRODUCTS });
    const refusals = [];
    for (const revision of [1, 2, 4, 5]) refusals.push(await shop.refusal('undo', revision));
    expect(refusals).toEqual([
      'NOT_FOUND at revision',
      'CONFLICT at ',
      'INVALID at revision',
      'NOT_FOUND at revision',
    ]);
    for (const revision of [3, 2]) await shop.write('undo', revision);
    expect(shop.exported().shops[0].countries).toHaveLength(2);
  });
});

test('history shows each field before and after, in pages', async () => {
  const shop = await openShop(outline('A', 'B'));
  await apply(shop, rename(1, { de_DE: 'X' }), { shopUpdate: { key: 'ms', name: 'Shop' } });
  await apply(shop, remove(2));
  const history = async (args) => {
    const page = 'totalCount pageInfo { hasNextPage } nodes { categoryName field before after }';
    const data = await shop.data(`{ history { nodes { differences(${args}) { ${page} } } } }`);
    return data.history.nodes.map(({ differences }) => differences);
  };
  const translated = { categoryName: 'A', field: ['name', 'de_DE'], before: null, after: 'X' };
  expect(await history('first: 1')).toMatchObject([
    { nodes: [{ categoryName: 'B', field: [], before: { name: { en_GB: 'B' } }, after: null }] },
    {
      totalCount: 2,
      pageInfo: { hasNextPage: true },
      nodes: [{ field: ['shops', 'ms', 'name'], before: 'ms', after: 'Shop' }],
    },
    { totalCount: 0 },
  ]);
  for (const args of ['after: "1"', 'categoryId: 1'])
    expect((await history(args))[1].nodes).toEqual([translated]);
});

describe('on a given clock', () => {
  // In Berlin, 01:59:59 is followed by 03:00:00 in this night.
  const [WINTER, SUMMER] = ['2027-03-28T01:30:00+01:00', '2027-03-28T03:30:00+02:00'];

  async function atTime(start) {
    let time = Date.parse(start);
    const opened = await withDraft(outline('A', 'B'), { now: () => time });
    const log = [];
    const logger = pino({}, { write: (line) => log.push(JSON.parse(line).msg) });
    async function pass(milliseconds) {
      time += milliseconds;
      await opened.shop.store.sync();
      await opened.shop.store.schedule.publishDue(logger);
      return paths(opened.shop);
    }
    return { ...opened, pass, log };
  }

  test('a schedule holds across the change to summer time, in the name of who set it', async () => {
    const { shop, draft, pass } = await atTime(WINTER);
    await apply(draft, rename(1, 'X'));
    const anna = await storeAt(shop.location, { author: 'anna', now: () => Date.parse(WINTER) });
    await anna.write('draftPublish', draft.id, { at: `"${SUMMER}"` });
    await apply(draft, rename(2, 'Y'));
    expect(await draft.show()).toMatchObject({
      status: 'SCHEDULED',
      publishAt: '2027-03-28T01:30:00.000Z',
    });
    expect([await pass(3_599_999), await pass(1), await pass(1)]).toEqual([
      '/a /b',
      '/x /y',
      '/x /y',
    ]);
    expect(
      (await shop.data('{ history(first: 1) { nodes { revision author summary } } }')).history
        .nodes,
    ).toEqual([{ revision: 2, author: 'anna', summary: 'Published the draft "Spring"' }]);
  });

  test('a conflict holds a schedule back until it is settled, and is logged once', async () => {
    const { shop, calls, draft, pass, log } = await atTime(WINTER);
    const unscheduled = await calls.create();
    for (const [index, each] of [draft, unscheduled].entries()) {
      await apply(each, rename(index + 1, 'X'));
      await each.schedule(SUMMER);
    }
    await calls.mutate(`draftUnschedule(id: ${unscheduled.id})`);
    await apply(shop, rename(1, 'Y'));
    expect([await pass(3_600_000), await pass(1)]).toEqual(['/y /b', '/y /b']);
    expect([(await draft.show()).status, shop.store.schedule.heldBackCount]).toEqual([
      'SCHEDULED',
      1,
    ]);
    await draft.resolve('DRAFT');
    expect([await pass(1), shop.store.schedule.heldBackCount]).toEqual(['/x /b', 0]);
    expect(log).toEqual([
      'A scheduled draft is held back by conflicts',
      'Published a scheduled draft',
    ]);
  });

  test('a preview of a time has the drafts that will be published by then, until it expires', async () => {
    const { shop, calls, draft, pass } = await atTime(WINTER);
    const [second, clashing] = [await calls.create(), await calls.create()];
    await apply(draft, rename(1, 'X'));
    await apply(second, rename(2, 'Y'));
    await apply(clashing, rename(1, 'Z'), create(0, 'N'));
    await draft.schedule(SUMMER);
    await clashing.schedule('2027-03-28T04:00:00+02:00');
    const names = async (token) => {
      const shown = await shop.store.previews.open(token);
      return (
        shown &&
        [...shown.snapshot.catalog.categories.values()].map(({ name }) => name.en_GB).join('')
      );
    };
    const at = async (time) => (await calls.token(`at: "${time}"`)).token;
    const later = '2027-03-29T00:00:00Z';
    const tokens = [
      await at('2027-03-28T03:29:59+02:00'),
      await at(SUMMER),
      await at(later),
      await second.token(`at: "${later}"`),
    ];
    expect(await Promise.all(tokens.map(names))).toEqual(['AB', 'XB', 'XB', 'XY']);
    expect(await pass(86_399_999)).toBe('/x /b');
    expect(await names(tokens[3])).toBe('XY');
    await pass(1);
    expect(await names(tokens[3])).toBeUndefined();
  });
});
