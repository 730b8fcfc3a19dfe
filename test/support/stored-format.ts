import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { storeFile } from './admin.js';
import { ROOT, rootline } from './command.js';
import { hasPostgres, runSql, startPostgres } from './postgres.js';
import { inSqlite } from './sqlite.js';

export const ENGINES = hasPostgres ? ['SQLite', 'PostgreSQL'] : ['SQLite'];

/** One shop as users of a release have it stored. Its files in fixtures/ never change. */
export function storedShop(format) {
  const fixture = (name) => join(ROOT, `fixtures/format-${format}`, name);
  const read = (name) => readFileSync(fixture(name), 'utf8');
  const { query, answers } = JSON.parse(read('answers.json'));

  return {
    catalogFile: fixture('catalog.json'),

    /** A new store with the shop in it, as a `--store` value. */
    async restore(engine) {
      if (engine === 'SQLite') {
        const file = storeFile();
        inSqlite(file, read('sqlite.sql'));
        return file;
      }
      const address = await (await startPostgres()).createDatabase();
      await runSql(address, read('postgres.sql'));
      return address;
    },

    async expectRecordedAnswers(server) {
      for (const { headers, data } of answers) {
        expect(await server.query(query, {}, headers)).toEqual({ data });
      }
    },

    async expectWholeExport(source) {
      const { stdout, stderr } = await rootline(['export', ...source]);
      expect(stderr).toBe('');
      const catalog = JSON.parse(read('catalog.json'));
      expect(JSON.parse(stdout)).toMatchObject({ ...catalog, formatVersion: expect.any(Number) });
    },
  };
}
