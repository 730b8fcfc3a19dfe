import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const ROOT = fileURLToPath(new URL('../../', import.meta.url));
export const DEMO = join(ROOT, 'fixtures/demo.json');
const MAIN = join(ROOT, 'dist/cli/main.js');

const inherited = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !name.startsWith('ROOTLINE_')),
);
const children = new Set();
const folders = [];

afterAll(async () => {
  await Promise.all([...children].map((child) => child.kill('SIGKILL') && once(child, 'close')));
  for (const folder of folders) rmSync(folder, { recursive: true, force: true });
});

/** A new folder, removed when the test file ends. */
export function scratchFolder() {
  folders.push(mkdtempSync(join(tmpdir(), 'rootline-')));
  return folders.at(-1);
}

/** Runs the built command to its end. */
export function rootline(args, env = {}, main = MAIN) {
  return new Promise((resolve) => {
    const options = { env: { ...inherited, ...env }, maxBuffer: 2 ** 28, timeout: 50_000 };
    execFile(process.execPath, [main, ...args], options, (error, stdout, stderr) =>
      resolve({ code: error ? (error.code ?? error.signal) : 0, stdout, stderr }),
    );
  });
}

/** Starts `rootline serve` on a free port. It is killed when the test file ends, if not before. */
export async function serve(args = [], env = {}, main = MAIN) {
  const child = spawn(process.execPath, [main, 'serve', ...args], {
    env: { ...inherited, ROOTLINE_PORT: '0', ...env },
  });
  children.add(child);
  const output = { stdout: '', stderr: '' };
  const exited = once(child, 'close').then(([code, signal]) => {
    children.delete(child);
    return code ?? signal;
  });
  child.stderr.on('data', (text) => (output.stderr += text));
  const url = await new Promise((resolve, reject) => {
    child.stdout.on('data', (text) => {
      output.stdout += text;
      const match = /Storefront: (\S+)\/graphql/.exec(output.stdout);
      if (match) resolve(match[1]);
    });
    exited.then((code) => reject(new Error(`serve ended with ${code}:\n${output.stderr}`)));
  });

  const post = (path, body, headers = {}) =>
    fetch(url + path, {
      method: 'POST',
      headers: { 'content-type': 'application/json', ...headers },
      body: JSON.stringify(body),
    });
  return {
    url,
    child,
    output,
    post,
    query: async (query, variables, headers) =>
      JSON.parse(await (await post('/graphql', { query, variables }, headers)).text()),
    stop(signal = 'SIGTERM') {
      child.kill(signal);
      return exited;
    },
  };
}

/** Retries `check` until it stops throwing, for what another process does in its own time. */
export async function eventually(check, milliseconds = 20_000) {
  const deadline = Date.now() + milliseconds;
  for (;;) {
    try {
      return await check();
    } catch (error) {
      if (Date.now() > deadline) throw error;
      await new Promise((resolve) => setTimeout(resolve, 25));
    }
  }
}
