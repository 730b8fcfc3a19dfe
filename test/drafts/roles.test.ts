import { buildSchema } from 'graphql';
import { PRODUCTS } from '../editing/shop.js';
import { adminOf, serveStore, storeFile, TOKEN } from '../support/admin.js';
import { rootline } from '../support/command.js';
import { schemaText } from '../support/contract.js';
import { catalogOf } from '../support/gateway.js';
import { fileWith } from '../support/small-shop.js';
import { draftCalls } from './calls.js';

const ROLES = ['viewer', 'editor', 'feed'];
const secretOf = (role) => (role ? `the-token-of-a-${role}` : TOKEN);
const TOKENS = { ROOTLINE_ADMIN_TOKENS: ROLES.map((role) => `a-${role}:${secretOf(role)}`).join() };

const SHOP = catalogOf(
  [
    {
      id: 1,
      name: 'A',
      productSets: [{ productSetId: 1, isNew: true }],
      properties: [{ key: 'sale', value: 'Sale' }],
      customData: { rank: 1 },
      formerPaths: [{ path: '/old' }],
      countries: [{ countryCode: 'DE', isVisible: false }],
    },
    { id: 2, name: 'B', productSets: [{ productSetId: 2, referencedProductSetId: 1 }] },
  ],
  {
    propertyKeys: [{ key: 'tag' }],
    customDataConfigs: { shopCategory: { properties: [{ name: 'rank', type: 'integer' }] } },
    attributes: [{ name: 'color', label: { en_GB: 'Colour' } }],
    products: PRODUCTS.map((product) => ({ ...product, referenceKey: `P${product.id}` })),
  },
);

// For each mutation, arguments with which it changes something. Revision 2 is an edit.
const inGB = 'id: 1, countryCode: "GB"';
const inputs = (table) =>
  Object.fromEntries(Object.entries(table).map(([name, input]) => [name, `input: { ${input} }`]));
const EDITS = {
  ...inputs({
    categoryCreate: 'shopKey: "ms", name: "C"',
    categoryUpdate: 'id: 1, name: "C"',
    categoryMove: 'id: 1, parentId: 2',
    categoriesReorder: 'ids: [2, 1]',
    categoryDelete: 'id: 2',
    categoryMerge: 'id: 2, targetId: 1',
    categoryCountryUpdate: `${inGB}, isActive: false`,
    categoryPropertySet: `${inGB}, key: "tag", value: "x"`,
    categoryPropertyDelete: `${inGB}, key: "sale"`,
    categoryCustomDataSet: 'id: 1, key: "rank", value: 2',
    categoryCustomDataDelete: 'id: 1',
    categoryFormerPathAdd: 'id: 1, path: "/older"',
    categoryFormerPathDelete: 'id: 1, path: "/old"',
    productSetUnlink: 'productSetId: 1, productSetIds: [2]',
    propertyKeyCreate: 'key: "badge"',
    propertyKeyUpdate: 'key: "tag", newKey: "badge"',
    propertyKeyDelete: 'key: "tag"',
    customDataConfigSet: 'properties: []',
    customDataConfigDelete: '',
    attributeSet: 'name: "size", label: { en_GB: "Size" }',
    attributeDelete: 'name: "color"',
    fileImport: `name: "a.csv", base64: "${btoa('name\nTea')}"`,
    shopCreate: 'key: "outlet"',
    shopUpdate: 'key: "ms", name: "Shop"',
    shopCountryCreate: 'shopKey: "ms", countryCode: "AT", defaultLanguageCode: "de"',
    shopCountryUpdate: 'shopKey: "ms", countryCode: "DE", currencyCode: "EUR"',
    shopCountryCopyConfig: 'shopKey: "ms", countryCode: "DE", fromCountryCode: "GB"',
  }),
  changesApply: 'changes: [{ productsDelete: { ids: [99] } }, { categoryDelete: { id: 2 } }]',
  revert: 'revision: 1',
  undo: 'revision: 2',
};
const FEEDS = inputs({
  productsUpsert: 'products: [{ id: 9, name: "New" }]',
  productsDelete: 'ids: [1]',
  offersUpdate: 'offers: [{ referenceKey: "P1", isAvailable: false }]',
});
/** With the roles that may do it to an open draft of someone else's. */
const ON_DRAFTS = {
  draftCreate: ['name: "New"', 'editor'],
  draftResolve: ['id: DRAFT_ID, conflictIds: [], keep: LIVE', 'editor'],
  draftDiscard: ['id: DRAFT_ID'],
  draftPublish: ['id: DRAFT_ID'],
  draftUnschedule: ['id: DRAFT_ID'],
  previewTokenCreate: ['draftId: DRAFT_ID', 'viewer', 'editor'],
};

let server, calls;
beforeAll(async () => {
  const env = { ...TOKENS, ROOTLINE_ADMIN_ROLES: ROLES.map((role) => `a-${role}:${role}`).join() };
  server = await serveStore(storeFile(), [fileWith(SHOP)], env);
  calls = draftCalls(server.admin);
  await server.admin.write('categoryUpdate', { id: 2, description: 'Edited' });
});

const callsOf = (role) => draftCalls(adminOf(server, secretOf(role)));
const state = () =>
  server.admin.data('{ revision drafts(first: 1) { nodes { id status revision } } }');

/** The code of its error, or `done`. A refusal must change nothing, and a live write is taken back. */
async function outcomeOf(role, field, headers) {
  const before = await state();
  const { errors } = await callsOf(role).mutate(field, '', headers);
  const after = await state();
  if (errors.length > 0) expect(after).toEqual(before);
  if (after.revision > before.revision)
    await server.admin.write('revert', 2, { includeProducts: true });
  return errors[0]?.code ?? 'done';
}

/** The same for mutations that are all to be refused, which can then share a request. */
async function refusalsOf(role, fields, headers) {
  const before = await state();
  const aliased = fields.map((field, index) => `m${index}: ${field} { errors { code } }`);
  const admin = adminOf(server, secretOf(role));
  const payloads = await admin.data(`mutation { __typename ${aliased.join(' ')} }`, {}, headers);
  expect(await state()).toEqual(before);
  return fields.map((_, index) => payloads[`m${index}`].errors[0]?.code ?? 'done');
}

test('the tables here have every mutation of the schema', () => {
  const mutations = buildSchema(schemaText('admin.graphql')).getMutationType().getFields();
  const listed = Object.keys({ ...EDITS, ...FEEDS, ...ON_DRAFTS });
  expect(listed.sort()).toEqual(Object.keys(mutations).sort());
});

test.each([undefined, ...ROLES])('every mutation, with the role %s', async (role) => {
  const only = (...roles) => (!role || roles.includes(role) ? 'done' : 'FORBIDDEN');
  const [actual, wanted] = [{}, {}];
  for (const [table, isDraft, outcome] of [
    [EDITS, false, only()],
    [FEEDS, false, only('feed')],
    [EDITS, true, only('editor')],
    [FEEDS, true, only('editor').replace('done', 'INVALID')],
  ]) {
    const fields = Object.entries(table).map(([name, args]) => `${name}(${args})`);
    const headers = async () => (isDraft ? (await calls.create()).headers : {});
    const outcomes = outcome === 'done' ? [] : await refusalsOf(role, fields, await headers());
    for (const [index, field] of fields.entries()) {
      const label = `${field} ${isDraft ? 'in a draft' : 'live'}`;
      actual[label] = outcomes[index] ?? (await outcomeOf(role, field, await headers()));
      wanted[label] = outcome;
    }
  }
  for (const [name, [args, ...roles]] of Object.entries(ON_DRAFTS)) {
    const { id } = await calls.create();
    actual[name] = await outcomeOf(role, `${name}(${args.replace('DRAFT_ID', id)})`);
    wanted[name] = only(...roles);
  }
  expect(actual).toEqual(wanted);
  const { viewer } = await adminOf(server, secretOf(role)).data('{ viewer { role } }');
  expect(viewer.role).toBe(role?.toUpperCase() ?? null);
});

test('every REST write is refused to every role, and no read is', async () => {
  const base = `${server.url}/api/admin/v1`;
  const { paths } = JSON.parse(await (await fetch(`${base}/openapi.json`)).text());
  const operations = Object.entries(paths).flatMap(([path, item]) =>
    Object.keys(item)
      .filter((method) => method !== 'parameters')
      .map((method) => [
        method.toUpperCase(),
        path.replace('{shopKey}', 'none').replace(/\{\w+\}/g, '9'),
      ]),
  );
  expect(operations.filter(([method]) => method !== 'GET').length).toBeGreaterThan(15);
  for (const [method, path] of operations) {
    const refused = [];
    for (const role of [undefined, ...ROLES]) {
      const headers = { 'x-access-token': secretOf(role) };
      const response = await fetch(base + path, { method, headers });
      if ((await response.text()).includes('FORBIDDEN')) refused.push(`${role} ${response.status}`);
    }
    const wanted = method === 'GET' ? [] : ROLES.map((role) => `${role} 403`);
    expect([method, path, refused]).toEqual([method, path, wanted]);
  }
});

test('a live write is refused before its input is judged, and a feed cannot slip an edit in', async () => {
  for (const input of ['{ id: -1 }', '{ id: 1 }', '{ id: 1, name: "C" }, dryRun: true'])
    expect(await outcomeOf('editor', `categoryUpdate(input: ${input})`)).toBe('FORBIDDEN');
  const mixed = '[{ productsDelete: { ids: [1] } }, { shopUpdate: { key: "ms", name: "X" } }]';
  expect(await outcomeOf('feed', `changesApply(changes: ${mixed})`)).toBe('FORBIDDEN');
});

test('an editor discards a draft of their own, and changes none that is scheduled', async () => {
  const draft = await callsOf('editor').create();
  const edit = `categoryDelete(input: { id: 2 })`;
  const discard = `draftDiscard(id: ${draft.id})`;
  await server.admin.write('draftPublish', draft.id, { at: '"2099-01-01T00:00:00Z"' });
  expect(await outcomeOf('editor', edit, draft.headers)).toBe('FORBIDDEN');
  expect(await outcomeOf('editor', discard)).toBe('FORBIDDEN');
  expect(await outcomeOf(undefined, edit, draft.headers)).toBe('done');
  await calls.mutate(`draftUnschedule(id: ${draft.id})`);
  expect(await outcomeOf('editor', discard)).toBe('done');
});

test.each([
  ['a-editor:boss', 'must be name:role'],
  ['an-editor:editor', 'names no token. Did you mean "a-editor"?'],
  ['a-feed:feed,a-feed:editor', 'Entry 2 of ROOTLINE_ADMIN_ROLES gives "a-feed" a second role'],
])('the roles %s stop the start', async (roles, message) => {
  const result = await rootline(['serve', '--store', storeFile()], {
    ...TOKENS,
    ROOTLINE_ADMIN_ROLES: roles,
  });
  expect(result).toMatchObject({ code: 2, stderr: expect.stringContaining(message) });
});
