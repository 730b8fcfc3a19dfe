import { readFileSync } from 'node:fs';
import { DEMO } from './support/command.js';
import { gatewayOn } from './support/gateway.js';

const { shops, products } = JSON.parse(readFileSync(DEMO, 'utf8'));
const [{ categories }] = shops;

let demo;
beforeAll(async () => (demo = await gatewayOn(DEMO)));
afterAll(() => demo.close());

const fieldsOf = (entries) => [...new Set(entries.flatMap((entry) => Object.keys(entry)))].sort();

test('the demo uses the fields that a shop writes by hand', () => {
  const sets = categories.flatMap(({ productSets = [] }) => productSets);
  const uses = (entries, fields) => expect(fieldsOf(entries)).toEqual(fields.split(/\s+/).sort());
  uses(
    categories,
    `id parentId categoryTreeId referenceKey name slug description isActive isVisible
     isExcludedFromSearch properties customData formerPaths countries supportedFilterGroups
     pinnedProductIds productSets seoTitle seoDescription image`,
  );
  uses(
    categories.flatMap(({ countries = [] }) => countries),
    'countryCode name isActive isVisible isExcludedFromSearch properties customData',
  );
  uses(
    sets,
    'productSetId referencedProductSetId includeProductIds excludeProductIds isNew attributes prices',
  );
  uses(
    sets.flatMap(({ attributes = [] }) => attributes),
    'name include exclude',
  );
  uses(
    products,
    'id referenceKey name slug image attributes master prices isNew isAvailable firstLiveAt variants',
  );
});

test('the demo has the size of a shop', () => {
  expect(categories.length).toBeGreaterThanOrEqual(150);
  expect(products.length).toBeGreaterThanOrEqual(300);
});

test("ids 1 to 10 stand where the examples of SCAYLE's guide have them", async () => {
  const { byIds } = await demo.data(
    '{ byIds(ids: [1, 6, 3, 8]) { path childrenIds rootlineIds } }',
  );
  expect(byIds).toEqual([
    { path: '/men', childrenIds: [2, 4, 5], rootlineIds: [1] },
    { path: '/women', childrenIds: [7, 9, 10], rootlineIds: [6] },
    { path: '/men/clothing/shirts', childrenIds: [], rootlineIds: [1, 2, 3] },
    { path: '/women/clothing/shirts', childrenIds: [], rootlineIds: [6, 7, 8] },
  ]);
});

test.each([
  ['GB', 1, ['/sport/tennis']],
  ['DE', 2, ['/sport/tennis']],
  ['CH', 3, []],
])('in %s, only a category meant to be empty has no products', async (_country, shopId, empty) => {
  const { roots } = await demo.data(
    `{ roots { ...Count descendants { ...Count } } }
     fragment Count on Category { path supportedFilter productCount(includeDescendants: true) }`,
    { shopId },
  );
  const all = roots.flatMap((root) => [root, ...root.descendants]);
  expect(all.filter((each) => each.productCount && !each.supportedFilter.length)).toEqual([]);
  expect(all.filter(({ productCount }) => !productCount).map(({ path }) => path)).toEqual(empty);
});
