import { startPostgresServer } from './postgres-server.js';

export { PASSWORD, runSql } from './postgres-server.js';

const servers = [];
afterAll(() => Promise.all(servers.map((server) => server.remove())));

/** A real PostgreSQL, removed when the test file ends. `createDatabase` gives a `--store` value. */
export async function startPostgres(settings = {}, installedIn = undefined) {
  // Without fsync it still survives its own crash, which is the only kind that tests cause.
  const server = await startPostgresServer({ fsync: 'off', ...settings }, installedIn);
  servers.push(server);
  return server;
}
