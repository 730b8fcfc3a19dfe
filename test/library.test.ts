import { parse } from 'graphql';
import * as library from '../src/index.js';
import { storeFile } from './support/admin.js';
import { eventually } from './support/command.js';
import { catalogOf } from './support/gateway.js';
import { startPostgres } from './support/postgres.js';
import { fileWith, SMALL_SHOP } from './support/small-shop.js';
import { storeAt } from './support/store.js';

const { CatalogError, createGateway, loadCatalog } = library;

test('the package exports the library API and nothing else', () => {
  expect(Object.keys(library).sort()).toEqual(['CatalogError', 'createGateway', 'loadCatalog']);
});

test('a gateway on a file takes a parsed document, variables, a country and a locale', async () => {
  const gateway = await createGateway(await loadCatalog(fileWith(SMALL_SHOP)));
  const document = parse('query A { __typename } query B($id: Int!) { byId(id: $id) { name } }');
  const options = { operationName: 'B', variables: { id: 30 }, shopId: 3, locale: 'fr-CH' };
  expect(await gateway.query(document, options)).toStrictEqual({
    data: { byId: { name: 'Ski & Neige' } },
  });
  await gateway.close();
});

test('its fetch takes a Request to any host, and answers in plain text', async () => {
  const { fetch } = await createGateway(await loadCatalog(SMALL_SHOP));
  const url = 'https://shop.example/graphql?query={__schema{types{name description}}}';
  const response = await fetch(new Request(url, { headers: { 'accept-encoding': 'gzip' } }));
  expect((await response.json()).data.__schema.types.length).toBeGreaterThan(5);
  const headers = { 'if-none-match': response.headers.get('etag') };
  expect((await fetch(url, { headers })).status).toBe(304);
  expect((await fetch('/elsewhere')).status).toBe(404);
});

test.each(['/api/categories', '/läden/v1/'])('it can be mounted under %s', async (basePath) => {
  const { fetch, query } = await createGateway(await loadCatalog(SMALL_SHOP), { basePath });
  const base = basePath.replace(/\/$/, '');
  const statusOf = async (path) => (await fetch(`https://shop.example${path}`)).status;
  const search = '?query={__typename}';
  const inside = [`${base}/graphql${search}`, base + search, `${base}/v1/categories/1`];
  const outside = [`/graphql${search}`, `${base}x/graphql${search}`, `${base}/admin/graphql`];
  for (const path of inside) expect([path, await statusOf(path)]).toEqual([path, 200]);
  for (const path of outside) expect([path, await statusOf(path)]).toEqual([path, 404]);
  expect(await query('{ byId(id: 1) { name } }')).toEqual({ data: { byId: { name: 'Men' } } });
});

test('it stops reading a body that has no end', async () => {
  const { fetch } = await createGateway(await loadCatalog(SMALL_SHOP));
  const body = new ReadableStream({ pull: (stream) => stream.enqueue(new Uint8Array(2 ** 16)) });
  const response = await fetch('/graphql', { method: 'POST', body, duplex: 'half' });
  expect(response.status).toBe(413);
});

test.each([
  ['SQLite', storeFile, 'it does not exist'],
  ['PostgreSQL', async () => (await startPostgres()).createDatabase(), 'There is no store in'],
])('it follows what others write to a store in %s, and creates none', async (_, create, why) => {
  const store = await create();
  await expect(createGateway({ store })).rejects.toThrow(why);
  const writer = await storeAt(store, { seed: SMALL_SHOP });
  const gateway = await createGateway({ store });
  const name = async () => (await gateway.query('{ byId(id: 1) { name } }')).data.byId.name;
  expect(await name()).toBe('Men');
  await writer.write('categoryUpdate', { id: 1, name: 'Gents' });
  await eventually(async () => expect(await name()).toBe('Gents'));
  await gateway.close();
});

test("neither the caller's data nor an answer is shared with the catalog", async () => {
  const customData = { tags: ['a'] };
  const catalog = await loadCatalog(catalogOf([{ id: 1, name: 'Hats', customData }]));
  const read = async (gateway) =>
    (await gateway.query('{ byId(id: 1) { shopLevelCustomData } }')).data.byId.shopLevelCustomData;
  const gateway = await createGateway(catalog);
  customData.tags.push('b');
  (await read(gateway)).tags.push('c');
  expect(await read(gateway)).toEqual({ tags: ['a'] });
  expect(await read(await createGateway(catalog))).toEqual({ tags: ['a'] });
});

describe('misuse', () => {
  test('bad data is a CatalogError with its findings', async () => {
    const error = await loadCatalog(catalogOf([{ id: 1 }])).catch((thrown) => thrown);
    expect(error).toBeInstanceOf(CatalogError);
    expect(error.findings).toMatchObject([
      { place: expect.stringContaining('categories[0].name') },
    ]);
  });

  test.each([
    ['Expected a locale such as "de_DE"', () => loadCatalog(SMALL_SHOP, { locale: 'german' })],
    ['Did you mean "treeLevels"?', () => loadCatalog(SMALL_SHOP, { limits: { treeLevel: 3 } })],
    ['must be a whole number above 0', () => loadCatalog(SMALL_SHOP, { limits: { ids: 0 } })],
    ['Expected a file name', () => loadCatalog(undefined)],
    ['Expected a file name', () => loadCatalog([])],
    ['Expected a file name', () => loadCatalog([{ id: 1, name: 'Hats' }])],
    ['Expected "store" to be the path', () => createGateway({ store: undefined })],
    ['Expected a basePath', () => createGateway({ store: 'shop.db' }, { basePath: 'api' })],
    ['the result of "await loadCatalog', () => createGateway(loadCatalog(SMALL_SHOP))],
  ])('says: %s', async (message, misuse) => {
    await expect(misuse()).rejects.toThrow(message);
  });
});
