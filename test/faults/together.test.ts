import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { setTimeout as sleep } from 'node:timers/promises';
import { DEMO, eventually } from '../support/command.js';
import { runSql, startPostgres } from '../support/postgres.js';
import { startProxy } from '../support/proxy.js';
import { startReplica } from '../support/replica.js';

// Three processes on one database. The tests share them, and each leaves them in step.

const events = [];
const receiver = createServer((request, response) => {
  events.push(request.headers['webhook-id']);
  // Slow enough for every replica to look for due events meanwhile.
  setTimeout(() => response.end(), 500);
});
let address, proxy, replicas, first, second, third;

beforeAll(async () => {
  await once(receiver.listen(0, '127.0.0.1'), 'listening');
  address = await (await startPostgres()).createDatabase();
  proxy = await startProxy(address);
  const hook = `http://127.0.0.1:${receiver.address().port}`;
  const args = [DEMO, '--keep-versions', '5', '--webhook', hook];
  const env = { ROOTLINE_WEBHOOK_SECRET: randomBytes(32).toString('base64') };
  const addresses = [address, address, proxy.address];
  replicas = await Promise.all(addresses.map((each) => startReplica(each, args, env)));
  [first, second, third] = replicas;
});
afterAll(() => receiver.close().closeAllConnections());

const get = (replica, query, headers) =>
  fetch(`${replica.url}/graphql?query=${encodeURIComponent(query)}`, { headers });

async function expectAgreement(revision) {
  await Promise.all(replicas.map((replica) => replica.reaches(revision)));
  const query = `{
    shop { revision version }
    roots { id path descendants { id path } products(first: 2) { pageInfo { endCursor } } }
  }`;
  const [one, ...others] = await Promise.all(
    replicas.map(async (replica) => {
      const response = await get(replica, query);
      return { etag: response.headers.get('etag'), body: await response.text() };
    }),
  );
  expect(one.etag).toMatch(/^W\//);
  expect(one.body).toMatch(/"endCursor":"/);
  expect(others).toEqual([one, one]);
  return JSON.parse(one.body).data;
}

test('replicas that start together migrate and seed once', async () => {
  await expectAgreement(1);
  expect(await runSql(address, 'SELECT revision::int FROM rootline_head')).toEqual([
    { revision: 1 },
  ]);
});

test('one replica sends the webhook of a write', async () => {
  await first.create('Announced');
  await eventually(() => expect(events).not.toHaveLength(0));
  await sleep(1000);
  expect(events).toHaveLength(1);
});

test('90 concurrent creates of one name all succeed, with distinct paths', async () => {
  const { revision } = await first.shop();
  const results = await Promise.all(
    Array.from({ length: 90 }, (_, index) => replicas[index % 3].create('Twin')),
  );
  expect(results.filter(({ status, errors }) => status !== 200 || errors.length)).toEqual([]);
  expect(new Set(results.map((result) => result.revision)).size).toBe(90);

  const { roots } = await expectAgreement(revision + 90);
  const paths = results.map(({ category }) => roots.find(({ id }) => id === category.id).path);
  expect(new Set(paths).size).toBe(90);
});

test('one Idempotency-Key sent to all at once makes one write', async () => {
  const results = await Promise.all(replicas.map((replica) => replica.create('Once', 'key')));
  expect(results).toEqual(Array(3).fill({ ...results[0], status: 200, errors: [] }));
  await expectAgreement(results[0].revision);
  expect((await third.rootNames()).filter((name) => name === 'Once')).toHaveLength(1);
});

test('polling covers for lost notices', async () => {
  proxy.losesNotices = true;
  await eventually(async () => {
    await third.reaches((await first.create('Unannounced')).revision);
    expect(proxy.lostNotices).toBeGreaterThan(0);
  });
  proxy.losesNotices = false;
});

test('a replica that fell behind the kept history catches up', async () => {
  const { revision } = await first.shop();
  // Paused, so that it holds no lock; a stalled network could leave it with one.
  await whileNoneWrites(() => third.child.kill('SIGSTOP'));
  for (let index = 0; index < 12; index++) await first.create(`Missed ${index}`);
  const oldest = 'SELECT min(revision)::int AS revision FROM rootline_log';
  expect((await runSql(address, oldest))[0].revision).toBeGreaterThan(revision + 1);
  third.child.kill('SIGCONT');
  await expectAgreement(revision + 12);
});

/** Waits until the webhooks are delivered, after which nothing writes unasked. */
async function whileNoneWrites(act) {
  const untold = `SELECT 1 FROM rootline_head WHERE NOT EXISTS
    (SELECT 1 FROM rootline_webhooks WHERE told = revision AND pending IS NULL)`;
  await eventually(async () => expect(await runSql(address, untold)).toEqual([]));
  return act();
}

describe('X-Min-Revision', () => {
  const ask = async (replica, revision) => {
    const response = await get(replica, '{ shop { revision } }', { 'x-min-revision': revision });
    const { data, errors } = JSON.parse(await response.text());
    return [response.status, data?.shop.revision ?? errors[0].extensions.code];
  };

  test('gives a write on another replica, and never an earlier cached answer', async () => {
    for (let round = 0; round < 10; round++) {
      const { revision } = await first.create('Mine');
      expect(await ask(second, revision)).toEqual([200, revision]);
    }
  });

  test('waits for a revision that is on its way', async () => {
    const next = (await first.shop()).revision + 1;
    const [answer] = await Promise.all([ask(second, next), first.create('Awaited')]);
    expect(answer).toEqual([200, next]);
  });

  test('gives a 503 for one that does not come, on the admin side too', async () => {
    const [storefront, admin] = await Promise.all([
      ask(second, 1e6),
      second.admin.ask('{ revision }', {}, { 'x-min-revision': '1000000' }),
    ]);
    expect(storefront).toEqual([503, 'REVISION_UNAVAILABLE']);
    expect(admin.errors[0].extensions.code).toBe('REVISION_UNAVAILABLE');
  });

  test.each(['-1', '1.5', 'latest'])('refuses %s', async (text) => {
    expect(await ask(second, text)).toEqual([400, 'BAD_USER_INPUT']);
  });
});

describe('a restore', () => {
  const forEachTable = (statement) => `DO $$ DECLARE t text; BEGIN
    FOR t IN SELECT tablename FROM pg_tables WHERE schemaname = 'public' LOOP
      EXECUTE format('${statement}', t);
    END LOOP; END $$`;
  const restore = () =>
    runSql(address, forEachTable('DELETE FROM %1$I; INSERT INTO %1$I TABLE backup.%1$I'));
  let saved;

  beforeAll(async () => {
    const copy = forEachTable('CREATE TABLE backup.%1$I AS TABLE %1$I');
    await whileNoneWrites(() => runSql(address, `CREATE SCHEMA backup; ${copy}`));
    saved = await first.shop();
  });

  test('is followed back, logged and announced', async () => {
    const { shop: lost } = await expectAgreement((await first.create('Lost')).revision);
    await whileNoneWrites(restore);
    const told = events.length;
    expect((await expectAgreement(saved.revision)).shop.version).not.toBe(lost.version);
    expect(await second.rootNames()).not.toContain('Lost');
    await eventually(() => expect(second.output.stderr).toContain('The store was restored'));
    await eventually(() => expect(events.length).toBeGreaterThan(told));
  });

  test('is noticed by a replica that finds its own revision there afterwards', async () => {
    const { shop: lost } = await expectAgreement((await first.create('Lost')).revision);
    await whileNoneWrites(() => third.child.kill('SIGSTOP'));
    await restore();
    expect((await first.create('Instead')).revision).toBe(lost.revision);
    third.child.kill('SIGCONT');
    await eventually(async () => expect(await third.rootNames()).toContain('Instead'));
    expect((await expectAgreement(lost.revision)).shop.version).not.toBe(lost.version);
    expect(await third.rootNames()).not.toContain('Lost');
  });
});
