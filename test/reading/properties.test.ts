import { catalogOf, gatewayOn } from '../support/gateway.js';

const set = (...pairs) => pairs.map(([key, value]) => ({ key, value }));
const inheritable = (key) => ({ key, isInheritable: true });
const ODD_DATA = '{"__proto__":{"a":1},"constructor":[null,1.5]}';

let gateway;
beforeAll(async () => {
  const inGermany = { countryCode: 'DE', properties: set(['banner', 'de']), customData: { n: 7 } };
  const categories = [
    {
      id: 1,
      name: 'A',
      properties: set(['title', 't'], ['banner', 'x'], ['sale', 'Sale']),
      countries: [inGermany],
    },
    { id: 2, parentId: 1, name: 'B', customData: {} },
    { id: 3, parentId: 2, name: 'C', properties: set(['title', 'c'], ['banner', '']) },
    { id: 4, parentId: 3, name: 'D' },
    { id: 5, name: 'E', properties: set(['__proto__', 'p']), customData: JSON.parse(ODD_DATA) },
    { id: 6, parentId: 5, name: 'F' },
  ];
  const layout = { name: 'layout', type: 'string', defaultValue: 'grid' };
  gateway = await gatewayOn(
    catalogOf(categories, {
      propertyKeys: [{ key: 'title' }, ...['banner', '__proto__'].map(inheritable)],
      customDataConfigs: { shopCategory: { properties: [layout] } },
    }),
  );
});
const read = async (id, fields, shopId = 1) =>
  (await gateway.data(`{ byId(id: ${id}) { ${fields} } }`, { shopId })).byId;

test.each([
  ['own ones keep their order', 1, 1, ['title=t', 'banner=x', 'sale=Sale']],
  ['a country overrides key by key', 1, 2, ['title=t', 'banner=de', 'sale=Sale']],
  ['only inheritable ones reach a child', 2, 1, ['^banner=x', '^sale=Sale']],
  ['a child inherits within its country', 2, 2, ['^banner=de', '^sale=Sale']],
  ['own ones come before inherited ones', 3, 1, ['title=c', 'banner=', '^sale=Sale']],
  ['the nearest wins, though it is empty', 4, 1, ['^banner=', '^sale=Sale']],
  ['__proto__ is an ordinary key', 6, 1, ['^__proto__=p']],
])('properties: %s', async (_, id, shopId, expected) => {
  const { properties } = await read(id, 'properties { name value isInherited }', shopId);
  const written = ({ name, value, isInherited }) => `${isInherited ? '^' : ''}${name}=${value}`;
  expect(properties.map(written)).toEqual(expected);
});

test('properties can be asked for by name', async () => {
  const fields = `properties(names: ["sale", "other"]) { name } none: properties(names: []) { name }
    empty: property(name: "banner") unset: property(name: "constructor")`;
  expect(await read(4, fields)).toEqual({
    properties: [{ name: 'sale' }],
    none: [],
    empty: '',
    unset: null,
  });
});

test('custom data has its defaults only where none is given, and is not inherited', async () => {
  const fields = 'shared: shopLevelCustomData own: countryLevelCustomData';
  expect(await read(1, fields)).toEqual({ shared: { layout: 'grid' }, own: {} });
  expect(await read(1, fields, 2)).toEqual({ shared: { layout: 'grid' }, own: { n: 7 } });
  expect(await read(2, fields, 2)).toEqual({ shared: {}, own: {} });
});

test('custom data keeps members named __proto__ and constructor', async () => {
  expect(JSON.stringify((await read(5, 'shopLevelCustomData')).shopLevelCustomData)).toBe(ODD_DATA);
});
