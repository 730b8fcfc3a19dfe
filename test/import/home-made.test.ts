import { writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { strToU8, zipSync } from 'fflate';
import { editionsOf } from '../../src/catalog/edition.js';
import { writeTranslationCsv } from '../../src/files/write/write-translations.js';
import {
  errorsOf,
  expectSame,
  fileOf,
  imported,
  importFiles,
  importing,
  linesOf,
  productsOf,
} from '../support/importing.js';

const productsIn = async (content, options) => productsOf(await imported(content, options));
const offersOf = ({ variants }) =>
  variants.map(({ attributes, prices, isAvailable = true }) => [
    attributes.map(({ name, values }) => `${name}=${values}`).join(),
    prices[0].price,
    isAvailable,
  ]);

function fileNamed(name, content) {
  const file = join(dirname(fileOf('')), name);
  writeFileSync(file, content);
  return file;
}

describe('a sold-out kite for 12.50, in Toys', () => {
  test.each([
    'IDPRODUCTO,NombreProducto,NombreCategoria,PrecioUnidad,Existencia\nK,Kite,Toys,12.50,0',
    'STOK Kodu,Ürün Adı,Kategori,Alış Fiyatı,Satış Fiyatı,Güncel Stok\nK,Kite,Toys,3,12.50,0',
    'Indeks;Nazwa;Kategoria;Cena (netto);Cena (brutto);Ilość\nK;Kite;Toys;10.16;12.50;0',
    'Артикул,Имя,Видимость в каталоге,В наличии?,Базовая цена,Категории\nK,Kite,visible,0,12.50,Toys',
    'sku,name,category,price,visible,stock\nK,Kite,Toys,12.50,yes,Out of stock',
    'Handle,SKU,Name,Category,Sold by weight,Track stock,Available for sale [A],Price [A],In stock [A]\nk,K,Kite,Toys,N,Y,Y,12.50,0.000\nl,L,Line,Toys,N,Y,Y,1,12.000',
    'Artikelnummer;Artikelnamn;Kategori;Utpris;Lagersaldo\nK;Kite;Toys;12,50;0',
    'sku,name,category,price,available\nK,Kite,Toys,12.50,0\nL,Line,Toys,1,7',
    'sku,name,category,price,sale price,on sale,in stock\nK,Kite,Toys,12.50,9,no,no',
    'Handle,Title,Product Category,Type,Variant SKU,Published,Variant Price\nk,Kite,,Toys,K,false,12.50\nl,Line,Rope,,L,true,1',
    '<a><product sku="K"><basic_information><name>Kite</name></basic_information><pricing><current_price>12.50</current_price></pricing><category>Toys</category><stock>0</stock></product></a>',
  ])('%j', async (content) => {
    expect((await productsIn(content)).K).toMatchObject({
      name: 'Kite',
      categories: ['Toys'],
      prices: [{ price: 1250 }],
      isAvailable: false,
    });
  });
});

test.each([
  ['dashes for the depth', '-Toys\n--Kites\n-Garden, yard\n'],
  ['fields among the names', 'Toys:\n  _note: x\n  Kites:\n    _tags: [a]\nGarden, yard:\n'],
  [
    "Django's fixtures",
    [
      { pk: 1, fields: { name: 'Toys', parent: null } },
      { pk: 2, fields: { name: 'Kites', parent: 1 } },
      { pk: 3, fields: { name: 'Garden, yard', parent: null } },
    ],
  ],
  [
    'an Atom feed',
    '<feed><entry><name>Toys</name></entry><entry><name>Kites</name><parent_name>Toys</parent_name></entry><entry><name>Garden, yard</name></entry></feed>',
  ],
  [
    'a selection beside the list',
    {
      categories: [{ name: 'Toys', children: [{ name: 'Kites' }] }, { name: 'Garden, yard' }],
      featured_categories: [{ name: 'Kites' }],
    },
  ],
  [
    'a name under "product_category"',
    'id;product_category;parent\n1;Toys;\n2;Kites;1\n3;Garden, yard;\n',
  ],
  [
    'codes that continue their parents',
    [
      { label: 'Toys', value: '1' },
      { label: 'Kites', value: '1_kites' },
      { label: 'Garden, yard', value: '2' },
    ],
  ],
  ['numbered headings', 'code;name\n1.;Toys\n1.1.;Kites\n2.;Garden, yard\n'],
  ['any word for its top level', 'broad_category;subcategory\nToys;\nToys;Kites\nGarden, yard;\n'],
  ['levels in Russian', 'Главная категория;Подкатегория\nToys;Kites\nGarden, yard;\n'],
  [
    'a root whose id is -1',
    'CategoryID;CategoryName;CategoryParentID;CategoryNamePath\n-1;Toys;0;\n2;Kites;-1;Kites\n3;Garden, yard;0;\n',
  ],
  ['names padded with NULs', 'id;name;parent\n1;Toys\0\0;\n2;Kites\0;1\n3;Garden, yard;\n'],
  [
    'adverts in a leaf',
    [
      { name: 'Toys', categories: [{ name: 'Kites', topPromoLinks: [{ name: 'Half price' }] }] },
      { name: 'Garden, yard' },
    ],
  ],
  [
    'a prefix on the keys of its top level',
    [
      {
        top_category_id: 1,
        top_category_name: 'Toys',
        subs: [{ category_id: 2, category_name: 'Kites' }],
      },
      { top_category_id: 3, top_category_name: 'Garden, yard', subs: [] },
    ],
  ],
  [
    'a list of its roots beside the nodes',
    {
      root_category_ids: ['T', 'G'],
      nodes: {
        T: { id: 'T', title: 'Toys', parent_id: null },
        K: { id: 'K', title: 'Kites', parent_id: 'T' },
        G: { id: 'G', title: 'Garden, yard', parent_id: null },
      },
    },
  ],
])('a tree with %s', async (_, content) => {
  expect(linesOf(await imported(content))).toEqual(['Toys', 'Toys > Kites', 'Garden, yard']);
});

describe('variants', () => {
  test('Wix adds a surcharge to the price, and then takes the discount off', async () => {
    const { p1, p2 } = await productsIn(
      `handleId,fieldType,name,collection,price,surcharge,discountMode,discountValue,inventory,productOptionName1,productOptionDescription1
p1,Product,Kite,Toys;Gifts,10,,PERCENT,10,InStock,Color,#f00:Red;#00f:Blue
p1,Variant,,,,10,,,InStock,,#f00:Red
p1,Variant,,,,-5,,,OutOfStock,,#00f:Blue
p2,Product,Reel,Toys,10,,AMOUNT,3,4,Size,S;M`,
    );
    expect(p1.categories).toEqual(['Toys', 'Gifts']);
    expect(offersOf(p1)).toEqual([
      ['Color=Red', 1800, true],
      ['Color=Blue', 450, false],
    ]);
    expect(p2).toMatchObject({
      prices: [{ price: 700, oldPrice: 1000 }],
      attributes: [{ name: 'Size', values: ['S', 'M'] }],
    });
  });

  test('Squarespace', async () => {
    const { kite } = await productsIn(
      `Variant ID [Non Editable],Product URL,Title,SKU,Option Name 1,Option Value 1,Price,Sale Price,On Sale,Stock,Categories
a,kite,Kite,S,Size,S,10,8,Yes,Unlimited,"/toys/kites, /gifts"
b,,,L,Size,L,20,8,No,0,`,
    );
    expect(kite.categories).toEqual(['toys > kites', 'gifts']);
    expect(offersOf(kite)).toEqual([
      ['Size=S', 800, true],
      ['Size=L', 2000, false],
    ]);
  });

  test('WooCommerce in French', async () => {
    const { K } = await productsIn(
      `UGS,Nom,Visibilité dans le catalogue,En stock ?,Tarif promo,Tarif régulier,Parent,Nom de l’attribut 1,Valeur(s) de l’attribut 1
K,Kite,visible,1,,,,taille,"S, L"
K-S,Kite S,visible,1,8 Fcfa,10 Fcfa,K,taille,S
K-L,Kite L,visible,0,,20 Fcfa,K,taille,L`,
    );
    expect(offersOf(K)).toEqual([
      ['taille=S', 800, true],
      ['taille=L', 2000, false],
    ]);
  });

  test('sizes with prices of their own', async () => {
    const sizes = [
      { label: 'S', price: 1 },
      { label: 'L', price: 2 },
    ];
    expect(offersOf((await productsIn([{ name: 'Kite', sizes }])).Kite)).toEqual([
      ['size=S', 100, true],
      ['size=L', 200, true],
    ]);
  });
});

test('a Heureka feed has paths with bars, and prices with tax', async () => {
  const { Kite } = await productsIn(
    '<SHOP><SHOPITEM><PRODUCT>Kite</PRODUCT><PRICE>10</PRICE><PRICE_VAT>12</PRICE_VAT><CATEGORYTEXT>Toys | Kites</CATEGORYTEXT><PARAM><PARAM_NAME>Span</PARAM_NAME><VAL>2 m</VAL></PARAM></SHOPITEM></SHOP>',
  );
  expect(Kite).toMatchObject({
    categories: ['Toys > Kites'],
    prices: [{ price: 1200 }],
    attributes: [{ name: 'Span', values: ['2 m'] }],
  });
});

test('CommerceML has its groups and its products in two parts', async () => {
  const group = (id, name, inner = '') =>
    `<Группы><Группа><Ид>${id}</Ид><Наименование>${name}</Наименование>${inner}</Группа></Группы>`;
  const { K } = await productsIn(`<?xml version="1.0"?><КоммерческаяИнформация>
    <Классификатор><Ид>c</Ид><Наименование>All</Наименование>${group('t', 'Toys', group('k', 'Kites'))}</Классификатор>
    <Каталог><Ид>c</Ид><Наименование>All</Наименование><Товары>
      <Товар><Ид>K</Ид><Наименование>Kite</Наименование><Группы><Ид>k</Ид></Группы></Товар>
    </Товары></Каталог></КоммерческаяИнформация>`);
  expect(K).toMatchObject({ name: 'Kite', categories: ['Toys > Kites'] });
});

test.each([
  ['type', ['Toys', 'Garden'], ['Toys', 'Garden']],
  ['product', ['Toys', 'Garden'], ['Toys', 'Garden']],
  ['type', ['simple', 'bundle'], []],
])('with no categories, a column "%s" of %j gives %j', async (header, [a, b], lines) => {
  const rows = [a, a, b, b].map((value, index) => ({
    name: `Kite ${index}`,
    price: 1,
    [header]: value,
  }));
  expect(linesOf(await imported(rows))).toEqual(lines);
});

test('a "type" in a sheet makes no category', async () => {
  const table = 'sku,name,price,type\nA,A,1,Toys\nB,B,1,Toys\nC,C,1,Garden\nD,D,1,Garden\n';
  expect(linesOf(await imported(table))).toEqual([]);
});

test('a row whose values are headers too is not taken for the header', async () => {
  const table = 'Nombre,Clase,A,B,C,Precio\nKite,Producto,No,Activo,Activo,5\n';
  expect(Object.keys(await productsIn(table))).toEqual(['Kite']);
});

test('a first child with no name does not hide its siblings', async () => {
  const tree = [{ id: 1, name: 'Toys', children: [{ id: 2 }, { id: 3, name: 'Kites' }] }];
  expect(await errorsOf(tree)).toEqual([expect.stringContaining('children[0].name')]);
});

test('a column that tells rows of levels apart is not left out in silence', async () => {
  const table = 'department,category,detail\nToys,Kites,Box\nToys,Kites,Delta\n';
  expect(await errorsOf(table)).toEqual([expect.stringContaining('--map level3=detail')]);
  expect(linesOf(await imported(table, { map: { level3: 'detail' } }))).toContain(
    'Toys > Kites > Box',
  );
});

test.each([
  ['a SKU under a longer key', { Toys: [{ name: 'Kite', supplier_sku: 'K' }], 'Garden tools': [] }],
  ['a name beside a category, in Spanish', 'id,nombre,categoria\nK,Kite,Toys\n'],
  ['a Hungarian word for its name', 'Termék kód,Terméknév,Kategória 1\nK,Kite,Toys\n'],
  ['an id on many rows', `id produit,nom,prix,catégorie\n${'K,Kite,5,Toys\n'.repeat(3)}`],
])('one product with %s', async (_, content) => {
  expect(await productsIn(content)).toEqual({
    K: expect.objectContaining({ name: 'Kite', categories: ['Toys'] }),
  });
});

test('semicolons part the steps under a header that says "path"', async () => {
  const table = 'sku,name,category_path\nK,Kite,Toys;Kites\n';
  expect(linesOf(await imported(table))).toEqual(['Toys', 'Toys > Kites']);
});

test('one of many ids may spell "name"', async () => {
  const ids = ['name', ...Array.from({ length: 300 }, (_, index) => `C${index}`)];
  const nodes = Object.fromEntries(ids.map((id) => [id, { id, title: `Of ${id}` }]));
  expect(linesOf(await imported({ nodes }))).toHaveLength(ids.length);
});

test('a slash in one name of several is no path', async () => {
  const table = 'sku,name,categoria\nA,Ham,Meat/Fish\nB,Tea,Drinks\nC,Jam,Sweets\n';
  expect(linesOf(await imported(table))).toEqual(['Meat/Fish', 'Drinks', 'Sweets']);
});

describe('what may be products does not become categories in silence', () => {
  test('amounts under an unknown header', async () => {
    expect(await errorsOf('nimi,maksumus\nKite,12.50\n')).toEqual([
      expect.stringContaining('--map price=maksumus'),
    ]);
  });

  test("the file's name, in any language, unless it has both lists", async () => {
    const flat = fileNamed('produtos.json', '[{"id":1,"titulo":"Kite"}]');
    await expect(importFiles([flat])).rejects.toThrow("Only the file's name");
    const both = '{"categories":[{"id":1,"name":"Toys"}],"products":[{"name":"Kite","price":5}]}';
    expect(linesOf((await importFiles([fileNamed('products.json', both)])).catalog)).toEqual([
      'Toys',
    ]);
  });
});

test('"sold out" under any header is not left out in silence', async () => {
  expect(await errorsOf('sku,name,visible,badge\nK,Kite,yes,Sold out\n')).toEqual([
    expect.stringContaining('--map inStock=badge'),
  ]);
});

test('with no header, a mapped key does not make products of the rows', async () => {
  const table = '1,Garden,\n2,Tools,1\n';
  const map = { referenceKey: 'A', name: 'B', parent: 'C' };
  expect(linesOf(await imported(table, { map }))).toEqual(['Garden', 'Garden > Tools']);
  expect(await errorsOf(table)).toEqual([expect.stringContaining('found: "1", "Garden".')]);
});

test("a translator's table comes back with no warning, also with a column of notes", async () => {
  const into = await imported('id,parent,name.en,name.de\n1,,Toys,Spiel\n2,1,Kites,\n');
  const table = writeTranslationCsv(into, editionsOf(into.shops[0]).at(-1));
  const { catalog, warnings } = await importing(table.replaceAll('\r\n', ',check\r\n'), { into });
  expect(warnings).toEqual([]);
  expectSame(catalog, into);
});

test('a workbook is held to the size limit, by its parts and by its cells', async () => {
  const workbookOf = (cells, padding = '') => {
    const parts = {
      'xl/workbook.xml': '<workbook><sheet name="A" r:id="1"/></workbook>',
      'xl/_rels/workbook.xml.rels': '<r><r Id="1" Type="x/worksheet" Target="a.xml"/></r>',
      'xl/a.xml': `<s><c r="A1" t="str"><v>name</v></c>${cells}${padding}</s>`,
    };
    const entries = Object.entries(parts).map(([name, text]) => [name, strToU8(text)]);
    return Buffer.from(zipSync(Object.fromEntries(entries)));
  };
  const toysAt = (address) => `<c r="${address}" t="str"><v>Toys</v></c>`;
  const options = { limits: { fileBytes: 10_000 } };
  expect(linesOf(await imported(workbookOf(toysAt('A2')), options))).toEqual(['Toys']);
  for (const workbook of [
    workbookOf(toysAt('A2'), ' '.repeat(20_000)),
    workbookOf(toysAt('A1000')),
    workbookOf(toysAt('XFD2')),
  ]) {
    expect(await errorsOf(workbook, options)).toEqual([
      expect.stringContaining('Unpacked, the workbook is too large'),
    ]);
  }
  expect(await errorsOf(workbookOf(toysAt('A0')), options)).toEqual([
    expect.stringContaining('has no place A0'),
  ]);
});
