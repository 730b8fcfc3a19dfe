import { rootline, serve } from '../support/command.js';
import { fileWith } from '../support/small-shop.js';
import { makeCertificate, storefrontClient } from './clients.js';
import { STOCKED_SHOP } from './shop.js';

// @scayle/storefront-api as it is published, over HTTPS.

let certificate, server, client;
beforeAll(async () => {
  certificate = await makeCertificate();
  const tls = ['--tls-cert', certificate.cert, '--tls-key', certificate.key];
  server = await serve([fileWith(STOCKED_SHOP), ...tls]);
  client = await storefrontClient(server, certificate, { shopId: 1 });
});

const names = (categories) => categories.map(({ name }) => name);
const counts = (values) => values.map(({ name, productCount }) => [name, productCount]);

describe('the examples of the guide', () => {
  test('the full category tree', async () => {
    const categories = await client.categories.getRoots({ with: { children: 1 } });
    expect(names(categories)).toEqual(['Men', 'Women']);
    expect(names(categories[1].children)).toEqual(['Clothing', 'Hats & Caps', 'Jewellery']);
    expect(categories[1].children[0]).toMatchObject({ childrenIds: [8], children: [] });
  });

  test('a category by id', async () => {
    const category = await client.categories.getById(6, {});
    expect(category).toMatchObject({ name: 'Women', parentId: 0, childrenIds: [7, 9, 10] });
    expect(category).not.toHaveProperty('children');
  });

  test('a category with its parent', async () => {
    const withParents = { with: { parents: 'all' } };
    expect(await client.categories.getById(6, withParents)).not.toHaveProperty('parent');
    expect((await client.categories.getById(8, withParents)).parent.name).toBe('Clothing');
  });

  test('a category with its children', async () => {
    const category = await client.categories.getById(6, { with: { children: 1 } });
    expect(category.children.map(({ id }) => id)).toEqual([7, 9, 10]);
  });

  test('a category by path', async () => {
    const category = await client.categories.getByPath(['women', 'clothing', 'shirts']);
    expect(category).toMatchObject({ id: 8, name: 'Shirts' });
  });

  test('several categories with their children, for which the client needs "children"', async () => {
    const asPrinted = await client.categories.getByIds([7, 9, 10], { with: { absoluteDepth: 2 } });
    expect(names(asPrinted)).toEqual(['Clothing', 'Hats & Caps', 'Jewellery']);
    const categories = await client.categories.getByIds([7, 9, 10], { with: { children: 1 } });
    expect([categories[0].name, categories[0].children[0].name]).toEqual(['Clothing', 'Shirts']);
  });

  test('several categories with their parents, field by field', async () => {
    const category = (rootlineIds, path, name, childrenIds, parent) => ({
      ...{ id: rootlineIds.at(-1), path, name, slug: name.toLowerCase(), description: '' },
      ...{ parentId: parent?.id ?? 0, rootlineIds, childrenIds, properties: [], isHidden: false },
      ...{ depth: rootlineIds.length, supportedFilter: [], parent },
      ...{ shopLevelCustomData: {}, countryLevelCustomData: {} },
    });
    const men = category([1], '/men', 'Men', [2, 4, 5]);
    const women = category([6], '/women', 'Women', [7, 9, 10]);
    const his = category([1, 2], '/men/clothing', 'Clothing', [3], men);
    const hers = category([6, 7], '/women/clothing', 'Clothing', [8], women);
    expect(await client.categories.getByIds([3, 8], { with: { parents: 'all' } })).toEqual([
      category([1, 2, 3], '/men/clothing/shirts', 'Shirts', [], his),
      category([6, 7, 8], '/women/clothing/shirts', 'Shirts', [], hers),
    ]);
  });

  test('the categories with products up to a price', async () => {
    const upTo = (maxPrice) => client.filters.getValues('categoryIds', { where: { maxPrice } });
    expect(await upTo(1000)).toEqual([{ id: 4, productCount: 2 }]);
    expect(await upTo(2000)).toEqual([
      { id: 4, productCount: 3 },
      { id: 9, productCount: 1 },
    ]);
  });
});

describe('filters.get', () => {
  test('gives the supported filters, then prices, sale and isNew', async () => {
    const [color, size, ...builtIn] = await client.filters.get({ where: { categoryId: 4 } });
    expect(color).toMatchObject({ id: expect.any(Number), slug: 'color', type: 'attributes' });
    expect(counts(size.values)).toEqual([
      ['S', 2],
      ['L', 1],
      ['M', 1],
    ]);
    const filter = (slug, type, values) => ({
      id: null,
      slug,
      name: slug,
      attributeGroupType: '',
      type,
      values,
    });
    const noAndYes = (no, yes) => [
      { name: false, productCount: no },
      { name: true, productCount: yes },
    ];
    expect(builtIn).toEqual([
      filter('prices', 'range', [{ min: 500, max: 2000, productCount: 3 }]),
      filter('sale', 'boolean', noAndYes(3, 1)),
      filter('isNew', 'boolean', noAndYes(3, 1)),
    ]);
  });

  test('takes back the ids that it gave, and a facet ignores its own selection', async () => {
    const [color] = await client.filters.get({ where: { categoryId: 4 } });
    const values = [color.values.find(({ value }) => value === 'red').id];
    const under = async (attribute) =>
      (await client.filters.get({ where: { categoryId: 4, attributes: [attribute] } }))
        .slice(0, 2)
        .map((filter) => counts(filter.values));
    const colors = [
      ['blue', 2],
      ['red', 2],
    ];
    const ofRed = [
      colors,
      [
        ['M', 1],
        ['S', 1],
      ],
    ];
    expect(await under({ type: 'attributes', key: 'color', values })).toEqual(ofRed);
    expect(await under({ type: 'attributes', id: color.id, values })).toEqual(ofRed);
    expect(await under({ type: 'attributes:not', key: 'color', values })).toEqual([
      colors,
      [
        ['L', 1],
        ['S', 1],
      ],
    ]);
    expect(await under({ type: 'boolean', key: 'sale', value: true })).toEqual([
      [['red', 1]],
      [['S', 1]],
    ]);
  });

  test('with no category, covers every product and attribute', async () => {
    const filters = await client.filters.get({ campaignKey: 'px', includeSellableForFree: true });
    expect(filters.map(({ slug }) => slug)).toEqual(['color', 'size', 'prices', 'sale', 'isNew']);
    expect(filters[2].values).toEqual([{ min: 500, max: 4000, productCount: 5 }]);
  });

  test('adds what "with" and "including" name, each once', async () => {
    const filters = await client.filters.get({
      where: { categoryId: 9 },
      with: ['values', 'category_ids'],
      including: ['size', 'isnew', 'Color'],
    });
    expect(filters.map(({ slug }) => slug).join(' ')).toBe(
      'brim color size prices sale isNew categoryIds',
    );
    expect(filters.at(-1).values).toEqual([
      { id: 4, productCount: 1 },
      { id: 9, productCount: 2 },
    ]);
  });

  test.each([
    { where: { term: 'coat' } },
    { where: { minReduction: 10 } },
    { includeSoldOut: true },
    { orFiltersOperator: ['color', 'size'] },
  ])('refuses %j, which it could only ignore', async (parameters) => {
    await expect(client.filters.get(parameters)).rejects.toMatchObject({ status: 400 });
  });
});

test('the client gets properties, sorting keys and hidden categories when it asks', async () => {
  const hats = (parts) => client.categories.getById(9, { with: parts });
  expect((await hats({})).properties).toEqual([]);
  expect((await hats({ properties: 'all' })).properties).toHaveLength(2);
  expect(
    await hats({
      properties: { withName: ['size (cm), inner', 'x'] },
      includeProductSorting: true,
    }),
  ).toMatchObject({
    properties: [{ name: 'size (cm), inner', value: '58' }],
    productSorting: { customSortingKey: 'most:sale', smartSortingKey: null },
    shopLevelCustomData: { rank: 1 },
    countryLevelCustomData: { rank: 2 },
  });
  await expect(client.categories.getById(11)).rejects.toMatchObject({ status: 404 });
  expect((await client.categories.getById(11, { includeHidden: true })).isHidden).toBe(true);
});

test('the client names its shop by key, country and locale', async () => {
  const shop = { shopKey: 'ms', countryCode: 'ch', locale: 'fr_CH' };
  const swiss = await storefrontClient(server, certificate, shop);
  expect(await swiss.categories.getRoots()).toMatchObject([{ id: 30, path: '/ski-et-neige' }]);
});

test('a certificate that cannot serve is refused at start, with the cause', async () => {
  const { cert, key } = certificate;
  const other = await makeCertificate();
  const refusal = async (...flags) => {
    const { code, stderr } = await rootline(['serve', '--port', '0', ...flags]);
    return `${code} ${stderr}`;
  };
  expect(await refusal('--tls-cert', cert)).toMatch(/^2 .*both --tls-cert and --tls-key/);
  expect(await refusal('--tls-cert', cert, '--tls-key', other.key)).toMatch(/^1 .*key is not the/);
  expect(await refusal('--tls-cert', key, '--tls-key', cert)).toMatch(/^1 .*in PEM/);
  expect(await refusal('--tls-cert', cert, '--tls-key', `${key}.gone`)).toMatch(
    /^1 .*--tls-key cannot be read/,
  );
});
