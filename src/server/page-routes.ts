import { existsSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { fileURLToPath } from 'node:url';
import serveFiles from '@fastify/static';
import type { FastifyInstance } from 'fastify';

const NOT_BUILT =
  'This page has not been built. Run "npm run build", and start the server again.\n';

/** No inline script, no code from another host, and no framing. */
const POLICY = [
  "default-src 'none'",
  "script-src 'self'",
  "connect-src 'self'",
  "base-uri 'none'",
  "form-action 'none'",
  "frame-ancestors 'none'",
];

/** What a browser opens. */
export async function addPageRoutes(app: FastifyInstance): Promise<void> {
  app.get('/', (_request, reply) => reply.redirect('/graphql'));
  await addPage(app, '/admin', 'panel', [
    "style-src 'self'",
    // Pictures of categories and products stay where the shop hosts them.
    "img-src 'self' https: http:",
    "require-trusted-types-for 'script'",
  ]);
  // GraphiQL's editor sets styles inline, and its style sheet holds its fonts.
  await addPage(app, '/graphiql', 'graphiql', [
    "style-src 'self' 'unsafe-inline'",
    "img-src 'self' data:",
    'font-src data:',
  ]);
}

/** `folder` is where `npm run build` puts the page, in dist/. */
async function addPage(app: FastifyInstance, url: string, folder: string, policy: string[]) {
  const built = new URL(`../${folder}/`, import.meta.url);
  const isBuilt = existsSync(new URL('index.html', built));
  const headers = {
    'content-security-policy': [...POLICY, ...policy].join('; '),
    'cache-control': 'no-cache',
    'referrer-policy': 'no-referrer',
    'x-content-type-options': 'nosniff',
  };
  for (const spelling of [url, `${url}/`]) {
    app.get(spelling, async (_request, reply) => {
      if (!isBuilt) return reply.code(503).send(NOT_BUILT);
      // Read each time, since a new build removes the files that the old page names.
      const page = await readFile(new URL('index.html', built));
      return reply.headers(headers).type('text/html; charset=utf-8').send(page);
    });
  }
  if (!isBuilt) return;
  await app.register(serveFiles, {
    root: fileURLToPath(new URL('assets/', built)),
    prefix: `${url}/assets/`,
    index: false,
    decorateReply: false,
    // Each file's name holds a hash of its content.
    immutable: true,
    maxAge: '1y',
    setHeaders: (response) => void response.setHeader('x-content-type-options', 'nosniff'),
  });
}
