// Holds one of SCAYLE's real clients, and makes the calls that its parent sends. Node reads the
// certificates that it trusts only at start, so the client needs a process of its own.
import { createRequire } from 'node:module';

const require = createRequire(import.meta.url);
const [kind, options] = [process.argv[2], JSON.parse(process.argv[3])];

const client =
  kind === 'storefront'
    ? new (require('@scayle/storefront-api').StorefrontAPIClient)(options)
    : await new (require('swagger-client'))(options);

process.on('message', async ({ path, args }) => {
  try {
    const owner = path.slice(0, -1).reduce((object, name) => object[name], client);
    const result = await owner[path.at(-1)](...args);
    const { status, headers, body } = result;
    process.send({ result: kind === 'storefront' ? result : { status, headers, body } });
  } catch ({ message, response }) {
    process.send({ error: { message, status: response?.status, body: response?.body } });
  }
});
process.send({ result: client.errors ?? [] });
