import { buildSchema } from 'graphql';
import { CHANGES } from '../../src/changes/change.js';
import { breakingChanges, schemaText, undescribed } from '../support/contract.js';

const baseline = schemaText('baseline/admin.graphql');
const current = schemaText('admin.graphql');

test('the admin schema breaks no client of its baseline', () => {
  expect(breakingChanges(baseline, current)).toEqual([]);
});

test.each([
  ['a removed mutation', '  revert(', '  rewind(', 'Mutation.revert was removed'],
  ['a removed error code', '  IN_USE\n', '  USED\n', 'IN_USE was removed'],
  ['an input that is now required', '  newKey: String', '  newKey: String!', 'newKey changed'],
  ['another default', 'dryRun: Boolean = false', 'dryRun: Boolean = true', 'changed defaultValue'],
])('the check fails on %s', (_, before, after, message) => {
  expect(breakingChanges(baseline, baseline.replace(before, after))).toEqual([
    expect.stringContaining(message),
  ]);
});

test('every type, field, argument and enum value is described', () => {
  expect(undescribed(current)).toEqual([]);
});

describe('the mutations', () => {
  const schema = buildSchema(current);
  const mutations = Object.values(schema.getMutationType().getFields()).filter(
    ({ type }) => String(type) === 'WritePayload!',
  );
  const changes = Object.keys(CHANGES);

  test('offer every change alone and in a list', () => {
    const names = mutations.map(({ name }) => name);
    expect(names.sort()).toEqual(
      [...changes, 'changesApply', 'revert', 'undo', 'draftPublish'].sort(),
    );
    expect(Object.keys(schema.getType('ChangeInput').getFields()).sort()).toEqual(changes.sort());
  });

  test('all take dryRun and expectedRevision', () => {
    for (const { args } of mutations) {
      expect(args.slice(-2).map(({ name }) => name)).toEqual(['dryRun', 'expectedRevision']);
    }
  });

  test.each(changes)('offer no field that the shape of %s would refuse', (change) => {
    const input = schema.getType('ChangeInput').getFields()[change].type;
    expect(Object.keys(CHANGES[change].shape.shape)).toEqual(
      expect.arrayContaining(Object.keys(input.getFields())),
    );
  });
});
