import { setTimeout as sleep } from 'node:timers/promises';
import { draftCalls } from '../drafts/calls.js';
import { DEMO, eventually } from '../support/command.js';
import { runSql, startPostgres } from '../support/postgres.js';
import { startReplica } from '../support/replica.js';

let address, replicas;
const start = () => startReplica(address, [DEMO]);
beforeAll(async () => {
  address = await (await startPostgres()).createDatabase();
  replicas = await Promise.all([start(), start(), start()]);
});

async function scheduled(name, inMs) {
  const draft = await draftCalls(replicas[0].admin).create(name);
  await draft.write('categoryCreate', { shopKey: 'ms', name });
  const at = Date.now() + inMs;
  await draft.schedule(new Date(at).toISOString());
  return { ...draft, at };
}

/** Checks that every replica shows it once, and returns when it was published. */
async function publishedOnce(name) {
  for (const replica of replicas) {
    await eventually(async () =>
      expect((await replica.rootNames()).filter((each) => each === name)).toEqual([name]),
    );
  }
  // Time for a second replica to publish it again, if it would.
  await sleep(600);
  const { history } = await replicas[0].admin.data('{ history { nodes { summary createdAt } } }');
  const versions = history.nodes.filter(({ summary }) => summary.includes(name));
  expect(versions).toHaveLength(1);
  return Date.parse(versions[0].createdAt);
}

test('a draft and its token work on every replica', async () => {
  const draft = await scheduled('Previewed', 3_600_000);
  const headers = { 'x-preview': await draft.token() };
  for (const [index, replica] of replicas.entries()) {
    const name = `Edit ${index}`;
    await replica.admin.write('categoryUpdate', { id: 1, name }, { headers: draft.headers });
    for (const each of replicas)
      expect((await each.query('{ byId(id: 1) { name } }', {}, headers)).data.byId.name).toBe(name);
  }
});

test('drafts are listed past any cursor, settled, undone and discarded', async () => {
  const { admin } = replicas[0];
  const draft = await draftCalls(admin).create('Clashing');
  await draft.write('categoryUpdate', { id: 6, name: 'Drafted' });
  const { revision } = await admin.write('categoryUpdate', { id: 6, name: 'Live' });
  const { drafts } = await admin.data(
    '{ drafts(first: 1, after: "99999999999") { nodes { name } } }',
  );
  expect(drafts.nodes).toEqual([{ name: 'Clashing' }]);
  expect((await draft.show()).conflicts).toMatchObject([{ version: { revision } }]);
  expect((await draft.resolve('DRAFT')).draft.conflicts).toEqual([]);
  await admin.write('undo', revision);
  expect((await draft.discard()).draft.status).toBe('DISCARDED');
});

test('with one of three replicas killed at the set time, a draft is published once, on time', async () => {
  const { at } = await scheduled('On time', 1500);
  await sleep(at - Date.now());
  await replicas.shift().stop('SIGKILL');
  const delay = (await publishedOnce('On time')) - at;
  expect(delay).toBeGreaterThanOrEqual(0);
  expect(delay).toBeLessThan(2000);
  replicas.push(await start());
});

test('a replica that is killed halfway through publishing leaves it to the others', async () => {
  // The version is written by now, and the draft is not yet closed.
  await runSql(
    address,
    `CREATE SEQUENCE attempts;
     CREATE FUNCTION stall() RETURNS trigger LANGUAGE plpgsql AS $$
       BEGIN IF nextval('attempts') = 1 THEN PERFORM pg_sleep(1.5); END IF; RETURN NEW; END $$;
     CREATE TRIGGER stall BEFORE UPDATE ON rootline_drafts
       FOR EACH ROW WHEN (NEW.status = 'PUBLISHED') EXECUTE FUNCTION stall()`,
  );
  const [first, ...others] = replicas;
  await scheduled('Halfway', 1000);
  // The others are paused, so that it is known which one has begun.
  for (const { child } of others) child.kill('SIGSTOP');
  const stalled = "SELECT 1 FROM pg_stat_activity WHERE wait_event = 'PgSleep'";
  await eventually(async () => expect(await runSql(address, stalled)).toHaveLength(1));
  await first.stop('SIGKILL');
  for (const { child } of others) child.kill('SIGCONT');
  replicas = others;
  await publishedOnce('Halfway');
  expect(await runSql(address, 'SELECT last_value::int FROM attempts')).toEqual([
    { last_value: 2 },
  ]);
});
