import { jest } from '@jest/globals';
import DataLoader from 'dataloader';
import { catalogOf, gatewayOn } from '../support/gateway.js';
import { SMALL_SHOP } from '../support/small-shop.js';

let gateway;
beforeAll(async () => (gateway = await gatewayOn(SMALL_SHOP)));

test('two aliases with different windows do not mix', async () => {
  const data = await gateway.data(`{
    cut: byId(id: 7, depth: 1, parents: NONE) { ...Around }
    whole: byId(id: 7) { ...Around }
  }
  fragment Around on Category { parentId childrenIds parent { id } children { id } }`);
  expect(data).toEqual({
    cut: { parentId: 6, childrenIds: [8], parent: null, children: [] },
    whole: { parentId: 6, childrenIds: [8], parent: { id: 6 }, children: [{ id: 8 }] },
  });
});

test('each entry of byIds counts depth from its own level', async () => {
  const { byIds } = await gateway.data('{ byIds(ids: [1, 2], depth: 2) { descendants { id } } }');
  expect(byIds.map(({ descendants }) => descendants.map(({ id }) => id))).toEqual([[2, 4, 5], [3]]);
});

test.each(['roots(depth: 0)', 'byId(id: 999, absoluteDepth: -1)', 'byIds(ids: [], depth: 0)'])(
  '%s is BAD_USER_INPUT',
  async (field) => {
    const { errors } = await gateway.query(`{ ${field} { id } }`);
    expect(errors[0].extensions.code).toBe('BAD_USER_INPUT');
  },
);

test('siblings keep their order, a leaf before a parent, and a child may come first', async () => {
  const shop = await gatewayOn(
    catalogOf([
      { id: 8, parentId: 2, name: 'Tea' },
      { id: 1, parentId: 3, name: 'Beans' },
      { id: 9, name: 'Tea' },
      { id: 3, parentId: 2, name: 'Coffee' },
      { id: 2, parentId: null, name: 'Coffee' },
    ]),
  );
  expect((await shop.data('{ roots { id descendants { id } } }')).roots).toEqual([
    { id: 9, descendants: [] },
    { id: 2, descendants: [{ id: 8 }, { id: 3 }, { id: 1 }] },
  ]);
});

test('a menu of 2,000 categories takes one DataLoader batch per level', async () => {
  const categories = Array.from({ length: 2000 }, (_, index) => ({
    id: index + 1,
    parentId: Math.floor(index / 7),
    name: `Category ${index}`,
  }));
  const shop = await gatewayOn(catalogOf(categories));
  // The keys of a batch are gathered in one object, which the loader holds until it dispatches.
  const batches = new Set<{ keys: unknown[] }>();
  const { load } = DataLoader.prototype;
  const spy = jest.spyOn(DataLoader.prototype, 'load').mockImplementation(function (key) {
    const loading = load.call(this, key);
    batches.add(this._batch);
    return loading;
  });
  const data = await shop.data('{ roots { id children { id children { id children { id } } } } }');
  spy.mockRestore();
  expect(JSON.stringify(data).match(/"id"/g)).toHaveLength(2000);
  expect([...batches].map(({ keys }) => keys.length)).toEqual([7, 49, 229]);
});
