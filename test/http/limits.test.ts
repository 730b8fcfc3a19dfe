import { hash } from 'node:crypto';
import { performance } from 'node:perf_hooks';
import { jest } from '@jest/globals';
import { buildClientSchema, getIntrospectionQuery } from 'graphql';
import { Tree } from '../../src/snapshot/tree.js';
import { catalogOf, gatewayOn } from '../support/gateway.js';

const times = (count, text) => Array.from({ length: count }, (_, index) => text(index)).join(' ');
const nest = (count, opening, inner, closing = '}') =>
  `${opening.repeat(count)} ${inner} ${closing.repeat(count)}`;
const wide = (count) =>
  catalogOf(
    Array.from({ length: count }, (_, index) => ({
      id: index + 1,
      parentId: index && 1,
      name: `Category ${index}`,
    })),
  );
const FAN_OUT = `{ roots { ${nest(15, 'children { parent { ', 'id', '} }')} } }`;

let gateway;
beforeAll(async () => (gateway = await gatewayOn(wide(30))));

function expectRefusal({ data, errors }, limit) {
  expect(errors).toEqual([
    {
      message: expect.stringContaining(`the limit "${limit}" is`),
      extensions: { code: 'LIMIT_EXCEEDED', limit },
    },
  ]);
  expect(data).toBeUndefined();
}

/** Fragments F0 to F`count`, each of which spreads the next. */
const chain = (count, type, body, last) =>
  `${times(count, (n) => `fragment F${n} on ${type} { ${body(`...F${n + 1}`)} }`)}
   fragment F${count} on ${type} { ${last} }`;
const thrice = (field, type, fields) =>
  `{ ${times(3, (n) => `r${n}: ${field} { ...F }`)} } fragment F on ${type} { ${fields} }`;
const aliases = (count, field) => times(count, (n) => `a${n}: ${field}`);
const directives = (count, field) => times(count, () => `${field} @skip(if: false)`);
const TYPE = '__type(name: "Category")';

test.each([
  ['bodyBytes', 'by a comment', `{ __typename } #${'x'.repeat(262_144)}`],
  ['tokens', 'directly', `{ byIds(ids: [${'1 '.repeat(10_000)}]) { id } }`],
  [
    'tokens',
    'by fragments that double',
    `{ roots { ...F0 } } ${chain(20, 'Category', (next) => `parent { ${next} } children { ${next} }`, 'id')}`,
  ],
  [
    'tokens',
    'by introspection fragments',
    `{ ${TYPE} { ...F0 } } ${chain(20, '__Type', (next) => `ofType { ${next} } interfaces { ${next} }`, 'name')}`,
  ],
  ['nesting', 'directly', `{ roots { ${nest(39, 'parent { ', 'id')} } }`],
  ['nesting', 'by a list value', `{ byIds(ids: ${nest(4000, '[', '1', ']')}) { id } }`],
  [
    'nesting',
    'by fragments',
    `{ roots { ...F0 } } ${chain(39, 'Category', (next) => `parent { ${next} }`, 'id')}`,
  ],
  [
    'nesting',
    'by a fragment cycle',
    '{ roots { ...F } } fragment F on Category { parent { ...F } }',
  ],
  [
    'nesting',
    'by introspection',
    `{ ${TYPE} { ...F0 } } ${chain(39, '__Type', (next) => `ofType { ${next} }`, 'name')}`,
  ],
  ['aliases', 'directly', `{ ${aliases(201, '__typename')} }`],
  ['aliases', 'by fragments', thrice('roots', 'Category', aliases(70, 'id'))],
  ['aliases', 'by introspection', thrice(TYPE, '__Type', aliases(70, 'name'))],
  ['directives', 'directly', `{ roots { ${directives(201, 'id')} } }`],
  ['directives', 'by fragments', thrice('roots', 'Category', directives(70, 'id'))],
  ['directives', 'by introspection', thrice(TYPE, '__Type', directives(70, 'name'))],
  ['mergeWork', 'by one field 2,000 times', `{ roots { ${'id '.repeat(2000)} } }`],
  [
    'mergeWork',
    'by an unused fragment',
    `{ __typename } fragment F on __Type { ${'name '.repeat(2000)} }`,
  ],
  ['objects', 'by going down and up 15 times', FAN_OUT],
  [
    'objects',
    'by fragments',
    `{ roots { ...F0 } } ${chain(5, 'Category', (next) => `descendants { ancestors { ${next} } }`, 'id')}`,
  ],
  [
    'objects',
    'by introspection',
    `{ __schema { ${aliases(150, 'types { fields { args { name } } }')} } }`,
  ],
  [
    'objects',
    'by a very long alias',
    `{ roots { children { parent { children { ${'a'.repeat(100_000)}: id } } } } }`,
  ],
  ['ids', 'directly', `{ byIds(ids: [${'1 '.repeat(1001)}]) { id } }`],
  [
    'pageSize',
    'by a fragment',
    '{ ...F } fragment F on Query { search(term: "c", first: 1001) { id } }',
  ],
  ['scans', 'by many searches', `{ ${aliases(51, 'search(term: "c") { id }')} }`],
  ['nameLength', 'by a search term', `{ search(term: "${'c'.repeat(501)}") { id } }`],
])('the limit %s refuses a request that passes it %s', async (limit, _, query) => {
  expectRefusal(await gateway.query(query), limit);
});

test.each([
  ['nesting', `{ roots { ${nest(38, 'parent { ', 'id')} } }`],
  ['aliases', `{ ${aliases(200, '__typename')} }`],
  ['directives', `{ roots { ${directives(200, 'id')} } }`],
  ['ids', `{ byIds(ids: [${'1 '.repeat(1000)}]) { id } }`],
  ['pageSize', '{ search(term: "c", first: 1000) { id } }'],
])('a request just at the limit %s is answered', async (_, query) => {
  expect(await gateway.query(query)).toEqual({ data: expect.any(Object) });
});

test('a persisted query is held to the limits too', async () => {
  const extensions = { persistedQuery: { version: 1, sha256Hash: hash('sha256', FAN_OUT) } };
  for (const call of [{ query: FAN_OUT, extensions }, { extensions }]) {
    const response = await gateway.fetch('/graphql', {
      method: 'POST',
      headers: { 'content-type': 'application/json' },
      body: JSON.stringify(call),
    });
    expectRefusal(await response.json(), 'objects');
  }
});

test('an answer may hold five objects per category of a large tree', async () => {
  const large = await gatewayOn(wide(101), { limits: { objects: 10 } });
  const reads = (count) => large.query(`{ roots { ${aliases(count, 'children { id }')} } }`);
  expect((await reads(5)).data.roots[0].a4).toHaveLength(100);
  expectRefusal(await reads(6), 'objects');
});

test('the standard introspection query passes, with every option', async () => {
  const query = getIntrospectionQuery({
    ...{ specifiedByUrl: true, directiveIsRepeatable: true, schemaDescription: true },
    ...{ inputValueDeprecation: true, oneOf: true },
  });
  const schema = buildClientSchema(await gateway.data(query));
  expect(schema.getQueryType().getFields()).toHaveProperty('byPath');
});

test.each([
  ['steps', { steps: 100, stepsPerCategory: 4 }, '{ roots { children { id name } } }'],
  ['errors', { errors: 2 }, `{ ${aliases(3, 'byId(id: 1, depth: 0) { id }')} }`],
  ['answerBytes', { answerBytes: 1 }, `{ roots { children { ${'a'.repeat(2000)}: id } } }`],
])('the limit %s can be set', async (limit, limits, query) => {
  expect(await gateway.query(query)).toHaveProperty('data');
  expectRefusal(await (await gatewayOn(wide(30), { limits })).query(query), limit);
});

test('however low the fixed limits are, a whole tree comes with its texts', async () => {
  const catalog = wide(200);
  for (const category of catalog.shops[0].categories) category.description = '茶"'.repeat(2000);
  const low = await gatewayOn(catalog, { limits: { steps: 1, objects: 1, answerBytes: 1 } });
  const all = `id parentId referenceKey name slug path description seoTitle seoDescription depth
    rootlineIds childrenIds isHidden isExcludedFromSearch supportedFilter shopLevelCustomData
    countryLevelCustomData image { url } properties { name value } productCount`;
  const { roots } = await low.data(`{ roots { descendants { ${all} } } }`);
  expect(roots[0].descendants).toHaveLength(199);
  expect((await (await low.fetch('/v1/categories')).json())[0].children).toHaveLength(199);
});

test('as the last resort, time refuses a request, and that answer is not kept', async () => {
  const query = `{ ${aliases(20, 'byId(id: 1) { id }')} }`;
  let seconds = 1e6;
  jest.spyOn(performance, 'now').mockImplementation(() => seconds * 1000);
  jest.spyOn(process, 'cpuUsage').mockImplementation(() => ({ user: seconds * 1e6, system: 0 }));
  const { byId } = Tree.prototype;
  const lookups = jest.spyOn(Tree.prototype, 'byId').mockImplementation(function (id) {
    seconds++;
    return byId.call(this, id);
  });
  const slow = await gateway.query(query);
  expect(lookups.mock.calls.length).toBeLessThan(10);
  jest.restoreAllMocks();
  expectRefusal(slow, 'cpuMilliseconds');
  expect(await gateway.data(query)).toHaveProperty('a19');
});

test.each([
  ['a document', `{ ${times(500, (n) => `unknown${n}`)} }`, {}],
  [
    'variables',
    'query ($where: ProductFilter) { productCounts(where: $where) { id } }',
    { where: Object.fromEntries(Array.from({ length: 5000 }, (_, n) => [`unknown${n}`, n])) },
  ],
])('the errors in %s are few and short', async (_, query, variables) => {
  const { errors } = await gateway.query(query, { variables });
  expect(errors).toHaveLength(11);
  expect(errors[0].message).toContain('"unknown0"');
  expect(JSON.stringify(errors).length).toBeLessThan(13_000);
});
