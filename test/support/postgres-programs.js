// Plain JavaScript, because the benchmarks use it too.
import { execFileSync, spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, readdirSync, realpathSync, statSync } from 'node:fs';
import { tmpdir, userInfo } from 'node:os';
import { delimiter, dirname, join } from 'node:path';

const DEBIAN = '/usr/lib/postgresql';
const INITDB = process.platform === 'win32' ? 'initdb.exe' : 'initdb';
/** Not in the checkout: under root the server runs as nobody, who may not be able to enter that. */
const FETCHED = join(tmpdir(), `rootline-postgresql-${userInfo().uid}`);

/** The folder of PostgreSQL's server programs: on the PATH, Debian's, or those fetched below. */
export function findPostgres() {
  const versions = existsSync(DEBIAN) ? readdirSync(DEBIAN).sort((a, b) => b - a) : [];
  const found = [
    ...(process.env.PATH ?? '').split(delimiter),
    ...versions.map((version) => join(DEBIAN, version, 'bin')),
    ...(isOwn(FETCHED) ? [join(FETCHED, 'env/bin')] : []),
  ].find((folder) => existsSync(join(folder, INITDB)));
  return found && dirname(realpathSync(join(found, INITDB)));
}

/** Jest's global set-up. Where no PostgreSQL is installed, it fetches conda-forge's if it can. */
export default function providePostgres() {
  if (findPostgres()) return;
  const installer = ['micromamba', 'mamba', 'conda'].find(
    (name) => spawnSync(name, ['--version']).status === 0,
  );
  if (installer) fetchWith(installer);
  if (findPostgres()) return;
  if (process.env.CI) throw new Error('PostgreSQL is not installed, and CI skips no test.');
  console.warn('\nThe tests of PostgreSQL are skipped. Install it or micromamba to run them.');
}

function fetchWith(installer) {
  mkdirSync(FETCHED, { recursive: true });
  if (!isOwn(FETCHED)) throw new Error(`${FETCHED} belongs to another user.`);
  console.warn(`\nFetching PostgreSQL from conda-forge into ${FETCHED}.`);
  const from = ['--override-channels', '--channel', 'conda-forge'];
  execFileSync(installer, ['create', '-qy', '-p', join(FETCHED, 'env'), ...from, 'postgresql']);
}

/** Anyone can make a folder there, and programs are run from it. */
function isOwn(folder) {
  return statSync(folder, { throwIfNoEntry: false })?.uid === userInfo().uid;
}
