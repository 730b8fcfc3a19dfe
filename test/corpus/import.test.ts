import { corpusFile } from '../support/corpus.js';
import {
  expectRoundTrips,
  expectSame,
  fileOf,
  importFiles,
  listOf,
  productsOf,
} from '../support/importing.js';

const read = (name, options) => importFiles([corpusFile(name)], options);
const categoriesOf = async (name, options) => listOf((await read(name, options)).catalog);
const roots = (categories) => categories.filter(({ parentId }) => parentId === 0);
const localesOf = ({ shops }) => shops[0].countries[0].supportedLanguageCodes;

describe.each([
  ['scayle/about-you-women.json', 'de_DE', { categories: 1413, roots: 1, levels: 8 }],
  ['scayle/about-you-two-levels.json', 'de_DE', { categories: 18, roots: 3 }],
  ['taxonomies/google.en-US.txt', 'en_US', { categories: 5427, roots: 21, levels: 7 }],
  ['taxonomies/google.de-DE.txt', 'de_DE', { categories: 5427, roots: 21, levels: 7 }],
  ['taxonomies/google.ja-JP.txt', 'ja_JP', { categories: 5442 }],
  ['taxonomies/shopify.en.txt', 'en_US', { categories: 10_595 }],
  ['taxonomies/shopify.de.txt', 'de_DE', { categories: 10_365 }],
  ['category-tables/akeneo.csv', undefined, { categories: 108, locales: 3 }],
  ['category-tables/commercetools.csv', undefined, { categories: 102, roots: 5, locales: 3 }],
  ['category-tables/magento.csv', undefined, { categories: 28, roots: 4 }],
  ['product-tables/magento.csv', undefined, { products: 147 }],
  ['product-tables/woocommerce.csv', undefined, { products: 15 }],
])('%s', (name, locale, totals) => {
  let catalog;
  beforeAll(async () => ({ catalog } = await read(name, { locale })));

  test('has its totals, and a path of its own for each category', () => {
    const categories = listOf(catalog);
    expect({
      categories: categories.length,
      roots: roots(categories).length,
      levels: Math.max(...categories.map(({ path }) => path.split('/').length - 1)),
      locales: localesOf(catalog).length,
      products: catalog.products.size,
    }).toMatchObject(totals);
    expect(new Set(categories.map(({ path }) => path)).size).toBe(categories.length);
  });

  test('changes nothing the second time', async () => {
    for (const replace of [false, true]) {
      expectSame((await read(name, { locale, replace, into: catalog })).catalog, catalog);
    }
  });

  test('is the same after export and import', () => expectRoundTrips(catalog), 180_000);
});

test('only the recording that is cut warns of missing children', async () => {
  expect((await read('scayle/about-you-two-levels.json')).warnings).toEqual([
    expect.stringContaining('are missing from the file'),
  ]);
  expect((await read('scayle/about-you-women.json')).warnings).toEqual([]);
});

describe('the Admin page', () => {
  const page = corpusFile('scayle/admin-categories-page.json');

  test('is refused for its parent and its two sets, and for nothing else', async () => {
    const { findings } = await importFiles([page]).catch((error) => error);
    expect(findings.map(({ message }) => message)).toEqual([
      expect.stringContaining('The parent 1 '),
      expect.stringContaining('set 98,'),
      expect.stringContaining('set 99,'),
    ]);
  });

  test('is read beside a page that has them', async () => {
    const productSets = [
      { productSetId: 98, includeProductIds: [5] },
      { productSetId: 99, isNew: true },
    ];
    const other = fileOf({ entities: [{ id: 1, name: { de_DE: 'Oben' }, productSets }] });
    const { catalog } = await importFiles([page, other]);
    expect(listOf(catalog)[1]).toMatchObject({
      path: '/oben/meine-shop-kategorie',
      properties: [{ key: 'myKey', value: 'myValue' }],
      isExcludedFromSearch: false,
    });
    await expectRoundTrips(catalog);
    expectSame((await importFiles([page, other], { into: catalog })).catalog, catalog);
  });
});

test('the two Google files merge into one tree in two languages', async () => {
  const files = ['en-US', 'de-DE'].map(
    (locale) => `${corpusFile(`taxonomies/google.${locale}.txt`)}@${locale}`,
  );
  const { catalog } = await importFiles(files);
  expect(localesOf(catalog)).toEqual(['en_US', 'de_DE']);
  expect(catalog.categories.size).toBe(5427);
  for (const locale of localesOf(catalog)) {
    const alone = await categoriesOf(`taxonomies/google.${locale.replace('_', '-')}.txt`, {
      locale,
    });
    const byId = (categories) => Object.fromEntries(categories.map(({ id, line }) => [id, line]));
    expect(byId(listOf(catalog, locale))).toEqual(byId(alone));
  }
  expect(listOf(catalog).flatMap(({ formerPlaces }) => formerPlaces)).toEqual([]);
  expectSame((await importFiles(files, { into: catalog })).catalog, catalog);
});

test("Shopify's text ids become reference keys, and twelve twins stay apart", async () => {
  const categories = await categoriesOf('taxonomies/shopify.de.txt', { locale: 'de_DE' });
  expect(categories.filter(({ referenceKey }) => !referenceKey.startsWith('gid://'))).toEqual([]);
  expect(categories.length - new Set(categories.map(({ line }) => line)).size).toBe(12);
});

test('commercetools keeps its own slugs', async () => {
  const categories = await categoriesOf('category-tables/commercetools.csv');
  expect(categories.find(({ id }) => id === 2)).toMatchObject({ line: 'Frauen', path: '/women' });
});

test("two of Magento's roots are inactive", async () => {
  const categories = await categoriesOf('category-tables/magento.csv');
  expect(roots(categories).filter(({ isActive }) => !isActive)).toHaveLength(2);
});

test.each([
  ['magento', 'Men > Tops > Hoodies & Sweatshirts', 13, 0],
  ['woocommerce', 'Clothing > Accessories', 6, 1],
])('%s lists its products in %s', async (name, line, listed, hidden) => {
  const products = Object.values(productsOf((await read(`product-tables/${name}.csv`)).catalog));
  expect(products.filter(({ categories }) => categories.includes(line))).toHaveLength(listed);
  expect(products.filter(({ isAvailable }) => isAvailable === false)).toHaveLength(hidden);
});

test.each([
  ['shopify-velofant.csv', { products: 14, unavailable: 2, categories: 16, levels: 6 }],
  [
    'shopware-categories.csv shopware-products.csv',
    { categories: 67, levels: 3, products: 60, priced: 60, listing: 37 },
  ],
  [
    'presta-categories.csv presta-products.csv',
    { categories: 3, roots: 3, products: 7, listing: 3 },
  ],
  ['commercetools-products.csv', { products: 3, priced: 3, categories: 4, levels: 3 }],
  ['vendure-products.csv', { products: 54, priced: 54 }],
  ['gmc-huenox.xml', { products: 123, priced: 123, categories: 0 }],
  ['iab-content-3.1.tsv', { categories: 704, roots: 37, levels: 4 }],
  ['bigcommerce-tree.json', { categories: 8, roots: 6, levels: 3 }],
  ['woo-rest-categories.json', { categories: 7, roots: 3, levels: 2 }],
  ['magento-rest-tree.json', { categories: 48, roots: 1 }],
])('%s is read with no flag', async (names, totals) => {
  const files = names.split(' ').map((name) => corpusFile(`platforms/${name}`));
  const { catalog } = await importFiles(files);
  const [categories, products] = [listOf(catalog), Object.values(productsOf(catalog))];
  expect({
    categories: categories.length,
    roots: roots(categories).length,
    levels: Math.max(...categories.map(({ path }) => path.split('/').length - 1)),
    listing: categories.filter(({ productSets }) => productSets.length > 0).length,
    products: products.length,
    priced: products.filter(({ prices, variants }) => prices ?? variants?.[0].prices).length,
    unavailable: products.filter(({ isAvailable }) => isAvailable === false).length,
  }).toMatchObject(totals);
  expectSame((await importFiles(files, { into: catalog })).catalog, catalog);
});
