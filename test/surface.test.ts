import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { DEFAULT_LIMITS } from '../src/catalog/limits.js';
import * as library from '../src/index.js';
import { AUTHORIZED, serveStore, storeFile } from './support/admin.js';
import { DEMO, ROOT, rootline } from './support/command.js';
import { schemaText } from './support/contract.js';

// Released names that no GraphQL schema holds. A release may add to them, and drops none.
const released = JSON.parse(schemaText('baseline/surface.json'));
const expectKept = (present, names) =>
  expect(names.filter((name) => !present.includes(name))).toEqual([]);

test.concurrent.each(Object.entries(released.commands))(
  '%s keeps its flags and variables',
  async (command, names) => {
    const { stdout } = await rootline([command, '--help']);
    expectKept(stdout.match(/(?<=^ {2})--[\w-]+|ROOTLINE_\w+/gm), names);
  },
);

test('the limits keep their names', () => {
  expectKept(Object.keys(DEFAULT_LIMITS), released.limits);
});

test('the library keeps its exports and their members', async () => {
  const declarations = readFileSync(join(ROOT, 'dist/index.d.ts'), 'utf8');
  expectKept(Object.keys(library), released.library.values);
  expectKept(declarations.match(/\b[A-Z]\w+/g), released.library.types);
  const catalog = await library.loadCatalog(DEMO);
  const gateway = await library.createGateway(catalog);
  expectKept(Object.keys(catalog), released.library.catalog);
  expectKept(Object.keys(gateway), released.library.gateway);
  await gateway.close();
});

describe('a server', () => {
  let server;
  beforeAll(async () => {
    server = await serveStore(storeFile(), [DEMO]);
  });

  test.each(Object.entries(released.routes))('keeps GET %s', async (url, status) => {
    const response = await fetch(server.url + url, {
      headers: { ...AUTHORIZED, 'content-type': 'application/json' },
      redirect: 'manual',
    });
    expect(response.status).toBe(status);
  });

  test('keeps the names of its metrics', async () => {
    const text = await (await fetch(`${server.url}/metrics`)).text();
    expectKept(text.match(/(?<=^# TYPE )\w+/gm), released.metrics);
  });

  test("refuses a malformed path in the REST routes' own shape", async () => {
    const response = await fetch(`${server.url}/api/admin/v1/shops/%zz`, { headers: AUTHORIZED });
    const { errors } = JSON.parse(await response.text());
    expect([response.status, errors[0].errorKey]).toEqual([400, 'BAD_REQUEST']);
  });

  const ROOTS = { query: '{ roots { id } }' };
  test.each([
    ['BAD_REQUEST', 400, '/graphql', {}, {}],
    ['GRAPHQL_PARSE_FAILED', 400, '/graphql', { query: '{' }, {}],
    ['GRAPHQL_VALIDATION_FAILED', 400, '/graphql', { query: '{ nothing }' }, {}],
    ['BAD_USER_INPUT', 400, '/graphql', ROOTS, { 'x-shop-id': '99' }],
    ['LIMIT_EXCEEDED', 413, '/graphql', { query: ' '.repeat(DEFAULT_LIMITS.bodyBytes) }, {}],
    ['REVISION_UNAVAILABLE', 503, '/graphql', ROOTS, { 'x-min-revision': '99' }],
    ['UNAUTHENTICATED', 401, '/admin/graphql', ROOTS, {}],
  ])('keeps the code %s and its status', async (code, status, url, body, headers) => {
    const response = await server.post(url, body, headers);
    const { errors } = JSON.parse(await response.text());
    expect([errors[0].extensions.code, response.status]).toEqual([code, status]);
  });
});
