import { readFileSync } from 'node:fs';
import { ApolloGateway, IntrospectAndCompose, RemoteGraphQLDataSource } from '@apollo/gateway';
import { ApolloServer } from '@apollo/server';
import { ApolloServerPluginInlineTraceDisabled } from '@apollo/server/plugin/disabled';
import { startStandaloneServer } from '@apollo/server/standalone';
import { buildSubgraphSchema } from '@apollo/subgraph';
import { parse, printSchema } from 'graphql';
import { DEMO, ROOT, rootline, serve } from './support/command.js';
import { breakingChanges, schemaText } from './support/contract.js';

// Otherwise the gateway reports to Apollo.
process.env.APOLLO_TELEMETRY_DISABLED = 'true';
const servers = [];
afterAll(() => Promise.all(servers.map((server) => server.stop())));

const shopSchema = (key) => `
  extend schema @link(url: "https://specs.apollo.dev/federation/v2.3", import: ["@key"])
  enum CountryCode { GB DE }
  type Money { amount: Int! currency: String! }
  type PageInfo { hasNextPage: Boolean! hasPreviousPage: Boolean! startCursor: String endCursor: String }
  type Shop { name: String! country: CountryCode pageInfo: PageInfo }
  type Category @key(fields: "id", resolvable: false) { id: Int! }
  type Product @key(fields: "id") { id: ${key}! price: Money }
  type Query { product(id: ${key}!): Product search(text: String!): [Product!]! shop: Shop teasers(ids: [Int!]!): [Category]! }`;

async function listen(config) {
  const server = new ApolloServer({
    ...config,
    plugins: [ApolloServerPluginInlineTraceDisabled()],
    stopOnTerminationSignals: false,
  });
  servers.push(server);
  const context = async ({ req }) => ({ headers: req.headers });
  return (await startStandaloneServer(server, { listen: { host: '127.0.0.1', port: 0 }, context }))
    .url;
}

async function supergraph(key) {
  const ours = await serve([DEMO, '--subgraph', '--product-key', key]);
  const resolvers = {
    Query: { product: (_, { id }) => ({ id }), teasers: (_, { ids }) => ids.map((id) => ({ id })) },
    Product: { price: ({ id }) => ({ amount: Number(id) * 2, currency: 'GBP' }) },
  };
  const theirs = await listen({
    schema: buildSubgraphSchema({ typeDefs: parse(shopSchema(key)), resolvers }),
  });
  const calls = [];
  const subgraphs = [
    { name: 'rootline', url: `${ours.url}/graphql` },
    { name: 'shop', url: theirs },
  ];
  const gateway = new ApolloGateway({
    supergraphSdl: new IntrospectAndCompose({ subgraphs }),
    buildService: ({ name, url }) =>
      new RemoteGraphQLDataSource({
        url,
        fetcher: fetch,
        willSendRequest({ request, context }) {
          calls.push(name);
          const shopId = context.headers?.['x-shop-id'];
          if (shopId) request.http.headers.set('x-shop-id', shopId);
        },
      }),
  });
  const url = await listen({ gateway });
  const query = async (text, headers) => {
    calls.length = 0;
    const init = { method: 'POST', headers: { 'content-type': 'application/json', ...headers } };
    const { data, errors } = JSON.parse(
      await (await fetch(url, { ...init, body: JSON.stringify({ query: text }) })).text(),
    );
    expect(errors).toBeUndefined();
    return data;
  };
  return { ours, query, calls };
}

const demo = JSON.parse(readFileSync(DEMO, 'utf8')).shops[0].categories;

describe.each(['ID', 'Int'])('with a product key of type %s', (key) => {
  let graph;
  beforeAll(async () => (graph = await supergraph(key)));

  test("the manual's query goes from a listing to the shop's products and back", async () => {
    const [, text] = /```graphql supergraph\n([^`]+)```/.exec(
      readFileSync(`${ROOT}docs/federation.md`, 'utf8'),
    );
    const { nodes } = (await graph.query(text)).byPath.products;
    expect(nodes).toHaveLength(2);
    for (const { product } of nodes) {
      expect(typeof product.id).toBe(key === 'ID' ? 'string' : 'number');
      expect(product.price).toEqual({ amount: product.id * 2 });
      expect(product.categories).toContainEqual({ path: '/women/clothing/shirts' });
    }
  });

  test("the shop's product gains categories in the country that the router passes on", async () => {
    const [{ id }] = (await graph.query('{ byId(id: 8) { products { nodes { id } } } }')).byId
      .products.nodes;
    const text = `{ product(id: ${id}) { categories { id path } } unknown: product(id: 999999) { categories { id } } }`;
    const { product, unknown } = await graph.query(text, { 'x-shop-id': '2' });
    expect(product.categories).toContainEqual({ id: 8, path: '/damen/bekleidung/blusen' });
    expect(unknown.categories).toEqual([]);
  });

  test('categories come in one batch, without hidden, inactive or foreign ones', async () => {
    const absent = [
      demo.find((each) => each.isVisible === false),
      demo.find((each) => each.isActive === false),
      demo.find((each) => each.categoryTreeId === 2),
    ].map(({ id }) => id);
    const { teasers } = await graph.query('{ teasers(ids: [8, 6]) { name } }');
    expect(teasers).toEqual([{ name: 'Shirts' }, { name: 'Women' }]);
    expect(graph.calls).toEqual(['shop', 'rootline']);
    const { data } = await entities(
      graph.ours,
      absent.map((id) => ({ __typename: 'Category', id })),
    );
    expect(data._entities).toEqual([null, null, null]);
  });

  test('a batch obeys the limit on ids, and a malformed one is bad input', async () => {
    const many = Array.from({ length: 1001 }, () => ({ __typename: 'Category', id: 1 }));
    expect((await entities(graph.ours, many)).errors[0].extensions).toEqual({
      code: 'LIMIT_EXCEEDED',
      limit: 'ids',
    });
    const { errors } = await entities(graph.ours, [{ __typename: 'RootlineShop', id: 1 }]);
    expect(errors[0].extensions.code).toBe('BAD_USER_INPUT');
  });

  test('`rootline schema --subgraph` prints the types that the server has', async () => {
    const { stdout } = await rootline(['schema', '--subgraph', '--product-key', key]);
    const printed = buildSubgraphSchema(parse(stdout));
    const { data } = await graph.ours.query(
      '{ __schema { types { name } } __type(name: "Query") { fields { name } } }',
    );
    expect(Object.keys(printed.getTypeMap()).sort()).toEqual(
      data.__schema.types.map(({ name }) => name).sort(),
    );
    expect(String(printed.getType('Product').getFields().id.type)).toBe(`${key}!`);
    expect(data.__type.fields.map(({ name }) => name)).toEqual(
      expect.arrayContaining([
        'roots',
        'byPath',
        'rootlineSearch',
        'rootlineProduct',
        'rootlineShop',
      ]),
    );
  });
});

function entities(server, all) {
  return server.query(
    'query($all: [_Any!]!) { _entities(representations: $all) { ... on Category { name } } }',
    { all },
  );
}

test('the subgraph schema breaks no router of its baseline', async () => {
  const { stdout } = await rootline(['schema', '--subgraph']);
  const plain = (text) => printSchema(buildSubgraphSchema({ typeDefs: parse(text) }));
  expect(breakingChanges(plain(schemaText('baseline/subgraph.graphql')), plain(stdout))).toEqual(
    [],
  );
});
