import { catalogOf, DE, gatewayOn, GB } from '../support/gateway.js';

async function shopOf(categories, rest = {}) {
  const gateway = await gatewayOn(catalogOf(categories, rest));
  const query = 'query ($path: [String!]!) { byPath(path: $path) { id path } }';
  return {
    ...gateway,
    find: async (path, options = {}) =>
      (await gateway.data(query, { variables: { path }, ...options })).byPath,
    rootPaths: async () => (await gateway.data('{ roots { path } }')).roots.map(({ path }) => path),
  };
}
const rootsNamed = (...names) => names.map((name, index) => ({ id: index + 1, name }));

test('byPath takes any case, percent-encoding, NFD and extra slashes', async () => {
  const shop = await shopOf([
    { id: 1, name: 'Food' },
    { id: 2, parentId: 1, name: 'Cream', slug: 'Crème' },
  ]);
  const spellings = [['food', 'crème'], '/FOOD/CRÈME', 'food/cr%C3%A8me', '//food//cre\u0300me/'];
  for (const path of spellings)
    expect(await shop.find(path)).toEqual({ id: 2, path: '/food/Crème' });
  for (const path of [[], '/', '/crème', '/food/%', '/food/crème/more', '/constructor']) {
    expect(await shop.find(path)).toBeNull();
  }
});

test('siblings in four scripts have four paths, found raw and percent-encoded', async () => {
  const shop = await shopOf(rootsNamed('أحذية', '茶具', 'Обувь', 'जूते'));
  const paths = await shop.rootPaths();
  expect(paths).toEqual(['/أحذية', '/茶具', '/обувь', '/जूते']);
  for (const [index, path] of paths.entries()) {
    expect(await shop.find(path)).toEqual({ id: index + 1, path });
    expect(await shop.find(encodeURI(path))).toEqual({ id: index + 1, path });
  }
});

test('one name under two parents is two categories with two paths', async () => {
  const shop = await shopOf([
    ...rootsNamed('Bikes', 'Cars'),
    { id: 3, parentId: 1, name: 'Parts' },
    { id: 4, parentId: 2, name: 'Parts' },
  ]);
  expect([(await shop.find('/bikes/parts')).id, (await shop.find('/cars/parts')).id]).toEqual([
    3, 4,
  ]);
});

test('a twin gets its id until the slug is free, and a name with no letter is its id', async () => {
  const shop = await shopOf(rootsNamed('Tea', 'TEA', 'Tea 2', '★'));
  expect(await shop.rootPaths()).toEqual(['/tea', '/tea-2-2', '/tea-2', '/4']);
});

test('a given slug beats a derived one, and a stored suffix outlives its twin', async () => {
  const shop = await shopOf([
    { id: 1, name: 'Tea' },
    { id: 2, name: 'Infusions', slug: 'tea' },
    { id: 3, name: 'Mugs', suffixedSlugs: { 'GB/en_GB': 'mugs-3' } },
  ]);
  expect(await shop.rootPaths()).toEqual(['/tea-1', '/tea', '/mugs-3']);
});

test('a path given out in a language with no name of its own resolves there', async () => {
  const countries = [{ ...GB, supportedLanguageCodes: ['en_GB', 'pl_PL'] }];
  const shop = await shopOf([{ id: 1, name: { en_GB: 'Hats' } }], { countries });
  const [root] = (await shop.data('{ roots { name path } }', { locale: 'pl' })).roots;
  expect(root.name).toBe('Hats');
  expect(await shop.find(root.path, { locale: 'pl' })).toEqual({ id: 1, path: '/hats' });
});

describe('former paths in a file', () => {
  const place = (parentId, slug, from, until) => ({
    parentId,
    slugs: { 'GB/en_GB': slug },
    from,
    until,
  });

  test('lead to the current path, where no live or later one stands', async () => {
    const shop = await shopOf([
      { id: 1, name: 'Boots', formerPaths: ['/Old/Boots.html', '/hats', { path: '/x', until: 1 }] },
      { id: 2, name: 'Hats', formerPaths: [{ path: '/x', until: 2 }] },
    ]);
    expect(await shop.find('/old/boots.html/')).toEqual({ id: 1, path: '/boots' });
    expect((await shop.find('/hats')).id).toBe(2);
    expect((await shop.find('/x')).id).toBe(2);
  });

  test('can be kept to one country and locale', async () => {
    const formerPaths = [{ path: '/alt', countryCode: DE.countryCode, locale: 'de' }];
    const shop = await shopOf([{ id: 1, name: 'Boots', formerPaths }]);
    expect((await shop.find('/alt', { shopId: 2 })).id).toBe(1);
    expect(await shop.find('/alt', { shopId: 2, locale: 'en' })).toBeNull();
    expect(await shop.find('/alt')).toBeNull();
  });

  test('of a moved category serve its subtree, but not what came later', async () => {
    const shop = await shopOf([
      { id: 1, name: 'Camping' },
      { id: 2, parentId: 1, name: 'Tents', placedAt: 1, formerPlaces: [place(0, 'tents', 0, 1)] },
      { id: 3, parentId: 2, name: 'Poles' },
      { id: 4, parentId: 2, name: 'Pegs', placedAt: 2 },
    ]);
    expect(await shop.find('/tents/poles')).toEqual({ id: 3, path: '/camping/tents/poles' });
    expect(await shop.find('/tents/pegs')).toBeNull();
  });

  test('of a category renamed back to its first name all find its child in one step', async () => {
    const slugs = ['tv', 'tvs', 'screens'];
    const formerPlaces = slugs.map((slug, tick) => place(0, slug, tick, tick + 1));
    const shop = await shopOf([
      { id: 1, name: 'TV', placedAt: 3, formerPlaces },
      { id: 2, parentId: 1, name: 'OLED' },
    ]);
    for (const slug of slugs) {
      expect(await shop.find([slug, 'oled'])).toEqual({ id: 2, path: '/tv/oled' });
    }
  });
});
