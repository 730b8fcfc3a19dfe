import { configIn } from '../../catalog/edition.js';
import type { Property } from '../../catalog/model.js';
import { quote } from '../../catalog/problem.js';
import { CHANGES } from '../../changes/change.js';
import { notFound } from '../rest-error.js';
import { ALL_PARTS, countryEntities } from './category-entity.js';
import * as entity from './entities.js';
import { categoryAt, pageQuery, pageShape, type Place, read, toPage, write } from './operation.js';

const country = {
  tag: 'ShopCategories',
  path: '/shops/{shopKey}/countries/{countryCode}/categories/{shopCategoryId}',
};
const properties = { ...country, path: `${country.path}/properties` };
const property = { ...country, path: `${properties.path}/{shopCategoryPropertyKey}` };

const inCountry = (place: Place) => ({ id: categoryAt(place).id, countryCode: place.countryCode });
const ownProperties = (place: Place) => configIn(categoryAt(place), place.countryCode).properties;

const showCountry = (place: Place) =>
  countryEntities(place, categoryAt(place), ALL_PARTS).find(
    ({ countryCode }) => countryCode === place.countryCode,
  );

function showProperty(place: Place, key: string): Property {
  const { shopCategoryId, countryCode } = place;
  return (
    ownProperties(place).find((each) => each.key === key) ??
    notFound(
      `Category ${shopCategoryId} has no property ${quote(key)} of its own in ${countryCode}.`,
    )
  );
}

export const categoryCountryOperations = [
  read({
    ...country,
    name: 'getShopCategoryCountry',
    summary: 'Gets the configuration of a category in a country.',
    answer: entity.categoryCountry,
    show: showCountry,
  }),
  write({
    ...country,
    method: 'POST',
    name: 'updateOrCreateShopCategoryCountry',
    summary: 'Changes the fields that are sent, in one country. Properties merge by key.',
    body: CHANGES.categoryCountryUpdate.shape.omit({ id: true }).extend({
      countryCode: entity.readOnly,
      shopCountryId: entity.readOnly,
      path: entity.readOnly,
    }),
    answer: entity.categoryCountry,
    change: (place, body) => ({ ...body, type: 'categoryCountryUpdate', ...inCountry(place) }),
    show: showCountry,
  }),
  read({
    ...properties,
    name: 'getShopCategoryProperties',
    summary: 'Lists the properties that are set on the category itself, in their order.',
    query: pageQuery,
    answer: pageShape(entity.property),
    show(place, query, budget) {
      const numbered = ownProperties(place).map((each, id) => ({ id, each }));
      return toPage(numbered, query, budget, ({ each }) => each);
    },
  }),
  write({
    ...properties,
    method: 'POST',
    name: 'updateOrCreateShopCategoryProperty',
    summary: 'Sets a property, whose key must exist.',
    body: CHANGES.categoryPropertySet.shape.omit({ id: true, countryCode: true }),
    answer: entity.property,
    change: (place, body) => ({ ...body, type: 'categoryPropertySet', ...inCountry(place) }),
    show: (place, { key }) => showProperty(place, key),
  }),
  read({
    ...property,
    name: 'getShopCategoryProperty',
    summary: 'Gets a property that is set on the category itself.',
    answer: entity.property,
    show: (place) => showProperty(place, place.shopCategoryPropertyKey),
  }),
  write({
    ...property,
    method: 'DELETE',
    name: 'deleteShopCategoryProperty',
    summary: 'Deletes a property, which brings an inherited value back.',
    change: (place) => ({
      type: 'categoryPropertyDelete',
      ...inCountry(place),
      key: place.shopCategoryPropertyKey,
    }),
  }),
];
