import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { openPostgres } from '../../src/store/drivers/postgres.js';
import { eventually } from '../support/command.js';
import { runSql, startPostgres } from '../support/postgres.js';
import { fileWith, SMALL_SHOP } from '../support/small-shop.js';
import { startProxy } from '../support/proxy.js';
import { startReplica } from '../support/replica.js';

// These wait out real time limits, so they run side by side, each on a database of its own.

const postgres = await startPostgres();
const SEED = fileWith(SMALL_SHOP);
const UNAVAILABLE = { status: 503, code: 'STORE_UNAVAILABLE' };

async function setUp(server = postgres) {
  const address = await server.createDatabase();
  const proxy = await startProxy(address);
  return { address, proxy, replica: await startReplica(proxy.address, [SEED]) };
}

const createsAgain = (replica, name, key) =>
  eventually(async () => {
    const result = await replica.create(name, key);
    expect(result.status).toBe(200);
    return result;
  }, 40_000);
const isReachable = (replica, value) =>
  eventually(async () => expect((await replica.metrics()).rootline_store_reachable).toBe(value));
const copiesOf = async (replica, name) =>
  (await replica.rootNames()).filter((each) => each === name).length;

async function expectOutage(replica, cause) {
  const results = await Promise.all(Array.from({ length: 20 }, () => replica.create('Refused')));
  expect(results).toMatchObject(Array(20).fill(UNAVAILABLE));
  await isReachable(replica, 0);
  expect(await replica.rootNames()).toEqual(['Men', 'Women']);
  expect(await replica.statusOf('/readyz')).toBe(200);
  await eventually(() => expect(replica.output.stderr).toMatch(cause));
  expect(JSON.stringify([results, replica.output])).not.toContain('hush');
}

test.concurrent('with the database down, or a standby, reads go on until it is back', async () => {
  const own = await startPostgres();
  const address = await own.createDatabase();
  const replica = await startReplica(address, [SEED]);
  await own.stop();
  await expectOutage(replica, /nothing listens there/);

  writeFileSync(join(own.folder, 'data/standby.signal'), '');
  await own.start();
  await expect(openPostgres(address).read(async () => {})).rejects.toThrow('it is a standby');
  await expect(openPostgres(address).quickRead('SELECT 1')).rejects.toThrow('it is a standby');
  await expectOutage(replica, /cannot be read/);

  await runSql(address, 'SELECT pg_promote()');
  expect((await createsAgain(replica, 'Back')).revision).toBe(2);
  await isReachable(replica, 1);
  await eventually(() => expect(replica.output.stderr).toContain('reachable again'));
});

test.concurrent('with the database hanging, reads go on and waiting writes fail', async () => {
  const { proxy, replica } = await setUp();
  proxy.stall();
  // One time limit each, in turn, would outlast the test's own.
  await expectOutage(replica, /it does not answer/);
  expect((await replica.metrics()).rootline_store_sync_age_seconds).toBeGreaterThan(3);
  proxy.resume();
  expect((await createsAgain(replica, 'Back')).revision).toBe(2);
  await isReachable(replica, 1);

  proxy.stall();
  expect(await replica.stop()).toBe(0);
});

test.concurrent('a write whose commit is cut is stored at most once', async () => {
  const { proxy, replica } = await setUp();
  const unknown = { ...UNAVAILABLE, message: expect.stringContaining('may or may not') };

  proxy.atNextCommit((link, commit) => {
    link.loseAnswers();
    link.toDatabase(commit);
  });
  expect(await replica.create('Stored', 'one')).toMatchObject(unknown);
  await replica.reaches(2);
  expect(await replica.create('Stored', 'one')).toMatchObject({ status: 200, revision: 2 });

  proxy.atNextCommit((link) => link.cut());
  expect(await replica.create('Dropped', 'two')).toMatchObject(unknown);
  expect(await copiesOf(replica, 'Dropped')).toBe(0);
  expect(await replica.create('Dropped', 'two')).toMatchObject({ status: 200, revision: 3 });
  expect(await replica.rootNames()).toEqual(['Men', 'Women', 'Stored', 'Dropped']);
});

test.concurrent('a writer that vanishes holds up the others for a while only', async () => {
  const { proxy, replica } = await setUp();
  proxy.atNextCommit((link) => link.stall());
  expect(await replica.create('Late', 'key')).toMatchObject(UNAVAILABLE);
  expect(await createsAgain(replica, 'Late', 'key')).toMatchObject({ revision: 2 });
  expect(await copiesOf(replica, 'Late')).toBe(1);
});

test.concurrent(
  'behind a long write, a server refuses writes and a starting one waits',
  async () => {
    const { address, replica } = await setUp();
    const empty = await postgres.createDatabase();
    let starting;
    const [serving, seeding] = [openPostgres(address), openPostgres(empty)];
    await seeding.write(async () => {
      starting = startReplica(empty, [SEED]);
      const waits = `SELECT 1 FROM pg_stat_activity
      WHERE datname = current_database() AND wait_event = 'advisory'`;
      await eventually(async () => expect(await runSql(empty, waits)).toHaveLength(1));
      const [refused] = await Promise.all([serving.write(() => replica.create('A')), sleep(4500)]);
      expect(refused).toMatchObject({ ...UNAVAILABLE, message: expect.stringMatching(/too long/) });
    });
    await Promise.all([serving.close(), seeding.close()]);
    expect(replica.output.stderr).not.toContain('cannot be read');
    expect((await (await starting).shop()).revision).toBe(1);
  },
);

test.concurrent('a slow statement is not taken for a database that hangs', async () => {
  const database = openPostgres(await postgres.createDatabase());
  database.failFast();
  const slow = database.write((sql) => sql('SELECT 1 AS done FROM pg_sleep(5)'));
  await expect(slow.finally(() => database.close())).resolves.toEqual([{ done: 1 }]);
});

test.concurrent('notices come again after their connection went silent', async () => {
  const address = await postgres.createDatabase();
  const proxy = await startProxy(address);
  const database = openPostgres(proxy.address);
  let notices = 0;
  database.onWrite(() => notices++);
  const hears = () =>
    eventually(async () => {
      await runSql(address, 'NOTIFY rootline');
      await sleep(100);
      expect(notices).toBeGreaterThan(0);
    });
  try {
    for (const breakIt of [proxy.cut, proxy.forget]) {
      await hears();
      breakIt();
      await sleep(100);
      notices = 0;
    }
    await hears();
  } finally {
    await database.close();
  }
});
