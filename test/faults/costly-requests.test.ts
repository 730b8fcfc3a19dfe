import { once } from 'node:events';
import { connect } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';
import { buildSchema, getNamedType, isLeafType } from 'graphql';
import { AUTHORIZED, serveStore, storeFile } from '../support/admin.js';
import { DEMO, eventually, serve } from '../support/command.js';
import { schemaText } from '../support/contract.js';
import { catalogOf } from '../support/gateway.js';
import { fileWith } from '../support/small-shop.js';

const range = (count, item) => Array.from({ length: count }, (_, index) => item(index));
const aliases = (count, field) => range(count, (n) => `a${n}: ${field}`).join(' ');
const ids = range(1000, (n) => 1 + (n % 100));
const capped = (mib) => ({
  NODE_OPTIONS: `--max-old-space-size=${mib} --import ${new URL('count-work.js', import.meta.url)}`,
});

async function workOf({ child, output }) {
  const seen = output.stdout.length;
  child.kill('SIGUSR2');
  return eventually(() => JSON.parse(/Work: (.*)\n/.exec(output.stdout.slice(seen))[1]));
}

/** Expects the refusal, from a server that lives on. It gives the work that the request took. */
async function refused(server, limit, query, variables, path = '/graphql') {
  await workOf(server);
  const response = await server.post(path, { query, variables }, AUTHORIZED);
  const { errors } = JSON.parse(await response.text());
  expect(errors).toMatchObject([{ extensions: { code: 'LIMIT_EXCEEDED', limit } }]);
  return { ...(await workOf(server)), message: errors[0].message };
}

async function answersSent(server) {
  const metrics = await (await fetch(`${server.url}/metrics`)).text();
  return Number(/_count\{route="rest",status="200"\} (\d+)/.exec(metrics)?.[1] ?? 0);
}

/** Sends GETs on one connection, and reads nothing until `readAll`. */
async function pipeline(server, paths) {
  const socket = connect(Number(new URL(server.url).port), '127.0.0.1').pause();
  socket.on('error', () => {});
  await once(socket, 'connect');
  const last = (index) => (index === paths.length - 1 ? 'connection: close\r\n' : '');
  socket.write(
    paths.map((path, n) => `GET ${path} HTTP/1.1\r\nhost: a\r\n${last(n)}\r\n`).join(''),
  );
  return {
    drop: () => socket.destroy(),
    async readAll() {
      const chunks = [];
      await new Promise((done) =>
        socket
          .on('data', (chunk) => chunks.push(chunk))
          .on('close', done)
          .resume(),
      );
      return Buffer.concat(chunks).toString();
    },
  };
}

describe('on the demo', () => {
  let server;
  beforeAll(async () => (server = await serveStore(storeFile(), [DEMO], capped(128))));
  const many = (fields) =>
    `${aliases(19, 'byIds(ids: $ids) { ...F }')} } fragment F on Category { ${fields} }`;
  const BLANK = '\n'.repeat(120_000);

  test.each([
    ['after blank lines', BLANK, 'steps', 40],
    ['in a short document', '', 'errors', 250],
  ])('an error for each of 19,000 objects, %s', async (_, padding, limit, most) => {
    const query = `${padding}query ($ids: [Int!]!) { ${many('products(first: -1) { totalCount }')}`;
    expect((await refused(server, limit, query, { ids })).errors).toBeLessThan(most);
  });

  test.each([
    ['an argument', 'property(name: $text)', '$text: String = "a"', { text: null }],
    ['a condition', 'id @skip(if: $flag)', '$flag: Boolean = true', { flag: null }],
  ])('errors that graphql-js makes of a null in %s', async (_, field, definition, variables) => {
    const query = `${BLANK}query ($ids: [Int!]! ${definition}) { ${many(field)}`;
    expect((await refused(server, 'errors', query, { ids, ...variables })).errors).toBeLessThan(10);
  });

  test.each([
    ['190 root fields', 'errors', aliases(190, 'byId(id: $id) { id }')],
    ['90 root fields', 'steps', aliases(90, 'byId(id: $id) { id }')],
    ['a list', 'steps', aliases(90, 'byIds(ids: [1, $id]) { id }')],
    ['one object', 'steps', `byId(id: 1) { ${aliases(90, 'property(name: $text)')} }`],
    ['introspection', 'errors', '__schema { types { fields { name @skip(if: $flag) } } }'],
    ['the admin side', 'steps', aliases(90, 'category(id: $id) { id }'), '/admin/graphql'],
  ])(
    'errors that a null makes in %s, with no resolver before',
    async (_, limit, fields, path = '/graphql') => {
      const [name] = /\$\w+/.exec(fields);
      const type = { $id: 'Int = 1', $text: 'String = "a"', $flag: 'Boolean = true' }[name];
      const query = `${BLANK}query (${name}: ${type}) { ${fields} }`;
      const variables = { [name.slice(1)]: null };
      expect((await refused(server, limit, query, variables, path)).errors).toBeLessThan(10);
    },
  );

  test('an argument of 9,700 literals for each of 19,000 objects', async () => {
    const where = `{ attributes: [{ name: "color", include: [${'"a" '.repeat(9700)}] }] }`;
    const query = `query ($ids: [Int!]!) { ${many(`productCount(where: ${where})`)}`;
    // Validation reads them once.
    expect((await refused(server, 'steps', query, { ids })).literals).toBeLessThan(2 * 9700);
  });

  test('a category that fails at once, after one that fails later', async () => {
    const failing = 'products(first: -1) { totalCount }';
    const query = `{ roots { descendants { children { ${failing} } ${failing} } } }`;
    expect((await server.query(query)).errors[0].extensions.code).toBe('BAD_USER_INPUT');
    expect((await server.query('{ __typename }')).data).toEqual({ __typename: 'Query' });
  });

  test('whole pages of products, and many exports, on the admin side', async () => {
    const place = 'shopKey: "ms", countryCode: "GB"';
    for (const query of [
      `{ tree(${place}) { ${aliases(8, 'products(first: 1000) { id }')} } }`,
      `{ ${aliases(40, `categoriesCsv(${place})`)} }`,
    ])
      await refused(server, 'steps', query, {}, '/admin/graphql');
  });

  test('countries nested 14 times on the admin side, in a query and after a write', async () => {
    const nested = `${'countries { category { '.repeat(14)} id ${'} } '.repeat(14)}`;
    await refused(server, 'steps', `{ category(id: 1) { ${nested} } }`, {}, '/admin/graphql');
    const rename = (name) => `categoryUpdate(input: { id: 1, name: "${name}" })`;
    const query = `mutation { one: ${rename('One')} { category { ${nested} } } two: ${rename('Two')} { revision } }`;
    const { message } = await refused(server, 'steps', query, {}, '/admin/graphql');
    expect(message).toMatch(/These mutations ran: one\.$/);
    expect((await server.query('{ byId(id: 1) { name } }')).data.byId.name).toBe('One');
  });
});

test('20,000 siblings, each of which lists them all', async () => {
  const categories = range(20_001, (n) => ({ id: n + 1, parentId: n && 1, name: `Item ${n}` }));
  const server = await serve([fileWith(catalogOf(categories))], capped(256));
  const query = '{ roots { children { parent { children { id } } } } }';
  expect((await refused(server, 'objects', query)).listed).toBeLessThanOrEqual(6 * 20_001);
});

test('every plain field of 5,000 categories comes whole on the admin side', async () => {
  const categories = range(5000, (n) => ({ id: n + 1, parentId: n >> 3, name: `Item ${n}` }));
  const catalog = catalogOf(categories);
  const [{ key, countries }] = catalog.shops;
  const server = await serveStore(storeFile(), [fileWith(catalog)], capped(256));
  const schema = buildSchema(schemaText('admin.graphql'));
  const leaves = (name) =>
    Object.values(schema.getType(name).getFields())
      .filter(({ type, args }) => isLeafType(getNamedType(type)) && args.length === 0)
      .map((field) => field.name)
      .join(' ');
  const query = `{ tree(shopKey: "${key}", countryCode: "${countries[0].countryCode}") {
    ${leaves('CategoryCountry')} category { ${leaves('Category')} countries { isActive path } } } }`;
  const response = await server.post('/admin/graphql', { query }, AUTHORIZED);
  const { data, errors } = JSON.parse(await response.text());
  expect([errors, data?.tree.length]).toEqual([undefined, 5000]);
});

test('the alternates of 5,000 categories in 90 editions', async () => {
  const codes = 'GB DE FR IT ES NL BE AT CH PL CZ SK HU RO BG GR PT SE'.split(' ');
  const supportedLanguageCodes = ['en_GB', 'de_DE', 'fr_FR', 'it_IT', 'es_ES'];
  const countries = codes.map((countryCode, n) => ({
    id: n + 1,
    countryCode,
    defaultLanguageCode: 'en_GB',
    supportedLanguageCodes,
  }));
  const categories = range(5000, (n) => ({ id: n + 1, parentId: n >> 3, name: `Item ${n}` }));
  const server = await serve([fileWith(catalogOf(categories, { countries }))], capped(256));
  const query = '{ roots { descendants { alternates { path } } } }';
  // Each of the 450,000 would take two lookups.
  expect((await refused(server, 'objects', query)).lookups).toBeLessThan(70_000);
});

describe('with long descriptions', () => {
  const description = 'Long words. '.repeat(333);
  const file = fileWith(
    catalogOf(
      range(1000, (n) => ({ id: n + 1, parentId: n && 1, name: `Item ${n}`, description })),
    ),
  );
  /** 13 MB, which is more than the kernel takes for a reader that does not read. */
  const large = (n) => `/v1/categories?ids=1,1,1&n=${n}`;
  const isWhole = (text) => text.endsWith('}]') && text.length > 12e6;
  const start = (...flags) => serve([file, '--cache-mb', '0', ...flags], capped(128));
  let server;
  beforeAll(async () => (server = await start()));

  test.each([
    [199, 'steps'],
    [60, 'answerBytes'],
  ])('%i aliases of the description on 1,000 ids', async (count, limit) => {
    const query = `query ($ids: [Int!]!) { byIds(ids: $ids) { ${aliases(count, 'description')} } }`;
    // The second time, it may be compiled.
    await server.query(query, { ids: [1] });
    for (let time = 0; time < 2; time++) await refused(server, limit, query, { ids });
  });

  test('a REST answer that repeats the tree', async () => {
    const response = await fetch(`${server.url}/v1/categories?ids=1,1,1,1,1`);
    expect((await response.json()).message).toContain('the limit "answerBytes"');
  });

  test('of 100 pipelined requests that are never read, one is answered', async () => {
    const client = await pipeline(server, range(100, large));
    await eventually(async () => expect(await answersSent(server)).toBe(1));
    await sleep(300);
    expect(await answersSent(server)).toBe(1);
    client.drop();
  });

  test('pipelined requests are answered in order, and 600 close the connection', async () => {
    const paths = (count) => range(count, (n) => `/v1/categories/${n + 1}?depth=1`);
    const text = await (await pipeline(server, [...paths(100), '/healthz'])).readAll();
    const answered = [...text.matchAll(/\{"id":(\d+)/g)].map(([, id]) => Number(id));
    expect(answered).toEqual(range(100, (n) => n + 1));
    expect(text).toMatch(/"ok"\}$/);
    expect(await (await pipeline(server, paths(600))).readAll()).not.toContain('{"id":2,');
  });

  test('a reader that has stalled is dropped', async () => {
    const strict = await start('--limit', 'stallSeconds=1');
    const client = await pipeline(strict, [large(0)]);
    await eventually(async () => expect(await answersSent(strict)).toBe(1));
    await sleep(3000);
    expect(isWhole(await client.readAll())).toBe(false);
  });

  test('unread answers on many connections give way to new ones, the oldest first', async () => {
    const strict = await start('--limit', 'unsentBytes=30000000');
    const clients = [];
    for (let n = 0; n < 4; n++) {
      clients.push(await pipeline(strict, [large(n)]));
      await eventually(async () => expect(await answersSent(strict)).toBe(n + 1));
    }
    const texts = await Promise.all(clients.map((client) => client.readAll()));
    expect(texts.map(isWhole)).toEqual([false, false, true, true]);
  });

  test('on SIGTERM, a slow reader gets its whole answer', async () => {
    const stopping = await start();
    const client = await pipeline(stopping, [large(0)]);
    await eventually(async () => expect(await answersSent(stopping)).toBe(1));
    const exited = stopping.stop();
    await eventually(() => expect(fetch(`${stopping.url}/healthz`)).rejects.toThrow());
    await sleep(200);
    expect(isWhole(await client.readAll())).toBe(true);
    expect(await exited).toBe(0);
  });
});
