import { shopChanges } from '../../src/webhooks/shop-changes.js';
import { storeFile } from '../support/admin.js';
import { catalogOf } from '../support/gateway.js';
import { storeAt } from '../support/store.js';

const CATEGORIES = [
  { id: 1, name: 'Men' },
  { id: 2, parentId: 1, name: 'Coats', productSets: [{ productSetId: 1, includeProductIds: [1] }] },
  { id: 3, parentId: 2, name: 'Parkas' },
  { id: 4, name: 'Sale', productSets: [{ productSetId: 2, referencedProductSetId: 1 }] },
];

async function changesAfter(writes, { categories = CATEGORIES, ...options } = {}) {
  const seed = { ...catalogOf(categories), propertyKeys: [{ key: 'theme', isInheritable: true }] };
  const shop = await storeAt(storeFile(), { seed, ...options });
  for (const write of writes) await shop.write('changesApply', [write]);
  return shop.store.read((latest) =>
    shopChanges(latest, latest.catalog.shops[0], { told: 1, toldAt: 0, time: Date.now() }),
  );
}

const inBritain = ({ categories }) =>
  categories.flatMap(({ id, paths }) =>
    paths.flatMap(({ countryCode, before, after }) =>
      countryCode === 'GB' ? `${id} ${before} ${after}` : [],
    ),
  );
const update = (id, fields) => ({ categoryUpdate: { id, ...fields } });

test.each([
  ['a text', [update(2, { description: 'Warm' })], ['2 /men/coats /men/coats']],
  [
    'a rename',
    [update(2, { name: 'Tops' })],
    ['2 /men/coats /men/tops', '3 /men/coats/parkas /men/tops/parkas'],
  ],
  [
    'a rename and its reversal',
    [update(4, { name: 'Off' }), update(4, { name: 'Sale' })],
    ['4 /off /sale', '4 /sale /sale'],
  ],
  ['a creation', [{ categoryCreate: { shopKey: 'ms', name: 'New' } }], ['5 null /new']],
  ['a deletion', [{ categoryDelete: { id: 3 } }], ['3 /men/coats/parkas null']],
  ['a new order', [{ categoryMove: { id: 4, leftSiblingId: 0 } }], ['4 /sale /sale']],
  [
    'a deactivation',
    [{ categoryCountryUpdate: { id: 2, countryCode: 'GB', isActive: false } }],
    ['2 /men/coats null', '3 /men/coats/parkas null'],
  ],
  [
    'an inherited property',
    [{ categoryPropertySet: { id: 1, countryCode: 'GB', key: 'theme', value: 'dark' } }],
    ['1 /men /men', '2 /men/coats /men/coats', '3 /men/coats/parkas /men/coats/parkas'],
  ],
  [
    'a set that another refers to',
    [update(2, { productSets: [{ productSetId: 1, includeProductIds: [2] }] })],
    ['2 /men/coats /men/coats', '4 /sale /sale'],
  ],
  [
    'an edit before its time',
    [{ categoryCreate: { shopKey: 'ms', name: 'Later', liveFrom: '2999-01-01T00:00:00Z' } }],
    [],
  ],
  ['a change to another shop', [{ shopCreate: { key: 'b2' } }], []],
])('after %s, an event lists what may be stale', async (_, writes, paths) => {
  const changes = await changesAfter(writes);
  expect(inBritain(changes)).toEqual(paths);
  expect(changes).toMatchObject({ isComplete: true, productsChanged: false });
});

test('a feed is told apart, also when its history is trimmed', async () => {
  const feed = ['A', 'B', 'C'].map((name) => ({ productsUpsert: { products: [{ id: 1, name }] } }));
  expect(await changesAfter(feed, { keepVersions: 1 })).toEqual({
    productsChanged: true,
    isComplete: true,
    categories: [],
  });
});

test('the list is incomplete after a setting, without history, and past 1,000 categories', async () => {
  const rename = (name) => update(1, { name });
  const setting = await changesAfter([{ shopUpdate: { key: 'ms', newProductDays: 3 } }]);
  const trimmed = await changesAfter([rename('A'), rename('B')], { keepVersions: 1 });
  expect([setting.isComplete, trimmed.isComplete]).toEqual([false, false]);

  for (const length of [1000, 1001]) {
    const child = (id) => ({ id, parentId: id > 1 ? 1 : 0, name: `C${id}` });
    const categories = Array.from({ length }, (_, index) => child(index + 1));
    const changes = await changesAfter([rename('A')], { categories });
    expect([changes.categories.length, changes.isComplete]).toEqual([1000, length === 1000]);
  }
});
