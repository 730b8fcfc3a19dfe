import { catalogOf, DE, gatewayOn } from './support/gateway.js';
import { storeAt } from './support/store.js';
import { storeFile } from './support/admin.js';

const variant = (referenceKey, color, size, price, rest) => ({
  referenceKey,
  attributes: { color: [color], size: [size] },
  prices: [price],
  ...rest,
});
const TEE = {
  id: 1,
  referenceKey: 'T',
  name: { en_GB: 'Tee', de_DE: 'Hemd' },
  slug: { en_GB: 'tee', de_DE: 'hemd' },
  url: '/p/1',
  image: { url: '/tee.png' },
  attributes: { size: ['S', 'M', 'XL'], fit: ['slim'] },
  variants: [
    variant('T-RS', 'red', 'S', { price: 2000 }),
    variant('T-BX', 'blue', 'XL', { price: 3000, oldPrice: 4000 }, { image: { url: '/blue.png' } }),
    variant('T-GM', 'green', 'M', { price: 500 }, { isAvailable: false }),
  ],
};
const CAP = {
  id: 2,
  referenceKey: 'C',
  name: 'Cap',
  prices: [{ price: 2500 }, { countryCode: 'DE', price: 900 }],
};
const having = (name, value) => ({ name, include: [value] });
const SHOP = catalogOf(
  [
    {
      id: 1,
      name: 'All',
      supportedFilterGroups: ['size'],
      productSets: [{ includeProductIds: [1, 2] }],
    },
    { id: 2, name: 'Red', productSets: [{ attributes: [having('color', 'red')] }] },
    {
      id: 3,
      name: 'Cheap',
      productSets: [
        { productSetId: 30, prices: [{ max: 2000 }, { countryCode: 'DE', max: 1000 }] },
      ],
    },
  ],
  { products: [TEE, CAP] },
);

describe('the storefront', () => {
  let shop;
  beforeAll(async () => (shop = await gatewayOn(SHOP)));
  const tiles = async (id, where, options) => {
    const query = `query ($where: ProductFilter) { byId(id: ${id}) {
      products(where: $where, sort: PRICE_ASC) { tiles { variant { referenceKey } price image { url } } }
    } }`;
    const { byId } = await shop.data(query, { variables: { where }, ...options });
    return byId.products.tiles.map((each) =>
      [each.variant?.referenceKey, each.price, each.image?.url].join(' ').trim(),
    );
  };

  test.each([
    [1, {}, ['T-RS 2000 /tee.png', '2500']],
    [1, { isSale: true }, ['T-BX 3000 /blue.png']],
    [1, { minPrice: 2100 }, ['2500', 'T-BX 3000 /blue.png']],
    [1, { attributes: [having('color', 'red'), having('size', 'XL')] }, []],
    [1, { attributes: [having('size', 'M')] }, []],
    [2, { attributes: [having('size', 'XL')] }, []],
    [3, {}, ['T-RS 2000 /tee.png']],
  ])('category %i under %j shows %j', async (id, where, expected) => {
    expect(await tiles(id, where)).toEqual(expected);
  });

  test("a price rule goes by the country's entry and the country's price", async () => {
    expect(await tiles(3, {}, { shopId: DE.id })).toEqual(['900']);
  });

  test('a product shows its offered variants, and is found by any of its keys', async () => {
    const { productByReferenceKey, other, none } = await shop.data(
      `{ productByReferenceKey(key: "T-GM") {
          slug url image { url alt } price isSale priceRange { min max } attributes { name values }
          variants { referenceKey price attributes { values } }
        }
        other: productByReferenceKey(key: "C") { id slug variants { price } priceRange { max } }
        none: productByReferenceKey(key: "t") { id }
      }`,
      { shopId: DE.id },
    );
    const values = (...lists) => lists.map((each) => ({ values: [each] }));
    expect(productByReferenceKey).toEqual({
      slug: 'hemd',
      url: '/p/1',
      image: { url: '/tee.png', alt: 'Hemd' },
      price: 2000,
      isSale: false,
      priceRange: { min: 2000, max: 3000 },
      attributes: [
        { name: 'size', values: ['S', 'XL'] },
        { name: 'fit', values: ['slim'] },
        { name: 'color', values: ['red', 'blue'] },
      ],
      variants: [
        { referenceKey: 'T-RS', price: 2000, attributes: values('S', 'slim', 'red') },
        { referenceKey: 'T-BX', price: 3000, attributes: values('XL', 'slim', 'blue') },
      ],
    });
    expect([other, none]).toEqual([
      { id: 2, slug: null, variants: [], priceRange: { max: 900 } },
      null,
    ]);
  });

  test.each([
    ['offset: -1', '"offset" must be at least 0'],
    ['offset: 0, after: "x"', '"offset" or "after", not both'],
  ])('%s is refused', async (args, message) => {
    const { errors } = await shop.query(`{ byId(id: 1) { products(${args}) { totalCount } } }`);
    expect(errors).toMatchObject([
      { message: expect.stringContaining(message), extensions: { code: 'BAD_USER_INPUT' } },
    ]);
  });

  test('an offset past the end gives an empty page', async () => {
    const { byId } = await shop.data(
      '{ byId(id: 1) { products(offset: 2) { totalCount nodes { id } pageInfo { hasNextPage } } } }',
    );
    expect(byId.products).toEqual({ totalCount: 2, nodes: [], pageInfo: { hasNextPage: false } });
  });

  test.each([
    [{ url: 'javascript:alert(1)' }, 'url'],
    [{ variants: [{ referenceKey: 'A' }, { referenceKey: 'A' }] }, 'variants[1].referenceKey'],
    [{ variants: [{ referenceKey: 'A', image: 'data:text/html,x' }] }, 'variants[0].image'],
    [{ firstLiveAt: '9999-12-31T23:00:00-05:00' }, 'firstLiveAt'],
  ])('a product with %j is refused at its place', async (fields, place) => {
    const products = [{ id: 1, name: 'Tee', ...fields }];
    await expect(gatewayOn({ ...SHOP, products })).rejects.toThrow(`products[0].${place}`);
  });
});

describe('the admin API', () => {
  const open = () => storeAt(storeFile(), { seed: SHOP });
  const rulesOf = async (admin, id) =>
    (await admin.data(`{ productSet(productSetId: ${id}) { prices { countryCode min max } } }`))
      .productSet.prices;

  test('offersUpdate merges by SKU, lists unknown keys, survives a restart and is reverted', async () => {
    const admin = await open();
    const offers = [
      { referenceKey: 'T-GM', isAvailable: true },
      { referenceKey: 'C', prices: [{ countryCode: 'DE', price: 800 }] },
      { referenceKey: 'nope', isAvailable: true },
    ];
    const payload = await admin.write(
      'offersUpdate',
      { offers },
      { select: 'unknownReferenceKeys' },
    );
    expect(payload).toMatchObject({ revision: 2, unknownReferenceKeys: ['nope'] });
    expect((await admin.write('offersUpdate', { offers })).revision).toBe(2);
    await admin.write('categoryUpdate', { id: 1, name: 'Everything' }, { expectedRevision: 1 });
    await admin.close();

    const again = await storeAt(admin.location);
    expect(again.exported().products).toEqual([
      { ...TEE, variants: TEE.variants.with(2, variant('T-GM', 'green', 'M', { price: 500 })) },
      { ...CAP, prices: [{ price: 2500 }, { countryCode: 'DE', price: 800 }] },
    ]);
    await again.write('revert', 1, { includeProducts: true });
    expect(again.exported().products).toEqual([TEE, CAP]);
  });

  test('a price that every variant overrides gets a warning', async () => {
    const admin = await open();
    const offers = ['T-RS', 'C', 'T'].map((referenceKey) => ({
      referenceKey,
      prices: [{ price: 1 }],
    }));
    const { warnings } = await admin.write(
      'offersUpdate',
      { offers },
      { select: 'warnings { field }' },
    );
    expect(warnings).toEqual([{ field: ['input', 'offers', '2', 'prices'] }]);
  });

  test("SCAYLE's filters count a product once for each side that it has a variant on", async () => {
    const shop = await gatewayOn(SHOP);
    const response = await shop.fetch('http://shop.test/v1/filters?filters[category]=1');
    const valuesBySlug = Object.fromEntries(
      (await response.json()).map(({ slug, values }) => [slug, values]),
    );
    expect(valuesBySlug).toMatchObject({
      size: ['S', 'XL'].map((value) => ({ value, productCount: 1 })),
      prices: [{ min: 2000, max: 3000, productCount: 2 }],
      sale: [
        { name: false, productCount: 2 },
        { name: true, productCount: 1 },
      ],
    });
  });

  test('a key is known to the offers that follow its product in one list of changes', async () => {
    const admin = await open();
    const offer = (referenceKey) => ({
      offersUpdate: { offers: [{ referenceKey, isAvailable: false }] },
    });
    const products = [
      { id: 3, referenceKey: 'N', name: 'New', variants: [{ referenceKey: 'N-1' }] },
    ];
    const changes = [offer('N'), { productsUpsert: { products } }, offer('N-1')];
    const payload = await admin.write('changesApply', changes, { select: 'unknownReferenceKeys' });
    expect(payload.unknownReferenceKeys).toEqual(['N']);
    expect(
      (await admin.data('{ products(ids: [3]) { isAvailable variants { isAvailable } } }'))
        .products,
    ).toEqual([{ isAvailable: true, variants: [{ isAvailable: false }] }]);
  });

  test('a set keeps its price rules when they are left out, and loses them to null', async () => {
    const admin = await open();
    const before = await rulesOf(admin, 30);
    await admin.write('categoryUpdate', {
      id: 3,
      productSets: [{ productSetId: 30, isNew: true }],
    });
    expect(await rulesOf(admin, 30)).toEqual(before);
    await admin.write('categoryUpdate', {
      id: 3,
      productSets: [{ productSetId: 30, prices: null }],
    });
    expect(await rulesOf(admin, 30)).toEqual([]);
  });

  test.each([
    [
      [{ min: 1000, max: 2600 }],
      [
        { countryCode: null, min: 1000, max: 2000 },
        { countryCode: 'DE', min: 1000, max: 1000 },
      ],
    ],
    [[{ countryCode: 'GB', min: 100 }], [{ countryCode: 'GB', min: 100, max: 2000 }]],
  ])('unlinking %j copies the narrower rule, and changes no count', async (prices, expected) => {
    const admin = await open();
    const { category } = await admin.write(
      'categoryUpdate',
      { id: 2, productSets: [{ referencedProductSetId: 30, prices }] },
      { select: 'category { productSets { productSetId } }' },
    );
    const [{ productSetId }] = category.productSets;
    const { effect } = await admin.write(
      'productSetUnlink',
      { productSetId: 30, productSetIds: [productSetId], copyConditions: true },
      { select: 'effect { countries { productCounts { before } } }' },
    );
    expect(await rulesOf(admin, productSetId)).toEqual(expected);
    expect(effect.countries.flatMap(({ productCounts }) => productCounts)).toEqual([]);
  });

  test.each([
    ['hEmD', [1]],
    ['t-bx tee', [1]],
    ['2', [2]],
    ['C', [2]],
    ['', [1, 2]],
    ['(.*', []],
    ['de_DE', []],
  ])('productSearch for "%s" finds %j', async (term, ids) => {
    const admin = await open();
    const { productSearch } = await admin.data(
      'query ($term: String!) { productSearch(term: $term) { id } }',
      { term },
    );
    expect(productSearch.map(({ id }) => id)).toEqual(ids);
  });
});
