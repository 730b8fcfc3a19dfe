import { readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { DEFAULT_LIMITS } from '../../src/catalog/limits.js';
import { mergeReadFiles } from '../../src/files/load-files.js';
import { fromPlainFile, toPlainFile } from '../../src/files/upload/plain-file.js';
import { readFiles } from '../../src/files/read-files.js';
import { writeLabelsCsv } from '../../src/files/write/write-labels.js';
import { DEMO, ROOT, rootline } from '../support/command.js';
import {
  csvOf,
  errorsOf,
  expectSame,
  fileOf,
  imported,
  importFiles,
  importing,
  linesOf,
  listOf,
  productsOf,
  sample,
} from '../support/importing.js';

const caseFile = (name) => join(ROOT, 'test/import/cases', name);
const readCases = async (...names) => (await importFiles(names.map(caseFile))).catalog;
const TOYS = ['Toys', 'Toys > Kites', 'Toys > Kite parts'];
const GARDEN = ['Garden', 'Garden > Flags'];
const TOY_TREE = [...TOYS, ...GARDEN];
const where = (catalog, test) => listOf(catalog).flatMap((each) => (test(each) ? each.line : []));
const offered = (catalog) =>
  Object.entries(productsOf(catalog))
    .flatMap(([key, { isAvailable }]) => (isAvailable === false ? [] : key))
    .sort();

describe('trees', () => {
  test.each([
    ...['nested-subcategories.json', 'name-children.json', 'text-ids.json', 'woo-rest.json'],
    ...['unique-id.tsv', 'label-items.yaml', 'presta-categories.csv'],
  ])('%s is the toy tree', async (name) => {
    const catalog = await readCases(name);
    expect(linesOf(catalog)).toEqual(TOY_TREE);
    expectSame((await importFiles([caseFile(name)], { into: catalog })).catalog, catalog);
  });

  test.each(['flat-parent_id.json', 'wrapped-data.json'])(
    '%s has order and flags',
    async (name) => {
      const catalog = await readCases(name);
      expect(linesOf(catalog)).toEqual([...GARDEN, ...TOYS]);
      expect(where(catalog, ({ isVisible }) => !isVisible)).toEqual(['Toys > Kite parts']);
    },
  );

  test("Magento's and PrestaShop's flags and slugs are read", async () => {
    const magento = await readCases('magento-rest.json');
    expect(magento.categories.size).toBe(5);
    expect(where(magento, ({ isActive }) => !isActive)).toEqual(['Shop root > Toys > Kite parts']);
    const presta = listOf(await readCases('presta-categories.csv'));
    expect(presta[2]).toMatchObject({ path: '/play/spares', isActive: false });
  });

  test('a row of totals is left out, and a category called Total is not', async () => {
    const { catalog, notes } = await importFiles([caseFile('total-row.csv')]);
    expect(linesOf(catalog)).toEqual([...TOYS, 'Garden']);
    expect(notes).toEqual([expect.stringMatching(/row 6: This row is the total/)]);
    expect(linesOf(await imported('name,position\nShell,4\nTotal,5\n'))).toEqual([
      'Shell',
      'Total',
    ]);
  });

  const SMALL = ['Toys', 'Toys > Kites', 'Garden'];
  test.each([
    [
      'words in a header',
      'CategoryID,CategoryName,CategoryParentID\n1,Toys,\n2,Kites,1\n3,Garden,\n',
    ],
    ["Odoo's columns", 'id,name,parent_id/id\nx.a,Toys,x.all\nx.b,Kites,x.a\nx.c,Garden,x.all\n'],
    ['a parent by its values', 'id,name,xyz\n7,Toys,\n8,Kites,7\n9,Garden,\n'],
    ['roots that name themselves', 'id,name,parent\n1,Toys,1\n2,Kites,1\n3,Garden,3\n'],
    ['paths of ids', 'id,name,path\n1,Toys,1\n2,Kites,1/2\n3,Garden,3\n'],
    ['named levels', 'Department,Category\nToys,Kites\nGarden,\n'],
    [
      'lists of ids',
      '[{"id":"a","name":"Toys","children":["b"]},{"id":"b","name":"Kites"},{"id":"c","name":"Garden"}]',
    ],
    ['a list of any name', '[{"title":"Toys","aisles":[{"title":"Kites"}]},{"title":"Garden"}]'],
    [
      'ids that each level counts anew',
      '[{"id":1,"name":"Toys","subs":[{"id":1,"name":"Kites"}]},{"id":2,"name":"Garden"}]',
    ],
    [
      'a word for each level',
      '[{"category":"Toys","subcategories":[{"subcategory":"Kites"}]},{"category":"Garden"}]',
    ],
    [
      'children with attributes',
      '[{"id":"a","name":"Toys","attributes":[{"name":"Age"}],"subcategories":[{"id":"b","name":"Kites"}]},{"id":"c","name":"Garden"}]',
    ],
    ['names as keys', '{"Toys":["Kites"],"Garden":[]}'],
    [
      'GraphQL edges',
      '{"data":{"categories":{"edges":[{"node":{"name":"Toys","children":{"edges":[{"node":{"name":"Kites"}}]}}},{"node":{"name":"Garden"}}]}}}',
    ],
    [
      'JSON Lines',
      '{"id":1,"name":"Toys"}\n{"id":2,"name":"Kites","parent_id":1}\n{"id":3,"name":"Garden"}\n',
    ],
    ['YAML keys', 'Toys:\n  - Kites\nGarden:\n'],
    [
      'XML',
      '<categories><category name="Toys"><category name="Kites"/></category><category name="Garden"/></categories>',
    ],
    ['an outline', '- Toys\n  - Kites\n- Garden\n'],
  ])('%s', async (_, content) => {
    expect(linesOf(await imported(content))).toEqual(SMALL);
  });

  test('ids may stop below the top level', async () => {
    const tree = [{ id: 1, name: 'A', children: [{ name: 'B', children: [{ name: 'C' }] }] }];
    expect(linesOf(await imported(tree))).toEqual(['A', 'A > B', 'A > B > C']);
  });

  test('a depth is no parent, though its values are ids', async () => {
    const table = 'id,name,depth\n1,Toys,0\n2,Kites,1\n3,Garden,0\n';
    expect(await errorsOf(table)).toEqual([expect.stringContaining('--map depth=depth if')]);
    expect(linesOf(await imported(table, { map: { depth: 'depth' } }))).toEqual(SMALL);
  });

  test('--map names columns by letter where there is no header', async () => {
    const map = { id: 'A', parent: 'B', name: 'C' };
    expect(linesOf(await imported('1;;Toys\n2;1;Kites\n3;;Garden\n', { map }))).toEqual(SMALL);
  });

  test('categories that were stored without their ids get no twins', async () => {
    const into = await imported('name\nToys\n');
    expect(linesOf(await imported('Unique ID,name\n5,Toys\n6,Garden\n', { into }))).toEqual([
      'Toys',
      'Garden',
    ]);
  });

  test('a note counts what an inactive parent switches off', async () => {
    const into = await readCases('unique-id.tsv');
    const { notes } = await importing('id,active\n1,no\n', { into });
    expect(notes).toEqual([expect.stringContaining('an inactive parent switches off: 2.')]);
  });
});

describe('a doubt is refused, and either --map settles it', () => {
  test.each([
    ['sku,name,cost\nA,Kite,5\n', 'price=cost', ({ A }) => A.prices?.[0].price, 500],
    [
      'sku,name,price,stock_msg\nA,Kite,5,yes\nB,Reel,5,no\n',
      'inStock=stock_msg',
      ({ B }) => B.isAvailable,
      false,
    ],
    [
      'sku,name,price,shop_category_x\nA,Kite,5,Toys\n',
      'categories=shop_category_x',
      ({ A }) => A.categories[0],
      'Toys',
    ],
  ])('%j', async (table, pair, valueOf, value) => {
    const [field, column] = pair.split('=');
    expect(await errorsOf(table)).toEqual([
      expect.stringContaining(`Give --map ${pair} if it does, or --map ignore=${column} to`),
    ]);
    expect(valueOf(productsOf(await imported(table, { map: { [field]: column } })))).toBe(value);
    expect(valueOf(productsOf(await imported(table, { map: { ignore: column } })))).toBeUndefined();
  });

  test('two lists that may be the children', async () => {
    const tree = [{ name: 'Toys', aisles: [{ name: 'Kites' }], staff: [{ name: 'Ann' }] }];
    expect(await errorsOf(tree)).toEqual([expect.stringContaining('--map children=')]);
    for (const map of [{ children: 'aisles' }, { ignore: 'staff' }]) {
      expect(linesOf(await imported(tree, { map }))).toEqual(['Toys', 'Toys > Kites']);
    }
  });

  test('two lists that may be the rows', async () => {
    const lists = { aisles: [{ name: 'Toys' }], staff: [{ email: 'a@b', name: 'Ann' }] };
    expect(await errorsOf(lists)).toEqual([expect.stringContaining('--map rows=')]);
    expect(linesOf(await imported(lists, { map: { rows: 'aisles' } }))).toEqual(['Toys']);
  });

  test('a flat list in a file that is named after products', async () => {
    const file = join(dirname(fileOf('')), 'products.csv');
    writeFileSync(file, 'id,name\n1,Kite\n');
    await expect(importFiles([file])).rejects.toThrow(
      '--map sku=id if they are, or --map name=name',
    );
    expect((await importFiles([file], { map: { sku: 'id' } })).catalog.products.size).toBe(1);
    expect((await importFiles([file], { map: { name: 'name' } })).catalog.categories.size).toBe(1);
  });

  test('--map can hold for one of several files', async () => {
    const files = [caseFile('unique-id.tsv'), fileOf('sku,name,cost\nA,Kite,5\n')];
    const { message } = await importFiles(files).catch((error) => error);
    const [, field] = /--map (file-\d+:price)=cost/.exec(message);
    expect(
      productsOf((await importFiles(files, { map: { [field]: 'cost' } })).catalog).A.prices,
    ).toEqual([{ price: 500 }]);
  });
});

test.each([
  ['%PDF-1.7\n', 'a PDF document'],
  ['<!DOCTYPE html><html><table>', 'a web page'],
  ['INSERT INTO category VALUES (1);', 'an SQL dump'],
  ['<rss><channel><item><title>News</title></item></channel></rss>', 'a news feed'],
  [
    '<!DOCTYPE a [<!ENTITY x SYSTEM "categories.txt">]><a><category name="&x;"/></a>',
    'not valid XML',
  ],
  ['- &a\n  name: A\n  children: [*a]\n', 'alias'],
  [
    `a: &a [x, x]\n${[...'bcdefghij'].map((key, at) => `${key}: &${key} [${`*${'abcdefghi'[at]},`.repeat(9)}]\n`).join('')}`,
    'alias',
  ],
])('%j is told what it is', async (content, what) => {
  expect(await errorsOf(content)).toEqual([expect.stringContaining(what)]);
});

describe("a product's categories", () => {
  test.each(['keyed-products.csv', 'leaf-name-products.csv'])('%s finds them', async (name) => {
    const catalog = await readCases('keyed-categories.csv', name);
    expect(linesOf(catalog)).toEqual(TOY_TREE);
    expect(productsOf(catalog)).toMatchObject({
      'K-1': { categories: ['Toys > Kites'] },
      'K-5': { categories: ['Garden > Flags'] },
    });
  });

  test('bars stand between the steps of a path where the cells form a tree', async () => {
    const catalog = await imported(
      'sku,name,category\nA,Kite,Shop | Toys | Kites\nB,Reel,Shop | Toys | Parts\n',
    );
    expect(productsOf(catalog).B.categories).toEqual(['Shop > Toys > Parts']);
  });

  test('an id that no category has creates none', async () => {
    await expect(readCases('keyed-products.csv')).rejects.toThrow(
      'No category has the id or key "11"',
    );
  });

  test('those created are named, and get the attributes by which their products differ', async () => {
    const { catalog, notes } = await importing(
      'sku,name,category,color,brand\nA,Kite,Toys > Kites,red,Sky\nB,Reel,Toys > Parts,Red,Sky\n',
    );
    expect(listOf(catalog).map((each) => each.supportedFilterGroups)).toEqual([['color'], [], []]);
    expect(notes).toEqual([
      expect.stringContaining('differ only in case stay apart: "red" and "Red"'),
      expect.stringContaining('products: "Toys", "Toys > Kites", "Toys > Parts".'),
    ]);
  });

  test.each([
    ['headings', 'name,price\nToys,\nKite,5\nReel,6\n'],
    ['nesting', '[{"name":"Toys","items":[{"name":"Kite","price":5}]}]'],
    [
      'two lists',
      '{"categories":[{"id":1,"name":"Toys"}],"products":[{"name":"Kite","price":5,"categoryId":1}]}',
    ],
  ])('come from %s', async (_, content) => {
    expect(productsOf(await imported(content)).Kite).toMatchObject({
      prices: [{ price: 500 }],
      categories: ['Toys'],
    });
  });

  test('entities are decoded, and make no twin of what was stored with them', async () => {
    const table = 'SKU,Name,Visibility in catalog,Categories\nA,Tee&reg;,visible,Pots &amp; Pans\n';
    expect(productsOf(await imported(table)).A).toMatchObject({
      name: 'Tee®',
      categories: ['Pots & Pans'],
    });
    const into = await imported('name\nPots &amp; Pans\n');
    expect(linesOf(await imported(table, { into }))).toEqual(['Pots &amp; Pans']);
  });
});

describe('products', () => {
  const pricesOf = ({ variants }) =>
    variants.map(({ referenceKey, prices }) => [referenceKey, prices[0].price]);

  test('Shopify', async () => {
    const plain = await readCases('shopify-no-variants.csv');
    expect(linesOf(plain)).toEqual(TOY_TREE);
    expect(offered(plain)).toEqual(['K-1', 'K-2', 'K-3', 'K-5']);
    expect(productsOf(plain)['K-1']).toMatchObject({
      slug: 'tin-kite',
      prices: [{ price: 1250, oldPrice: 1500 }],
    });
    const products = productsOf(await readCases('shopify-variants.csv'));
    expect(Object.keys(products).sort()).toEqual(['K-3', 'K-5', 'box-kite']);
    expect(products['box-kite'].image).toEqual({ url: 'a.jpg' });
    expect(pricesOf(products['box-kite'])).toEqual([
      ['K-1', 1400],
      ['K-2', 2400],
    ]);
  });

  test('links and alt texts keep their languages', async () => {
    const table =
      'id,name,price,url.de_DE,url.en_GB,image,image_alt.de_DE\n1,Y,1,/de/y,/en/y,/y.jpg,Rot\n';
    expect(productsOf(await imported(table))[1]).toMatchObject({
      url: { de_DE: '/de/y', en_GB: '/en/y' },
      image: { alt: { de_DE: 'Rot' } },
    });
  });

  test('Vendure', async () => {
    const products = productsOf(await readCases('vendure.csv'));
    expect(Object.keys(products)).toHaveLength(4);
    expect(pricesOf(products['box-kite'])).toEqual([
      ['K-1', 1400],
      ['K-2', 2400],
    ]);
  });

  test('Medusa', async () => {
    const table =
      'Product Handle,Product Title,Variant SKU,Variant Price EUR,Variant Price USD,Variant Option 1 Name,Variant Option 1 Value\ntee,Tee,S,10,11,Size,S\ntee,Tee,L,12,13,Size,L\n';
    expect(pricesOf(productsOf(await imported(table, { currency: 'USD' })).tee)).toEqual([
      ['S', 1100],
      ['L', 1300],
    ]);
  });

  test('commercetools', async () => {
    expect(productsOf(await readCases('commercetools-products.csv'))['K-1'].prices).toEqual([
      { price: 1250 },
    ]);
    const table =
      'productType,variantId,sku,prices,name\nmain,1,A,EUR 1250;USD 1400;USD 9 b2b,Kite\n';
    expect(productsOf(await imported(table, { currency: 'USD' })).A.prices).toEqual([
      { price: 1400 },
    ]);
  });

  test("PrestaShop's visibility", async () => {
    expect(offered(await readCases('presta-visibility.csv'))).toEqual(['1', '2', '5']);
  });

  test('Merchant feeds', async () => {
    const feed = await readCases('merchant-feed.tsv');
    expect([linesOf(feed), offered(feed), feed.products.size]).toEqual([
      TOY_TREE,
      ['K-1', 'K-5'],
      4,
    ]);
    expect(pricesOf(productsOf(feed)['K-1'])).toEqual([
      ['K-1S', 1400],
      ['K-1L', 1900],
    ]);
    expect(feed.shops[0].countries[0].currencyCode).toBe('JPY');
    expect(productsOf(await readCases('merchant-feed.xml'))).toMatchObject({
      'K-1': { prices: [{ price: 1250 }], categories: ['Toys > Kites'] },
      'K-3': { categories: ['Toys > Kite parts'] },
    });
  });

  test('a column of zeros gives way to one with prices', async () => {
    const { A } = productsOf(await imported('sku,name,price,sell_price\nA,Kite,0,5\n'));
    expect(A.prices).toEqual([{ price: 500 }]);
  });

  test('yen are not ambiguous, and no stock is sold out', async () => {
    const catalog = await imported('sku;name;price;stock\nA;Kite;1,980;0\nB;Reel;5;3\n', {
      currency: 'JPY',
    });
    expect([productsOf(catalog).A.prices, offered(catalog)]).toEqual([[{ price: 1980 }], ['B']]);
  });

  test('a feed that is read in batches loses no row, and keeps its row numbers', async () => {
    const rows = Array.from(
      { length: 6000 },
      (_, at) => `${at + 1},"Kite\n${at}",5,"${'x\n'.repeat(60)}"`,
    );
    const table = `id,name,price,text\n${rows.join('\n')}\n`;
    expect(productsOf(await imported(table))[6000].name).toBe('Kite\n5999');
    expect(await errorsOf(`${table}9999,Reel,free,\n`)).toEqual([
      expect.stringMatching(/^row 6002, column C/),
    ]);
  });

  test('one that is stored without variants is folded from the offered ones, until --replace', async () => {
    const into = await imported('sku,name,price\nT,Tee,9\n');
    const table =
      'sku,parent,name,price,size,in stock\nT,,Tee,,S|M,\nT-S,T,,5,S,no\nT-M,T,,20,M,yes\n';
    const folded = productsOf(await imported(table, { into })).T;
    expect([folded.variants, folded.prices, folded.attributes]).toEqual([
      undefined,
      [{ price: 2000 }],
      [{ name: 'size', values: ['M'] }],
    ]);
    expect(pricesOf(productsOf(await imported(table, { into, replace: true })).T)).toEqual([
      ['T-S', 500],
      ['T-M', 2000],
    ]);
  });

  test('a table of SKUs sets prices and stock, and names what it passes over', async () => {
    const into = await imported(sample('woocommerce.csv'));
    const { catalog, warnings } = await importing(
      'sku,price,in stock\napron-s,18,\napron-l,,no\napron,1,\ngone,1,\n',
      { into },
    );
    expect(productsOf(catalog).apron.variants).toMatchObject([
      { prices: [{ price: 1800 }] },
      { prices: [{ price: 1990 }], isAvailable: false },
    ]);
    expect(catalog.products.size).toBe(2);
    expect(warnings).toEqual([
      expect.stringMatching(/row 4.*every variant of the product has its own/),
      expect.stringMatching(/row 5.*has the SKU: "gone"/),
    ]);
  });
});

describe('workbooks', () => {
  test.each(['merged-parent', 'hidden', 'chartsheet', 'no-r'])('%s.xlsx', async (name) => {
    const lines = linesOf(await readCases(`${name}.xlsx`));
    expect(lines).toEqual(['Kitchen', 'Kitchen > Pots', 'Kitchen > Pans', 'Kitchen > Woks']);
  });

  test('cells are read as they are shown', async () => {
    expect(productsOf(await readCases('d1904-true.xlsx')).A1.firstLiveAt).toBe('2026-12-01');
    expect(Object.keys(productsOf(await readCases('zeros.xlsx')))).toEqual(['00007']);
    await expect(readCases('formula-price.xlsx')).rejects.toThrow(
      /column D .*no result yet. Open .* save/,
    );
  });

  test("a date does not depend on the machine's time zone", async () => {
    const { stdout } = await rootline(['export', caseFile('iso.xlsx')], { TZ: 'Europe/Berlin' });
    expect(JSON.parse(stdout).products[0].firstLiveAt).toBe('2026-12-01');
  });
});

test('check shows the columns and the top of the tree', async () => {
  const { stdout } = await rootline(['check', caseFile('merchant-feed.tsv')]);
  expect(stdout).toMatch(
    /5 rows of products \(a Google Merchant or Meta feed\)\n[^]*"product_type" +category\n/,
  );
  expect(stdout).toMatch(
    /\nToys \(2 categories below, 3 products\)\n {2}Kites \(1 product\)\n[^]*\nOK: 5 categories/,
  );
});

test('an upload obeys the size limit, and can cross a thread', async () => {
  const upload = (bytes, fileBytes) =>
    readFiles([{ file: 'upload', bytes }], { limits: { ...DEFAULT_LIMITS, fileBytes } });
  const [large] = await upload(gzipSync(`name\n${'a\n'.repeat(1000)}`), 1000);
  expect(large.errors[0].message).toContain('too large');
  const [read] = await upload(readFileSync(caseFile('unique-id.tsv')), 1000);
  const file = fromPlainFile(structuredClone(toPlainFile(read)));
  expect(file.tables[0].columns[0]).toEqual({
    header: 'Unique ID',
    field: 'id',
    examples: ['1', '2', '3'],
  });
  const { catalog } = mergeReadFiles(await imported('name\nOld\n'), [file], {
    limits: DEFAULT_LIMITS,
  });
  expect(linesOf(catalog)).toEqual(['Old', ...TOY_TREE]);
});

test('the table of labels reads back, and takes a translation', async () => {
  const { catalog: demo } = await importFiles([DEMO]);
  expectSame(await imported(writeLabelsCsv(demo), { into: demo }), demo);
  const table =
    'attribute,value,label.de_DE,color,position\nshade,,Ton,,\nshade,red,Rot,#f00,2\nshade,navy,Marine,,1\nshade,grey,,,\n';
  const catalog = await imported(table, { into: demo });
  expect(catalog.attributes.find(({ name }) => name === 'shade')).toEqual({
    name: 'shade',
    label: { de_DE: 'Ton' },
    values: [
      { value: 'navy', label: { de_DE: 'Marine' } },
      { value: 'red', label: { de_DE: 'Rot' }, color: '#f00' },
    ],
  });
  expectSame(await imported(writeLabelsCsv(catalog), { into: catalog }), catalog);
});

test('live times are read, exported and cleared', async () => {
  const into = await imported(
    'id,name,country,live_from,live_until_in_country\n1,Sale,US,2027-03-01T06:00:00+01:00,2027-04-01T00:00:00Z\n',
  );
  const times = (catalog) => [
    catalog.categories.get(1).liveFrom,
    catalog.categories.get(1).countries.US.liveUntil,
  ];
  expect(times(into)).toEqual(['2027-03-01T05:00:00.000Z', '2027-04-01T00:00:00.000Z']);
  expect(await errorsOf('name,live_from\nSale,soon\n')).toEqual([
    expect.stringMatching(/^row 2, column B .*found "soon". --map ignore=live_from/),
  ]);
  expect(times(await imported(csvOf(into)))).toEqual(times(into));
  expect(times(await imported("id,live_from\n1,''\n", { into }))).toEqual([
    undefined,
    times(into)[1],
  ]);
});
