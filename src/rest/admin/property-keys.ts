import { usableKeys } from '../../catalog/properties.js';
import { CHANGES } from '../../changes/change.js';
import * as entity from './entities.js';
import {
  pageQuery,
  pageShape,
  type Place,
  propertyKeyAt,
  read,
  toPage,
  write,
} from './operation.js';

const all = { tag: 'ShopCategories', path: '/shop-category-property-keys' };
const one = { ...all, path: `${all.path}/{shopCategoryPropertyKey}` };

const showSent = (place: Place, { key = place.shopCategoryPropertyKey }) =>
  propertyKeyAt({ ...place, shopCategoryPropertyKey: key });

export const propertyKeyOperations = [
  write({
    ...all,
    method: 'POST',
    name: 'createShopCategoryPropertyKey',
    summary: 'Creates a property key, for every shop.',
    creates: true,
    body: CHANGES.propertyKeyCreate.shape,
    answer: entity.propertyKey,
    change: (_, body) => ({ ...body, type: 'propertyKeyCreate' }),
    show: showSent,
  }),
  read({
    ...all,
    name: 'getShopCategoryPropertyKeys',
    summary: 'Lists the property keys.',
    query: pageQuery,
    answer: pageShape(entity.propertyKey),
    show: ({ catalog }, query, budget) => toPage(usableKeys(catalog.propertyKeys), query, budget),
  }),
  read({
    ...one,
    name: 'getShopCategoryPropertyKey',
    summary: 'Gets a property key.',
    answer: entity.propertyKey,
    show: propertyKeyAt,
  }),
  write({
    ...one,
    method: 'PUT',
    name: 'updateShopCategoryPropertyKey',
    summary: 'Renames or changes a key that no category uses.',
    body: CHANGES.propertyKeyCreate.shape.partial().extend({ id: entity.readOnly }),
    bodyPaths: { newKey: ['key'], key: [] },
    answer: entity.propertyKey,
    change: (place, { key, isInheritable }) => ({
      type: 'propertyKeyUpdate',
      key: propertyKeyAt(place).key,
      newKey: key,
      isInheritable,
    }),
    show: showSent,
  }),
  write({
    ...one,
    method: 'DELETE',
    name: 'deleteShopCategoryPropertyKey',
    summary: 'Deletes a key that no category uses.',
    change: (place) => ({ type: 'propertyKeyDelete', key: place.shopCategoryPropertyKey }),
  }),
];
