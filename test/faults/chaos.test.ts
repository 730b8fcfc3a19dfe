import { setTimeout as sleep } from 'node:timers/promises';
import { eventually } from '../support/command.js';
import { startPostgres } from '../support/postgres.js';
import { fileWith, SMALL_SHOP } from '../support/small-shop.js';
import { startProxy } from '../support/proxy.js';
import { startReplica } from '../support/replica.js';

test('under steady reads and writes, no fault fails a read or loses or doubles a write', async () => {
  const postgres = await startPostgres();
  const proxy = await startProxy(await postgres.createDatabase());
  const seed = fileWith(SMALL_SHOP);
  const live = new Set();
  const readers = [];
  const faults = [];
  const acknowledged = [];
  let [reads, refusals, isRunning] = [0, 0, true];

  async function read(replica) {
    let last = 0;
    while (isRunning && live.has(replica)) {
      try {
        const { revision } = await replica.shop();
        if (revision < last) faults.push(`Revision ${last} went back to ${revision}`);
        last = revision;
        const readiness = await replica.statusOf('/readyz');
        if (readiness !== 200) faults.push(`/readyz gave ${readiness}`);
        reads++;
      } catch (error) {
        if (live.has(replica)) faults.push(`A read failed: ${error}`);
      }
      await sleep(20);
    }
  }

  /** With a key, it sends a write until it is acknowledged, to each replica in turn. */
  async function write(writer, hasKey) {
    for (let [count, turn] = [0, writer]; isRunning; await sleep(20)) {
      const name = `Write ${writer}-${count}`;
      const replica = [...live][turn++ % live.size];
      const result = await replica.create(name, hasKey && name).catch((error) => {
        if (live.has(replica)) faults.push(`A write got no answer: ${error}`);
        return { status: 503 };
      });
      if (result.revision) acknowledged.push({ name, ...result });
      else if (result.status === 503) refusals++;
      else faults.push(`A write gave ${JSON.stringify(result)}`);
      if (result.revision || !hasKey) count++;
    }
  }

  async function addReplica() {
    const replica = await startReplica(proxy.address, [seed]);
    live.add(replica);
    readers.push(read(replica));
  }

  /** Makes sure that the fault was felt, and that writes go on after it. */
  async function endure(breakIt, mendIt) {
    const before = refusals;
    await eventually(async () => {
      await breakIt();
      expect(refusals).toBeGreaterThan(before);
    });
    await mendIt?.();
    await progress();
  }

  async function progress() {
    const goal = acknowledged.length + 15;
    await eventually(() => expect(acknowledged.length).toBeGreaterThan(goal), 40_000);
  }

  await Promise.all([addReplica(), addReplica(), addReplica()]);
  const writers = [0, 1, 2, 3, 4, 5].map((writer) => write(writer, writer < 4));
  try {
    await progress();
    const [victim] = live;
    live.delete(victim);
    await victim.stop('SIGKILL');
    await addReplica();
    await endure(postgres.stop, postgres.start);
    for (let round = 0; round < 3; round++) {
      await endure(proxy.cut);
      await endure(() =>
        proxy.atNextCommit((link, commit) => {
          link.loseAnswers();
          link.toDatabase(commit);
        }),
      );
    }
    await endure(proxy.stall, proxy.resume);
  } finally {
    isRunning = false;
    await Promise.all([...writers, ...readers]);
  }

  expect(faults).toEqual([]);
  expect(reads).toBeGreaterThan(100);
  const revisions = acknowledged.map(({ revision }) => revision);
  expect(new Set(revisions).size).toBe(acknowledged.length);

  // A new process sees what the database holds, and not what was remembered.
  const fresh = await startReplica(proxy.address);
  const { revision } = await eventually(async () => {
    const result = await fresh.create('Last', 'last');
    expect(result.status).toBe(200);
    return result;
  });
  const query = '{ shop { version } roots { id name } }';
  const stored = await fresh.query(query);
  const names = stored.data.roots.map(({ name }) => name);
  expect(new Set(names).size).toBe(names.length);
  expect(stored.data.roots).toEqual(
    expect.arrayContaining(acknowledged.map(({ name, category }) => ({ name, id: category.id }))),
  );
  for (const replica of live) {
    await replica.reaches(revision);
    expect(await replica.query(query)).toEqual(stored);
    expect(replica.output.stderr).not.toMatch(/hush|restored/);
  }
}, 120_000);
