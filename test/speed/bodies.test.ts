import { once } from 'node:events';
import { connect } from 'node:net';
import { eventually, serve } from '../support/command.js';

// A body that has arrived whole is read another way than one that has not.

let server;
beforeAll(async () => (server = await serve()));

function request(id, padding = 0) {
  const body = JSON.stringify({ query: `{ byId(id: ${id}) { id } }` }) + ' '.repeat(padding);
  const head = 'POST /graphql HTTP/1.1\r\nHost: shop\r\nContent-Type: application/json';
  return `${head}\r\nContent-Length: ${body.length}\r\n\r\n${body}`;
}

async function openConnection() {
  const socket = connect(Number(new URL(server.url).port), '127.0.0.1').setNoDelay();
  await once(socket, 'connect');
  let received = '';
  socket.on('data', (text) => (received += text));
  const ids = () => [...received.matchAll(/"id":(\d+)/g)].map(([, id]) => Number(id));
  return { socket, expectIds: (wanted) => eventually(() => expect(ids()).toEqual(wanted)) };
}

test('one connection serves small and large bodies in turn, cached or not', async () => {
  const { socket, expectIds } = await openConnection();
  const sent = [];
  for (const [id, padding] of [0, 0, 20_000, 20_000, 0, 200_000, 0].map((n) => [1 + (n % 7), n])) {
    socket.write(request(id, padding));
    sent.push(id);
    await expectIds(sent);
  }
  socket.destroy();
});

test('requests that are sent at once are answered in order', async () => {
  const { socket, expectIds } = await openConnection();
  const ids = [1, 2, 1, 3, 2, 1, 4];
  socket.write(ids.map((id) => request(id, id === 3 ? 30_000 : 0)).join(''));
  await expectIds(ids);
  socket.destroy();
});

test.each([
  ['after the headers', request(6).indexOf('{')],
  ['within the body', request(6).length - 5],
])('a request that pauses %s is answered when it is whole', async (_, cut) => {
  const { socket, expectIds } = await openConnection();
  // The answer to the first shows that the server has read the beginning of the second.
  socket.write(request(1) + request(6).slice(0, cut));
  await expectIds([1]);
  socket.write(request(6).slice(cut));
  await expectIds([1, 6]);
  socket.destroy();
});

test('a client that leaves in the middle of a body harms no other', async () => {
  const { socket, expectIds } = await openConnection();
  socket.write(request(1) + request(6).slice(0, -5));
  await expectIds([1]);
  socket.resetAndDestroy();
  expect(await server.query('{ byId(id: 2) { id } }')).toEqual({ data: { byId: { id: 2 } } });
  expect(await server.stop()).toBe(0);
});
