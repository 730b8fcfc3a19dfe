// A server has one core to itself, and its load comes from another.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

export function stop(message) {
  console.error(message);
  process.exit(2);
}

/** A line of Linux's status of a process. */
export function statusOf(pid, name) {
  return new RegExp(`^${name}:\\s*(.*)`, 'm').exec(readFileSync(`/proc/${pid}/status`, 'utf8'))[1];
}

if (process.platform !== 'linux') stop('This section needs Linux, to pin and watch processes.');
for (const [command, from] of [
  ['wrk', 'wrk'],
  ['taskset', 'util-linux'],
]) {
  if (spawnSync(command, ['--version']).error) {
    stop(`This section needs the command "${command}". On Debian or Ubuntu: apt install ${from}`);
  }
}

const cores = statusOf('self', 'Cpus_allowed_list').split(/[,-]/);
if (cores.length < 2) stop('This section needs two cores: one for the server, one for its load.');
// Neighbouring numbers may be two threads of one core.
export const SERVER_CORE = cores[0];
export const LOAD_CORE = cores.at(-1);

const folder = mkdtempSync(join(tmpdir(), 'rootline-bench-'));
process.on('exit', () => rmSync(folder, { recursive: true, force: true }));
for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => process.exit(1));

export function scratchFile(name, text) {
  writeFileSync(join(folder, name), text);
  return join(folder, name);
}

export function wholeNumberFrom(variable, fallback) {
  const text = process.env[variable] || String(fallback);
  if (!/^[1-9]\d*$/.test(text)) stop(`${variable} must be a whole number above 0, not "${text}".`);
  return Number(text);
}

/** The names that a variable lists, or all of them. */
export function namesFrom(variable, known) {
  const asked = process.env[variable] ? process.env[variable].split(',') : known;
  const unknown = asked.find((name) => !known.includes(name));
  if (unknown !== undefined) stop(`${variable} has "${unknown}". Known: ${known.join(', ')}.`);
  return known.filter((name) => asked.includes(name));
}
