import { catalogOf, gatewayOn } from '../support/gateway.js';

let gateway;
beforeAll(async () => {
  const others = [
    'Mäntel',
    'Crème brûlée',
    'Straße',
    'Levi´s',
    'Unter\u00adwäsche',
    '中国茶具',
    'Τσάντες',
    'T-Shirts',
  ];
  gateway = await gatewayOn(
    catalogOf([
      { id: 1, name: 'Bootcut' },
      { id: 2, parentId: 1, name: 'Booties' },
      { id: 3, parentId: 2, name: 'Boot' },
      { id: 4, name: 'Rain boots' },
      { id: 5, name: 'Boots on sale', isExcludedFromSearch: true },
      { id: 6, parentId: 5, name: 'Boots for less' },
      ...others.map((name, index) => ({ id: 10 + index, name })),
      ...Array.from({ length: 12 }, (_, index) => ({ id: 30 + index, name: `Size ${index}` })),
    ]),
  );
});
const QUERY = 'query ($term: String!, $first: Int) { search(term: $term, first: $first) { name } }';
const found = async (term, first?) =>
  (await gateway.data(QUERY, { variables: { term, first } })).search.map(({ name }) => name);

test.each([
  ['maentel', 'Mäntel'],
  ['mantel', 'Mäntel'],
  ['MA\u0308NT', 'Mäntel'],
  ['brul creme', 'Crème brûlée'],
  ['strasse', 'Straße'],
  ['levis', 'Levi´s'],
  ["levi's", 'Levi´s'],
  ['unterwaesche', 'Unter\u00adwäsche'],
  ['茶', '中国茶具'],
  ['ΤΣΑΝΤΕΣ', 'Τσάντες'],
  ['shirt', 'T-Shirts'],
])('%j finds %j', async (term, name) => {
  expect(await found(term)).toEqual([name]);
});

test.each(['antel', 'rain coat', 'sale', '', ' .* '])('%j finds nothing', async (term) => {
  expect(await found(term)).toEqual([]);
});

test('exact comes before prefix, then shallow before deep, then tree order', async () => {
  expect(await found('boot')).toEqual([
    'Boot',
    'Bootcut',
    'Rain boots',
    'Booties',
    'Boots for less',
  ]);
});

test('first is 10 unless given, and never negative', async () => {
  expect(await found('size')).toHaveLength(10);
  expect(await found('size', 2)).toEqual(['Size 0', 'Size 1']);
  expect(await found('size', 0)).toEqual([]);
  const { errors } = await gateway.query(QUERY, { variables: { term: 'size', first: -1 } });
  expect(errors[0].extensions.code).toBe('BAD_USER_INPUT');
});
