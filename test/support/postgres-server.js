// Plain JavaScript, because the benchmarks use it too.
import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { chownSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import pg from 'pg';
import { findPostgres } from './postgres-programs.js';

/** It needs percent-encoding in an address, as real ones often do. */
export const PASSWORD = 'hush/hush@5e3c';
const NOBODY = 65_534;

/** Starts a PostgreSQL in a new folder, on a free loopback port. */
export async function startPostgresServer(settings = {}) {
  const programs = findPostgres();
  if (!programs) throw new Error('PostgreSQL is not installed.');
  const folder = mkdtempSync(join(tmpdir(), 'rootline-pg-'));
  const data = join(folder, 'data');
  const options = { cwd: folder, env: { ...process.env, LC_ALL: 'C' } };
  // PostgreSQL refuses to run as root.
  if (process.getuid?.() === 0) {
    chownSync(folder, NOBODY, NOBODY);
    Object.assign(options, { uid: NOBODY, gid: NOBODY });
  }

  const port = await freePort();
  const address = (name) =>
    `postgres://rootline:${encodeURIComponent(PASSWORD)}@127.0.0.1:${port}/${name}`;
  const flags = Object.entries({
    port,
    listen_addresses: '127.0.0.1',
    unix_socket_directories: folder,
    ...settings,
  }).flatMap(([name, value]) => ['-c', `${name}=${value}`]);
  let running;
  let databases = 0;

  const server = {
    port,
    /** Where its Unix socket is. */
    folder,
    /** The address of a new, empty database. */
    async createDatabase() {
      const name = `shop_${++databases}`;
      await runSql(address('postgres'), `CREATE DATABASE ${name}`);
      return address(name);
    },
    start() {
      const child = spawn(join(programs, 'postgres'), ['-D', data, ...flags], options);
      running = { child, ended: once(child, 'close') };
      let log = '';
      return new Promise((resolve, reject) => {
        child.stderr.on('data', (text) => {
          log = log.slice(-2000) + text;
          if (/ready to accept .*connections/.test(log)) resolve();
        });
        running.ended.then(() => reject(new Error(`PostgreSQL ended:\n${log}`)), reject);
      });
    },
    /** As in a crash: the next `start` recovers from the write-ahead log. */
    async stop() {
      running?.child.kill('SIGQUIT');
      await running?.ended;
    },
    async remove() {
      await server.stop();
      rmSync(folder, { recursive: true, force: true });
    },
  };

  try {
    writeFileSync(join(folder, 'password'), PASSWORD);
    const login = ['--username=rootline', '--pwfile=password', '--auth=scram-sha-256'];
    const initial = ['-D', data, '--encoding=UTF8', '--no-sync', ...login];
    await promisify(execFile)(join(programs, 'initdb'), initial, options);
    await server.start();
    return server;
  } catch (error) {
    await server.remove();
    throw error;
  }
}

/** Runs SQL on a connection of its own, and returns the rows. */
export async function runSql(address, text, values) {
  const client = new pg.Client(address);
  await client.connect();
  try {
    return (await client.query(text, values)).rows;
  } finally {
    await client.end();
  }
}

async function freePort() {
  const probe = createServer().listen(0, '127.0.0.1');
  await once(probe, 'listening');
  const { port } = probe.address();
  await once(probe.close(), 'close');
  return port;
}
