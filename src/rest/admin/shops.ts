import type { Shop } from '../../catalog/model.js';
import { quote } from '../../catalog/problem.js';
import { CHANGES } from '../../changes/change.js';
import { RestError } from '../rest-error.js';
import * as entity from './entities.js';
import { countryAt, pageQuery, pageShape, read, shopAt, toPage, write } from './operation.js';

const shops = { tag: 'Shops', path: '/shops' };
const shop = { ...shops, path: '/shops/{shopKey}' };
const countries = { tag: 'ShopCountries', path: '/shops/{shopKey}/countries' };
const country = { ...countries, path: `${countries.path}/{countryCode}` };

const shopEntity = (whole: Shop) => ({ ...whole, countries: undefined });

/** The URL says what to update. A body that says otherwise asks for a rename, and there is none. */
function unchanged(field: string, inUrl: string, inBody = inUrl): string {
  if (inBody === inUrl) return inUrl;
  const message = `"${field}" cannot change from ${quote(inUrl)} to ${quote(inBody)}.`;
  throw new RestError(400, [{ code: 'INVALID', path: [field], message }]);
}

export const shopOperations = [
  write({
    ...shops,
    method: 'POST',
    name: 'createShop',
    summary: 'Creates a shop, with no countries.',
    creates: true,
    body: CHANGES.shopCreate.shape,
    answer: entity.shop,
    change: (_, body) => ({ ...body, type: 'shopCreate' }),
    show: (place, { key }) => shopEntity(shopAt({ ...place, shopKey: key })),
  }),
  read({
    ...shops,
    name: 'getShops',
    summary: 'Lists the shops.',
    query: pageQuery,
    answer: pageShape(entity.shop),
    show: ({ catalog }, query, budget) => toPage(catalog.shops, query, budget, shopEntity),
  }),
  read({
    ...shop,
    name: 'getShop',
    summary: 'Gets a shop.',
    answer: entity.shop,
    show: (place) => shopEntity(shopAt(place)),
  }),
  write({
    ...shop,
    method: 'PUT',
    name: 'updateShop',
    summary: 'Changes the fields that are sent.',
    body: CHANGES.shopUpdate.shape.partial().extend({ id: entity.readOnly }),
    answer: entity.shop,
    change: (place, body) => ({
      ...body,
      type: 'shopUpdate',
      key: unchanged('key', shopAt(place).key, body.key),
    }),
    show: (place) => shopEntity(shopAt(place)),
  }),
  write({
    ...countries,
    method: 'POST',
    name: 'createShopCountry',
    summary: 'Creates a shop country. It shows no category until that is configured for it.',
    creates: true,
    body: CHANGES.shopCountryCreate.shape.omit({ shopKey: true }),
    answer: entity.shopCountry,
    change: (place, body) => ({ ...body, type: 'shopCountryCreate', shopKey: shopAt(place).key }),
    show: (place, { countryCode }) => countryAt({ ...place, countryCode }),
  }),
  read({
    ...countries,
    name: 'getShopCountries',
    summary: 'Lists the countries of a shop.',
    query: pageQuery,
    answer: pageShape(entity.shopCountry),
    show: (place, query, budget) => toPage(shopAt(place).countries, query, budget),
  }),
  read({
    ...country,
    name: 'getShopCountry',
    summary: 'Gets a shop country.',
    answer: entity.shopCountry,
    show: countryAt,
  }),
  write({
    ...country,
    method: 'PUT',
    name: 'updateShopCountry',
    summary: 'Changes the fields that are sent.',
    body: CHANGES.shopCountryUpdate.shape
      .omit({ shopKey: true })
      .partial()
      .extend({ id: entity.readOnly }),
    answer: entity.shopCountry,
    change: (place, body) => ({
      ...body,
      type: 'shopCountryUpdate',
      shopKey: place.shopKey,
      countryCode: unchanged('countryCode', countryAt(place).countryCode, body.countryCode),
    }),
    show: countryAt,
  }),
];
