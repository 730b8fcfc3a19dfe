import { parse } from 'csv-parse/sync';
import { CATEGORY_TEXTS } from '../../src/catalog/category-texts.js';
import { createSubgraphSchema } from '../../src/storefront/subgraph.js';
import { storeFile } from '../support/admin.js';
import { catalogOf, DE, gatewayOn, GB } from '../support/gateway.js';
import {
  csvOf,
  errorsOf,
  expectRoundTrips,
  imported,
  importing,
  jsonOf,
  productsOf,
} from '../support/importing.js';
import { storeAt } from '../support/store.js';

const [ENGLISH, GERMAN, ENGLISH_IN_GERMANY] = [
  { shopId: 1 },
  { shopId: 2 },
  { shopId: 2, locale: 'en_GB' },
];
const SIZES = ['10.5', 'XL', 'one size', '2', 'M', '10.25', 'kids', 'XS', '10', '2XL', 'S', '8'];
const IMAGE = { url: '/tees.jpg', alt: { en_GB: 'Folded tees' }, width: 800, height: 600 };
const SHOP = catalogOf(
  [
    {
      id: 1,
      name: { en_GB: 'Tees', de_DE: 'Shirts' },
      seoTitle: { de_AT: 'Shirts kaufen' },
      seoDescription: { en_US: 'All tees', en_GB: 'All our tees', de_DE: 'Alle' },
      countries: [{ countryCode: 'DE', seo: { metaDescription: 'Nur für Deutschland' } }],
      image: IMAGE,
      supportedFilterGroups: ['size', 'color', 'fit, cut'],
      productSets: [{ includeProductIds: [1, 2] }],
    },
    { id: 2, parentId: 1, name: 'Empty', image: 'https://cdn.example/e.png' },
    { id: 3, parentId: 1, name: 'Hidden', isVisible: false },
    { id: 4, parentId: 3, name: 'Below hidden' },
    { id: 5, parentId: 1, name: 'Stocked', productSets: [{ includeProductIds: [1] }] },
    { id: 6, parentId: 5, name: 'Empty below' },
    { id: 7, name: 'Off', isActive: false },
  ],
  {
    attributes: [
      { name: 'size', values: [{ value: 'kids' }] },
      {
        name: 'color',
        label: { en_GB: 'Colour', de_DE: 'Farbe' },
        values: [{ value: 'navy', label: { de_DE: 'Marine' }, color: '#1b2a4a' }],
      },
    ],
    products: [
      { id: 1, name: 'Tee', attributes: { size: SIZES, color: ['red', 'navy'] } },
      { id: 2, name: 'Top', attributes: { color: ['red'] } },
    ],
  },
);

let gateway;
beforeAll(async () => {
  gateway = await gatewayOn(SHOP);
});
afterAll(() => gateway.close());

const tees = async (fields, where) =>
  (await gateway.data(`{ byId(id: 1) { ${fields} } }`, where)).byId;

describe('SEO texts', () => {
  test.each([
    [ENGLISH, null, 'All our tees'],
    [GERMAN, 'Shirts kaufen', 'Nur für Deutschland'],
    [ENGLISH_IN_GERMANY, null, 'All our tees'],
  ])('never come from another language: %j', async (where, seoTitle, seoDescription) => {
    expect(await tees('seoTitle seoDescription', where)).toEqual({ seoTitle, seoDescription });
  });

  test.each(Object.keys(CATEGORY_TEXTS))(
    '%s is edited, shown and reverted as any text',
    async (field) => {
      const shop = await storeAt(storeFile(), { seed: catalogOf([{ id: 1, name: 'Hats' }]) });
      const select = `category { ${field} }`;
      const before = await shop.data(`{ category(id: 1) { ${field} } }`);
      const { category } = await shop.write(
        'categoryUpdate',
        { id: 1, [field]: { de: 'hut' } },
        { select },
      );
      expect(category[field].de_DE).toBe('hut');
      await shop.write('revert', 1);
      expect(await shop.data(`{ category(id: 1) { ${field} } }`)).toEqual(before);
    },
  );
});

describe('an image', () => {
  test('has the name as its alt where the language has none, and is not inherited', async () => {
    const fields = 'image { url alt width height } children { image { url alt width } }';
    expect(await tees(fields)).toEqual({
      image: { ...IMAGE, alt: 'Folded tees' },
      children: [
        { image: { url: 'https://cdn.example/e.png', alt: 'Empty', width: null } },
        { image: null },
      ],
    });
    expect((await tees(fields, GERMAN)).image.alt).toBe('Shirts');
  });

  test.each([
    'javascript:alert(1)',
    ' JavaScript:x',
    'java\tscript:x',
    'data:image/png,x',
    'file:///a',
    '',
  ])('cannot be at %j', async (url) => {
    for (const image of [url, { url }]) {
      expect(await errorsOf(catalogOf([{ id: 1, name: 'A', image }]))).toEqual([
        expect.stringMatching(/image.*Expected an http, https or relative URL/),
      ]);
    }
  });

  test('keeps its alt and size until its URL changes', async () => {
    const shop = await storeAt(storeFile(), { seed: SHOP });
    const select = 'category { image { url alt width height } }';
    const set = async (image) =>
      (await shop.write('categoryUpdate', { id: 1, image }, { select })).category.image;
    expect(await set({ url: IMAGE.url, alt: { de_DE: 'Stapel' }, height: null })).toEqual({
      ...IMAGE,
      alt: { en_GB: 'Folded tees', de_DE: 'Stapel' },
      height: null,
    });
    expect(await set('b.jpg')).toEqual({ url: 'b.jpg', alt: null, width: null, height: null });
    expect(await set(null)).toBeNull();
  });
});

describe('a table', () => {
  test('carries SEO texts, images and filters there and back', async () => {
    const catalog = await imported(SHOP);
    await expectRoundTrips(catalog);
    const copy = (await imported(csvOf(catalog))).categories.get(1);
    const { seoTitle, seoDescription, image, supportedFilterGroups } = SHOP.shops[0].categories[0];
    expect(copy).toMatchObject({ seoDescription, image, supportedFilterGroups });
    expect(Object.values(copy.seoTitle)).toEqual(Object.values(seoTitle));
  });

  test('has no columns for what the shop does not use', async () => {
    const [header] = parse(csvOf(await imported(catalogOf([{ id: 1, name: 'A' }]))), { bom: true });
    expect(header.at(-1)).toBe('excluded_from_search');
  });

  test("clears with '', and leaves out with a warning what is no URL", async () => {
    const into = await imported(SHOP);
    const table = "id,name,image,filters\n1,Tees,'',''\n2,Empty,javascript:x,\n";
    const { catalog, warnings } = await importing(table, { into });
    expect(catalog.categories.get(1)).not.toHaveProperty('image');
    expect(catalog.categories.get(1).supportedFilterGroups).toEqual([]);
    expect(catalog.categories.get(2).image).toEqual(into.categories.get(2).image);
    expect(warnings).toEqual([expect.stringMatching(/row 3, column C.*relative URL/)]);
  });
});

describe('categories', () => {
  const PAGE = `query ($after: String) {
    categories(first: 2, after: $after) { totalCount nodes { id } pageInfo { hasNextPage endCursor } }
  }`;
  const page = async (after, on = gateway) =>
    (await on.data(PAGE, { variables: { after } })).categories;

  test('pages through all that byId finds, in tree order', async () => {
    const pages = [await page()];
    while (pages.at(-1).pageInfo.hasNextPage)
      pages.push(await page(pages.at(-1).pageInfo.endCursor));
    expect(pages.map(({ nodes }) => nodes.map(({ id }) => id))).toEqual([[1, 2], [4, 5], [6]]);
    expect(pages[0].totalCount).toBe(5);
  });

  test('skips nothing when the last category of a page is gone', async () => {
    const later = await gatewayOn(catalogOf(SHOP.shops[0].categories.filter(({ id }) => id !== 2)));
    const next = await page((await page()).pageInfo.endCursor, later);
    expect(next.nodes).toEqual([{ id: 4 }, { id: 5 }]);
    await later.close();
  });

  test('refuses a foreign cursor', async () => {
    const { errors } = await gateway.query(PAGE, { variables: { after: 'x' } });
    expect(errors[0].extensions.code).toBe('BAD_USER_INPUT');
  });
});

test("hideEmpty on a list wins over the query field's, there alone", async () => {
  const { all, stocked } = await gateway.data(`{
    all: byId(id: 1) { children(hideEmpty: true) { id children { id } } descendants(hideEmpty: true) { id } }
    stocked: byId(id: 1, hideEmpty: true) { children(hideEmpty: false) { id children { id } } }
  }`);
  expect(all).toEqual({ children: [{ id: 5, children: [{ id: 6 }] }], descendants: [{ id: 5 }] });
  expect(stocked.children).toEqual([
    { id: 2, children: [] },
    { id: 5, children: [] },
  ]);
});

describe('labels', () => {
  const facet = async (index, args, fields, where, filter = '{}') =>
    (
      await tees(
        `filters(where: ${filter}) { attributes { label values${args} { ${fields} } } }`,
        where,
      )
    ).filters.attributes[index];

  test('are in the language, else the name or value itself', async () => {
    expect(await facet(1, '', 'value label color', GERMAN)).toEqual({
      label: 'Farbe',
      values: [
        { value: 'red', label: 'red', color: null },
        { value: 'navy', label: 'Marine', color: '#1b2a4a' },
      ],
    });
    expect((await facet(1, '', 'label')).values).toEqual([{ label: 'red' }, { label: 'navy' }]);
    const query = '{ product(id: 1) { attributes(names: "color") { label valueLabels } } }';
    expect((await gateway.data(query, GERMAN)).product.attributes).toEqual([
      { label: 'Farbe', valueLabels: ['red', 'Marine'] },
    ]);
  });

  test('DISPLAY puts declared values first, then letter sizes, then numbers by value', async () => {
    const { values } = await facet(0, '(sort: DISPLAY)', 'value');
    expect(values.map(({ value }) => value).join()).toBe(
      'kids,XS,S,M,XL,2XL,2,8,10,10.25,10.5,one size',
    );
  });

  test('includeSelected keeps a ticked value that nothing has', async () => {
    const filter = '{ attributes: [{ name: "color", include: ["pink", "navy"] }] }';
    const fields = 'value isSelected productCount';
    const found = [
      { value: 'red', isSelected: false, productCount: 2 },
      { value: 'navy', isSelected: true, productCount: 1 },
    ];
    expect((await facet(1, '', fields, ENGLISH, filter)).values).toEqual(found);
    expect((await facet(1, '(includeSelected: true)', fields, ENGLISH, filter)).values).toEqual([
      ...found,
      { value: 'pink', isSelected: true, productCount: 0 },
    ]);
  });

  test("are the names of SCAYLE's filters", async () => {
    const response = await gateway.fetch('/v1/filters?shopId=2&filters[category]=1');
    const color = JSON.parse(await response.text()).find(({ slug }) => slug === 'color');
    expect([color.name, color.values[1]]).toMatchObject([
      'Farbe',
      { name: 'Marine', value: 'navy' },
    ]);
  });

  test('merge by locale in an edit, whose values give the order', async () => {
    const shop = await storeAt(storeFile(), { seed: SHOP });
    const values = [{ value: 'red' }, { value: 'navy', label: 'Navy' }];
    await shop.write('attributeSet', { name: 'color', label: { de_DE: null }, values });
    await shop.write('attributeDelete', { name: 'size' });
    expect(await shop.data('{ attributes { label values { value label color } } }')).toEqual({
      attributes: [
        {
          label: { en_GB: 'Colour' },
          values: [
            { value: 'red', label: {}, color: null },
            { value: 'navy', label: { de_DE: 'Marine', en_GB: 'Navy' }, color: '#1b2a4a' },
          ],
        },
      ],
    });
    const { errors } = await shop.attempt('attributeSet', {
      name: 'a',
      values: [{ value: 'b', color: 'red;' }],
    });
    expect(errors).toMatchObject([{ field: ['input', 'values', '0', 'color'] }]);
  });

  test('are left out of an export that has none', async () => {
    expect(jsonOf(await imported(catalogOf([])))).not.toContain('attributes');
  });
});

test("a country's decimals are its own or its currency's, and an import obeys them", async () => {
  const countries = [
    { ...GB, currencyCode: 'HUF' },
    { ...DE, currencyCode: 'HUF', currencyDigits: 2 },
    { countryCode: 'KW', defaultLanguageCode: 'ar', currencyCode: 'KWD' },
    { countryCode: 'FR', defaultLanguageCode: 'fr' },
  ];
  const shops = await gatewayOn(catalogOf([], { countries }));
  const data = await shops.data('{ shops { currencyDigits } }');
  expect(data.shops.map(({ currencyDigits }) => currencyDigits)).toEqual([0, 2, 3, 2]);
  await shops.close();
  const into = await imported(catalogOf([], { countries }));
  const priceFor = async (country) =>
    productsOf(await imported('sku,name,price\nA,Hat,15\n', { into, country })).A.prices[0].price;
  expect([await priceFor('GB'), await priceFor('DE')]).toEqual([15, 1500]);
});

test('the subgraph prefixes the new names', () => {
  const schema = createSubgraphSchema('ID');
  const fields = schema.getType('Category').getFields();
  expect([String(fields.rootlineImage.type), fields.image, fields.seoTitle]).toEqual([
    'RootlineImage',
    undefined,
    undefined,
  ]);
  expect(String(schema.getQueryType().getFields().rootlineCategories.type)).toBe(
    'RootlineCategoryPage!',
  );
});
