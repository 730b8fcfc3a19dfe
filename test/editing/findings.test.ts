import { openShop } from './shop.js';

const rule = (color) => ({ attributes: [{ name: 'color', include: [color] }] });
const seo = { seoTitle: 'Title', seoDescription: 'Text' };
const CATALOG = {
  formatVersion: 1,
  shops: [
    {
      key: 'ms',
      countries: [
        { countryCode: 'GB', defaultLanguageCode: 'en_GB', supportedLanguageCodes: ['de_DE'] },
      ],
      categories: [
        { id: 1, name: { en_GB: 'Women', de_AT: 'Damen' }, image: '/women.jpg', ...seo },
        { id: 2, parentId: 1, name: 'Shoes', productSets: [rule('red'), rule('mauve')] },
        { id: 3, parentId: 1, name: { en_GB: 'SHOES', de_DE: 'Stiefel' }, seoTitle: 'Title' },
        { id: 4, name: { en_GB: 'Shoes', de_DE: 'Schuhe' }, description: 'In English.', ...seo },
        {
          id: 5,
          name: 'Off',
          isActive: false,
          productSets: [rule('blue'), { excludeProductIds: [9] }],
        },
        { id: 6, name: 'Sold out', productSets: [rule('green')] },
      ],
    },
  ],
  products: [
    { id: 1, name: 'Red', attributes: { color: ['red'] } },
    { id: 2, name: 'Blue', attributes: { color: ['blue'] } },
    { id: 3, name: 'Green', attributes: { color: ['green'] }, isAvailable: false },
    { id: 4, name: 'Plain' },
  ],
};

test('findings name the categories and products that need work', async () => {
  const shop = await openShop(CATALOG);
  const found = async (selection, locale = 'en_GB') =>
    (
      await shop.data(
        `{ findings(shopKey: "ms", countryCode: "GB", locale: "${locale}") { ${selection} } }`,
      )
    ).findings;
  const ids = async (finding, locale) =>
    (await found(`categoryIds(finding: ${finding})`, locale)).categoryIds;

  expect(await ids('EMPTY')).toEqual([3, 4, 6]);
  expect(await ids('UNTRANSLATED')).toEqual([]);
  expect(await ids('UNTRANSLATED', 'de_DE')).toEqual([2, 4, 5, 6]);
  expect(await ids('NO_SEO_TEXT')).toEqual([2, 3, 5, 6]);
  expect(await ids('NO_SEO_TEXT', 'de_DE')).toEqual([1, 2, 3, 4, 5, 6]);
  expect(await ids('NO_IMAGE')).toEqual([2, 3, 4, 5, 6]);
  expect(await ids('TWIN')).toEqual([2, 3]);
  expect(await ids('TWIN', 'de_DE')).toEqual([]);
  expect(await ids('UNMATCHED_SET')).toEqual([2, 6]);
  expect(await found('strayProductCount strayProducts { name }')).toEqual({
    strayProductCount: 2,
    strayProducts: [{ name: 'Blue' }, { name: 'Plain' }],
  });
});

test('an effect names the twins that a write makes, and not those that were there', async () => {
  const shop = await openShop(CATALOG);
  async function twins(mutation, input) {
    const select = 'effect { countries { newTwins { id } } }';
    const { effect } = await shop.write(mutation, input, { select, dryRun: true });
    return effect.countries[0].newTwins.map(({ id }) => id);
  }
  expect(await twins('categoryCreate', { shopKey: 'ms', name: 'women' })).toEqual([7]);
  expect(await twins('categoryMove', { id: 4, parentId: 1 })).toEqual([4]);
  expect(await twins('categoryUpdate', { id: 6, name: { de_DE: 'Schuhe' } })).toEqual([6]);
  expect(await twins('categoryUpdate', { id: 3, description: 'Still a twin.' })).toEqual([]);
});

test('an effect names what live times take off the storefront', async () => {
  const shop = await openShop(CATALOG);
  async function timedOut(mutation, input) {
    const select = 'effect { countries { timedOut { id } } }';
    const { effect } = await shop.write(mutation, input, { select });
    return effect.countries[0].timedOut.map(({ id }) => id);
  }
  expect(await timedOut('categoryUpdate', { id: 1, liveUntil: '2999-01-01T00:00:00Z' })).toEqual(
    [],
  );
  expect(await timedOut('categoryUpdate', { id: 1, liveFrom: '2998-01-01T00:00:00Z' })).toEqual([
    1, 2, 3,
  ]);
  expect(await timedOut('categoryUpdate', { id: 2, name: 'Boots' })).toEqual([]);
  expect(await timedOut('categoryMove', { id: 4, parentId: 2 })).toEqual([4]);
  expect(await timedOut('categoryMove', { id: 5, parentId: 2 })).toEqual([]);
});
