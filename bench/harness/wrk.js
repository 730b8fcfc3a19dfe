import { execFile } from 'node:child_process';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { LOAD_CORE } from './machine.js';

export const CONNECTIONS = 16;

/** Loads a server. The two `busy` figures are shares of a core; `p99` is in milliseconds. */
export async function runWrk(server, bodies, seconds) {
  const cpuBefore = server.cpuSeconds();
  const { stdout } = await promisify(execFile)('taskset', [
    ...['-c', LOAD_CORE, 'wrk', '-t1', `-c${CONNECTIONS}`, `-d${seconds}s`, '--timeout', '30s'],
    ...['-s', join(import.meta.dirname, 'post.lua'), server.url, '--', bodies],
  ]);
  const serverSeconds = server.cpuSeconds() - cpuBefore;
  const run = JSON.parse(stdout.trim().split('\n').at(-1));
  if (run.failures > 0 || run.requests === 0) throw new Error(`Requests failed:\n${stdout}`);
  return {
    rate: run.requests / run.seconds,
    p99: run.p99,
    cpuMicroseconds: (serverSeconds / run.requests) * 1e6,
    serverBusy: serverSeconds / run.seconds,
    wrkBusy: run.cpuSeconds / run.seconds,
  };
}

/**
 * Warms each entry up, then loads them in turns, so that a machine's slow minutes touch all alike.
 * Gives each entry's runs, in the order of the rounds.
 */
export async function takeTurns(entries, { rounds, seconds, warmUpSeconds = 2 }) {
  for (const { server, bodies } of entries) await runWrk(server, bodies, warmUpSeconds);
  const runs = new Map(entries.map((entry) => [entry, []]));
  for (let round = 0; round < rounds; round++) {
    for (const entry of round % 2 ? entries.toReversed() : entries) {
      runs.get(entry).push(await runWrk(entry.server, entry.bodies, seconds));
    }
  }
  return [...runs.values()];
}

export const median = (numbers) => numbers.toSorted((a, b) => a - b)[numbers.length >> 1];

export const medianOf = (runs, figure) => median(runs.map((run) => run[figure]));

export const mean = (numbers) => numbers.reduce((sum, each) => sum + each) / numbers.length;

export const rateOf = (runs) => Math.round(mean(runs.map(({ rate }) => rate)));

/** The quotient of the rates as they are printed. */
export const rateRatio = (runs, others) => rateOf(runs) / rateOf(others);
