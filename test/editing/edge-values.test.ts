import { storeFile } from '../support/admin.js';
import { catalogOf, GB } from '../support/gateway.js';
import { imported, importing, jsonOf } from '../support/importing.js';
import { storeAt } from '../support/store.js';

const MAX = 2 ** 31 - 1;
const SPARE = 500_000_000;

describe('after the largest id of each kind', () => {
  const seed = {
    propertyKeys: [{ id: MAX, key: 'a' }, { key: 'b' }],
    shops: [
      {
        id: MAX,
        key: 'ms',
        countries: [{ ...GB, id: MAX }],
        categories: [
          { id: MAX, name: 'Last', productSets: [{ productSetId: MAX, isNew: true }] },
          { id: SPARE, name: 'In the way' },
        ],
      },
    ],
  };

  test('more can be created, and a deleted id is not given again', async () => {
    const shop = await storeAt(storeFile(), { seed });
    const input = { shopKey: 'ms', name: 'New', productSets: [{ isNew: true }] };
    const select = 'category { id productSets { productSetId } }';
    const create = async () => (await shop.write('categoryCreate', input, { select })).category;
    expect(await create()).toEqual({ id: SPARE + 1, productSets: [{ productSetId: SPARE }] });
    await shop.write('categoryDelete', { id: SPARE + 1 });
    expect(await create()).toEqual({ id: SPARE + 2, productSets: [{ productSetId: SPARE + 1 }] });
    await shop.write('changesApply', [
      { shopCreate: { key: 'b' } },
      { shopCountryCreate: { shopKey: 'b', countryCode: 'FR', defaultLanguageCode: 'fr' } },
      { propertyKeyCreate: { key: 'c' } },
    ]);
    const { shops, propertyKeys } = shop.exported();
    expect([shops[1].id, shops[1].countries[0].id]).toEqual([SPARE, SPARE]);
    expect(propertyKeys.map(({ id }) => id)).toEqual([MAX, SPARE, SPARE + 1]);
  });

  test('an import still gives sets their ids', async () => {
    const catalog = await imported('sku,name,categories\nA,Hat,Hats\n', {
      into: await imported(seed),
    });
    const setIds = [...catalog.categories.values()].flatMap(({ productSets }) => productSets);
    expect(setIds.map(({ productSetId }) => productSetId).sort()).toEqual([MAX, SPARE]);
    expect(catalog.counters.productSet).toBe(MAX + 2);
  });
});

test('a write that brings half an emoji is warned of it', async () => {
  const shop = await storeAt(storeFile(), { seed: catalogOf([{ id: 1, name: 'Hats' }]) });
  const select = 'warnings { field message }';
  const rename = async (name) =>
    (await shop.write('categoryUpdate', { id: 1, name }, { select })).warnings;
  expect(await rename('Hats 😀')).toEqual([]);
  expect(await rename('Hats \ud83d')).toEqual([
    { field: ['input', 'name'], message: expect.stringContaining('half of a character') },
  ]);
});

test('half an emoji and a very long product name are kept, with a warning each', async () => {
  const long = 'x'.repeat(501);
  const file = catalogOf([{ id: 1, name: { en_GB: 'Hats \ud83d' }, description: '😀' }], {
    products: [
      { id: 1, name: long },
      { id: 2, name: '😀'.repeat(500) },
    ],
  });
  const { catalog, warnings } = await importing(file);
  expect(warnings).toEqual([
    expect.stringMatching(/categories\[0\].name.en_GB: .* holds half of a character/),
    expect.stringMatching(/products\[0\].name: .* the limit "nameLength" is 500/),
  ]);
  expect([catalog.categories.get(1).name.en_GB, catalog.products.get(1).name]).toEqual([
    'Hats \ud83d',
    long,
  ]);
  expect(jsonOf(await imported(jsonOf(catalog)))).toBe(jsonOf(catalog));
});

test('a long batch is saved whole, and its errors name their places in all of it', async () => {
  const shop = await storeAt(storeFile(), { seed: catalogOf([]) });
  const products = Array.from({ length: 250 }, (_, index) => ({ id: index + 1, name: 'Tea' }));
  const bad = products.map((each, index) => ([7, 207].includes(index) ? { ...each, id: 0 } : each));
  const { errors } = await shop.attempt('productsUpsert', { products: bad });
  expect(errors.map(({ field }) => field.join('.'))).toEqual([
    'input.products.7.id',
    'input.products.207.id',
  ]);
  await shop.write('productsUpsert', { products });
  expect(shop.exported().products).toEqual(products);
});
