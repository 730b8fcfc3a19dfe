import { once } from 'node:events';
import { appendFileSync, renameSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { request } from 'node:http';
import { text } from 'node:stream/consumers';
import { auditServer } from 'graphql-http';
import { eventually, rootline, serve } from './support/command.js';
import { catalogOf } from './support/gateway.js';
import { fileWith, SMALL_SHOP } from './support/small-shop.js';

const logOf = ({ output }) =>
  output.stderr
    .trimEnd()
    .split('\n')
    .map((line) => JSON.parse(line));
const openPage = ({ url }) => fetch(url, { headers: { accept: 'text/html' } });

describe('rootline serve, with NODE_ENV=production', () => {
  let server;
  beforeAll(async () => {
    server = await serve([fileWith(SMALL_SHOP), '--port', '0'], {
      NODE_ENV: 'production',
      ROOTLINE_PORT: 'tcp://127.0.0.1:4000',
    });
  });

  test('prints what it serves, and its address on loopback', () => {
    expect(server.output.stdout).toMatch(/13 categories.*\nStorefront: http:\/\/127\.0\.0\.1:\d+/);
  });

  test('passes the graphql-http audit', async () => {
    const results = await auditServer({ url: `${server.url}/graphql` });
    const failed = results.filter(({ status }) => status !== 'ok').map(({ name }) => name);
    expect(failed.filter((name) => name.startsWith('MUST'))).toEqual([]);
    expect(results.length - failed.length).toBeGreaterThanOrEqual(58);
  });

  test('leads a browser to Sandbox, which opens on a query that works', async () => {
    const page = await (await openPage(server)).text();
    const [, document] = /"document":("(?:[^"\\]|\\.)*")/.exec(page);
    const { data, errors } = await server.query(JSON.parse(document));
    expect(page).toContain('EmbeddedSandbox');
    expect(errors).toBeUndefined();
    expect(data.roots).toHaveLength(2);
  });

  test.each(['/healthz', '/readyz'])('answers %s', async (path) => {
    expect((await fetch(server.url + path)).status).toBe(200);
  });

  test('says in one sentence that its port is busy', async () => {
    const { port } = new URL(server.url);
    expect(await rootline(['serve', fileWith(SMALL_SHOP), '--port', port])).toEqual({
      code: 1,
      stdout: '',
      stderr: `Cannot listen on 127.0.0.1:${port}: the port is in use. Choose another with --port.\n`,
    });
  });

  test('finishes a request under way on SIGTERM, logs in JSON, and exits with 0', async () => {
    const headers = { 'content-type': 'application/json', expect: '100-continue' };
    const slow = request(`${server.url}/graphql`, { method: 'POST', headers });
    await once(slow, 'continue');
    const exited = server.stop();
    await eventually(() => expect(server.output.stderr).toContain('Stopping'));
    slow.end(JSON.stringify({ query: '{ byId(id: 6) { name } }' }));
    const [response] = await once(slow, 'response');
    expect(JSON.parse(await text(response))).toEqual({ data: { byId: { name: 'Women' } } });
    expect(await exited).toBe(0);
    expect(logOf(server)).toMatchObject([
      { msg: 'Listening', url: server.url },
      { msg: 'Stopping', signal: 'SIGTERM' },
    ]);
  });
});

test('ROOTLINE_* variables set the flags, and the command line beats them', async () => {
  const recording = [{ id: 1, name: 'Hüte', childrenIds: [2] }];
  const server = await serve([fileWith(recording), '--max-age', '60', '--no-sandbox'], {
    ROOTLINE_MAX_AGE: '5',
    ROOTLINE_SANDBOX: 'true',
    ROOTLINE_INTROSPECTION: 'false',
    ROOTLINE_LOCALE: 'de-de',
    ROOTLINE_LIMIT: 'ids=1,aliases=3',
    ROOTLINE_CORS_ORIGIN: 'https://a.example/, https://b.example',
    ROOTLINE_LOG_LEVEL: 'warn',
    ROOTLINE_CACHE_MB: '',
  });
  const origin = 'https://a.example';
  const response = await server.post('/graphql', { query: '{ roots { path } }' }, { origin });
  const errorOf = async (query) => (await server.query(query)).errors[0].message;
  expect(await response.json()).toEqual({ data: { roots: [{ path: '/huete' }] } });
  expect(response.headers.get('cache-control')).toBe('public, max-age=60');
  expect(response.headers.get('access-control-allow-origin')).toBe(origin);
  expect(await errorOf('{ byIds(ids: [1, 1]) { id } }')).toContain('"ids" is 1');
  expect(await errorOf('{ __schema { description } }')).toContain('introspection is not allowed');
  expect(await (await openPage(server)).text()).not.toContain('Sandbox');
  expect(await server.stop('SIGINT')).toBe(0);
  expect(logOf(server)).toMatchObject([{ msg: expect.stringContaining('missing from the file') }]);
});

describe('rootline serve --watch', () => {
  const version = (name) => JSON.stringify(catalogOf([{ id: 1, name }]));
  const file = fileWith(version('First'));
  let server;
  beforeAll(async () => (server = await serve([file, '--watch'])));
  const served = async () => (await server.query('{ roots { name } }')).data.roots[0].name;
  const comesToServe = (name) => eventually(async () => expect(await served()).toBe(name));

  test('swaps in a file that is written in place, though the answer was cached', async () => {
    expect(await served()).toBe('First');
    writeFileSync(file, version('Again'));
    await comesToServe('Again');
  });

  test('swaps in a file that is replaced by a rename', async () => {
    renameSync(fileWith(version('Renamed')), file);
    await comesToServe('Renamed');
  });

  test('follows a symbolic link, and changes behind it', async () => {
    const target = fileWith(version('Linked'));
    symlinkSync(target, `${file}.new`);
    renameSync(`${file}.new`, file);
    await comesToServe('Linked');
    writeFileSync(target, version('Good'));
    await comesToServe('Good');
  });

  test.each([
    ['half written', () => writeFileSync(file, version('Cut').slice(0, 60)), 'not valid JSON'],
    ['invalid', () => writeFileSync(file, version(' ')), 'A name must not be blank'],
    ['gone', () => rmSync(file), 'it does not exist'],
  ])('keeps the last good version of a file that is %s, and says why', async (_, spoil, why) => {
    const before = await served();
    spoil();
    await eventually(() => expect(logOf(server).at(-1).reason).toContain(why));
    expect(await served()).toBe(before);
  });

  test('never serves a table whose writer pauses', async () => {
    const table = (name, from, to) =>
      Array.from({ length: to - from }, (_, n) => `${from + n + 1},${name} ${from + n}\n`).join('');
    const csv = fileWith(`id,name\n${table('Old', 0, 100)}`);
    const tables = await serve([csv, '--watch']);
    const seen = new Set();
    const look = async () => {
      const { roots } = (await tables.query('{ roots { name } }')).data;
      seen.add(roots.length);
      return roots[0].name;
    };
    writeFileSync(csv, `id,name\n${table('New', 0, 11)}`);
    for (const until = Date.now() + 1800; Date.now() < until; await sleep(50)) await look();
    appendFileSync(csv, table('New', 11, 100));
    await eventually(async () => expect(await look()).toBe('New 0'));
    expect([...seen]).toEqual([100]);
  });

  test('recovers when the file is mended, and still stops cleanly', async () => {
    writeFileSync(file, version('Mended'));
    await comesToServe('Mended');
    expect(await server.stop()).toBe(0);
  });
});
