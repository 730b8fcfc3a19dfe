// Starts the shop, and beside it Rootline on a throwaway store of the demo, with its webhook.
import { spawn } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { fileURLToPath } from 'node:url';
import { createShop } from './shop.js';
import { hrefIn } from './visit.js';

const inProject = (path: string) => fileURLToPath(new URL(`../../../${path}`, import.meta.url));

const server = createServer().listen(Number(process.env.PORT ?? 4100), '127.0.0.1');
await once(server, 'listening');
const origin = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;

// By a country's `url`, the panel opens previews.
const demo = JSON.parse(readFileSync(inProject('fixtures/demo.json'), 'utf8')) as {
  shops: { countries: { countryCode: string; defaultLanguageCode: string; url?: string }[] }[];
};
for (const country of demo.shops.flatMap(({ countries }) => countries)) {
  country.url = origin + hrefIn({ ...country, locale: country.defaultLanguageCode });
}
const folder = mkdtempSync(join(tmpdir(), 'rootline-example-'));
const [catalog, store] = [join(folder, 'demo.json'), join(folder, 'demo.db')];
writeFileSync(catalog, JSON.stringify(demo));

const webhookSecret = `whsec_${randomBytes(32).toString('base64')}`;
const flags = ['--store', store, '--generate-token', '--webhook', `${origin}/webhook`];
const rootline = spawn(
  process.execPath,
  [inProject('dist/cli/main.js'), 'serve', catalog, ...flags],
  {
    env: { ROOTLINE_LOG_LEVEL: 'warn', ...process.env, ROOTLINE_WEBHOOK_SECRET: webhookSecret },
    stdio: ['ignore', 'pipe', 'inherit'],
  },
);
for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => rootline.kill());
rootline.on('close', (code) => {
  rmSync(folder, { recursive: true });
  process.exit(code ?? 0);
});

for await (const line of createInterface(rootline.stdout)) {
  const graphqlUrl = /^Storefront: (.*)/.exec(line)?.[1];
  if (graphqlUrl) server.on('request', createShop({ origin, graphqlUrl, webhookSecret }));
  console.log(graphqlUrl ? `Shop: ${origin}\n${line}` : line);
}
