import { AUTHORIZED, serveStore, storeFile } from '../support/admin.js';
import { eventually, rootline, serve } from '../support/command.js';
import { fileWith, SMALL_SHOP } from '../support/small-shop.js';
import { draftCalls } from './calls.js';

const location = storeFile();
let server, calls;
beforeAll(async () => {
  server = await serveStore(location, [fileWith(SMALL_SHOP)]);
  calls = draftCalls(server.admin);
});

const graphql = (query) => `/graphql?query=${encodeURIComponent(query)}`;
async function get(url, headers, from = server) {
  const response = await fetch(from.url + url, { headers });
  return {
    status: response.status,
    headers: Object.fromEntries(response.headers),
    text: await response.text(),
  };
}

test('only its token shows a draft, on every route, and no cache keeps it', async () => {
  const draft = await calls.create();
  const select = 'category { id }';
  const input = { shopKey: 'ms', parentId: 1, name: 'Secret' };
  const { id } = (await draft.write('categoryCreate', input, { select })).category;
  const urls = [
    graphql('{ roots { descendants { name } } }'),
    graphql(`{ byId(id: ${id}) { name } }`),
    graphql('{ byPath(path: ["men", "secret"]) { name } }'),
    graphql('{ search(term: "secr") { name } }'),
    graphql('{ categories { nodes { name } } }'),
    '/v1/categories',
    `/v1/categories/${id}`,
    '/v1/categories/men/secret',
  ];
  const preview = { 'x-preview': await draft.token() };
  for (const url of urls) {
    const before = await get(url);
    const shown = await get(url, { ...preview, 'if-none-match': before.headers.etag ?? '*' });
    expect([url, shown.status, shown.text]).toEqual([
      url,
      200,
      expect.stringContaining('"Secret"'),
    ]);
    expect(shown.headers['cache-control']).toBe('private, no-store');
    expect(shown.headers.etag).toBeUndefined();
    expect(before.headers.vary).toContain('X-Preview');
    // A key that is new to the cache, asked first with the token.
    const fresh = `${url}${url.includes('?') ? '&' : '?'}shopId=1`;
    await get(fresh, preview);
    for (const after of [await get(url), await get(fresh), await get(url, draft.headers)])
      expect(after.text).toBe(before.text);
    expect(before.text).not.toContain('Secret');
  }

  const asAdmin = await server.post(
    '/admin/graphql',
    { query: '{ revision }' },
    { authorization: `Bearer ${preview['x-preview']}`, ...preview },
  );
  expect(asAdmin.status).toBe(401);
  await draft.discard();
  for (const token of [preview['x-preview'], 'x'.repeat(32), 'short']) {
    for (const url of [urls[0], urls.at(-1)])
      expect((await get(url, { 'x-preview': token })).status).toBe(401);
  }
});

test('a preview shows each edit at once, also on another server', async () => {
  const other = await serve(['--store', location]);
  const draft = await calls.create();
  const preview = { 'x-preview': await draft.token() };
  for (const name of ['One', 'Two']) {
    await draft.write('categoryUpdate', { id: 4, name });
    for (const each of [other, server])
      expect((await get(graphql('{ byId(id: 4) { name } }'), preview, each)).text).toContain(name);
  }
  await other.stop();
});

test('X-Draft never lets a write through to the live catalog', async () => {
  const draft = await calls.create();
  const { revision } = await server.admin.data('{ revision }');
  const query = 'mutation { categoryDelete(input: { id: 4 }) { revision } }';
  for (const id of ['', '0', '999', 'one', '1, 2']) {
    const response = await server.post(
      '/admin/graphql',
      { query },
      { ...AUTHORIZED, 'x-draft': id },
    );
    expect([response.status, await response.text()]).toEqual([
      404,
      expect.stringContaining('DRAFT_NOT_FOUND'),
    ]);
  }
  const headers = { ...AUTHORIZED, ...draft.headers };
  const rest = await fetch(`${server.url}/api/admin/v1/shops/ms/categories/4`, {
    method: 'DELETE',
    headers,
  });
  expect([rest.status, await rest.text()]).toEqual([400, expect.stringContaining('X-Draft')]);
  expect(await server.admin.data('{ revision }')).toEqual({ revision });
});

test('an import goes into a draft, but not with products, and a live one can take its id', async () => {
  const draft = await calls.create();
  const into = (text, ...flags) =>
    rootline(['import', fileWith(text, 'rows.csv'), '--store', location, ...flags]);
  const flags = ['--draft', String(draft.id)];
  expect(await into('id,name\n500,Drafted\n', ...flags)).toMatchObject({
    code: 0,
    stdout: expect.stringContaining(`Draft ${draft.id} is at its revision 1`),
  });
  expect(await into('sku,name,category\nA,Rake,Garden\n', ...flags, '--dry-run')).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('A draft holds no products'),
  });
  expect((await draft.show()).differences.nodes).toMatchObject([{ categoryId: 500, field: [] }]);
  await into('id,name\n500,Live\n');
  expect((await draft.show()).conflicts).toMatchObject([
    { categoryId: 500, canKeepDraft: false, version: { author: 'rootline import' } },
  ]);
});

test('a schedule that passed while no server was up is kept at the next start', async () => {
  const [due, clashing] = [await calls.create(), await calls.create()];
  const at = Date.now() + 1500;
  for (const [index, draft] of [due, clashing].entries()) {
    await draft.write('categoryUpdate', { id: 9, name: `Caps ${index}` });
    await draft.schedule(new Date(at).toISOString());
  }
  await server.stop('SIGKILL');
  await eventually(() => expect(Date.now()).toBeGreaterThan(at));
  server = await serveStore(location);
  await eventually(async () => {
    expect((await get('/metrics')).text).toContain('rootline_drafts_held_back 1');
    expect((await server.query('{ byId(id: 9) { name } }')).data.byId.name).toBe('Caps 0');
    expect(server.output.stdout + server.output.stderr).toContain('held back by conflicts');
  });
});
