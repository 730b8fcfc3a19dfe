#!/usr/bin/env node
import { readFileSync } from 'node:fs';
import { Command, CommanderError } from 'commander';
import { HeapFull } from '../catalog/collections/heap.js';
import { CatalogError } from '../files/catalog-error.js';
import { StoreError } from '../store/drivers/database.js';
import { errorCode } from '../store/error-code.js';
import { CommandError, EXIT } from './command-error.js';

/** Loading modules is most of a short run, so only the command that is named is loaded. */
const COMMANDS = new Map([
  ['serve', async () => (await import('./serve.js')).addServe],
  ['check', async () => (await import('./check.js')).addCheck],
  ['import', async () => (await import('./import.js')).addImport],
  ['export', async () => (await import('./export.js')).addExport],
  ['schema', async () => (await import('./schema.js')).addSchema],
]);

const manifest = readFileSync(new URL('../../package.json', import.meta.url), 'utf8');
const { version, description } = JSON.parse(manifest) as { version: string; description: string };

const program = new Command('rootline').description(description).version(version).exitOverride();
const named = COMMANDS.get(process.argv[2] ?? '');
for (const load of named ? [named] : COMMANDS.values()) (await load())(program);

// A reader that stops early, as `head` does, is no error.
process.stdout.on('error', (error) => {
  if (errorCode(error) !== 'EPIPE') throw error;
});

try {
  await program.parseAsync();
} catch (error) {
  process.exitCode = report(error);
}

function report(error: unknown): number {
  if (error instanceof CommanderError) return error.exitCode === 0 ? EXIT.done : EXIT.badUsage;
  const isExpected =
    error instanceof CatalogError || error instanceof StoreError || error instanceof HeapFull;
  if (!isExpected && !(error instanceof CommandError)) throw error;
  console.error(error.message);
  return error instanceof CommandError ? error.exitCode : EXIT.badData;
}
