import { configIn } from '../../catalog/edition.js';
import type { Json } from '../../catalog/model.js';
import { quote } from '../../catalog/problem.js';
import { json, jsonObject } from '../../catalog/shapes/values.js';
import { CHANGES } from '../../changes/change.js';
import { notFound } from '../rest-error.js';
import { customDataConfig } from './entities.js';
import { categoryAt, type Place, read, write } from './operation.js';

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

const configRoute = { tag: 'CustomDataConfigs', path: '/custom-data-configs/{entity}' };

function entityAt({ entity }: Place): 'shopCategory' {
  return entity === 'shopCategory'
    ? entity
    : notFound(`Only "shopCategory" has a config, not ${quote(entity)}.`);
}

const showConfig = (place: Place) =>
  place.catalog.customDataConfigs[entityAt(place)] ??
  notFound(`There is no custom data config for ${place.entity}.`);

const setConfig = (method: 'POST' | 'PUT', name: string) =>
  write({
    ...configRoute,
    method,
    name,
    summary: 'Sets the config, in place of any that there is.',
    creates: method === 'POST',
    body: CHANGES.customDataConfigSet.shape.omit({ entity: true }),
    answer: customDataConfig,
    change: (place, body) => ({ ...body, type: 'customDataConfigSet', entity: entityAt(place) }),
    show: showConfig,
  });

export const customDataConfigOperations = [
  read({
    ...configRoute,
    name: 'getCustomDataConfig',
    summary: 'Gets the types, defaults and rules of custom data.',
    answer: customDataConfig,
    show: showConfig,
  }),
  setConfig('POST', 'createCustomDataConfig'),
  setConfig('PUT', 'updateCustomDataConfig'),
  write({
    ...configRoute,
    method: 'DELETE',
    name: 'deleteCustomDataConfig',
    summary: 'Deletes the config, and leaves all custom data as it is.',
    change: (place) => ({ type: 'customDataConfigDelete', entity: entityAt(place) }),
  }),
];
