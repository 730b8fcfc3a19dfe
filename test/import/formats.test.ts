import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { DEMO, ROOT } from '../support/command.js';
import {
  errorsOf,
  expectRoundTrips,
  expectSame,
  fileOf,
  imported,
  importFiles,
  importing,
  jsonOf,
  linesOf,
  listOf,
  productsOf,
  sample,
  SAMPLES,
} from '../support/importing.js';
import { readPage } from '../support/markdown.js';

const TREE = [
  'Kitchen',
  'Kitchen > Crème brûlée sets',
  'Kitchen > Salt, pepper and oil',
  'Kitchen > Salt, pepper and oil > Mills',
  'Garden',
];
const listIn = async (name, options) => listOf(await imported(sample(name), options));

test.each([
  ...['taxonomy-numbers.txt', 'taxonomy-codes.txt', 'taxonomy-paths.txt', 'paths.csv'],
  ...['levels.tsv', 'akeneo.csv', 'commercetools.csv', 'magento-categories.csv'],
])('%s gives the tree', async (name) => {
  const { catalog, warnings } = await importing(sample(name));
  expect(linesOf(catalog)).toEqual(TREE);
  expect(warnings).toEqual([]);
});

test.each(readdirSync(SAMPLES))('%s survives a second import, and an export', async (name) => {
  const catalog = await imported(sample(name));
  expectSame(await imported(sample(name), { into: catalog }), catalog);
  await expectRoundTrips(catalog);
});

test('the demo survives an export', async () => {
  await expectRoundTrips((await importFiles([DEMO])).catalog);
});

test('the sample workbook and the sample CSV are one catalog', async () => {
  const [workbook, table] = await Promise.all(
    ['xlsx', 'csv'].map((kind) =>
      imported(readFileSync(join(ROOT, `fixtures/categories.${kind}`))),
    ),
  );
  expect(linesOf(workbook, 'de_DE')).toContain('Küche > Töpfe & Pfannen > 30-cm-Pfannen');
  expect(jsonOf(workbook)).toBe(jsonOf(table));
});

test.each(readPage('docs/import.md').blocks.filter(({ kind }) => kind.endsWith(' file')))(
  'the example at $place is read whole',
  async ({ code }) => {
    const { catalog, warnings, notes } = await importing(code, { currency: 'EUR' });
    expect(catalog.categories.size + catalog.products.size).toBeGreaterThan(0);
    expect([...warnings, ...notes.filter((note) => note.includes('left out'))]).toEqual([]);
  },
);

describe('SCAYLE', () => {
  test('a Storefront answer keeps ids, exact names, own slugs and the order of childrenIds', async () => {
    expect(await listIn('storefront.json', { locale: 'de_DE' })).toMatchObject([
      { id: 10, properties: [{ key: 'columns', value: '3' }], supportedFilterGroups: ['color'] },
      { id: 12, path: '/kueche/creme-brulee', isVisible: false },
      { id: 11, path: '/kueche/kochgeschirr', name: { de_DE: 'Töpfe & Pfannen ' } },
    ]);
  });

  test('an answer may nest by parent, or be flat with repeats', async () => {
    const [top, child] = [
      { id: 1, name: 'A' },
      { id: 2, name: 'B', parentId: 1 },
    ];
    for (const answer of [{ ...child, parent: top }, [child, top, child]]) {
      expect(linesOf(await imported(answer))).toEqual(['A', 'A > B']);
    }
  });

  test('missing children and unknown fields are named', async () => {
    const { warnings, notes } = await importing([{ id: 1, name: 'A', childrenIds: [9], rank: 2 }]);
    expect(warnings).toEqual([expect.stringContaining('such as 9')]);
    expect(notes).toEqual([expect.stringContaining('Fields left out: "rank".')]);
  });

  test('a list of products does not pass for an answer', async () => {
    expect(await errorsOf([{ id: 1, name: 'Cap', prices: [{ price: 900 }] }])).toEqual([
      expect.stringMatching(/^line 1, \[0\]: This looks like a product/),
    ]);
  });

  test('Admin pages make the countries, and a parent may stand on a later page', async () => {
    const pages = JSON.parse(sample('admin-page.json')).entities.map((each) =>
      fileOf({ entities: [each] }),
    );
    const { catalog } = await importFiles(pages.reverse());
    expect(catalog.shops[0].countries).toMatchObject([
      { id: 7, countryCode: 'DE', defaultLanguageCode: 'de_DE' },
      { id: 8, countryCode: 'GB', defaultLanguageCode: 'en_GB' },
    ]);
    expect(catalog.propertyKeys).toMatchObject([{ key: 'banner', isInheritable: false }]);
    expect(listOf(catalog)).toMatchObject([
      { path: '/garten', countries: { GB: { isActive: true, isVisible: false } } },
      {
        path: '/garten/schlaeuche',
        productSets: [{ productSetId: 5, includeProductIds: [1, 2] }],
        countries: { DE: { isActive: true }, GB: { isActive: false } },
      },
    ]);
  });
});

describe('taxonomies', () => {
  test('two ids with one path are two categories, each with its own children', async () => {
    const catalog = await imported('1 - A\n2 - A > B\n3 - A > B > C\n4 - A > B\n5 - A > B > D\n');
    const paths = ['/a', '/a/b', '/a/b/c', '/a/b-4', '/a/b-4/d'];
    expect(listOf(catalog).map(({ path }) => path)).toEqual(paths);
  });

  test('translations merge by id, and their alphabet moves nothing', async () => {
    const { catalog } = await importFiles([
      `${fileOf('1 - Garden\n2 - Kitchen\n3 - Kitchen > Pans\n')}@en_GB`,
      `${fileOf('2 - Cuisine\n3 - Cuisine > Poêles\n1 - Jardin\n')}@fr_FR`,
    ]);
    expect(linesOf(catalog, 'en_GB')).toEqual(['Garden', 'Kitchen', 'Kitchen > Pans']);
    expect(linesOf(catalog, 'fr_FR')).toEqual(['Jardin', 'Cuisine', 'Cuisine > Poêles']);
  });
});

describe('category tables', () => {
  test("Magento's flags and slugs are read, and its other columns named", async () => {
    const { catalog, notes } = await importing(sample('magento-categories.csv'));
    expect(listOf(catalog).slice(1, 3)).toMatchObject([
      { path: '/kitchen/creme', isActive: false, isVisible: true },
      { path: '/kitchen/spices', isActive: true, isVisible: false },
    ]);
    expect(notes).toContainEqual(expect.stringContaining('Columns left out: "is_anchor".'));
  });

  test('with a parent column a name is never split', async () => {
    const catalog = await imported('id,parent,name\n1,,A > B/C\n');
    expect(listOf(catalog)).toMatchObject([{ name: { en_US: 'A > B/C' } }]);
  });

  test.each(['name.de_DE', 'label-de_DE', 'Name (de-DE)', 'NAME DE DE'])(
    'the header %s gives the language',
    async (header) => {
      expect(listOf(await imported(`id,${header}\n1,Hüte\n`))[0].name).toEqual({ de_DE: 'Hüte' });
    },
  );

  test('--map names other columns', async () => {
    const map = { id: 'Nr', parent: 'Above', 'name.de': 'Text' };
    const catalog = await imported('Nr,Above,Text\n1,,Hüte\n2,1,Mützen\n', { map });
    expect(listOf(catalog)[1]).toMatchObject({ id: 2, path: '/huete/muetzen' });
  });
});

describe('product tables', () => {
  const productsIn = async (content, options) => productsOf(await imported(content, options));

  test('a plain table', async () => {
    expect(await productsIn(sample('products.csv'))).toMatchObject({
      'T-1': {
        prices: [{ price: 1999, oldPrice: 2490 }],
        attributes: [{ name: 'color', values: ['red', 'black'] }],
        firstLiveAt: '2025-03-14',
        categories: ['Kitchen > Baking', 'Gifts'],
      },
      '0042': { name: 'Range, 90 cm', prices: [{ price: 124_950 }], isAvailable: false },
      'W-1': { prices: [{ price: 435 }] },
    });
  });

  test.each([
    ['magento-products.csv', 'AP', 'size', 'TO', 'Kitchen'],
    ['woocommerce.csv', 'apron', 'Size', 'mill', 'Kitchen > Salt, pepper and oil'],
  ])('%s keeps variants, and withholds what is hidden', async (name, sku, size, hidden, line) => {
    const products = await productsIn(sample(name));
    expect(Object.keys(products).sort()).toEqual([sku, hidden].sort());
    expect(products[sku]).toMatchObject({
      name: 'Apron',
      variants: [
        { attributes: [{ name: size, values: ['S'] }], prices: [{ price: 2400 }] },
        { attributes: [{ name: size, values: ['L'] }], prices: [{ price: 1990, oldPrice: 2600 }] },
      ],
      categories: ['Kitchen > Aprons', 'Gifts'],
    });
    expect(products[sku].isAvailable).toBeUndefined();
    expect(products[hidden]).toMatchObject({ isAvailable: false, categories: [line] });
  });

  test('a list of products is split where it would pass its limit', async () => {
    const rows = [1, 2, 3, 4, 5].map((id) => `${id},P,Hats`).join('\n');
    const catalog = await imported(`id,name,categories\n${rows}`, { limits: { productSetIds: 2 } });
    const lists = listOf(catalog)[0].productSets.map((set) => set.includeProductIds);
    expect(lists).toEqual([[1, 2], [3, 4], [5]]);
  });

  test('a line of JSON may give only a new price', async () => {
    const into = await imported(sample('products.jsonl'));
    const products = await productsIn('{"id":2,"prices":[{"price":350}]}\n', { into });
    expect(products[2]).toMatchObject({ name: 'Ramekin', prices: [{ price: 350 }] });
    expect(products[1].prices).toEqual([{ price: 1999, oldPrice: 2499 }]);
  });
});
