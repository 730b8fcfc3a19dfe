import { breakingChanges, schemaText, undescribed } from './support/contract.js';

const baseline = schemaText('baseline/storefront.graphql');
const current = schemaText('storefront.graphql');

test('the storefront schema breaks no client of its baseline', () => {
  expect(breakingChanges(baseline, current)).toEqual([]);
});

test.each([
  ['a removed field', '  slug: String!', '  handle: String!', 'Category.slug was removed'],
  ['a field that may now be null', '  slug: String!', '  slug: String', 'Category.slug changed'],
  ['a new required argument', '  shop: Shop!', '  shop(id: Int!): Shop!', 'required arg id'],
  ['a removed enum value', '  DIRECT\n', '  NEAREST\n', 'DIRECT was removed'],
  ['another default', 'first: Int = 10\n', 'first: Int = 5\n', 'changed defaultValue'],
])('the check fails on %s', (_, before, after, message) => {
  expect(breakingChanges(baseline, baseline.replace(before, after))).toEqual([
    expect.stringContaining(message),
  ]);
});

test('the check lets a new field pass', () => {
  expect(breakingChanges(baseline, `${baseline} extend type Shop { motto: String }`)).toEqual([]);
});

test('every type, field, argument and enum value is described', () => {
  expect(undescribed(current)).toEqual([]);
});

test('a missing description is found', () => {
  expect(undescribed('type A { b(c: Int, "Said." d: Int): E } "Said." enum E { " " F }')).toEqual([
    'A',
    'A.b',
    'A.b.c',
    'E.F',
  ]);
});
