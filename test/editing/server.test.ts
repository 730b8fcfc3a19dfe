import { once } from 'node:events';
import { rmSync } from 'node:fs';
import { request } from 'node:http';
import { join } from 'node:path';
import { adminOf, AUTHORIZED, serveStore, storeFile, TOKEN } from '../support/admin.js';
import { eventually, rootline, scratchFolder, serve } from '../support/command.js';
import { fileWith, SMALL_SHOP } from '../support/small-shop.js';

const ANNA = 'the-token-that-anna-has';
const VIEWER = { query: '{ viewer { name canWrite } }' };
const seed = fileWith(SMALL_SHOP);
const location = storeFile();
let server;

beforeAll(async () => {
  const env = { ROOTLINE_ADMIN_TOKENS: `anna:${ANNA}` };
  server = await serveStore(location, [seed, '--log-level', 'debug'], env);
});

test.each([
  ['isActive', 'mutation { categoryUpdate(input: { id: 1, isActive: false }) { revision } }'],
  [
    'isVisible',
    'mutation ($input: CategoryUpdateInput!) { categoryUpdate(input: $input) { revision } }',
  ],
  [
    'properties',
    'mutation { changesApply(changes: [{ categoryUpdate: { id: 1, properties: [] } }]) { revision } }',
  ],
])('an update that sends %s is told which mutation takes it', async (field, query) => {
  const { errors } = await server.admin.ask(query, { input: { id: 1, isVisible: false } });
  expect(errors.map(({ message }) => message)).toEqual([
    expect.stringMatching(`"${field}" can be sent on creation only.* categoryCountryUpdate`),
  ]);
});

describe('access', () => {
  test.each([
    ['admin', AUTHORIZED],
    ['anna', { 'x-access-token': ANNA }],
  ])('the token of %s is let in under that name', async (name, headers) => {
    const response = await server.post('/admin/graphql', VIEWER, {
      ...headers,
      origin: 'https://a.example',
    });
    expect(JSON.parse(await response.text())).toEqual({
      data: { viewer: { name, canWrite: true } },
    });
    expect(response.headers.get('cache-control')).toBe('no-store');
    expect(response.headers.get('access-control-allow-origin')).toBeNull();
  });

  test.each([
    ['no token', {}],
    ['an empty one', { authorization: 'Bearer ', 'x-access-token': '' }],
    ['the start of one', { authorization: `Bearer ${TOKEN.slice(0, -1)}` }],
    ['a longer one', { 'x-access-token': `${TOKEN}x` }],
  ])('%s is a 401', async (_, headers) => {
    const response = await server.post('/admin/graphql', VIEWER, headers);
    expect(response.status).toBe(401);
    expect(JSON.parse(await response.text()).errors[0].extensions.code).toBe('UNAUTHENTICATED');
  });

  test.each([
    [401, 'a large body with no token', {}, 30],
    [413, 'a body over the limit', AUTHORIZED, 33],
  ])('%i answers %s before it is sent', async (status, _, token, mebibytes) => {
    const headers = {
      ...token,
      'content-type': 'application/json',
      'content-length': mebibytes * 2 ** 20,
    };
    const sending = request(`${server.url}/admin/graphql`, { method: 'POST', headers });
    sending.flushHeaders();
    const [response] = await once(sending, 'response');
    sending.destroy();
    expect(response.statusCode).toBe(status);
  });

  test('a GET never writes, and the storefront has no mutation', async () => {
    const query = 'mutation { categoryDelete(input: { id: 11 }) { revision } }';
    const url = `${server.url}/admin/graphql?${new URLSearchParams({ query })}`;
    expect((await fetch(url, { headers: AUTHORIZED })).status).toBe(405);
    expect((await server.query(query, {}, AUTHORIZED)).errors).toHaveLength(1);
    expect(await server.admin.data('{ category(id: 11) { id } }')).toEqual({
      category: { id: 11 },
    });
  });

  test('no token is logged, right or wrong', async () => {
    await server.post('/admin/graphql', { query: '{ nothing }' }, AUTHORIZED);
    await server.post('/admin/graphql?last', VIEWER, { 'x-access-token': `${ANNA}-mistyped` });
    await eventually(() => expect(server.output.stderr).toContain('/admin/graphql?last'));
    expect(server.output.stdout + server.output.stderr).not.toMatch(new RegExp(`${TOKEN}|${ANNA}`));
  });

  test.each([
    [{ ROOTLINE_ADMIN_TOKEN: 'tiny-secret' }, 'at least 16'],
    [{ ROOTLINE_ADMIN_TOKENS: 'tiny-secret' }, 'name:token'],
  ])('%j is refused at start, and not repeated', async (env, message) => {
    const { code, stderr } = await rootline(['serve'], env);
    expect([code, stderr]).toEqual([2, expect.stringContaining(message)]);
    expect(stderr).not.toContain('tiny-secret');
  });

  test('with no token set the admin side is off, and the start says how to turn it on', async () => {
    const closed = await serve([seed]);
    expect(closed.output.stdout).toContain('The admin side is off. Set ROOTLINE_ADMIN_TOKEN');
    expect((await closed.post('/admin/graphql', VIEWER, AUTHORIZED)).status).toBe(404);
  });

  test('without --store the admin side reads, and a write says that it needs one', async () => {
    const admin = adminOf(await serve([seed], { ROOTLINE_ADMIN_TOKEN: TOKEN }));
    expect((await admin.data(VIEWER.query)).viewer.canWrite).toBe(false);
    expect((await admin.attempt('categoryDelete', { id: 1 })).errors).toEqual([
      { code: 'NO_STORE', field: [], message: expect.stringContaining('--store') },
    ]);
  });
});

const pathAt = async (at, path) =>
  (await at.query(`{ byPath(path: "${path}") { path } }`)).data.byPath?.path;

test('the next read shows a write, and history names its token', async () => {
  expect(await pathAt(server, '/men/coats')).toBe('/men/coats');
  await adminOf(server, ANNA).write('categoryUpdate', { id: 4, name: 'Jackets' });
  expect(await pathAt(server, '/men/coats')).toBe('/men/jackets');
  expect(
    (await server.admin.data('{ history(categoryId: 4) { nodes { author } } }')).history.nodes,
  ).toEqual([{ author: 'anna' }]);
});

test('a retry with its Idempotency-Key repeats no mutation of the request', async () => {
  const create = 'categoryCreate(input: { shopKey: "ms", name: "Twin" }) { category { id } }';
  const send = () =>
    server.admin.data(`mutation { a: ${create} b: ${create} }`, {}, { 'idempotency-key': 'twins' });
  const first = await send();
  expect(first.b.category.id).toBe(first.a.category.id + 1);
  expect(await send()).toEqual(first);
});

describe('on a store of its own', () => {
  const file = storeFile();
  let own;
  beforeAll(async () => {
    own = await serveStore(file, [seed, '--keep-versions', '1']);
  });

  test('a retry gets its first answer when history no longer reaches it', async () => {
    const { admin, post } = own;
    const keyed = (key) => ({ ...AUTHORIZED, 'idempotency-key': key });
    const query = 'mutation { categoryUpdate(input: { id: 1, name: "A" }) { category { name } } }';
    const categories = '/api/admin/v1/shops/ms/categories';
    const seen = async (response) => [response.status, await response.json()];
    const send = async () => [
      await seen(await post('/admin/graphql', { query }, keyed('a'))),
      await seen(await post(categories, { name: 'Once' }, keyed('b'))),
    ];
    const first = await send();
    expect(first.map(([status]) => status)).toEqual([200, 201]);
    await admin.write('categoryDelete', { id: first[1][1].id });
    for (const name of 'BC') await admin.write('categoryUpdate', { id: 1, name });
    expect(await send()).toEqual(first);
    expect((await post(categories, { name: 'Once' }, keyed('a'))).status).toBe(409);
  });

  test('a server whose file is deleted refuses writes, and says so', async () => {
    const { post, url, output, stop } = own;
    rmSync(file);
    const query = 'mutation { categoryDelete(input: { id: 1 }) { revision } }';
    expect((await post('/admin/graphql', { query }, AUTHORIZED)).status).toBe(503);
    await eventually(async () => {
      expect(await (await fetch(`${url}/metrics`)).text()).toContain('rootline_store_reachable 0');
      expect(output.stderr).toMatch(/deleted, moved or replaced.*cannot be read/);
    });
    expect(await stop()).toBe(0);
  });
});

test('two servers on one file take turns, and each shows what the other wrote', async () => {
  const second = await serveStore(location);
  const written = await Promise.all(
    [server, second, server, second, server, second].map(({ admin }) =>
      admin.write('categoryCreate', { shopKey: 'ms', parentId: 10, name: 'Ring' }),
    ),
  );
  expect(new Set(written.map(({ revision }) => revision)).size).toBe(6);
  await eventually(async () => {
    const query = '{ byId(id: 10) { children { path } } }';
    const [one, other] = await Promise.all([server.query(query), second.query(query)]);
    expect(new Set(one.data.byId.children.map(({ path }) => path)).size).toBe(6);
    expect(other).toEqual(one);
  });
  await second.stop();
});

test('an export amid writes is one whole version, and restores to the same', async () => {
  await server.admin.write('categoryUpdate', { id: 7, name: 'Fashion' });
  const stamp = (value) =>
    server.admin.write(
      'changesApply',
      [1, 12].map((id) => ({ categoryCustomDataSet: { id, key: 'stamp', value } })),
    );
  await stamp(0);
  const backup = join(scratchFolder(), 'backup.json');
  let result;
  void rootline(['export', '--store', location, '--out', backup]).then((ended) => (result = ended));
  for (let value = 1; !result; value++) await stamp(value);
  expect(result).toMatchObject({ code: 0 });

  const restored = await serveStore(storeFile(), [backup]);
  const { a, b } = await restored.admin.data(
    '{ a: category(id: 1) { customData } b: category(id: 12) { customData } }',
  );
  expect([a, b]).toEqual([{ customData: { stamp: expect.any(Number) } }, a]);
  expect(await pathAt(restored, '/women/clothing/shirts')).toBe('/women/fashion/shirts');
  const tree =
    '{ tree(shopKey: "ms", countryCode: "DE") { id path isActive formerPaths { path } } }';
  expect(await restored.admin.data(tree)).toEqual(await server.admin.data(tree));
});
