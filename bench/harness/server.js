import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { SERVER_CORE, statusOf, stop } from './machine.js';

const MAIN = join(import.meta.dirname, '../../dist/cli/main.js');
const TICKS_PER_SECOND = 100;

export const WITH_PROBE = ['--expose-gc', '--import', import.meta.resolve('./probe.js')];

const children = [];
process.on('exit', () => children.forEach((child) => child.kill('SIGKILL')));

/** Runs Node on the server's core, until it prints the address of its GraphQL route. */
export async function startServer(args) {
  const inherited = Object.entries(process.env).filter(([name]) => !name.startsWith('ROOTLINE_'));
  const child = spawn('taskset', ['-c', SERVER_CORE, process.execPath, ...args], {
    env: { ...Object.fromEntries(inherited), NODE_ENV: 'production' },
    stdio: ['ignore', 'pipe', 'pipe', 'ipc'],
  });
  children.push(child);
  let output = '';
  child.stderr.on('data', (text) => (output += text));
  const url = await new Promise((resolve, reject) => {
    child.stdout.on('data', (text) => {
      const match = /http:\/\/127\.0\.0\.1:\d+\/graphql/.exec((output += text));
      if (match) resolve(match[0]);
    });
    child.on('close', () => reject(new Error(`${args.join(' ')} ended:\n${output}`)));
  });

  return {
    url,
    /** For Rootline with `--generate-token`. */
    token: /^Token: (\S+)/m.exec(output)?.[1],
    stop: () => child.kill('SIGKILL'),
    peakMib: () => parseInt(statusOf(child.pid, 'VmHWM')) / 1024,
    /** For a server that was started with `WITH_PROBE`. */
    async memory() {
      child.send('memory');
      return (await once(child, 'message'))[0];
    },
    cpuSeconds() {
      const fields = readFileSync(`/proc/${child.pid}/stat`, 'utf8').split(') ')[1].split(' ');
      const [user, system] = fields.slice(11, 13).map(Number);
      return (user + system) / TICKS_PER_SECOND;
    },
    async post(body) {
      const headers = { 'content-type': 'application/json' };
      return (await fetch(url, { method: 'POST', headers, body })).json();
    },
  };
}

/** The built command, as a user starts it. */
export function startRootline(args, nodeFlags = []) {
  if (!existsSync(MAIN)) stop('Build Rootline first: npm run build');
  return startServer([...nodeFlags, MAIN, 'serve', '--port', '0', ...args]);
}
