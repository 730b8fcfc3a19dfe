import { once } from 'node:events';
import { appendFileSync, renameSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { request } from 'node:http';
import { text } from 'node:stream/consumers';
import { auditServer } from 'graphql-http';
import { pino } from 'pino';
import { DEFAULT_LIMITS } from '../src/catalog/limits.js';
import { allCategories } from '../src/catalog/tree.js';
import { loadFiles } from '../src/files/load-files.js';
import { watchFiles } from '../src/files/watch-files.js';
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

describe('watching files', () => {
  const version = (name) => JSON.stringify(catalogOf([{ id: 1, name }]));
  const watchers = [];
  afterAll(() => Promise.all(watchers.map((each) => each.close())));

  /** In process, and each on its own file, so that the tests wait for files to settle together. */
  async function watch(content = version('First')) {
    const file = fileWith(content);
    const log = [];
    const logger = pino({}, { write: (line) => log.push(JSON.parse(line)) });
    const load = async () => (await loadFiles([file], { limits: DEFAULT_LIMITS })).snapshot;
    const source = await watchFiles([file], load, logger);
    watchers.push(source);
    const names = () =>
      allCategories(source.snapshot.catalog).flatMap(({ name }) => Object.values(name));
    const comesToServe = (name) => eventually(() => expect(names()[0]).toBe(name));
    return { file, log, names, comesToServe };
  }

  test.concurrent('--watch swaps in a file, though the answer was cached, and stops', async () => {
    const file = fileWith(version('First'));
    const server = await serve([file, '--watch']);
    const served = async () => (await server.query('{ roots { name } }')).data.roots[0].name;
    expect(await served()).toBe('First');
    writeFileSync(file, version('Again'));
    await eventually(async () => expect(await served()).toBe('Again'));
    expect(await server.stop()).toBe(0);
  });

  test.concurrent('never serves a table whose writer pauses', async () => {
    const table = (name, from, to) =>
      Array.from({ length: to - from }, (_, n) => `${from + n + 1},${name} ${from + n}\n`).join('');
    const { file, log, names, comesToServe } = await watch(`id,name\n${table('Old', 0, 100)}`);
    writeFileSync(file, `id,name\n${table('New', 0, 11)}`);
    await sleep(1800);
    appendFileSync(file, table('New', 11, 100));
    await comesToServe('New 0');
    expect(names()).toHaveLength(100);
    expect(log).toMatchObject([{ msg: 'Reloaded the changed files', categories: 100 }]);
  });

  test.concurrent('follows a rename onto the file, and changes behind a link', async () => {
    const { file, comesToServe } = await watch();
    const target = fileWith(version('Linked'));
    symlinkSync(target, `${file}.new`);
    renameSync(`${file}.new`, file);
    await comesToServe('Linked');
    writeFileSync(target, version('Behind'));
    await comesToServe('Behind');
  });

  test.concurrent.each([
    ['half written', (file) => writeFileSync(file, version('Cut').slice(0, 60)), 'not valid JSON'],
    ['invalid', (file) => writeFileSync(file, version(' ')), 'A name must not be blank'],
    ['gone', (file) => rmSync(file), 'it does not exist'],
  ])('keeps the last good version of a file that is %s, and says why', async (_, spoil, why) => {
    const { file, log, names, comesToServe } = await watch();
    spoil(file);
    await eventually(() => expect(log.at(-1).reason).toContain(why));
    expect(names()).toEqual(['First']);
    renameSync(fileWith(version('Mended')), file);
    await comesToServe('Mended');
  });
});
