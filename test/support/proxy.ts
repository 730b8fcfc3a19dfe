import { once } from 'node:events';
import { connect, createServer } from 'node:net';

const NOTIFICATION = 'A'.charCodeAt(0);
const started = [];
afterAll(() => started.forEach((proxy) => proxy.close()));

/** A bad network between replicas and a test's own PostgreSQL. `address` leads through it. */
export async function startProxy(target) {
  const { port } = new URL(target);
  const links = new Set();
  let isStalled = false;
  let trap;

  const server = createServer({ noDelay: true }, (replica) => {
    const database = connect({ port: Number(port), host: '127.0.0.1', noDelay: true });
    const link = {
      /** While the link is stalled, what is still to pass. Even a hang-up waits here. */
      held: isStalled ? [] : undefined,
      toDatabase: (bytes) => database.write(bytes),
      loseAnswers: () => database.removeAllListeners('data').once('data', link.cut),
      stall: () => (link.held ??= []),
      cut() {
        links.delete(link);
        replica.destroy();
        database.destroy();
      },
    };
    links.add(link);
    const pass = (step) => (link.held ? link.held.push(step) : step());
    replica.on('data', (bytes) => {
      if (!trap || !bytes.includes('NOTIFY')) return pass(() => database.write(bytes));
      trap(link, bytes);
      trap = undefined;
    });
    database.on('data', (bytes) => {
      if (proxy.losesNotices && bytes[0] === NOTIFICATION) proxy.lostNotices++;
      else pass(() => replica.write(bytes));
    });
    replica.on('error', () => {}).on('close', () => pass(() => database.end()));
    database.on('error', () => {}).on('close', () => pass(() => replica.end()));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');

  const proxy = {
    address: target.replace(`:${port}/`, `:${server.address().port}/`),
    losesNotices: false,
    lostNotices: 0,
    cut: () => links.forEach((link) => link.cut()),
    /** Nothing passes, on open connections or new ones, until `resume`. */
    stall() {
      isStalled = true;
      proxy.forget();
    },
    /** Open connections go silent and new ones work, as when a firewall forgets its state. */
    forget: () => links.forEach((link) => link.stall()),
    /** Delivers what was held, late. */
    resume() {
      isStalled = false;
      for (const link of links) {
        const { held = [] } = link;
        link.held = undefined;
        for (const step of held) step();
      }
    },
    /** Hands the next write's commit to `act(link, bytes)` instead of passing it on. */
    atNextCommit: (act) => (trap = act),
    close() {
      server.close();
      proxy.cut();
    },
  };
  started.push(proxy);
  return proxy;
}
