import { gatewayOn } from '../support/gateway.js';
import { SMALL_SHOP } from '../support/small-shop.js';

// The storefront examples of SCAYLE's guide to Shop Categories.

let gateway;
beforeAll(async () => (gateway = await gatewayOn(SMALL_SHOP)));
const named = (...names) => names.map((name) => ({ name }));

test.each([
  [
    'the roots with their children',
    'roots(depth: 2) { name parentId children { name } }',
    [
      { name: 'Men', parentId: 0, children: named('Clothing', 'Coats', 'Watches') },
      { name: 'Women', parentId: 0, children: named('Clothing', 'Hats & Caps', 'Jewellery') },
    ],
  ],
  ['a category by id', 'byId(id: 6) { name }', { name: 'Women' }],
  [
    'a category with its parents',
    'byId(id: 8, parents: ALL) { name parent { name parent { name parent { name } } } }',
    { name: 'Shirts', parent: { name: 'Clothing', parent: { name: 'Women', parent: null } } },
  ],
  [
    'a category with its children',
    'byId(id: 6, depth: 2) { childrenIds children { id } }',
    { childrenIds: [7, 9, 10], children: [{ id: 7 }, { id: 9 }, { id: 10 }] },
  ],
  [
    'a category by path',
    'byPath(path: ["women", "clothing", "shirts"]) { id name }',
    { id: 8, name: 'Shirts' },
  ],
  [
    'several categories with their children',
    'byIds(ids: [7, 9, 10], absoluteDepth: 2) { name children { name } }',
    [
      { name: 'Clothing', children: named('Shirts') },
      { name: 'Hats & Caps', children: [] },
      { name: 'Jewellery', children: [] },
    ],
  ],
])('gets %s', async (_, field, answer) => {
  expect(await gateway.data(`{ answer: ${field} }`)).toEqual({ answer });
});

test("several categories with their parents match the guide's answer field by field", async () => {
  const { byIds } = await gateway.data(`{
    byIds(ids: [3, 8], parents: ALL) { ...All parent { ...All parent { ...All } } }
  }
  fragment All on Category {
    id path name slug description parentId rootlineIds childrenIds properties { name value }
    isHidden depth supportedFilter shopLevelCustomData countryLevelCustomData
  }`);
  const FIELDS = ['id', 'path', 'name', 'slug', 'parentId', 'rootlineIds', 'childrenIds', 'depth'];
  const nested = (row, ...above) => ({
    ...Object.fromEntries(FIELDS.map((field, index) => [field, row[index]])),
    ...{ description: '', properties: [], isHidden: false, supportedFilter: [] },
    ...{ shopLevelCustomData: {}, countryLevelCustomData: {} },
    ...(above.length > 0 && { parent: nested(...above) }),
  });
  expect(byIds).toStrictEqual([
    nested(
      [3, '/men/clothing/shirts', 'Shirts', 'shirts', 2, [1, 2, 3], [], 3],
      [2, '/men/clothing', 'Clothing', 'clothing', 1, [1, 2], [3], 2],
      [1, '/men', 'Men', 'men', 0, [1], [2, 4, 5], 1],
    ),
    nested(
      [8, '/women/clothing/shirts', 'Shirts', 'shirts', 7, [6, 7, 8], [], 3],
      [7, '/women/clothing', 'Clothing', 'clothing', 6, [6, 7], [8], 2],
      [6, '/women', 'Women', 'women', 0, [6], [7, 9, 10], 1],
    ),
  ]);
});
