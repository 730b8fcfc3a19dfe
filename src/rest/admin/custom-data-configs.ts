import { quote } from '../../catalog/problem.js';
import { CHANGE_SHAPES } from '../../changes/change.js';
import { notFound } from '../rest-error.js';
import { customDataConfig } from './entities.js';
import { type Place, read, write } from './operation.js';

const route = { tag: 'CustomDataConfigs', path: '/custom-data-configs/{entity}' };

function entityAt({ entity }: Place): 'shopCategory' {
  return entity === 'shopCategory'
    ? entity
    : notFound(`Only "shopCategory" has a config, not ${quote(entity)}.`);
}

const show = (place: Place) =>
  place.catalog.customDataConfigs[entityAt(place)] ??
  notFound(`There is no custom data config for ${place.entity}.`);

const set = (method: 'POST' | 'PUT', name: string) =>
  write({
    ...route,
    method,
    name,
    summary: 'Sets the config, in place of any that there is.',
    creates: method === 'POST',
    body: CHANGE_SHAPES.customDataConfigSet.omit({ entity: true }),
    answer: customDataConfig,
    change: (place, body) => ({ ...body, type: 'customDataConfigSet', entity: entityAt(place) }),
    show,
  });

export const customDataConfigOperations = [
  read({
    ...route,
    name: 'getCustomDataConfig',
    summary: 'Gets the types, defaults and rules of custom data.',
    answer: customDataConfig,
    show,
  }),
  set('POST', 'createCustomDataConfig'),
  set('PUT', 'updateCustomDataConfig'),
  write({
    ...route,
    method: 'DELETE',
    name: 'deleteCustomDataConfig',
    summary: 'Deletes the config, and leaves all custom data as it is.',
    change: (place) => ({ type: 'customDataConfigDelete', entity: entityAt(place) }),
  }),
];
