import { hash } from 'node:crypto';
import { once } from 'node:events';
import { get as httpGet } from 'node:http';
import { gzipSync } from 'node:zlib';
import { ApolloClient, gql, HttpLink, InMemoryCache } from '@apollo/client';
import { jest } from '@jest/globals';
import { pino } from 'pino';
import { DEFAULT_LIMITS } from '../../src/catalog/limits.js';
import { DEFAULT_SETTINGS } from '../../src/server/settings.js';
import { startServer } from '../../src/server/start-server.js';
import { Snapshot } from '../../src/snapshot/snapshot.js';
import { Tree } from '../../src/snapshot/tree.js';
import { loadBytes } from '../../src/files/load-files.js';
import { catalogOf } from '../support/gateway.js';
import { SMALL_SHOP } from '../support/small-shop.js';

const snapshotOf = (data) =>
  loadBytes('shop.json', Buffer.from(JSON.stringify(data)), { limits: DEFAULT_LIMITS }).snapshot;
const source = { snapshot: snapshotOf(SMALL_SHOP), close: async () => {} };
const log = [];
const logger = pino({ level: 'error' }, { write: (line) => log.push(JSON.parse(line)) });
const options = { ...DEFAULT_SETTINGS, host: '127.0.0.1', port: 0, tokens: [] };
const start = (settings = {}) => startServer(source, { ...options, ...settings }, logger);

let server, narrow;
beforeAll(async () => {
  server = await start();
  narrow = await start({
    cacheMb: 0,
    keepAliveSeconds: 620,
    corsOrigins: ['https://shop.example'],
  });
});
afterAll(() => Promise.all([server.close(), narrow.close()]));
beforeEach(() => (source.snapshot = snapshotOf(SMALL_SHOP)));
afterEach(() => jest.restoreAllMocks());

const query = '{ byPath(path: "/women") { name } }';
const WOMEN = { data: { byPath: { name: 'Women' } } };
const send = (search, init = {}, { url } = server) =>
  fetch(`${url}/graphql?${new URLSearchParams(search)}`, init);
const get = (search, headers = {}, to = server) => send(search, { headers }, to);
const post = (body, type = 'application/json') =>
  send({}, { method: 'POST', headers: { 'content-type': type }, body, duplex: 'half' });
const json = async (response) => (await response).json();
const headersOf = async (response) => Object.fromEntries((await response).headers);

describe('requests', () => {
  test('a POST and a plain GET take variables and an operation name', async () => {
    const call = {
      query: `query A { shop { locale } } query B($p: [String!]!) { byPath(path: $p) { name } }`,
      operationName: 'B',
    };
    expect(await json(post(JSON.stringify({ ...call, variables: { p: 'women' } })))).toEqual(WOMEN);
    expect(await json(get({ ...call, variables: '{"p":"women"}' }))).toEqual(WOMEN);
  });

  test("a query in a browser's address bar gets its answer", async () => {
    expect(await json(get({ query }, { accept: 'text/html,*/*;q=0.8' }))).toEqual(WOMEN);
  });

  test.each([
    ['a mutation by GET', () => get({ query: 'mutation { x }' }), 405],
    ['a PUT', () => send({ query }, { method: 'PUT' }), 405],
    ['a form', () => post('query=x', 'application/x-www-form-urlencoded'), 415],
    ['broken JSON', () => post('{"query":'), 400],
    ['bytes that are not UTF-8', () => post(Buffer.from('{"query":"é"}', 'latin1')), 400],
    ['a batch', () => post(JSON.stringify([{ query }])), 400],
    ['a syntax error', () => get({ query: '{ roots' }), 400],
    ['a wrong hash', () => get({ query, extensions: '{"persistedQuery":{"version":1}}' }), 400],
    [
      'a null for a default',
      () =>
        get({ query: 'query ($id: Int = 1) { byId(id: $id) { id } }', variables: '{"id":null}' }),
      200,
    ],
    ['a large body', () => post(' '.repeat(262_145)), 413],
    ['a large body in chunks', () => post(new Blob([' '.repeat(262_145)]).stream()), 413],
  ])('%s is refused with a coded error that nobody keeps', async (_, request, status) => {
    const response = await request();
    expect(response.status).toBe(status);
    expect(response.headers.get('cache-control')).toBe('no-store');
    expect((await response.json()).errors[0].extensions.code).toMatch(/^(?!INTERNAL)[A-Z_]+$/);
  });

  test.each([
    ['LIMIT_EXCEEDED', '{ search(term: "a", first: 1001) { id } }', {}],
    ['BAD_USER_INPUT', query, { 'x-shop-id': '9' }],
    ['REVISION_UNAVAILABLE', query, { 'x-min-revision': '9' }],
  ])('Apollo Client sees the code %s', async (code, text, headers) => {
    const link = new HttpLink({ uri: `${server.url}/graphql`, headers });
    const client = new ApolloClient({ link, cache: new InMemoryCache() });
    const refusal = await client.query({ query: gql(text) }).catch((error) => error);
    expect(refusal.errors).toMatchObject([{ extensions: { code } }]);
  });

  test('an empty operation name in a GET means none', async () => {
    for (let time = 0; time < 2; time++) {
      expect(await json(get({ query, operationName: '' }, {}, narrow))).toEqual(WOMEN);
    }
  });

  test.each(['/graphql?query={__typename}', '/v1/categories', '/healthz'])(
    '%s is served when its target names the host',
    async (path) => {
      const [response] = await once(httpGet(server.url, { path: server.url + path }), 'response');
      expect(response.resume().statusCode).toBe(200);
    },
  );

  test('a compressed body gets a 415, which says what to send', async () => {
    const headers = { 'content-type': 'application/json', 'content-encoding': 'gzip' };
    const body = gzipSync(JSON.stringify({ query }));
    const response = await send({}, { method: 'POST', headers, body });
    expect([response.status, response.headers.get('accept-encoding')]).toEqual([415, 'identity']);
  });

  test('a plain body is read, whatever its Content-Encoding says', async () => {
    const headers = { 'content-type': 'application/json', 'content-encoding': 'utf-8' };
    const body = JSON.stringify({ query });
    expect(await json(send({}, { method: 'POST', headers, body }))).toEqual(WOMEN);
  });

  test('the time that an idle connection stays open can be set', async () => {
    expect((await headersOf(get({ query })))['keep-alive']).toBe('timeout=72');
    expect((await headersOf(get({ query }, {}, narrow)))['keep-alive']).toBe('timeout=620');
  });

  test('a persisted query is unknown, then registered, then served by its hash', async () => {
    const sha256Hash = hash('sha256', query);
    const extensions = JSON.stringify({ persistedQuery: { version: 1, sha256Hash } });
    const miss = await json(get({ extensions }));
    expect(miss.errors[0].extensions.code).toBe('PERSISTED_QUERY_NOT_FOUND');
    expect((await get({ extensions, query: '{ __typename }' })).status).toBe(400);
    expect(await json(get({ extensions, query }))).toEqual(WOMEN);
    const hit = await get({ extensions });
    expect(await hit.json()).toEqual(WOMEN);
    expect(hit.headers.get('cache-control')).toBe('public, max-age=0');
  });
});

describe('CORS', () => {
  test('a preflight allows any origin and the headers asked for', async () => {
    const headers = { origin: 'https://a.example', 'access-control-request-headers': 'x-shop-id' };
    const response = await send({}, { method: 'OPTIONS', headers });
    expect([response.status, response.headers.has('content-length')]).toEqual([204, false]);
    expect(await headersOf(response)).toMatchObject({
      'access-control-allow-origin': '*',
      'access-control-allow-headers': 'x-shop-id',
      'access-control-allow-methods': expect.stringContaining('POST'),
    });
  });

  test('with no list of origins, no header depends on Origin', async () => {
    const withOrigin = await headersOf(get({ query }, { origin: 'https://a.example' }));
    expect(withOrigin['access-control-expose-headers']).toBe('ETag');
    expect(await headersOf(get({ query }))).toEqual({ ...withOrigin, date: expect.any(String) });
  });

  test('a page can read an error too', async () => {
    const response = await get({ query, shopId: 9 }, { origin: 'https://a.example' });
    expect(response.headers.get('access-control-allow-origin')).toBe('*');
  });

  test('a list of origins lets only those in, and varies by origin', async () => {
    const allowed = await headersOf(get({ query }, { origin: 'https://shop.example' }, narrow));
    const other = await headersOf(get({ query }, { origin: 'https://a.example' }, narrow));
    expect(allowed['access-control-allow-origin']).toBe('https://shop.example');
    expect(other['access-control-allow-origin']).toBeUndefined();
    expect(other.vary).toContain('Origin');
  });
});

describe('caching', () => {
  test('a repeated request is not computed again, unless the cache is off', async () => {
    const lookups = jest.spyOn(Tree.prototype, 'byPath');
    for (let round = 0; round < 2; round++) expect(await json(get({ query }))).toEqual(WOMEN);
    expect(lookups).toHaveBeenCalledTimes(1);
    for (let round = 0; round < 2; round++) await get({ query }, {}, narrow);
    expect(lookups).toHaveBeenCalledTimes(3);
  });

  test('each country and locale has its own answer, and Vary names the headers', async () => {
    const nameFor = async (headers) =>
      (await json(get({ query: '{ byId(id: 6) { name } }' }, headers))).data.byId?.name;
    expect(await nameFor({})).toBe('Women');
    expect(await nameFor({ 'x-shop-id': '2' })).toBe('Damen');
    expect(await nameFor({ 'x-shop-id': '2', 'x-locale': 'en' })).toBe('Women');
    expect(await nameFor({ 'x-country-id': '3' })).toBeUndefined();
    expect((await headersOf(get({ query }))).vary.split(', ')).toEqual(
      expect.arrayContaining(['Accept-Encoding', 'X-Shop-Id', 'X-Country-Id', 'X-Locale']),
    );
  });

  test('an ETag gives 304 until the category is deactivated, and then null', async () => {
    const { etag, vary } = await headersOf(get({ query }));
    const headers = { 'if-none-match': `"other", ${etag}` };
    const unchanged = await get({ query }, headers);
    expect([unchanged.status, await unchanged.text()]).toEqual([304, '']);
    expect(await headersOf(unchanged)).toMatchObject({ etag, vary });
    source.snapshot = snapshotOf(catalogOf([{ id: 6, name: 'Women', isActive: false }]));
    expect(await json(get({ query }, headers))).toEqual({ data: { byPath: null } });
  });

  test('shop.version follows the data and the date, and nothing else', async () => {
    const version = async () =>
      (await json(get({ query: '{ shop { version } }' }))).data.shop.version;
    const now = jest.spyOn(Date, 'now').mockReturnValue(Date.UTC(2030, 0, 1));
    const first = await version();
    source.snapshot = snapshotOf(SMALL_SHOP);
    expect(await version()).toBe(first);
    now.mockReturnValue(Date.UTC(2030, 0, 2));
    const second = await version();
    source.snapshot = snapshotOf(catalogOf([]));
    expect(new Set([first, second, await version()]).size).toBe(3);
  });

  test.each([
    ['gzip, br', 'br'],
    ['gzip', 'gzip'],
    ['br;q=0, gzip', 'gzip'],
    ['identity', null],
  ])('Accept-Encoding: %s gets %s, with the same content and ETag', async (accepted, encoding) => {
    const large = { query: '{ roots { descendants { alternates { locale path } } } }' };
    const plain = await get(large, { 'accept-encoding': 'identity' });
    const packed = await get(large, { 'accept-encoding': accepted });
    expect(packed.headers.get('content-encoding')).toBe(encoding);
    expect(packed.headers.get('etag')).toBe(plain.headers.get('etag'));
    expect(await packed.text()).toBe(await plain.text());
  });
});

test.each([
  ['in a resolver', Tree.prototype, 'byPath'],
  ['before any resolver', Snapshot.prototype, 'tree'],
])('an unexpected error %s is logged, masked and not cached', async (_, owner, method) => {
  log.length = 0;
  const fault = jest.spyOn(owner, method).mockImplementation(() => {
    throw new Error('the secret cause');
  });
  const response = await get({ query });
  const body = await response.text();
  expect(JSON.parse(body).errors[0].extensions).toEqual({ code: 'INTERNAL_SERVER_ERROR' });
  expect(body).not.toContain('secret');
  expect(response.headers.get('cache-control')).toBe('no-store');
  expect(response.headers.has('etag')).toBe(false);
  expect(log).toMatchObject([{ err: { message: 'the secret cause' } }]);
  fault.mockRestore();
  expect(await json(get({ query }))).toEqual(WOMEN);
});
