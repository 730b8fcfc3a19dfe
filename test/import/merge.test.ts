import { catalogOf } from '../support/gateway.js';
import {
  errorsOf,
  expectSame,
  fileOf,
  imported,
  importFiles,
  importing,
  linesOf,
  listOf,
  productsOf,
} from '../support/importing.js';

const GARDEN = 'id,parent,name,visible\n1,,Garden,yes\n2,1,Hoses,no\n3,1,Tools,yes\n4,,Gifts,yes\n';
let garden;
beforeAll(async () => (garden = await imported(GARDEN)));

test.each([
  ['renamed', 'id,name\n2,Pipes\n', '"Pipes"'],
  ['moved', 'id,parent\n2,4\n', '"Hoses"'],
])('a feed with the old path of a %s category gets a warning', async (_, edit, name) => {
  const feed = 'sku,name,categories\nH-1,Hose,Garden > Hoses|Garden > Seeds\n';
  expect((await importing(feed, { into: garden })).warnings).toEqual([]);
  const into = await imported(edit, { into: garden });
  expect((await importing(feed, { into })).warnings).toEqual([
    expect.stringContaining(`"Hoses" is a new category where category 2, ${name}, used to be.`),
  ]);
});

test('a country keeps its id, with a warning where a catalog file gives another', async () => {
  const fileWithId = (id) => ({
    shops: [
      { key: 'default', countries: [{ id, countryCode: 'US', defaultLanguageCode: 'en_US' }] },
    ],
  });
  expect((await importing(fileWithId(1), { into: garden })).warnings).toEqual([]);
  const { catalog, warnings } = await importing(fileWithId(7), { into: garden });
  expect(catalog.shops[0].countries.map(({ id }) => id)).toEqual([1]);
  expect(warnings).toEqual([expect.stringContaining('US keeps its id 1')]);
});

test('equal names under two parents are two categories, however often imported', async () => {
  const rows = 'path\nCats > Food\nDogs > Food\n';
  const catalog = await imported(rows);
  expect(linesOf(catalog)).toEqual(['Cats', 'Cats > Food', 'Dogs', 'Dogs > Food']);
  expectSame(await imported(rows, { into: catalog }), catalog);
});

test('a child may come before its parent, and an unknown parent is an error in its row', async () => {
  expect(linesOf(await imported('id,parent,name\n2,1,B\n1,,A\n'))).toEqual(['A', 'A > B']);
  expect(await errorsOf('id,parent,name\n1,,A\n2,9,B\n')).toEqual([
    expect.stringMatching(/^row 3, column B \(parent\): The parent 9 /),
  ]);
});

test('a row with only an id and a slug leaves parent, name and flags', async () => {
  const catalog = await imported('id,slug\n2,pipes\n', { into: garden });
  expect(listOf(catalog)[1]).toMatchObject({
    line: 'Garden > Hoses',
    path: '/garden/pipes',
    isVisible: false,
  });
});

test('a slug that equals the derived one follows a rename, and another stays', async () => {
  const into = await imported('id,name,slug\n1,Hats,hats\n2,Caps,lids\n');
  const catalog = await imported('id,name\n1,Bonnets\n2,Berets\n', { into });
  expect(listOf(catalog).map(({ path }) => path)).toEqual(['/bonnets', '/lids']);
});

test('an empty cell leaves a text, and two apostrophes remove it', async () => {
  const header = 'id,name.en,name.de,slug.en\n';
  const into = await imported(`${header}1,Hats,Hüte,lids\n`);
  expectSame(await imported(`${header}1,,,\n`, { into }), into);
  const [{ name, path }] = listOf(await imported(`${header}1,,'',''\n`, { into }));
  expect({ name, path }).toEqual({ name: { en: 'Hats' }, path: '/hats' });
});

test('other ids become reference keys, with numbers that do not depend on the row', async () => {
  const codes = ['007', 'hats', '2147483648', '0'];
  const idsOf = async (order) => {
    const categories = listOf(
      await imported(`id,name\n${order.map((id) => `${id},N${id}`).join('\n')}`),
    );
    return Object.fromEntries(categories.map(({ referenceKey, id }) => [referenceKey, id]));
  };
  const ids = await idsOf(codes);
  expect(Object.keys(ids).sort()).toEqual(codes.toSorted());
  expect(await idsOf(codes.toReversed())).toEqual(ids);
});

test('an inactive ancestor wins, and no row activates it', async () => {
  const into = await imported('id,parent,name,active\n1,,A,no\n2,1,B,yes\n');
  const catalog = await imported('id,parent,name,active\n3,2,C,yes\n', { into });
  expect(listOf(catalog).map(({ isActive }) => isActive)).toEqual([false, false, false]);
});

test.each([
  ['9,,X\n1,,A', 'XABC'],
  ['1,,A\n9,,X', 'ABCX'],
  ['3,,C\n9,,X\n1,,A', 'CBXA'],
])('the rows %j order their own siblings, and pass no other', async (rows, order) => {
  const into = await imported('id,name\n1,A\n2,B\n3,C\n');
  expect(linesOf(await imported(`id,parent,name\n${rows}`, { into })).join('')).toBe(order);
});

test('a cycle through the catalog is refused', async () => {
  expect(await errorsOf('id,parent\n1,2\n', { into: garden })).toEqual([
    'row 2, column B (parent): The parents form a cycle: 1 → 2 → 1.',
  ]);
});

test('what a later file overrides leaves no former path', async () => {
  const { catalog } = await importFiles([GARDEN, 'id,name\n1,Yard\n'].map(fileOf));
  expect(listOf(catalog)[0]).toMatchObject({ path: '/yard', formerPlaces: [] });
});

test('repeated rows merge, and are counted', async () => {
  const { catalog, notes, warnings } = await importing('id,name\n1,Hats\n1,Caps\n');
  expect(linesOf(catalog)).toEqual(['Caps']);
  expect(notes).toEqual([expect.stringContaining('were merged into it: 1.')]);
  expect(warnings).toEqual([expect.stringContaining('is named "Hats"')]);
});

describe('--replace', () => {
  test('alone deletes, and spares the ancestors of what is named', async () => {
    const rows = 'id,name\n3,Tools\n';
    expectSame(await imported(rows, { into: garden }), garden);
    const catalog = await imported(rows, { into: garden, replace: true });
    expect(linesOf(catalog)).toEqual(['Garden', 'Garden > Tools']);
  });

  test('deletes only the kind that the file has', async () => {
    const products = 'sku,name,category\nA,Rake,Garden > Tools\nB,Card,Gifts\n';
    const into = await imported(products, { into: garden });
    const fewer = await imported('sku,name,category\nA,Rake,Gifts\n', { into, replace: true });
    expect(linesOf(fewer)).toEqual(linesOf(garden));
    expect(productsOf(fewer)).toEqual({ A: expect.objectContaining({ categories: ['Gifts'] }) });
    expect((await imported('id,name\n4,Gifts\n', { into, replace: true })).products.size).toBe(2);
  });

  test('lets a new category take the slug or the key of one that goes', async () => {
    const into = await imported('id,name,slug\n1,Hats,lids\n2,Bags,\n');
    const catalog = await imported('id,name,slug\n3,Caps,lids\n4,Bags,\n', { into, replace: true });
    expect(listOf(catalog).map(({ path }) => path)).toEqual(['/lids', '/bags']);
  });

  test('with a catalog file, clears what an entry no longer has', async () => {
    const hats = { id: 1, name: 'Hats' };
    const lists = { pinnedProductIds: [7], supportedFilterGroups: ['color'] };
    const into = await imported(catalogOf([{ ...hats, slug: 'lids', isVisible: false, ...lists }]));
    expectSame(await imported(catalogOf([hats]), { into }), into);
    const catalog = await imported(catalogOf([hats]), { into, replace: true });
    expect(listOf(catalog)).toMatchObject([
      { path: '/hats', isVisible: true, pinnedProductIds: [], supportedFilterGroups: [] },
    ]);
  });
});

describe('a file with no shop', () => {
  test.each([
    [undefined, 'US', 'en_US'],
    ['de', 'DE', 'de'],
    ['de_CH', 'CH', 'de_CH'],
    ['en_EN', 'US', 'en_EN'],
  ])('with the locale %s is for %s', async (locale, countryCode, defaultLanguageCode) => {
    expect((await imported(GARDEN, { locale })).shops).toMatchObject([
      { key: 'default', countries: [{ id: 1, countryCode, defaultLanguageCode }] },
    ]);
  });

  test('needs --shop where there are several', async () => {
    const shop = (key, id) => ({
      key,
      countries: [{ id, countryCode: 'GB', defaultLanguageCode: 'en_GB' }],
    });
    const into = await imported({ formatVersion: 1, shops: [shop('a', 1), shop('b', 2)] });
    expect(await errorsOf(GARDEN, { into })).toEqual([
      'The file names no shop. Choose one of "a", "b" with --shop.',
    ]);
    expect(listOf(await imported(GARDEN, { into, shop: 'b' }))[0].shopKey).toBe('b');
  });

  test('sets the flags of --country alone', async () => {
    const into = await imported(catalogOf([{ id: 1, name: 'Hats' }]));
    const catalog = await imported('id,active\n1,no\n', { into, country: 'DE' });
    expect(listOf(catalog)[0].countries).toMatchObject({
      GB: { isActive: true },
      DE: { isActive: false },
    });
  });

  test("has its prices in the shop's currency", async () => {
    const into = await imported(GARDEN, { locale: 'ja_JP', currency: 'JPY' });
    const catalog = await imported('sku,name,price\nA,Rake,1200\n', { into });
    expect(productsOf(catalog).A.prices).toEqual([{ price: 1200 }]);
  });
});

test("a product's row changes only the prices and attributes that it names", async () => {
  const tee = {
    id: 1,
    name: 'Tee',
    attributes: { color: ['red'], fit: ['slim'] },
    master: { referenceKey: 'M', attributes: { brand: ['Acme'], care: ['wash'] } },
    prices: [{ price: 10 }, { countryCode: 'CH', price: 12 }, { countryCode: 'DE', price: 11 }],
    isNew: true,
  };
  const row = {
    id: 1,
    attributes: { color: ['blue'] },
    master: { attributes: { care: ['dry'] } },
    prices: [{ countryCode: 'CH', price: 9 }],
    isNew: false,
  };
  const into = await imported(tee, { into: garden });
  const { catalog } = await importing(row, { into });
  const expected = await imported({
    id: 1,
    name: 'Tee',
    attributes: { color: ['blue'], fit: ['slim'] },
    master: { referenceKey: 'M', attributes: { brand: ['Acme'], care: ['dry'] } },
    prices: [{ price: 10 }, { countryCode: 'CH', price: 9 }, { countryCode: 'DE', price: 11 }],
  });
  expect(catalog.products.get(1)).toEqual(expected.products.get(1));
});
