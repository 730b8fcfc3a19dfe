import { serveStore, storeFile, TOKEN } from '../support/admin.js';
import { serve } from '../support/command.js';
import { fileWith } from '../support/small-shop.js';
import { inSqlite } from '../support/sqlite.js';
import { adminRest, read } from './clients.js';
import { STOCKED_SHOP } from './shop.js';

const OTHER_SHOP = {
  key: 'other',
  countries: [{ id: 9, countryCode: 'GB', defaultLanguageCode: 'en_GB' }],
  categories: [{ id: 90, name: 'Elsewhere' }],
};
const file = fileWith({ ...STOCKED_SHOP, shops: [...STOCKED_SHOP.shops, OTHER_SHOP] });

const store = storeFile();

let server, rest;
beforeAll(async () => {
  server = await serveStore(store, [file, '--limit', 'adminBodyBytes=10000']);
  rest = adminRest(server);
});

const S = '/shops/ms';
const GB = `${S}/countries/GB`;
const revision = async () => (await server.admin.data('{ revision }')).revision;
const faultsOf = ({ status, body }) =>
  body.errors.map(({ errorKey, context }) =>
    `${status} ${errorKey} ${context.field?.join('.') ?? ''}`.trim(),
  );

describe('reading', () => {
  test('a page is held to the limit on steps', async () => {
    const limits = ['--limit', 'steps=400,stepsPerCategory=1'];
    const limited = adminRest(await serve([file, ...limits], { ROOTLINE_ADMIN_TOKEN: TOKEN }));
    expect((await limited(`GET ${S}/categories`)).status).toBe(200);
    const { status, body } = await limited(`GET ${S}/categories?with=countries`);
    expect([status, body.errors[0].context.limit]).toEqual([400, 'steps']);
  });

  test('the place among siblings shows only when it is asked for', async () => {
    const places = async (path) =>
      (await rest(`GET ${path}`)).body.entities.map(({ leftSiblingId }) => leftSiblingId);
    const children = `${S}/categories?filters[parentId]=6`;
    expect(await places(`${children}&with=leftSiblingId`)).toEqual([0, 7, 9]);
    expect(await places(`${children}&with=countries`)).toEqual([undefined, undefined, undefined]);
    expect(await places('/shops/other/categories?with=leftSiblingId')).toEqual([0]);
  });

  test.each([
    ['', [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 30, 40, 41]],
    ['filters[id]=9,2,90,999', [2, 9]],
    ['filters[id]=', []],
    ['filters[minId]=10&filters[maxId]=30', [10, 11, 12, 30]],
    ['filters[parentId]=6', [7, 9, 10]],
    ['filters[parentId]=0', [1, 6, 11, 30, 40, 41]],
  ])('pages of two under "%s" give %j', async (filters, expected) => {
    const ids = [];
    for (let cursor = ''; cursor !== null;) {
      const { body } = await rest(`GET ${S}/categories?limit=2&${filters}${cursor}`);
      expect(body.entities.length).toBeLessThanOrEqual(2);
      ids.push(...body.entities.map(({ id }) => id));
      cursor = body.cursor.next && `&cursor=${body.cursor.next}`;
    }
    expect(ids).toEqual(expected);
  });

  test.each([
    ['', [false, false, false, false]],
    ['customData', [true, false, false, false]],
    ['countries', [false, true, false, false]],
    ['countries.properties', [false, true, true, false]],
    ['countries.customData,customData', [true, true, false, true]],
  ])('with=%s adds what it names, to one category and to a list', async (parts, expected) => {
    const { body } = await rest(`GET ${S}/categories/9?with=${parts}`);
    const [country] = body.countries ?? [];
    expect(
      [body.customData, country, country?.properties, country?.customData].map(Boolean),
    ).toEqual(expected);
    expect((await rest(`GET ${S}/categories?filters[id]=9&with=${parts}`)).body.entities).toEqual([
      body,
    ]);
  });

  test('properties page in their own order, and keys from the built-in one on', async () => {
    for (const [path, second] of [
      [`${GB}/categories/9/properties`, 'size (cm), inner'],
      ['/shop-category-property-keys', 'banner'],
    ]) {
      const { cursor } = (await rest(`GET ${path}?limit=1`)).body;
      const { entities } = (await rest(`GET ${path}?limit=1&cursor=${cursor.next}`)).body;
      expect(entities).toMatchObject([{ key: second }]);
    }
  });
});

describe('a bad request changes nothing', () => {
  let before;
  beforeAll(async () => (before = await revision()));
  afterEach(async () => expect(await revision()).toBe(before));

  test.each(
    [
      ['GET /shops/nope/categories', undefined, '404 NOT_FOUND'],
      ['POST /shops/nope/categories', { name: 'A' }, '404 NOT_FOUND'],
      ['GET /nothing', undefined, '404 NOT_FOUND'],
      ['GET /custom-data-configs/product', undefined, '404 NOT_FOUND'],
      // Another shop's, or another tree's.
      [`GET ${S}/categories/90`, undefined, '404 NOT_FOUND'],
      [`DELETE ${S}/categories/90`, undefined, '404 NOT_FOUND'],
      [`PUT ${S}/categories/90/custom-data`, {}, '404 NOT_FOUND'],
      [`POST ${GB}/categories/90`, { isActive: false }, '404 NOT_FOUND'],
      [`POST ${GB}/categories/30`, { isActive: false }, '404 NOT_FOUND'],
      ['PUT /shops/other/product-sets/1/unlink', { productSetIds: [] }, '404 NOT_FOUND'],
      [`GET ${S}/countries/FR/categories/1`, undefined, '404 NOT_FOUND'],
      [`DELETE ${GB}/categories/1/properties/banner`, undefined, '404 NOT_FOUND'],
      [`GET ${S}/categories/9/custom-data/constructor`, undefined, '404 NOT_FOUND'],
      [`DELETE ${S}/categories/9/custom-data/`, undefined, '404 NOT_FOUND'],
      ['GET ', undefined, '404 NOT_FOUND'],
      [`PUT ${S}/categories/1`, {}, '405 BAD_REQUEST'],
      [`GET ${S}/categories/one`, undefined, '400 BAD_USER_INPUT shopCategoryId'],
      [`GET ${S}/categories?limit=0`, undefined, '400 BAD_USER_INPUT limit'],
      [`GET ${S}/categories?limit=1001`, undefined, '400 LIMIT_EXCEEDED'],
      [`GET ${S}/categories?filters[id]=${'1,'.repeat(1001)}`, undefined, '400 LIMIT_EXCEEDED'],
      [`GET ${S}/categories?cursor=x`, undefined, '400 BAD_USER_INPUT cursor'],
      [`GET ${S}/categories?with=country`, undefined, '400 BAD_USER_INPUT with'],
      [
        `GET ${S}/categories?filters[parentid]=1`,
        undefined,
        '400 BAD_USER_INPUT filters[parentid]',
      ],
      [`DELETE ${S}/categories/1?dryRun=true`, undefined, '400 BAD_USER_INPUT dryRun'],
      [`POST ${S}/categories`, undefined, '400 BAD_REQUEST'],
      [`POST ${S}/categories`, Buffer.from('{"name":'), '400 BAD_REQUEST'],
      [`POST ${S}/categories`, Buffer.from('{"name":"\xe9"}', 'latin1'), '400 BAD_REQUEST'],
      [
        `POST ${S}/categories`,
        Buffer.from('['.repeat(999) + ']'.repeat(999)),
        '400 LIMIT_EXCEEDED',
      ],
      [`POST ${S}/categories`, null, '400 INVALID'],
      [`POST ${S}/categories`, {}, '400 INVALID name'],
      [`POST ${S}/categories`, { name: 'A', id: 77 }, '400 INVALID id'],
      [`POST ${S}/categories`, { name: 'A', shopKey: 'other' }, '400 INVALID shopKey'],
      [`PATCH ${S}/categories/1`, { type: 'categoryDelete' }, '400 INVALID type'],
      [`PUT ${S}/categories/1/custom-data`, [1], '400 INVALID'],
      [`PUT ${S}`, { key: 'other', name: 'Renamed' }, '400 INVALID key'],
      [`PUT ${GB}`, { countryCode: 'DE' }, '400 INVALID countryCode'],
      ['PUT /shop-category-property-keys/sale', { key: 'banner' }, '409 ALREADY_EXISTS key'],
      ['DELETE /shop-category-property-keys/banner', undefined, '409 IN_USE'],
      [`POST ${GB}/categories/1/properties`, { key: 'baner', value: '' }, '400 NOT_FOUND key'],
    ].map(([route, body, fault], index) => [index, route.slice(0, 70), fault, route, body]),
  )('%d: %s is %s', async (_, __, fault, route, body) => {
    expect(faultsOf(await rest(route, body))).toEqual([fault]);
  });

  const CALLS = {
    categoryCreate: [`POST ${S}/categories`, { shopKey: 'ms' }],
    categoryUpdate: [`PATCH ${S}/categories/6`, { id: 6 }],
    shopCreate: ['POST /shops', {}],
  };

  test.each([
    ['categoryCreate', { name: 'A', parentId: 999 }, 400, 'NOT_FOUND'],
    ['categoryCreate', { name: ' ' }, 400, 'INVALID'],
    ['categoryCreate', { name: 'A'.repeat(501) }, 400, 'LIMIT_EXCEEDED'],
    ['categoryCreate', { name: 'A', slug: 'men' }, 409, 'SLUG_TAKEN'],
    [
      'categoryCreate',
      { name: 'A', productSets: [{ isNew: true, includeProductIds: [1] }] },
      400,
      'INVALID',
    ],
    ['categoryUpdate', { parentId: 8 }, 409, 'CYCLE'],
    ['shopCreate', { key: 'ms' }, 409, 'ALREADY_EXISTS'],
  ])('%# %s is refused as GraphQL refuses it', async (mutation, sent, status, code) => {
    const [route, address] = CALLS[mutation];
    const { errors } = await server.admin.attempt(mutation, { ...address, ...sent });
    expect(errors[0].code).toBe(code);
    const answer = await rest(route, sent);
    expect(answer.status).toBe(status);
    expect(answer.body.errors).toEqual(
      errors.map(({ code, message, field }) => ({
        errorKey: code,
        message,
        context: { field: field.slice(1) },
      })),
    );
  });

  test('a method that needs a body and comes without is no fault of the server', async () => {
    const init = { method: 'QUERY', headers: { 'x-access-token': TOKEN } };
    const answer = await read(await fetch(`${server.url}/api/admin/v1/shops`, init));
    expect(faultsOf(answer)).toEqual(['400 BAD_REQUEST']);
  });

  test('very many faults are cut short, and a body that is too large names its limit', async () => {
    const send = (count) =>
      rest(`PATCH ${S}/categories/1`, { pinnedProductIds: Array(count).fill(0) });
    const { errors } = (await send(150)).body;
    expect([errors.length, errors.at(-1).message]).toEqual([101, '… and 50 more.']);
    expect(await send(6000)).toMatchObject({
      status: 413,
      body: { errors: [{ errorKey: 'LIMIT_EXCEEDED', context: { limit: 'adminBodyBytes' } }] },
    });
  });

  test('a store that fails is a 503, and reading goes on', async () => {
    inSqlite(store, 'ALTER TABLE rootline_receipts RENAME TO away');
    const answer = await rest(`DELETE ${S}/categories/1`, undefined, { 'idempotency-key': 'x' });
    const { status } = await rest(`GET ${S}/categories/1`);
    inSqlite(store, 'ALTER TABLE away RENAME TO rootline_receipts');
    expect([faultsOf(answer), status]).toEqual([['503 STORE_UNAVAILABLE'], 200]);
  });

  test('a body of another type, a wrong token, and a revision that is yet to come', async () => {
    const send = async (headers) =>
      faultsOf(await rest(`POST ${S}/categories`, { name: 'A' }, headers));
    expect(await send({ 'content-type': 'text/plain' })).toEqual(['415 BAD_REQUEST']);
    expect(await send({ authorization: '', 'x-access-token': 'wrong' })).toEqual([
      '401 UNAUTHENTICATED',
    ]);
    expect(await send({ 'x-min-revision': 'soon' })).toEqual(['400 BAD_USER_INPUT']);
  });
});

describe('writing', () => {
  test('an entity can be sent back as it came, and that is no new version', async () => {
    const before = await revision();
    for (const [method, path, query = ''] of [
      ['PATCH', `${S}/categories/9`, '?with=countries.properties,customData'],
      ['PATCH', `${S}/categories/30`],
      ['POST', `${GB}/categories/9`],
      ['PUT', '/shop-category-property-keys/banner'],
      ['PUT', S],
      ['PUT', GB],
    ]) {
      const { body } = await rest(`GET ${path}${query}`);
      const answer = await rest(`${method} ${path}`, body);
      expect(answer.body).toMatchObject(body);
      expect([path, answer.headers.get('x-revision')]).toEqual([path, String(before)]);
    }
  });

  test('a repeat with its Idempotency-Key gets the first answer, whatever came between', async () => {
    const seen = ({ status, body, headers }) => [status, body, Number(headers.get('x-revision'))];
    const create = (name) => rest(`POST ${S}/categories`, { name }, { 'idempotency-key': 'a' });
    const before = await revision();
    const created = seen(await create('Once'));
    const remove = () =>
      rest(`DELETE ${S}/categories/${created[1].id}`, undefined, { 'idempotency-key': 'b' });
    expect(created).toMatchObject([201, { name: { en_GB: 'Once' } }, before + 1]);
    expect(seen(await remove())).toEqual([204, undefined, before + 2]);
    expect(seen(await remove())).toEqual([204, undefined, before + 2]);
    expect(seen(await create('Once'))).toEqual(created);
    expect(faultsOf(await create('Twice'))).toEqual(['409 ALREADY_EXISTS Idempotency-Key']);
    expect(await revision()).toBe(before + 2);
  });

  test.each([null, false, 0, '', [1]])('custom data under "__proto__" can be %j', async (value) => {
    const path = `${S}/categories/2/custom-data`;
    expect(await rest(`PUT ${path}/__proto__`, value)).toMatchObject({ status: 200, body: value });
    expect(Object.entries((await rest(`GET ${path}`)).body)).toEqual([['__proto__', value]]);
  });
});

test('a server of files reads, and says what a write needs; only its document is public', async () => {
  const files = await serve([file], { ROOTLINE_ADMIN_TOKEN: TOKEN });
  const call = adminRest(files);
  expect((await call(`GET ${S}/categories/1`)).body.name).toEqual({
    en_GB: 'Men',
    de_DE: 'Herren',
  });
  expect(faultsOf(await call(`DELETE ${S}/categories/1`))).toEqual(['409 NO_STORE']);
  const open = async (path) => (await read(await fetch(`${files.url}/api/admin/v1${path}`))).status;
  expect([await open('/openapi.json'), await open('/shops')]).toEqual([200, 401]);
});
