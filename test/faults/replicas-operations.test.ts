import { once } from 'node:events';
import { request } from 'node:http';
import { text } from 'node:stream/consumers';
import { AUTHORIZED, storeFile } from '../support/admin.js';
import { eventually } from '../support/command.js';
import { fileWith, SMALL_SHOP } from '../support/small-shop.js';
import { startReplica } from '../support/replica.js';

const start = (...args) => startReplica(storeFile(), [fileWith(SMALL_SHOP), ...args]);
const requests = (route, status) =>
  `rootline_request_duration_seconds_count{route="${route}",status="${status}"}`;

test.concurrent('/metrics counts what happened, under labels of its own', async () => {
  const replica = await start('--limit', 'aliases=1');
  for (let round = 0; round < 3; round++) await replica.query('query Intruder { roots { id } }');
  await replica.query('{ intruder: roots { id } other: roots { id } }');
  await replica.statusOf('/intruder');
  await replica.statusOf('/graphql?locale=intruder');
  await replica.create('Intruder');

  const metrics = await replica.metrics();
  expect(metrics).toMatchObject({
    [requests('graphql', 200)]: 3,
    [requests('graphql', 400)]: 2,
    [requests('admin', 200)]: 1,
    'rootline_request_duration_seconds_bucket{le="+Inf",route="graphql",status="200"}': 3,
    rootline_cache_hits_total: 2,
    'rootline_refusals_total{limit="aliases"}': 1,
    rootline_revision: 2,
    rootline_store_reachable: 1,
    rootline_store_sync_age_seconds: expect.any(Number),
    process_resident_memory_bytes: expect.any(Number),
  });
  expect(Object.keys(metrics).join()).not.toMatch(/intruder/i);
});

test.concurrent('while it drains, a server is not ready, serves on and hangs up', async () => {
  const replica = await start('--drain-seconds', '3600');
  const stopped = replica.stop();
  await eventually(async () => expect(await replica.statusOf('/readyz')).toBe(503));
  expect(await replica.statusOf('/healthz')).toBe(200);
  expect(await replica.create('Late')).toMatchObject({ status: 200, revision: 2 });
  const response = await replica.post('/graphql', { query: '{ roots { id } }' });
  expect([response.status, response.headers.get('connection')]).toEqual([200, 'close']);
  replica.child.kill();
  expect(await stopped).toBe('SIGTERM');
});

test.concurrent('after draining, the requests under way are finished', async () => {
  const replica = await start('--drain-seconds', '1');
  const begin = async (path, query) => {
    const headers = { ...AUTHORIZED, 'content-type': 'application/json', expect: '100-continue' };
    const sending = request(replica.url + path, { method: 'POST', headers });
    await once(sending, 'continue');
    return async () => {
      const [response] = await once(sending.end(JSON.stringify({ query })), 'response');
      return JSON.parse(await text(response));
    };
  };
  const read = await begin('/graphql', '{ byId(id: 1) { name } }');
  const write = await begin(
    '/admin/graphql',
    'mutation { categoryDelete(input: { id: 6 }) { revision } }',
  );
  const stopped = replica.stop();
  await eventually(() => expect(replica.statusOf('/healthz')).rejects.toThrow());
  expect(await read()).toEqual({ data: { byId: { name: 'Men' } } });
  expect(await write()).toEqual({ data: { categoryDelete: { revision: 2 } } });
  expect(await stopped).toBe(0);
});
