import { configIn } from '../../catalog/edition.js';
import type { Json } from '../../catalog/model.js';
import { quote } from '../../catalog/problem.js';
import { json, jsonObject } from '../../catalog/shapes/values.js';
import { notFound } from '../rest-error.js';
import { categoryAt } from './find.js';
import { type Place, read, write } from './operation.js';

const CATEGORY = '/shops/{shopKey}/categories/{shopCategoryId}';
const IN_COUNTRY = `${CATEGORY}/countries/{countryCode}`;

/** The ending of the operations' names, their path, and what they are about. */
const SCOPES = [
  ['', `${CATEGORY}/custom-data`, 'the custom data of a category'],
  ['ForKey', `${CATEGORY}/custom-data/{key}`, 'one value of the custom data of a category'],
  ['ForCountry', `${IN_COUNTRY}/custom-data`, 'the custom data in a country'],
  ['KeyForCountry', `${IN_COUNTRY}/custom-data/{key}`, 'one value of the custom data in a country'],
] as const;

function addressOf(place: Place) {
  const { countryCode, key } = place;
  return { id: categoryAt(place).id, countryCode: countryCode || null, key: key || null };
}

function show(place: Place) {
  const { countryCode, key } = place;
  const category = categoryAt(place);
  const { customData } = countryCode ? configIn(category, countryCode) : category;
  if (!key) return customData;
  return Object.hasOwn(customData, key)
    ? customData[key]
    : notFound(`There is no custom data ${quote(key)}.`);
}

export const customDataOperations = SCOPES.flatMap(([ending, path, what]) => {
  const route = { tag: 'ShopCategories', path };
  const data = path.endsWith('{key}') ? json : jsonObject;
  return [
    read({
      ...route,
      name: `getShopCategoryCustomData${ending}`,
      summary: `Gets ${what}.`,
      answer: data,
      show,
    }),
    write<Json>({
      ...route,
      method: 'PUT',
      name: `createOrUpdateShopCategoryCustomData${ending}`,
      summary: `Replaces ${what} with the body.`,
      body: data,
      bodyPaths: { value: [], customData: [] },
      answer: data,
      change: (place, value) => ({ type: 'categoryCustomDataSet', ...addressOf(place), value }),
      show,
    }),
    write({
      ...route,
      method: 'DELETE',
      name: `deleteShopCategoryCustomData${ending}`,
      summary: `Deletes ${what}.`,
      change: (place) => ({ type: 'categoryCustomDataDelete', ...addressOf(place) }),
    }),
  ];
});
