import { Ajv } from 'ajv';
import { DEFAULT_LIMITS } from '../src/catalog/limits.js';
import { toDocumentJson } from '../src/catalog/document/to-document.js';
import { loadBytes, loadFiles } from '../src/files/load-files.js';
import { storeFile } from './support/admin.js';
import { scratchFolder } from './support/command.js';
import { schemaText } from './support/contract.js';
import { catalogOf, GB } from './support/gateway.js';
import { fileWith, SMALL_SHOP } from './support/small-shop.js';
import { storeAt } from './support/store.js';

const bytesOf = (data) => (Buffer.isBuffer(data) ? data : Buffer.from(JSON.stringify(data)));
const load = (data) =>
  loadBytes('f.json', bytesOf(data), { limits: DEFAULT_LIMITS }).snapshot.catalog;
const withCategory = (fields, rest = {}) => catalogOf([{ id: 1, name: 'Hats', ...fields }], rest);
const banner = (value) => [{ key: 'banner', value }];

const EVERY_FEATURE = catalogOf(
  [
    ...SMALL_SHOP.shops[0].categories,
    {
      ...{ id: 40, name: 'Sale', slug: 'outlet', description: 'Reduced', referenceKey: 'S' },
      ...{ isExcludedFromSearch: true, properties: banner('x'), customData: {} },
      ...{ supportedFilterGroups: ['color'], pinnedProductIds: [7], placedAt: 2 },
      productSets: [
        { includeProductIds: [7] },
        { isNew: true, attributes: [{ name: 'color', include: ['red'] }] },
      ],
      countries: [
        {
          countryCode: 'DE',
          name: 'Rabatt',
          isVisible: false,
          properties: banner(''),
          seo: { a: 1 },
        },
      ],
      formerPaths: ['/old', { path: '/alt', countryCode: 'DE', locale: 'de_DE', until: 1 }],
      formerPlaces: [{ parentId: 1, slugs: { 'GB/en_GB': 'sale' }, from: 0, until: 2 }],
    },
    { id: 41, parentId: 40, name: 'Twin', isActive: false },
    { id: 42, parentId: 40, name: 'Twin' },
  ],
  {
    countries: SMALL_SHOP.shops[0].countries,
    nextIds: { category: 100 },
    propertyKeys: [{ key: 'banner', isInheritable: true }],
    customDataConfigs: {
      shopCategory: { properties: [{ name: 'layout', type: 'string', defaultValue: 'grid' }] },
    },
    products: [
      {
        ...{ id: 7, name: 'Cap', attributes: { color: ['red'] }, firstLiveAt: '2024-03-01' },
        master: { referenceKey: 'M', attributes: { fit: ['slim'] } },
        prices: [
          { price: 900, oldPrice: 1500 },
          { countryCode: 'DE', price: 1100 },
        ],
      },
    ],
  },
);
const matchesJsonSchema = new Ajv({ allowUnionTypes: true }).compile(
  JSON.parse(schemaText('catalog.schema.json')),
);

describe('an export', () => {
  const catalog = load(EVERY_FEATURE);
  const exported = JSON.parse(JSON.stringify(toDocumentJson(catalog)));
  const contents = ({ categories, childIds, products, ...rest }) => ({
    ...rest,
    categories: [...categories.values()].map((each) => [each, childIds.get(each.id)]),
    roots: childIds.get(0),
    products: [...products.values()],
  });

  test('reads back as the same catalog, and exports as the same text', () => {
    expect(contents(load(exported))).toEqual(contents(catalog));
    expect(JSON.stringify(toDocumentJson(load(exported)))).toBe(JSON.stringify(exported));
  });

  test('matches the JSON Schema, as does its source', () => {
    expect([exported, EVERY_FEATURE].map((data) => matchesJsonSchema(data))).toEqual([true, true]);
  });
});

test.each([
  ['name: This field is required', withCategory({ name: undefined })],
  ['id: Expected a number, but found the text "1".', withCategory({ id: '1' })],
  ['id: Expected at most 2147483647', withCategory({ id: 2 ** 31 })],
  ['name.en: Expected text, but found 5.', withCategory({ name: { en: 5 } })],
  ['Unknown field "parent_id". Did you mean "parentId"?', withCategory({ parent_id: 0 })],
  ['Unknown field "\\u001b[2J".', withCategory({ '\u001b[2J': 0 })],
  ['customData: Expected an object, but found a list.', withCategory({ customData: [] })],
  ['formerPaths[0]: Expected text or an object, but found 5.', withCategory({ formerPaths: [5] })],
  [
    'formerPaths[0].path: Expected text, but found 5.',
    withCategory({ formerPaths: [{ path: 5 }] }),
  ],
  [
    'suffixedSlugs.en: The key "en" is not valid here.',
    withCategory({ suffixedSlugs: { en: 'a' } }),
  ],
  ['a country code such as "DE"', withCategory({}, { countries: [{ ...GB, countryCode: 'gb' }] })],
  ['Upgrade Rootline.', withCategory({}, { formatVersion: 2 })],
  ['shops: This field is required: give a list.', {}],
])('the reader and the JSON Schema both refuse: %s', (message, data) => {
  expect(() => load(data)).toThrow(message);
  expect(matchesJsonSchema(JSON.parse(JSON.stringify(data)))).toBe(false);
});

const line = Array.from({ length: 33 }, (_, id) => ({ id: id + 1, parentId: id, name: 'A' }));
const required = { properties: [{ name: 'n', type: 'integer', rules: { required: true } }] };
const configured = { customDataConfigs: { shopCategory: required } };

test.each([
  ['The parents form a cycle: 1 → 1.', withCategory({ parentId: 1 })],
  ['No country of the shop uses tree 5.', withCategory({ categoryTreeId: 5 })],
  ['FR does not use', withCategory({ countries: [{ countryCode: 'FR' }] })],
  [
    'ISO code "UK". Did you mean "GB"?',
    withCategory({}, { countries: [{ ...GB, countryCode: 'UK' }] }),
  ],
  ['The locale en_GB is given twice.', withCategory({ name: { en_GB: 'A', 'en-gb': 'B' } })],
  ['"a/b" cannot be a slug', withCategory({ slug: 'a/b' })],
  [
    'is taken by its sibling 1',
    catalogOf(
      ['a', 'A'].map((slug, n) => ({ id: n + 1, name: 'B', slug })),
      { countries: [GB] },
    ),
  ],
  ['"banner" is not declared', withCategory({ properties: banner('x') })],
  ['takes "Sale", "NoSale" or ""', withCategory({ properties: [{ key: 'sale', value: 'yes' }] })],
  ['"n" is required', withCategory({}, configured)],
  ['"n" must be of type integer', withCategory({ customData: { n: 1.5 } }, configured)],
  ['"treeLevels" is 32', catalogOf(line)],
  ['"nameLength" is 500', withCategory({ name: 'a'.repeat(501) })],
  [
    '"customDataNesting" is 32',
    withCategory({ customData: line.reduce((inner) => ({ inner }), 1) }),
  ],
  ['line 2, column 10: The file is not valid JSON', Buffer.from('{\r\n"shops":[,]}')],
  ['The file is empty.', Buffer.from('\n')],
])('one mistake gets one message: %s', (message, data) => {
  expect(() => load(data)).toThrow(
    expect.objectContaining({
      findings: [expect.anything()],
      message: expect.stringContaining(message),
    }),
  );
});

test('a folder, and a file over the limit, are refused unread', async () => {
  const options = { limits: { ...DEFAULT_LIMITS, fileBytes: 100_000 } };
  await expect(loadFiles([scratchFolder()], options)).rejects.toThrow('it is a folder');
  await expect(loadFiles([fileWith(' '.repeat(100_001))], options)).rejects.toThrow('"fileBytes"');
});

const TEXT = JSON.stringify(withCategory({ name: 'Crème' }), null, 2);

test.each([
  ['with a byte-order mark', Buffer.from(`\ufeff${TEXT}`)],
  ['with CRLF', Buffer.from(TEXT.replaceAll('\n', '\r\n'))],
  ['in UTF-16', Buffer.from(`\ufeff${TEXT}`, 'utf16le')],
  ['in big-endian UTF-16 with no mark', Buffer.from(TEXT, 'utf16le').swap16()],
  ['in Windows-1252', Buffer.from(TEXT, 'latin1')],
])('a file saved %s reads the same', (_, bytes) => {
  expect(load(bytes).categories.get(1).name).toEqual({ en_GB: 'Crème' });
});

test.each([
  ['a rename', { categoryUpdate: { id: 2, name: 'Offers' } }, '/men/offers'],
  ['a rename that keeps the slug', { categoryUpdate: { id: 2, name: '1 Deals' } }, '/men/1-deals'],
  ['a move', { categoryMove: { id: 2, parentId: 4 } }, '/sale/1-deals'],
  ['a merge', { categoryMerge: { id: 2, targetId: 4 } }, '/sale'],
])('in a store, the first release’s paths of a file outlast %s', async (_, change, path) => {
  const seed = catalogOf([
    { id: 1, name: 'Men' },
    { id: 2, parentId: 1, name: '1️⃣ Deals' },
    { id: 3, parentId: 2, name: 'Hats' },
    { id: 4, name: 'Sale' },
  ]);
  const shop = await storeAt(storeFile(), { seed });
  await shop.write('changesApply', [change]);
  expect(shop.byPath('/men/1️⃣-deals')?.path).toBe(path);
  expect(shop.byPath('/men/1️⃣-deals/hats')?.path).toBe(`${path}/hats`);
});
