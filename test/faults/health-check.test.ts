import { once } from 'node:events';
import { createServer } from 'node:net';
import { join } from 'node:path';
import { makeCertificate } from '../rest/clients.js';
import { eventually, ROOT, rootline, serve } from '../support/command.js';

const SCRIPT = join(ROOT, 'docker/health-check.js');
const check = async ({ child }, env) => (await rootline([String(child.pid)], env, SCRIPT)).code;

async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return String(port);
}

// It reads /proc, as a container has it.
(process.platform === 'linux' ? describe : describe.skip)('the image’s health check', () => {
  test('follows the flags, which outrank the variables', async () => {
    const { cert, key } = await makeCertificate();
    const env = { ROOTLINE_PORT: await freePort() };
    const flags = [`--port=${await freePort()}`, '--tls-cert', cert, '--tls-key', key];
    expect(await check(await serve(flags, env), env)).toBe(0);
  });

  test('follows the variables', async () => {
    const { cert, key } = await makeCertificate();
    const env = { ROOTLINE_PORT: await freePort(), ROOTLINE_TLS_CERT: cert, ROOTLINE_TLS_KEY: key };
    expect(await check(await serve([], env), env)).toBe(0);
  });

  test('fails while the server is not ready', async () => {
    const server = await serve(['--port', await freePort(), '--drain-seconds', '60']);
    expect(await check(server)).toBe(0);
    server.child.kill('SIGTERM');
    await eventually(async () => expect(await check(server)).toBe(1));
    expect((await fetch(`${server.url}/healthz`)).status).toBe(200);
  });
});
