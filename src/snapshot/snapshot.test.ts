import { SMALL_SHOP } from '../../test/support/small-shop.js';
import { editionsOf } from '../catalog/edition.js';
import { DEFAULT_LIMITS } from '../catalog/limits.js';
import { loadBytes } from '../files/load-files.js';

const data = JSON.parse(JSON.stringify(SMALL_SHOP));
Object.assign(data.shops[0].categories[0], {
  properties: [{ key: 'sale', value: 'Sale' }],
  customData: { tiles: [{ size: 1 }] },
  supportedFilterGroups: ['color'],
  countries: [{ countryCode: 'GB', customData: { tiles: [] } }],
});
const bytes = Buffer.from(JSON.stringify(data));
const { snapshot } = loadBytes('shop.json', bytes, { limits: DEFAULT_LIMITS });
const [edition] = editionsOf(snapshot.catalog.shops[0]);
const tree = snapshot.tree(edition);
const men = tree.byId(1);

test.each([
  ['the snapshot', () => Object.assign(snapshot, { version: 'other' })],
  ['its shops', () => snapshot.catalog.shops.pop()],
  ["a country's locales", () => edition.country.supportedLanguageCodes.pop()],
  ['the roots', () => tree.roots.pop()],
  ['the list of all nodes', () => tree.all.pop()],
  ['a node', () => Object.assign(men, { name: 'Other' })],
  ['its children', () => men.children.reverse()],
  ['its status', () => Object.assign(men.config, { isVisible: false })],
  ['its filters', () => men.category.supportedFilterGroups.pop()],
  ['an inherited property', () => Object.assign(tree.byId(3).properties[0], { value: '' })],
  ['nested custom data', () => Object.assign(men.category.customData.tiles[0], { size: 2 })],
  ["a country's custom data", () => men.config.customData.tiles.push(1)],
])('%s cannot be changed', (_, change) => {
  expect(change).toThrow(/read only|Cannot delete|not extensible/);
});

test('a rootline is a copy', () => {
  tree.byId(3).rootline.length = 0;
  expect(tree.byId(3).rootline.map(({ id }) => id)).toEqual([1, 2, 3]);
});

test('a tree and its nodes are built once', () => {
  expect(snapshot.tree(edition).byPath('/men')).toBe(men);
});
