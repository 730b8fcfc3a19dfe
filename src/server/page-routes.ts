import { existsSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { fileURLToPath } from 'node:url';
import serveFiles from '@fastify/static';
import type { FastifyInstance } from 'fastify';
import { errorCode } from '../formats/file-error.js';

/** Where `npm run build` puts the pages. */
const BUILT = new URL('../panel/', import.meta.url);
const NOT_BUILT =
  'This page has not been built. Run "npm run build", and start the server again.\n';

/** Nothing inline, nothing from another host, no framing, and no text turned into markup. */
const PANEL_POLICY = [
  "default-src 'none'",
  "script-src 'self'",
  "style-src 'self'",
  "img-src 'self'",
  "connect-src 'self'",
  "base-uri 'none'",
  "form-action 'none'",
  "frame-ancestors 'none'",
  "require-trusted-types-for 'script'",
];

/** What a browser opens. */
export async function addPageRoutes(app: FastifyInstance): Promise<void> {
  app.get('/', (_request, reply) => reply.redirect('/graphql'));
  addPage(app, '/admin', 'index.html', PANEL_POLICY);
  if (!existsSync(BUILT)) return;
  await app.register(serveFiles, {
    root: fileURLToPath(new URL('assets/', BUILT)),
    prefix: '/admin/assets/',
    index: false,
    // Each file's name holds a hash of its content.
    immutable: true,
    maxAge: '1y',
    setHeaders: (response) => response.setHeader('x-content-type-options', 'nosniff'),
  });
}

function addPage(app: FastifyInstance, url: string, file: string, policy: string[]): void {
  const headers = {
    'content-security-policy': policy.join('; '),
    'cache-control': 'no-cache',
    'referrer-policy': 'no-referrer',
    'x-content-type-options': 'nosniff',
  };
  for (const spelling of [url, `${url}/`]) {
    app.get(spelling, async (_request, reply) => {
      const page = await readPage(file);
      void reply.headers(headers);
      return page
        ? reply.type('text/html; charset=utf-8').send(page)
        : reply.code(503).send(NOT_BUILT);
    });
  }
}

async function readPage(file: string): Promise<Buffer | undefined> {
  try {
    return await readFile(new URL(file, BUILT));
  } catch (error) {
    if (errorCode(error) === 'ENOENT') return undefined;
    throw error;
  }
}
