import { storeFile } from '../support/admin.js';
import { catalogOf } from '../support/gateway.js';
import { storeAt } from '../support/store.js';

const named = (id, parentId, en_GB, de_DE, more) => ({
  id,
  parentId,
  name: { en_GB, de_DE },
  ...more,
});
const SHOP = catalogOf([
  named(1, 0, 'Shoes', 'Schuhe', {
    pinnedProductIds: [7],
    productSets: [{ productSetId: 1, includeProductIds: [7] }],
  }),
  named(2, 1, 'Boots', 'Stiefel'),
  named(3, 0, 'Trainers', 'Sneaker', {
    pinnedProductIds: [8, 7],
    productSets: [{ productSetId: 2, includeProductIds: [8] }],
    formerPaths: ['/sport'],
  }),
  named(4, 3, 'Boots', 'Stiefel'),
  named(5, 4, 'Warm', 'Gefüttert'),
  named(6, 0, 'Sale', 'Sale', { productSets: [{ productSetId: 3, referencedProductSetId: 2 }] }),
]);

test('a merge hands over children, sets and pins, and every old path leads on', async () => {
  const shop = await storeAt(storeFile(), { seed: SHOP });
  await shop.write('categoryUpdate', { id: 3, name: { de_DE: 'Turnschuhe' } });
  const before = shop.exported().shops[0].categories;
  const select = `category { childrenIds pinnedProductIds productSets { productSetId referencedBy { productSetId } } }
    effect { lostReferences { referencedProductSetId } }`;
  const { category, effect, revision } = await shop.write(
    'categoryMerge',
    { id: 3, targetId: 1 },
    { select },
  );
  expect(category).toEqual({
    childrenIds: [2, 4],
    pinnedProductIds: [7, 8],
    productSets: [
      { productSetId: 1, referencedBy: [] },
      { productSetId: 2, referencedBy: [{ productSetId: 3 }] },
    ],
  });
  expect(effect.lostReferences).toEqual([]);
  const found = (shopId, ...paths) => paths.map((path) => shop.byPath(path, { shopId })?.path);
  expect(found('1', '/trainers', '/sport', '/trainers/boots/warm')).toEqual([
    '/shoes',
    '/shoes',
    '/shoes/boots-4/warm',
  ]);
  expect(found('2', '/sneaker', '/turnschuhe', '/sneaker/stiefel')).toEqual([
    '/schuhe',
    '/schuhe',
    '/schuhe/stiefel-4',
  ]);

  const { undo } = await shop.data(
    `mutation { undo(revision: ${revision}) { errors { message } } }`,
  );
  expect(undo.errors).toEqual([]);
  const content = ({ id, parentId, productSets, pinnedProductIds }) => [
    id,
    parentId,
    productSets,
    pinnedProductIds,
  ];
  expect(shop.exported().shops[0].categories.map(content)).toEqual(before.map(content));
  expect(found('2', '/sneaker', '/schuhe/stiefel-4')).toEqual([
    '/turnschuhe',
    '/turnschuhe/stiefel',
  ]);
});

test.each([
  [3, 3, 'CYCLE'],
  [3, 5, 'CYCLE'],
  [3, 99, 'NOT_FOUND'],
])('merging %i into %i is %s', async (id, targetId, code) => {
  const shop = await storeAt(storeFile(), { seed: SHOP });
  const { errors } = await shop.attempt('categoryMerge', { id, targetId });
  expect(errors).toMatchObject([{ code, field: ['input', 'targetId'] }]);
});
