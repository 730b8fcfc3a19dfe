import { findPostgres } from './postgres-programs.js';
import { startPostgresServer } from './postgres-server.js';

export { PASSWORD, runSql } from './postgres-server.js';

/** For the tests in `npm test`, which must pass on a machine that cannot get PostgreSQL. */
export const hasPostgres = findPostgres() !== undefined;

const servers = [];
afterAll(() => Promise.all(servers.map((server) => server.remove())));

/** A real PostgreSQL, removed when the test file ends. `createDatabase` gives a `--store` value. */
export async function startPostgres(settings = {}) {
  // Without fsync it still survives its own crash, which is the only kind that tests cause.
  const server = await startPostgresServer({ fsync: 'off', ...settings });
  servers.push(server);
  return server;
}
