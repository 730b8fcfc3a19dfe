import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { text } from 'node:stream/consumers';
import { setTimeout as sleep } from 'node:timers/promises';
import { pino } from 'pino';
import { Webhook } from 'standardwebhooks';
import { prepareWebhooks } from '../src/cli/serve-security.js';
import { openStore } from '../src/store/open-store.js';
import { changesPlan } from '../src/store/plans.js';
import { adminOf, storeFile, TOKEN } from './support/admin.js';
import { eventually, serve } from './support/command.js';
import { fileWith, SMALL_SHOP } from './support/small-shop.js';
import { catalogFrom } from './support/store.js';

const SECRET = `whsec_${randomBytes(32).toString('base64')}`;
const ENV = { ROOTLINE_ADMIN_TOKEN: TOKEN, ROOTLINE_WEBHOOK_SECRET: SECRET };
const closers = [];
afterAll(async () => {
  for (const close of closers.reverse()) await close();
});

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
  closers.push(() => receiver.close().closeAllConnections());
  await once(receiver.listen(0, '127.0.0.1'), 'listening');
  const url = `http://127.0.0.1:${receiver.address().port}/hook/hush-hush`;
  const store = storeFile();
  return {
    calls,
    start: () => serve([fileWith(SMALL_SHOP), '--store', store, '--webhook', url], ENV),
    startInProcess: () => dispatcherOn({ store, webhook: [url] }),
  };
}

async function dispatcherOn(flags) {
  const log = [];
  const logger = pino({}, { write: (line) => log.push(line) });
  const store = await openStore(flags.store, { seed: async () => catalogFrom(SMALL_SHOP) });
  const dispatcher = await prepareWebhooks(flags, ENV, logger)(store);
  closers.push(() => dispatcher.close().then(() => store.close()));
  const write = (name) =>
    store.write(changesPlan([{ type: 'categoryUpdate', id: 8, name }]), { author: 'tester' });
  return { log, dispatcher, write };
}

const rename = (server, name) => adminOf(server).write('categoryUpdate', { id: 8, name });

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

test.concurrent('two processes send one event for a write, and one when a time ends', async () => {
  const { calls, start } = await setUp((response) => response.end());
  const [one] = await Promise.all([start(), start()]);
  await sleep(500);
  expect(calls).toHaveLength(0);
  await rename(one, 'Blouses');
  await eventually(() => expect(calls).toHaveLength(1));
  const liveUntil = new Date(Date.now() + 2500).toISOString();
  await adminOf(one).write('categoryUpdate', { id: 6, liveUntil });
  const telling = (text) => calls.filter(({ body }) => body.includes(text));
  const ended = () => telling('"before":"/women/clothing","after":null');
  await eventually(() => expect(ended()).toHaveLength(1), 40_000);
  expect(ended()[0].at).toBeGreaterThanOrEqual(Date.parse(liveUntil));
  await sleep(1000);
  expect(ended()).toHaveLength(1);
  expect(telling('"revision":2,')).toHaveLength(1);
});

test.concurrent('a retry waits as long as the receiver asks, and says why', async () => {
  const { calls, startInProcess } = await setUp((response, nth) =>
    nth === 1 ? response.writeHead(429, { 'retry-after': '2' }).end() : response.destroy(),
  );
  const { write, log } = await startInProcess();
  await write('Blouses');
  await eventually(() => expect(log.join()).toContain('reached: UND_ERR_SOCKET'));
  expect(calls[1].at - calls[0].at).toBeGreaterThanOrEqual(2000);
});

test.concurrent('a burst of writes is debounced', async () => {
  const { calls, startInProcess } = await setUp((response) => response.end());
  const { write } = await startInProcess();
  for (let index = 0; index < 20; index++) {
    await write(`Name ${index}`);
    await sleep(50);
  }
  await eventually(() => expect(calls.at(-1).body).toContain('"revision":21,'));
  expect(calls.length).toBeLessThan(4);
});

test.concurrent(
  'a redirect is not followed, and a hanging receiver holds up no write and no stop',
  async () => {
    const { calls, startInProcess } = await setUp(
      (response, nth) => nth === 1 && response.writeHead(307, { location: '/elsewhere' }).end(),
    );
    const { write, log, dispatcher } = await startInProcess();
    await write('Blouses');
    await eventually(() => expect(calls).toHaveLength(2));
    expect(calls.map(({ url }) => url)).toEqual(['/hook/hush-hush', '/hook/hush-hush']);
    await write('Tops');
    await dispatcher.close();
    expect(log.at(-1)).toContain('this server is stopping');
  },
);

test.each([
  ['needs --store', { webhook: ['http://127.0.0.1:1/'] }, ENV],
  ['needs ROOTLINE_WEBHOOK_SECRET', { store: 'a.db', webhook: ['http://127.0.0.1:1/'] }, {}],
  ['with no user or password', { store: 'a.db', webhook: ['http://me:hush@127.0.0.1:1/'] }, ENV],
])('bad usage of --webhook says: %s', (message, flags, env) => {
  const prepare = () => prepareWebhooks(flags, env);
  expect(prepare).toThrow(message);
  expect(prepare).toThrow(expect.objectContaining({ exitCode: 2 }));
  expect(prepare).not.toThrow('hush');
});
