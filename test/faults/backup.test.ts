import { execFile } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { ROOT, scratchFolder } from '../support/command.js';
import { readPage } from '../support/markdown.js';
import { runSql, startPostgres } from '../support/postgres.js';
import { findPostgres } from '../support/postgres-programs.js';
import { SMALL_SHOP } from '../support/small-shop.js';
import { storeAt } from '../support/store.js';

const programs = findPostgres();
const postgres = await startPostgres();
const folder = scratchFolder();

const { code } = readPage('docs/operations.md').blocks.find((each) =>
  each.code.includes('pg_dump'),
);
const [BACKUP, RESTORE] = code.trim().split('\n');

function run(command, address) {
  const env = { PATH: `${programs}:${process.env.PATH}`, ROOTLINE_STORE: address };
  return promisify(execFile)('sh', ['-c', command], { cwd: folder, env });
}

test.each([
  ['the default schema', ''],
  ['a schema of its own', '?options=-csearch_path%3Dshop'],
])('the documented commands back up and restore a store in %s', async (_, parameters) => {
  const [address, empty] = [await postgres.createDatabase(), await postgres.createDatabase()];
  for (const each of [address, empty]) await runSql(each, 'CREATE SCHEMA shop');
  const shop = await storeAt(address + parameters, { seed: SMALL_SHOP });
  await shop.write('categoryDelete', { id: 1 });
  const saved = shop.exported();
  await run(BACKUP, shop.location);

  await shop.write('categoryDelete', { id: 6 });
  await run(RESTORE, shop.location);
  await shop.store.sync();
  expect(shop.exported()).toEqual(saved);

  await run(RESTORE, empty + parameters);
  const rescued = await storeAt(empty + parameters, { mustExist: true });
  expect(rescued.exported()).toEqual(saved);
  await rescued.write('revert', 1);
  expect(rescued.byPath('/men')?.id).toBe(1);
});

test('a backup from before an upgrade can be restored, and is migrated again', async () => {
  const address = await postgres.createDatabase();
  await runSql(address, readFileSync(join(ROOT, 'fixtures/format-1/postgres.sql'), 'utf8'));
  await run(BACKUP, address);
  const upgraded = await storeAt(address);
  await run(RESTORE, address);
  await expect(upgraded.store.sync()).resolves.toBeUndefined();
  await expect(upgraded.write('revert', 1)).rejects.toThrow('gone back to format 1');
  expect((await (await storeAt(address)).write('revert', 1)).revision).toBe(9);
});
