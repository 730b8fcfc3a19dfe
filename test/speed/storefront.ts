import { readFileSync } from 'node:fs';
import { ApolloServer } from '@apollo/server';
import { jest } from '@jest/globals';
import { pino } from 'pino';
import { DEFAULT_LIMITS } from '../../src/catalog/limits.js';
import { CompiledQueries } from '../../src/server/graphql/compiled-queries.js';
import { createStorefront } from '../../src/server/storefront/create-storefront.js';
import { DEFAULT_SETTINGS } from '../../src/server/settings.js';
import { loadBytes } from '../../src/files/load-files.js';
import { fixedSource } from '../../src/store/source.js';
import { DEMO } from '../support/command.js';

const { snapshot } = loadBytes('demo.json', readFileSync(DEMO), { limits: DEFAULT_LIMITS });
const apolloRuns = jest.spyOn(ApolloServer.prototype, 'executeHTTPGraphQLRequest');
const compiledRuns = jest.spyOn(CompiledQueries.prototype, 'answer');

export function post(call, headers = {}) {
  const body = Buffer.from(JSON.stringify(call));
  const allHeaders = { 'content-type': 'application/json', ...headers };
  return { method: 'POST', url: '/graphql', headers: allHeaders, body };
}

/** `parameters` is anything that `URLSearchParams` takes. */
export function get(parameters, headers = {}) {
  const url = `/graphql?${new URLSearchParams(parameters)}`;
  return { method: 'GET', url, headers, body: Buffer.alloc(0) };
}

/** The demo's storefront, with no socket. `ask` also tells which part gave the answer. */
export async function openStorefront({ schema, limits, ...settings } = {}) {
  const storefront = await createStorefront(
    fixedSource(snapshot),
    { ...DEFAULT_SETTINGS, ...settings, limits: { ...DEFAULT_LIMITS, ...limits } },
    pino({ level: 'silent' }),
    schema,
  );
  const handle = (request) => storefront.handle(storefront.routeFor(request.url), request);
  return {
    handle,
    async ask(request) {
      apolloRuns.mockClear();
      compiledRuns.mockClear();
      const { status, headers, body } = await handle(request);
      const ran = (spy) => spy.mock.calls.length > 0;
      return {
        by: ran(apolloRuns) ? 'apollo' : ran(compiledRuns) ? 'compiled' : 'cache',
        reply: { status, headers, body: body.toString() },
      };
    },
  };
}

let documents = 0;

/** The same call as a document that no storefront has met, which graphql-js therefore runs. */
export function disguised(call) {
  return { ...call, query: `${call.query}\n# ${++documents}` };
}
