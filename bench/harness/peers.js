import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

export const PEERS = join(import.meta.dirname, '../peers');

export function installPeers() {
  const { dependencies } = JSON.parse(readFileSync(join(PEERS, 'package.json'), 'utf8'));
  // npm writes the lock file last.
  const needed = [...Object.keys(dependencies), '.package-lock.json'];
  if (needed.every((name) => existsSync(join(PEERS, 'node_modules', name)))) return;
  console.log('Installing the peers into bench/peers.');
  const { status } = spawnSync('npm', ['ci', '--prefix', PEERS, '--loglevel=error'], {
    stdio: 'inherit',
  });
  if (status !== 0)
    throw new Error('The peers could not be installed. Try "npm ci" in bench/peers.');
}
