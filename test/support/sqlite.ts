import { execFileSync } from 'node:child_process';

const CONNECTION = new URL('../../dist/store/drivers/sqlite-connection.js', import.meta.url);
const SCRIPT = `
  import { readFileSync } from 'node:fs';
  import { SqliteConnection } from '${CONNECTION}';
  const connection = await SqliteConnection.open(process.argv[1]);
  connection.exec(readFileSync(0, 'utf8'));
  connection.close();`;

/** Runs SQL on a file as another program would: in a process of its own. */
export function inSqlite(file, statements) {
  execFileSync(process.execPath, ['--no-warnings', '--input-type=module', '-e', SCRIPT, file], {
    input: statements,
  });
}
