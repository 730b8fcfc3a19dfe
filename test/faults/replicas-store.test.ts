import { openPostgres } from '../../src/store/drivers/postgres.js';
import { parseAddress } from '../../src/store/drivers/postgres-address.js';
import { eventually, rootline } from '../support/command.js';
import { hasPostgres, PASSWORD, runSql, startPostgres } from '../support/postgres.js';
import { SMALL_SHOP } from '../support/small-shop.js';
import { storeAt } from '../support/store.js';
import { storeSuite } from '../support/store-suite.js';
import { startProxy } from '../support/proxy.js';

if (!hasPostgres) Object.assign(globalThis, { describe: describe.skip, test: test.skip });
const postgres = hasPostgres ? await startPostgres() : undefined;
const address = await postgres?.createDatabase();
let schemas = 0;

/** A schema is quicker to make than a database, and shows that stores can share one. */
async function freshSchema() {
  const schema = `shop_${++schemas}`;
  await runSql(address, `CREATE SCHEMA ${schema}`);
  return `${address}?options=-csearch_path%3D${schema}`;
}

storeSuite(freshSchema);

test('a commit is durable even where the database’s default is not', async () => {
  const shop = await storeAt(`${await freshSchema()}%20-csynchronous_commit%3Doff`);
  const show = (sql) => sql('SHOW synchronous_commit');
  expect(await shop.store.transact('read', show)).toEqual([{ synchronous_commit: 'off' }]);
  expect(await shop.store.transact('write', show)).toEqual([{ synchronous_commit: 'on' }]);
});

test('writes pass while all tables are published for replication', async () => {
  const published = await postgres.createDatabase();
  await runSql(published, 'CREATE PUBLICATION everything FOR ALL TABLES');
  const shop = await storeAt(published, { seed: SMALL_SHOP });
  expect((await shop.write('categoryDelete', { id: 1 })).revision).toBe(2);
  const keyless = `SELECT relname FROM pg_class WHERE relkind = 'r' AND relname LIKE 'rootline%'
    AND oid NOT IN (SELECT indrelid FROM pg_index WHERE indisprimary)`;
  expect(await runSql(published, keyless)).toEqual([]);
});

test('a schema that is named after the role does not hide the store', async () => {
  const shop = await storeAt(await postgres.createDatabase(), { seed: SMALL_SHOP });
  await runSql(shop.location, 'CREATE SCHEMA rootline');
  await shop.write('categoryDelete', { id: 1 });
  expect((await storeAt(shop.location, { seed: SMALL_SHOP })).exported()).toEqual(shop.exported());
});

test('a write sends a notice to other processes, and none to its own', async () => {
  const [one, other] = [openPostgres(address), openPostgres(address)];
  const heard = new Set();
  for (const database of [one, other]) database.onWrite(() => heard.add(database));
  try {
    await eventually(async () => {
      await one.write(async () => {});
      expect(heard.has(other)).toBe(true);
    });
    expect(heard.has(one)).toBe(false);
  } finally {
    await Promise.all([one.close(), other.close()]);
  }
});

test('a replica whose store a later release has migrated stops following it', async () => {
  const shop = await storeAt(await freshSchema(), { seed: SMALL_SHOP });
  await shop.sql('UPDATE rootline_head SET format = 99');
  await expect(shop.store.sync()).rejects.toThrow('Upgrade Rootline');
  await expect(shop.write('categoryDelete', { id: 1 })).rejects.toThrow('Upgrade Rootline');
  expect(shop.byPath('/men')).toEqual({ id: 1, path: '/men' });
});

test('closing ends a connection that is still being made', async () => {
  const proxy = await startProxy(address);
  proxy.stall();
  const database = openPostgres(proxy.address);
  const reading = database.read(async () => {});
  await database.close();
  await expect(reading).rejects.toThrow('the connection was closed');
});

describe('the address', () => {
  const password = encodeURIComponent(PASSWORD);
  const host = `127.0.0.1:${postgres?.port}`;

  test.each([
    ['options=-csearch_path%3Dshop', '', 'shop'],
    ['options=-c%20search_path=a,%5C%20b%20-cjit=off', 'options=-cjit%3Doff', 'a, b'],
    ['sslrootcert=system', 'sslmode=verify-full', undefined],
    ['sslmode=require', 'sslmode=verify-full', undefined],
    ['sslmode=require&uselibpqcompat=true', 'sslmode=require&uselibpqcompat=true', undefined],
  ])('with %s reaches the driver with "%s"', (given, passed, searchPath) => {
    expect(parseAddress(`postgres://u:5%@db/shop?${given}`)).toEqual({
      name: 'postgres://db/shop',
      connectionString: `postgres://u:5%25@db/shop?${passed}`,
      searchPath,
    });
  });

  test('can name a Unix socket', async () => {
    const socket = `host=${postgres.folder}&port=${postgres.port}`;
    const location = `postgresql://rootline:${password}@/postgres?${socket}`;
    expect((await storeAt(location, { seed: SMALL_SHOP })).store.snapshot.revision).toBe(1);
  });

  test.each([
    ['a wrong password', `rootline:hush-wrong@${host}/shop_1`, 'authentication failed'],
    ['one as a parameter', `rootline@${host}/shop_1?password=hush`, 'authentication failed'],
    ['no password', `rootline@${host}/shop_1`, 'it asks for a password'],
    ['an unknown database', `rootline:${password}@${host}/none`, '"none" does not exist'],
    [
      'an unknown schema',
      `rootline:${password}@${host}/shop_1?options=-csearch_path=none`,
      'no schema',
    ],
    ['TLS that is not offered', `rootline:${password}@${host}/a?sslmode=verify-full`, 'SSL'],
    ['an unescaped slash', `rootline:${PASSWORD}@${host}/shop_1`, 'Percent-encode'],
    ['a password that looks like a port', `rootline:12/hush@${host}/shop_1`, 'Percent-encode'],
    ['an unescaped hash', `rootline:12#hush@${host}/shop_1`, 'Percent-encode'],
  ])('with %s gives the cause and no password', async (_, rest, cause) => {
    const error = await storeAt(`postgres://${rest}`).catch((thrown) => thrown);
    expect(error.message).toContain(cause);
    expect(`${error.stack} ${error.cause}`).not.toContain('hush');
  });

  test('that leads nowhere ends the command with one line', async () => {
    const proxy = await startProxy(address);
    proxy.close();
    expect(await rootline(['serve', '--store', proxy.address])).toEqual({
      code: 1,
      stdout: '',
      stderr: `The store postgres://${new URL(proxy.address).host}/shop_1 cannot be used: nothing listens there. Nothing was changed.\n`,
    });
  });
});
