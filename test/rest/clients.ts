import { fork } from 'node:child_process';
import { once } from 'node:events';
import { generate } from 'selfsigned';
import { AUTHORIZED, TOKEN } from '../support/admin.js';
import { fileWith } from '../support/small-shop.js';

const children = [];
afterAll(() => Promise.all(children.map((child) => child.kill() && once(child, 'exit'))));

/** The files of a new certificate for 127.0.0.1, and of its key. */
export async function makeCertificate() {
  const { cert, private: key } = await generate([{ name: 'commonName', value: 'rootline.test' }], {
    keyType: 'ec',
    algorithm: 'sha256',
    extensions: [{ name: 'subjectAltName', altNames: [{ type: 7, ip: '127.0.0.1' }] }],
  });
  return { cert: fileWith(cert, 'cert.pem'), key: fileWith(key, 'key.pem') };
}

/** Stands in for the client, one call at a time: `client.categories.getById(6)` runs in the child. */
async function startClient(kind, options, env) {
  const script = new URL('client-process.js', import.meta.url);
  const child = fork(script, [kind, JSON.stringify(options)], {
    env: { ...process.env, ...env },
    execArgv: [],
  });
  children.push(child);
  const ended = once(child, 'exit').then(() => [{ error: { message: 'The client ended.' } }]);
  const reply = async () => {
    const [message] = await Promise.race([once(child, 'message'), ended]);
    // Under Jest, what comes over the channel is of another realm.
    const { result, error } = JSON.parse(JSON.stringify(message));
    if (error) throw Object.assign(new Error(error.message), error);
    return result;
  };
  const at = (path) =>
    new Proxy(() => {}, {
      get: (_, name) => (name === 'then' ? undefined : at([...path, name])),
      apply: (_, __, args) => (child.send({ path, args }), reply()),
    });
  expect(await reply()).toEqual([]);
  return at([]);
}

export function storefrontClient(server, certificate, shop) {
  const options = { host: new URL(server.url).host, ...shop };
  return startClient('storefront', options, { NODE_EXTRA_CA_CERTS: certificate.cert });
}

export function swaggerClient(server) {
  const url = `${server.url}/api/admin/v1/openapi.json`;
  return startClient('admin', { url, authorizations: { accessToken: TOKEN } });
}

export async function read(response) {
  const text = await response.text();
  const { status, headers } = response;
  return { status, headers, body: text ? JSON.parse(text) : undefined };
}

/** Plain calls of the admin routes, as `rest('PATCH /shops/ms/categories/1', body)`. */
export function adminRest(server) {
  return async (route, body, headers = {}) => {
    const [method, path] = route.split(' ');
    const response = await fetch(`${server.url}/api/admin/v1${path}`, {
      method,
      headers: { ...AUTHORIZED, 'content-type': 'application/json', ...headers },
      body: Buffer.isBuffer(body) ? body : JSON.stringify(body),
    });
    return read(response);
  };
}
