import fc from 'fast-check';
import { toDocumentJson } from '../../src/catalog/document/to-document.js';
import { catalogOf, GB } from '../support/gateway.js';
import { fileOf, importFiles } from '../support/importing.js';

// A file that meets a catalog with no shop is built as it is. After a shop with nothing in it, the
// same file goes through changes.
const EMPTY_FILES = [{ shops: [] }, { shops: [{ key: 'ms', countries: [] }] }];

async function outcomeOf(...contents) {
  const { catalog, warnings } = await importFiles(contents.map(fileOf)).catch((error) => {
    if (!error.findings) throw error;
    return {};
  });
  if (!catalog) return 'refused';
  // Ticks and next ids count the writes, which differ.
  const withoutCounts = (key, value) =>
    ['placedAt', 'until', 'nextIds'].includes(key) ? undefined : value;
  const content = JSON.parse(JSON.stringify(toDocumentJson(catalog), withoutCounts));
  // Roots have an order within their tree alone.
  const treeOf = ({ id }) => catalog.categories.get(id).categoryTreeId;
  content.shops[0].categories.sort((a, b) => treeOf(a) - treeOf(b));
  return { content, warnings: warnings.map((line) => line.replace(/^[^,]*, /, '')) };
}

async function eitherWay(file) {
  const first = await outcomeOf(file);
  for (const empty of EMPTY_FILES) expect(await outcomeOf(empty, file)).toEqual(first);
  return first;
}

const oneOf = (...values) => fc.constantFrom(...values);
const rarely = (arbitrary, weight = 3) =>
  fc.oneof({ arbitrary: fc.constant(undefined), weight }, arbitrary);
const localized = (text) =>
  fc.oneof(
    text,
    fc.dictionary(oneOf('en_GB', 'de_DE', 'de', 'de_CH', 'fr_FR'), text, {
      minKeys: 1,
      maxKeys: 3,
    }),
  );
const flags = {
  isActive: rarely(fc.boolean()),
  isVisible: rarely(fc.boolean()),
  properties: rarely(oneOf([{ key: 'sale', value: 'Sale' }], [{ key: 'banner', value: 'x' }])),
};
const category = fc.record({
  above: fc.nat(),
  parentId: rarely(fc.integer({ min: 0, max: 6 }), 20),
  categoryTreeId: rarely(oneOf(1, 2), 5),
  referenceKey: rarely(oneOf('a', 'b', 'c', 'd', 'e', 'f')),
  name: localized(oneOf('Shoes', 'Hüte', 'Bags')),
  slug: rarely(localized(oneOf('shoes', 'huete', 'other')), 2),
  description: rarely(localized(oneOf('Good', ''))),
  customData: rarely(oneOf({}, { rank: 2 })),
  pinnedProductIds: rarely(oneOf([], [1, 1, 2])),
  productSets: rarely(oneOf([{ includeProductIds: [1] }], [{ isNew: true }])),
  formerPaths: rarely(
    oneOf(['/old'], [{ path: '/alt', locale: 'fr_FR' }], [{ path: '/o', countryCode: 'DE' }]),
  ),
  countries: rarely(
    fc.tuple(
      fc.record({ countryCode: oneOf('GB', 'DE'), name: rarely(oneOf('Shoes'), 1), ...flags }),
    ),
    5,
  ),
  ...flags,
});
const product = fc.record({
  id: fc.integer({ min: 1, max: 3 }),
  name: localized(oneOf('Boot', 'Cap')),
  prices: rarely(oneOf([], [{ price: 5 }], [{ countryCode: 'DE', price: 7 }]), 1),
  isAvailable: rarely(fc.boolean()),
});
const files = fc
  .record({
    categories: fc.array(category, { maxLength: 5 }),
    products: fc.array(product, { maxLength: 3 }),
    ids: fc.array(rarely(oneOf(1, 2, 5), 1), { minLength: 3, maxLength: 3 }),
    hasConfig: fc.boolean(),
  })
  .map(({ categories, products, ids, hasConfig }) =>
    catalogOf(
      categories.map(({ above, parentId, productSets, ...fields }, index) => ({
        ...fields,
        id: index + 1,
        parentId: parentId ?? above % (index + 1),
        productSets: productSets?.map((set) => ({ ...set, productSetId: index + 1 })),
      })),
      {
        countries: [
          { id: ids[0], countryCode: 'GB', defaultLanguageCode: 'en_GB' },
          { id: ids[1], countryCode: 'DE', defaultLanguageCode: 'de_DE' },
          { id: ids[2], countryCode: 'FR', defaultLanguageCode: 'fr_FR', categoryTreeId: 2 },
        ],
        products,
        propertyKeys: [{ key: 'banner' }],
        customDataConfigs: hasConfig
          ? { shopCategory: { properties: [{ name: 'rank', type: 'integer', defaultValue: 1 }] } }
          : undefined,
      },
    ),
  );

test('a catalog file is accepted, and read alike, whether it comes first or after an empty one', async () => {
  const seen = new Set();
  await fc.assert(
    fc.asyncProperty(files, async (file) => {
      const outcome = await eitherWay(file);
      seen.add(outcome.warnings ? outcome.warnings.length > 0 : outcome);
    }),
    { seed: 13, numRuns: Number(process.env.ROOTLINE_RUNS ?? 150) },
  );
  expect(seen).toEqual(new Set([true, false, 'refused']));
});

const HATS = { id: 1, name: 'Hats' };
const TWIN = { name: 'Hats', slug: 'hats' };

test.each([
  [
    "is in its parent's tree",
    catalogOf([HATS, { id: 2, parentId: 1, categoryTreeId: 2, name: 'Caps' }]),
  ],
  [
    'is not shown in fr_FR',
    catalogOf([{ ...HATS, formerPaths: [{ path: '/a', locale: 'fr_FR' }] }]),
  ],
  [
    'is not shown in FR',
    catalogOf([{ ...HATS, formerPaths: [{ path: '/a', countryCode: 'FR' }] }]),
  ],
  [
    'has the slug "hats" too',
    catalogOf([
      { id: 1, ...TWIN },
      { id: 2, ...TWIN },
    ]),
  ],
  ['An earlier product has this id', catalogOf([], { products: [HATS, { ...HATS, name: 'Cap' }] })],
  [
    'country id 1 is used more than once',
    catalogOf([], { countries: [GB, { ...GB, countryCode: 'IE' }] }),
  ],
])('either way a file passes with the warning: %s', async (message, file) => {
  expect((await eitherWay(file)).warnings).toEqual([expect.stringContaining(message)]);
});
