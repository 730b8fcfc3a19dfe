import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { setTimeout as sleep } from 'node:timers/promises';
import { Webhook } from 'standardwebhooks';
import { adminOf } from './support/admin.js';
import { DEMO, eventually, rootline, scratchFolder, serve } from './support/command.js';

const TOKEN = 'a-token-for-the-tests';
const SECRET = `whsec_${randomBytes(32).toString('base64')}`;
const ENV = { ROOTLINE_ADMIN_TOKEN: TOKEN, ROOTLINE_WEBHOOK_SECRET: SECRET };
const receivers = [];
afterAll(() => receivers.forEach((server) => server.close().closeAllConnections()));

/** `respond` answers the nth call; one that it leaves open hangs. */
async function setUp(respond) {
  const calls = [];
  const receiver = createServer(async (request, response) => {
    calls.push({
      at: Date.now(),
      url: request.url,
      headers: request.headers,
      body: await text(request),
    });
    respond(response, calls.length);
  });
  receivers.push(receiver);
  await once(receiver.listen(0, '127.0.0.1'), 'listening');
  const url = `http://127.0.0.1:${receiver.address().port}/hook/hush-hush`;
  const store = join(scratchFolder(), 'shop.db');
  return { calls, start: () => serve([DEMO, '--store', store, '--webhook', url], ENV) };
}

async function rename(server, name) {
  const query = `mutation { categoryUpdate(input: { id: 8, name: "${name}" }) { errors { message } } }`;
  const response = await server.post('/admin/graphql', { query }, { 'x-access-token': TOKEN });
  expect((await response.json()).data.categoryUpdate.errors).toHaveLength(0);
}

test.concurrent('a receiver that fails twice gets the signed event, across a restart', async () => {
  const { calls, start } = await setUp((response, nth) =>
    response.writeHead(nth < 3 ? 500 : 204).end(),
  );
  const first = await start();
  await rename(first, 'Blouses');
  await eventually(() => expect(first.output.stderr).toContain('it answered 500'));
  expect(await first.stop()).toBe(0);
  expect(first.output.stderr).not.toContain('hush-hush');
  await start();

  await eventually(() => expect(calls).toHaveLength(3));
  const { body, headers } = calls[2];
  expect(new Webhook(SECRET).verify(body, headers)).toEqual({
    key: calls[0].headers['webhook-id'],
    occurredAt: expect.stringMatching(/^\d{4}-.*Z$/),
    type: 'shop-category-tree-updated',
    meta: { tenantKey: 'rootline' },
    payload: {
      shop: { id: 1, key: 'ms' },
      revision: 2,
      productsChanged: false,
      isComplete: true,
      categories: expect.arrayContaining([{ id: 8, paths: expect.any(Array) }]),
    },
  });
  expect(() => new Webhook(SECRET).verify(`${body} `, headers)).toThrow();
});

test.concurrent(
  'a write that was killed before its event went out is told after the restart',
  async () => {
    const { calls, start } = await setUp((response) => response.end());
    const first = await start();
    await rename(first, 'Blouses');
    await first.stop('SIGKILL');
    await start();
    await eventually(() => expect(calls).not.toHaveLength(0), 40_000);
  },
);

test.concurrent(
  'two processes on one store send one event for one write, and none before it',
  async () => {
    const { calls, start } = await setUp((response) => response.end());
    const [one] = [await start(), await start()];
    await sleep(500);
    expect(calls).toHaveLength(0);
    await rename(one, 'Blouses');
    await eventually(() => expect(calls).toHaveLength(1));
    await sleep(1500);
    expect(calls).toHaveLength(1);
  },
);

test.concurrent(
  'a retry waits as long as the receiver asks, and a failure names its cause',
  async () => {
    const { calls, start } = await setUp((response, nth) =>
      nth === 1 ? response.writeHead(429, { 'retry-after': '3' }).end() : response.destroy(),
    );
    const server = await start();
    await rename(server, 'Blouses');
    await eventually(
      () => expect(server.output.stderr).toContain('reached: UND_ERR_SOCKET'),
      40_000,
    );
    expect(calls[1].at - calls[0].at).toBeGreaterThanOrEqual(3000);
    await server.stop();
  },
);

test.concurrent('two processes send one event when the time of a category ends', async () => {
  const { calls, start } = await setUp((response) => response.end());
  const [one] = [await start(), await start()];
  const liveUntil = new Date(Date.now() + 5000).toISOString();
  await adminOf(one).write('categoryUpdate', { id: 6, liveUntil });
  const ended = () =>
    calls.filter(({ body }) => body.includes('"before":"/women/clothing","after":null'));
  await eventually(() => expect(ended()).toHaveLength(1), 40_000);
  expect(ended()[0].at).toBeGreaterThanOrEqual(Date.parse(liveUntil));
  await sleep(1500);
  expect(ended()).toHaveLength(1);
});

test.concurrent('a burst of writes is debounced', async () => {
  const { calls, start } = await setUp((response) => response.end());
  const server = await start();
  for (let index = 0; index < 20; index++) await rename(server, `Name ${index}`);
  await eventually(() => expect(calls).not.toHaveLength(0));
  await sleep(1500);
  expect(calls.length).toBeLessThan(4);
});

test.concurrent(
  'a redirect is not followed, and a hanging receiver holds up no write and no stop',
  async () => {
    const { calls, start } = await setUp(
      (response, nth) => nth === 1 && response.writeHead(307, { location: '/elsewhere' }).end(),
    );
    const server = await start();
    await rename(server, 'Blouses');
    await eventually(() => expect(calls).toHaveLength(2));
    expect(calls.map(({ url }) => url)).toEqual(['/hook/hush-hush', '/hook/hush-hush']);
    await rename(server, 'Tops');
    expect(server.output.stderr).not.toContain('did not answer');
    expect(await server.stop()).toBe(0);
  },
);

test.each([
  [['--webhook', 'http://127.0.0.1:1/'], ENV, 'needs --store'],
  [
    ['--store', 'unused.db', '--webhook', 'http://127.0.0.1:1/'],
    {},
    'needs ROOTLINE_WEBHOOK_SECRET',
  ],
  [
    ['--store', 'unused.db', '--webhook', 'http://me:hush@127.0.0.1:1/'],
    ENV,
    'with no user or password',
  ],
])('serve %j is refused', async (args, env, message) => {
  const { code, stderr } = await rootline(['serve', ...args], env);
  expect([code, stderr]).toEqual([2, expect.stringContaining(message)]);
  expect(stderr).not.toContain('hush');
});
