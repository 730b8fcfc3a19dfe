import { hash } from 'node:crypto';
import { getIntrospectionQuery } from 'graphql';
import { createSubgraphSchema } from '../../src/storefront/subgraph.js';
import { disguised, get, openStorefront, post } from './storefront.js';

let storefront;
beforeAll(async () => (storefront = await openStorefront({ cacheMb: 0 })));

/** Sends the query with each set of variables in turn, and returns who gave each reply. */
async function route(query, variableSets = [{}, {}], to = storefront) {
  const parts = [];
  for (const variables of variableSets) {
    const expected = await to.ask(post(disguised({ query, variables })));
    const { by, reply } = await to.ask(post({ query, variables }));
    expect(reply).toEqual(expected.reply);
    parts.push(by);
  }
  return parts.join(' ');
}

test('Apollo Server meets a document first, and it is compiled when it comes again', async () => {
  const query = 'query ($id: Int!) { byId(id: $id) { name children { path } } }';
  expect(await route(query, [{ id: 1 }, { id: 2 }, { id: 6 }])).toBe('apollo compiled compiled');
});

test('introspection is compiled only where it is allowed', async () => {
  const query = '{ __type(name: "Shop") { fields { name type { kind } } } }';
  const closed = await openStorefront({ cacheMb: 0, introspection: false });
  expect(await route(query)).toBe('apollo compiled');
  expect(await route(query, [{}, {}], closed)).toBe('apollo apollo');
  expect(await route(getIntrospectionQuery())).toMatch(/^apollo /);
});

describe('what graphql-jit would get wrong, or take too long over', () => {
  test('a fragment that is spread under two conditions', async () => {
    const query = `query ($a: Boolean!, $b: Boolean!) {
      byId(id: 1) { id ...F @include(if: $a) ...F @skip(if: $b) children { ...F } }
    } fragment F on Category { name }`;
    const sets = [true, false].flatMap((a) => [true, false].map((b) => ({ a, b })));
    expect(await route(query, sets)).toBe('apollo compiled compiled compiled');
  });

  test.each([
    ['a list for an input object', '$v: ProductFilter', 'productCounts(where: $v) { id }', []],
    ['null in a list, through a default', '$v: String = "men"', 'byPath(path: [$v]) { id }', null],
    ['null for a condition', '$v: Boolean = true', 'shop @skip(if: $v) { locale }', null],
  ])('%s', async (_, definition, field, v) => {
    const query = `query (${definition}) { ${field} }`;
    expect(await route(query, [{}, {}, { v }])).toBe('apollo compiled apollo');
  });

  const doubling = Array.from(
    { length: 40 },
    (_, n) => `fragment F${n} on Category { ...F${n + 1} ...F${n + 1} }`,
  );
  test.each([
    ['the alias __proto__', '{ byId(id: 1) { __proto__: id name } }'],
    [
      'an alias that all fields below would repeat',
      `{ ${'a'.repeat(30_000)}: shop { shopId shopKey locale locales } }`,
    ],
    ['a variable named as a built-in', 'query ($toString: Int) { roots(depth: $toString) { id } }'],
    [
      'an alias that spells a path',
      `{ a: byId(id: 3) { b: productCount(where: { maxPrice: 1 }) }
         b_a: productCounts { id productCount } }`,
    ],
    [
      'fragments that double',
      `{ roots { ...F0 } } ${doubling.join(' ')} fragment F40 on Category { id }`,
    ],
  ])('%s is left to graphql-js', async (_, query) => {
    expect(await route(query)).toBe('apollo apollo');
  });
});

describe('a compiled document in a request that only Apollo Server can judge', () => {
  const query = 'query Locale { shop { locale } }';
  const persistedQuery = { version: 1, sha256Hash: hash('sha256', query) };
  let fresh;
  beforeAll(async () => {
    fresh = await openStorefront({ cacheMb: 0 });
    expect(await route(query)).toBe('apollo compiled');
  });

  test.each([
    ['an unknown operation', post({ query, operationName: 'Other' })],
    ['an empty operation name', post({ query, operationName: '' })],
    ['an operation name that is a number', post({ query, operationName: 0 })],
    ['part of the query as its name', post({ operationName: 'query', query: query.slice(5) })],
    ['variables as text', post({ query, variables: '{}' })],
    ['variables as a list', post({ query, variables: [] })],
    ['extensions as a number', post({ query, extensions: 0 })],
    ['a wrong hash', post({ query, extensions: { persistedQuery: { version: 1 } } })],
    ['a registration', post({ query, extensions: { persistedQuery } })],
    ['an unacceptable type', post({ query }, { accept: 'image/png' })],
    ['a batch', post([{ query }])],
    ['a PUT', { ...get({ query }), method: 'PUT' }],
    ['a repeated parameter', get(`query=x&query=${query}`)],
    ['null variables by GET', get({ query, variables: 'null' })],
    ['broken variables by GET', get({ query, variables: '{' })],
  ])('%s', async (_, request) => {
    expect(await storefront.ask(request)).toEqual({ ...(await fresh.ask(request)), by: 'apollo' });
  });

  test('each Accept gets its own content type, from Apollo Server first', async () => {
    const accept = 'application/graphql-response+json';
    const first = await storefront.ask(post({ query }, { accept }));
    expect(first.by).toBe('apollo');
    expect(first.reply.headers['content-type']).toContain(accept);
    expect(await storefront.ask(post({ query }, { accept }))).toEqual({ ...first, by: 'compiled' });
  });
});

test.each([
  ['ids', '$v: [Int!]!', 'byIds(ids: $v) { id }', [1], [1, 2, 3]],
  ['pageSize', '$v: Int', 'search(term: "s", first: $v) { id }', 1, 1001],
  ['objects', '$v: Int', 'roots(depth: $v) { descendants { ancestors { id } } }', 1, 9],
  // An object with 26 fields counts twice, and the whole tree fits only once.
  ['objects', '$v: Int', `roots(depth: $v) { descendants { ${'x'.repeat(1001)}: id } }`, 1, 9],
])('the limit %s holds for a compiled document', async (limit, definition, field, fits, passes) => {
  const limits = { ids: 2, objects: 1, objectsPerCategory: 1 };
  const narrow = await openStorefront({ cacheMb: 0, limits });
  const query = `query (${definition}) { ${field} }`;
  expect(await route(query, [{ v: fits }, { v: fits }], narrow)).toBe('apollo compiled');
  const { reply } = await narrow.ask(post({ query, variables: { v: passes } }));
  expect(JSON.parse(reply.body).errors).toMatchObject([{ extensions: { limit } }]);
});

test.each([
  ['ID', 'apollo compiled compiled apollo'],
  ['Int', 'apollo compiled apollo apollo'],
])('a subgraph with %s keys resolves entities when compiled', async (productKey, parts) => {
  const subgraph = await openStorefront({ cacheMb: 0, schema: createSubgraphSchema(productKey) });
  const query = `query ($all: [_Any!]!) { _entities(representations: $all) {
    __typename ... on Category { name children { id } } ... on Product { id categories { path } }
  } }`;
  const product = (id) => ({ __typename: 'Product', id });
  const categories = [1, 150, 6].map((id) => ({ __typename: 'Category', id }));
  const mixed = [product(1001), ...categories, product('1002')];
  const sets = [mixed, mixed, [product('text')], [{ id: 1 }]].map((all) => ({ all }));
  expect(await route(query, sets, subgraph)).toBe(parts);
});
