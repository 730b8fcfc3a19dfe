import { catalogOf, gatewayOn } from '../support/gateway.js';

let gateway;
beforeAll(async () => {
  const countries = [{ countryCode: 'DE', isActive: true }];
  gateway = await gatewayOn(
    catalogOf([
      { id: 1, name: 'Shop' },
      {
        id: 2,
        parentId: 1,
        name: 'Draft',
        isActive: false,
        countries,
        referenceKey: 'D',
        formerPaths: ['/old'],
      },
      { id: 3, parentId: 2, name: 'Draft child', isActive: true },
      { id: 4, parentId: 1, name: 'Campaign', isVisible: false, referenceKey: 'C' },
      { id: 5, parentId: 4, name: 'Campaign gifts' },
    ]),
  );
});

test('an inactive category and its subtree are on no answer, even with includeHidden', async () => {
  const data = await gateway.data(`{
    roots(includeHidden: true) { childrenIds children { id } descendants { id } }
    byId(id: 2, includeHidden: true) { id }
    child: byId(id: 3, includeHidden: true) { id }
    byPath(path: "/shop/draft", includeHidden: true) { id }
    former: byPath(path: "/old", includeHidden: true) { id }
    byReferenceKey(key: "D", includeHidden: true) { id }
    byIds(ids: [2, 3]) { id }
    search(term: "draft") { id }
  }`);
  expect(data).toEqual({
    roots: [{ childrenIds: [4], children: [{ id: 4 }], descendants: [{ id: 4 }, { id: 5 }] }],
    ...{ byId: null, child: null, byPath: null, former: null, byReferenceKey: null },
    byIds: [null, null],
    search: [],
  });
});

test('a country can activate it, and its alternates leave out the others', async () => {
  const { byId } = await gateway.data('{ byId(id: 3) { alternates { shopId } } }', { shopId: 2 });
  expect(byId.alternates).toEqual([{ shopId: 2 }, { shopId: 2 }]);
});

test('a hidden category needs includeHidden, and takes its subtree out of lists', async () => {
  const data = await gateway.data(`{
    roots { childrenIds children { id } descendants { id } }
    byId(id: 4) { id }
    byPath(path: "/shop/campaign") { id }
    byReferenceKey(key: "C") { id }
    byIds(ids: [4, 1, 1]) { id }
    asked: byReferenceKey(key: "C", includeHidden: true) { isHidden }
  }`);
  expect(data).toEqual({
    roots: [{ childrenIds: [], children: [], descendants: [] }],
    ...{ byId: null, byPath: null, byReferenceKey: null },
    byIds: [null, { id: 1 }, { id: 1 }],
    asked: { isHidden: true },
  });
});

test('a visible child of a hidden parent is found, and shows that parent', async () => {
  const data = await gateway.data(`{
    byPath(path: "/shop/campaign/campaign-gifts") { isHidden parent { isHidden } ancestors { id } }
    search(term: "campaign") { id }
  }`);
  expect(data).toEqual({
    byPath: { isHidden: false, parent: { isHidden: true }, ancestors: [{ id: 1 }, { id: 4 }] },
    search: [{ id: 5 }],
  });
});
