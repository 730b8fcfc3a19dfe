import { openApiDocument } from '../../src/rest/admin/openapi.js';
import { schemaText } from '../support/contract.js';
import { promisesOf } from './openapi.js';

const baseline = schemaText('baseline/admin-rest.txt')
  .split('\n')
  .filter((line) => /^\w/.test(line));
const current = () => JSON.parse(JSON.stringify(openApiDocument()));

/** The promises that are gone, and the required fields that old clients do not send. */
function breakingChanges(document) {
  const promises = promisesOf(document);
  const isNewDemand = (line) => {
    const [, owner] = /^(\w+ body.*)\.\w+!: /.exec(line) ?? [];
    return owner && !baseline.includes(line) && baseline.includes(`${owner}: object`);
  };
  return [...baseline.filter((line) => !promises.includes(line)), ...promises.filter(isNewDemand)];
}

test('the admin routes break no client of their baseline', () => {
  expect(breakingChanges(current())).toEqual([]);
});

const shopBody = ({ paths }) => paths['/shops'].post.requestBody.content['application/json'].schema;

test.each([
  [
    'a renamed operation',
    (document) => (document.paths['/shops'].get.operationId = 'listShops'),
    'getShops:',
  ],
  [
    'a removed parameter',
    (document) => document.paths['/shops'].get.parameters.shift(),
    'getShops ?limit',
  ],
  [
    'a removed field',
    (document) => delete document.components.schemas.Shop.properties.id,
    'Shop.id!',
  ],
  [
    'a field of another type',
    (document) => (shopBody(document).properties.key.type = 'integer'),
    'body.key!',
  ],
  [
    'a new required field',
    (document) => {
      shopBody(document).properties.motto = { type: 'string' };
      shopBody(document).required.push('motto');
    },
    'body.motto!',
  ],
])('the check fails on %s', (_, edit, line) => {
  const document = current();
  edit(document);
  expect(breakingChanges(document)).toContainEqual(expect.stringContaining(line));
});

test('the check lets a new optional field pass', () => {
  const document = current();
  shopBody(document).properties.motto = { type: 'string' };
  expect(breakingChanges(document)).toEqual([]);
});
